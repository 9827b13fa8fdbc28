package eegedge.cli;

import eegedge.os.StandardStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** A progress bar on standard error. It shows only on a terminal, and only once the work has taken a moment. */
final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long REDRAW_NANOS = 250_000_000;
    private static final int BAR_WIDTH = 30;

    private final PrintWriter err;
    private final String label;
    private final boolean terminal;
    private final LongSupplier clockNanos;
    private final long startNanos;
    private long drawnNanos;
    private int drawnWidth;

    Progress(PrintWriter err, String label) {
        this(err, label, StandardStream.ERROR.isTerminal(), System::nanoTime);
    }

    Progress(PrintWriter err, String label, boolean terminal, LongSupplier clockNanos) {
        this.err = err;
        this.label = label;
        this.terminal = terminal;
        this.clockNanos = clockNanos;
        startNanos = clockNanos.getAsLong();
        drawnNanos = startNanos;
    }

    /** Takes the share done, from 0 to 1. It is cheap enough to call for every block. */
    @Override
    public void accept(double done) {
        long now = clockNanos.getAsLong();
        if (!terminal || now - drawnNanos < REDRAW_NANOS || !(done > 0)) {
            return;
        }
        drawnNanos = now;
        double share = Math.min(1, done);
        int filled = (int) (share * BAR_WIDTH);
        long secondsLeft = Math.round((now - startNanos) / 1e9 * (1 - share) / share);
        String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
        String line = String.format(
                Locale.ROOT,
                "%s [%s] %3d%%  %d:%02d left",
                label,
                bar,
                (int) (share * 100),
                secondsLeft / 60,
                secondsLeft % 60);
        err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        err.flush();
        drawnWidth = line.length();
    }

    /** Prints a line that stays, clear of the bar. */
    void println(String line) {
        erase();
        err.println(line);
        err.flush();
    }

    @Override
    public void close() {
        erase();
    }

    private void erase() {
        if (drawnWidth > 0) {
            err.print("\r" + " ".repeat(drawnWidth) + "\r");
            err.flush();
            drawnWidth = 0;
        }
    }
}
