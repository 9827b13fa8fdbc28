package eegedge.hub;

import static eegedge.hub.messages.internal.Printable.format;

import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.hub.messages.internal.Filters;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.terminal.internal.Counts;
import eegedge.hub.terminal.internal.DeviceLog;
import eegedge.hub.terminal.internal.Ledger;
import eegedge.hub.terminal.internal.Notes;
import eegedge.hub.terminal.internal.Screen;
import eegedge.hub.terminal.internal.SummaryTable;
import eegedge.hub.terminal.internal.TerminalSize;
import eegedge.hub.view.internal.AlphaTable;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.Subscriber;
import eegedge.output.Event;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows one device's alpha as a subscriber receives it: a table on a terminal, and otherwise a line a second. */
public final class LiveView implements AutoCloseable {
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    /** At closing, the broker may still be handing over the last messages. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private static final long LONGEST_CLOSE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** Its title and heading, a blank line, the receipt and a note. */
    private static final int ROWS_BESIDE_SUMMARY = 5;

    private final List<String> headerLines;
    private final @Nullable Screen screen;
    private final Notes notes;
    private final Ledger ledger;
    private final Subscriber subscriber;
    private long drawnNanos = System.nanoTime();
    private long heardNanos = System.nanoTime();

    private LiveView(Config config, PrintWriter out, boolean terminal, List<String> headerLines) {
        this.headerLines =
                headerLines.stream().map(line -> Printable.text(line, 400)).toList();
        screen = terminal ? new Screen(out, TerminalSize::measure) : null;
        notes = new Notes(out, terminal);
        ledger = new Ledger(false, notes);
        List<String> filters = Filters.of(config, List.of(config.get(CommonKeys.DEVICE)), null);
        subscriber = new Subscriber(
                config, filters, null, (topic, payload, retained) -> received(topic, payload), problem -> {
                    if (!problem.isEmpty()) {
                        notes.accept(problem);
                    }
                });
    }

    /** Returns once it is subscribed; a broker that cannot be reached is a DeviceException. */
    public static LiveView start(Config config, PrintWriter out, boolean terminal, List<String> headerLines) {
        LiveView view = new LiveView(config, out, terminal, headerLines);
        if (view.screen != null) {
            view.draw(view.screen);
        } else {
            view.headerLines.forEach(view.notes);
        }
        view.subscriber.start();
        return view;
    }

    /** A summary event of this process, as a subscriber would show it. */
    public static List<String> summaryRows(Event summary) {
        try {
            return SummaryTable.rows(new ObjectMapper().readTree(Json.write(summary.details())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        awaitQuiet();
        subscriber.close();
        if (screen != null) {
            draw(screen);
        } else {
            notes.accept(receipt());
        }
    }

    private synchronized void received(String topic, byte[] payload) {
        Incoming message = ledger.accept(topic, payload);
        heardNanos = System.nanoTime();
        if (message == null) {
            return;
        }
        if (screen != null && (message.topic() == Topic.STATUS || heardNanos - drawnNanos >= REDRAW_NANOS)) {
            draw(screen);
        } else if (screen == null && message.topic() == Topic.FEATURES) {
            notes.accept(format("%6.1f s  %s", signalSeconds(), AlphaTable.line(message.body())));
        } else if (screen == null && message.body().path("kind").asText().equals("summary")) {
            SummaryTable.rows(message.body()).stream().skip(1).forEach(notes);
        }
    }

    private synchronized void draw(Screen onto) {
        drawnNanos = System.nanoTime();
        List<String> lines = new ArrayList<>(headerLines);
        lines.add("");
        DeviceLog device = ledger.devices().stream().findFirst().orElse(null);
        if (device == null || device.features.isMissingNode()) {
            lines.add("Waiting for the first features...");
        } else {
            lines.addAll(AlphaTable.rows(device.features));
        }
        if (device != null && !device.summary.isMissingNode()) {
            lines.add("");
            lines.addAll(
                    SummaryTable.rows(device.summary, Math.max(1, onto.rows() - lines.size() - ROWS_BESIDE_SUMMARY)));
        }
        lines.add("");
        lines.add(receipt());
        onto.draw(lines, notes.latest());
    }

    private synchronized String receipt() {
        Counts counts = ledger.total();
        return format(
                "Received %.1f s: %d frames, %d samples a channel, %d events, %d missing",
                signalSeconds(), counts.frames, counts.samples, counts.events, counts.missingMessages);
    }

    private double signalSeconds() {
        return ledger.devices().stream()
                .mapToDouble(device -> device.signalSeconds)
                .sum();
    }

    private synchronized void awaitQuiet() {
        long start = System.nanoTime();
        try {
            while (System.nanoTime() - heardNanos < QUIET_NANOS && System.nanoTime() - start < LONGEST_CLOSE_NANOS) {
                TimeUnit.NANOSECONDS.timedWait(this, QUIET_NANOS / 4);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
