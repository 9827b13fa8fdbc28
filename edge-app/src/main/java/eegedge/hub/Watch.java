package eegedge.hub;

import eegedge.config.Config;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.Subscriber;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows devices through the broker: lists them, checks that nothing is missing, and can save a stream. */
public final class Watch {
    private static final Duration REDRAW = Duration.ofMillis(500);
    private static final Duration PLAIN_TABLE_INTERVAL = Duration.ofSeconds(10);
    /** The title, the heading, "and N more", two blank lines, and room for notes. */
    private static final int ROWS_BESIDE_DEVICES = 9;

    /**
     * What to follow, and how to show it.
     *
     * @param devices the ones to follow; none means all
     * @param shareGroup the shared subscription to join
     * @param session a client id under which the broker keeps messages between runs
     */
    public record Options(
            List<String> devices,
            @Nullable String shareGroup,
            @Nullable String session,
            @Nullable Path saveTo,
            boolean terminal) {}

    private final String title;
    private final PrintWriter out;
    private final @Nullable Screen screen;
    private final Notes notes;
    private final Ledger ledger;
    private final @Nullable Saver saver;
    private final Subscriber subscriber;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private @Nullable RuntimeException saveFailure;

    public Watch(Config config, Options options, PrintWriter out) {
        this.out = out;
        screen = options.terminal() ? new Screen(out, TerminalSize::measure) : null;
        notes = new Notes(out, options.terminal());
        ledger = new Ledger(options.shareGroup() != null, notes);
        title = "watching " + config.get(MqttKeys.PREFIX) + "/ at " + config.get(MqttKeys.BROKER);
        subscriber = new Subscriber(
                config,
                Filters.of(config, options.devices(), options.shareGroup()),
                options.session(),
                (topic, payload, retained) -> received(topic, payload),
                problem -> notes.accept(problem.isEmpty() ? title : "not receiving: " + problem));
        saver = options.saveTo() == null ? null : new Saver(options.saveTo(), notes);
    }

    /** Runs until the time is up or {@link #stop} is called, then prints the final table and totals. */
    public void run(Duration limit) throws InterruptedException {
        try (subscriber) {
            subscriber.start();
            long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(limit);
            long interval = (screen == null ? PLAIN_TABLE_INTERVAL : REDRAW).toNanos();
            while (!stopped.await(Math.min(interval, deadline - System.nanoTime()), TimeUnit.NANOSECONDS)
                    && deadline - System.nanoTime() > 0) {
                show(false);
            }
        }
        finish();
    }

    /** Any thread may call it. */
    public void stop() {
        stopped.countDown();
    }

    /** The counts of each device and their totals, as one line of JSON. */
    public synchronized String summaryJson() {
        return DeviceTable.json(ledger);
    }

    private synchronized void received(String topic, byte[] payload) {
        Incoming message = ledger.accept(topic, payload);
        if (message != null && saver != null && saveFailure == null) {
            try {
                saver.accept(message);
            } catch (RuntimeException e) {
                saveFailure = e;
                stop();
            }
        }
    }

    private synchronized void finish() {
        try {
            if (saver != null) {
                saver.finish();
            }
        } finally {
            show(true);
        }
        if (saveFailure != null) {
            throw saveFailure;
        }
    }

    private synchronized void show(boolean last) {
        if (screen == null) {
            notes.accept(String.join(System.lineSeparator(), DeviceTable.rows(ledger, Integer.MAX_VALUE)));
        } else {
            List<String> table = DeviceTable.rows(ledger, Math.max(1, screen.rows() - ROWS_BESIDE_DEVICES));
            List<String> page = new ArrayList<>(List.of(title, "", Screen.BOLD + table.get(0) + Screen.PLAIN));
            page.addAll(table.subList(1, table.size()));
            page.add("");
            screen.draw(page, notes.latest().stream().dropWhile(title::equals).toList());
        }
        if (last) {
            out.println(DeviceTable.totalLine(ledger));
            out.flush();
        }
    }
}
