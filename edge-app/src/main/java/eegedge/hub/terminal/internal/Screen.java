package eegedge.hub.terminal.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Redraws a terminal in place, never beyond its edges. It sets no mode that would outlast a killed process. */
public final class Screen {
    public static final String BOLD = "\033[1m";
    public static final String GREEN = "\033[32m";
    public static final String YELLOW = "\033[33m";
    public static final String RED = "\033[31m";
    public static final String PLAIN = "\033[0m";
    private static final String CLEAR = "\033[2J";
    private static final String HOME = "\033[H";
    private static final String ERASE_REST_OF_LINE = "\033[K";
    private static final String ERASE_BELOW = "\033[J";
    private static final long MEASURE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final PrintWriter out;
    private final Supplier<TerminalSize> sizes;
    private TerminalSize size;
    private long measuredNanos = System.nanoTime();
    private boolean cleared;

    public Screen(PrintWriter out, Supplier<TerminalSize> sizes) {
        this.out = out;
        this.sizes = sizes;
        size = sizes.get();
    }

    /** How many lines a page can have. The last row is the cursor's, or the terminal would scroll. */
    public int rows() {
        return Math.max(2, size.rows() - 1);
    }

    /** Lines of the page are cut to fit. Notes are wrapped, and the latest are shown in the room that is left. */
    public void draw(List<String> page, List<String> notes) {
        List<String> lines = new ArrayList<>(page);
        if (lines.size() > rows()) {
            lines.subList(rows() - 1, lines.size()).clear();
            lines.add("(" + (page.size() - lines.size()) + " more lines need a taller terminal)");
        }
        int top = lines.size();
        for (int i = notes.size() - 1; i >= 0; i--) {
            List<String> wrapped = wrap(notes.get(i));
            if (lines.size() + wrapped.size() > rows()) {
                break;
            }
            lines.addAll(top, wrapped);
        }
        StringBuilder text = new StringBuilder(cleared ? "" : CLEAR).append(HOME);
        cleared = true;
        lines.forEach(line -> text.append(ERASE_REST_OF_LINE).append(cut(line)).append('\n'));
        out.print(text.append(ERASE_BELOW));
        out.flush();
        if (System.nanoTime() - measuredNanos >= MEASURE_NANOS) {
            measuredNanos = System.nanoTime();
            size = sizes.get();
        }
    }

    private List<String> wrap(String note) {
        List<String> lines = new ArrayList<>();
        String rest = note;
        while (rest.length() > size.columns()) {
            int space = rest.lastIndexOf(' ', size.columns());
            int end = space > size.columns() / 2 ? space : size.columns();
            lines.add(rest.substring(0, end));
            rest = "  " + rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    /** Colour codes take no room. */
    private String cut(String line) {
        int shown = 0;
        int lastFitting = 0;
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '\033') {
                i = line.indexOf('m', i);
            } else if (++shown == size.columns()) {
                lastFitting = i;
            } else if (shown > size.columns()) {
                return line.substring(0, lastFitting) + "~" + PLAIN;
            }
        }
        return line;
    }
}
