package eegedge.hub;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.hub.messages.internal.Filters;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.terminal.internal.Ledger;
import eegedge.hub.terminal.internal.Notes;
import eegedge.hub.terminal.internal.Screen;
import eegedge.hub.terminal.internal.TerminalSize;
import eegedge.hub.watch.internal.DeviceTable;
import eegedge.hub.watch.internal.Keeper;
import eegedge.hub.watch.internal.Leftovers;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.Subscriber;
import eegedge.mqtt.client.Receiver;
import eegedge.mqtt.client.internal.Store;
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

    private final Config config;
    private final Options options;
    private final String title;
    private final PrintWriter out;
    private final @Nullable Screen screen;
    private final Notes notes;
    private final Ledger ledger;
    private final Keeper keeper;
    private final Leftovers leftovers;
    private final Subscriber subscriber;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private @Nullable RuntimeException saveFailure;
    private boolean finished;

    public Watch(Config config, Options options, PrintWriter out) {
        this.config = config;
        this.options = options;
        this.out = out;
        screen = options.terminal() ? new Screen(out, TerminalSize::measure) : null;
        notes = new Notes(out, options.terminal());
        ledger = new Ledger(options.shareGroup() != null, notes);
        title = "watching " + config.get(MqttKeys.PREFIX) + "/ at " + config.get(MqttKeys.BROKER);
        List<String> filters = Filters.of(config, options.devices(), options.shareGroup());
        subscriber = new Subscriber(
                config,
                filters,
                options.session(),
                new Inbox(),
                problem -> notes.accept(problem.isEmpty() ? title : "not receiving: " + problem));
        keeper = new Keeper(config, options.session(), options.saveTo(), notes);
        if (options.session() != null) {
            subscriber.unsubscribe(Keeper.sharesEverJoined(config, options.session(), filters, notes));
        }
        leftovers = new Leftovers(notes, subscriber::unsubscribe, keeper.leftoverSavers());
    }

    /** Runs until the time is up or {@link #stop} is called, then prints the final table and totals. */
    public void run(Duration limit) throws InterruptedException {
        if (options.session() != null && options.saveTo() != null) {
            fetchRetainedMetas();
        }
        try (subscriber) {
            subscriber.start();
            long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(limit);
            long interval = (screen == null ? PLAIN_TABLE_INTERVAL : REDRAW).toNanos();
            while (!stopped.await(Math.min(interval, deadline - System.nanoTime()), TimeUnit.NANOSECONDS)
                    && deadline - System.nanoTime() > 0) {
                show(false);
            }
        } catch (DeviceException | InterruptedException e) {
            if (hasHeardAnything()) {
                finish();
            }
            throw e;
        }
        finish();
    }

    /** Any thread may call it. */
    public void stop() {
        stopped.countDown();
        subscriber.stop();
    }

    /** The counts of each device and their totals, as one line of JSON. */
    public synchronized String summaryJson() {
        return DeviceTable.json(ledger);
    }

    /** A resumed session brings its queue first, and the channels' names only afterwards. */
    private void fetchRetainedMetas() {
        Ledger apart = new Ledger(false, note -> {});
        Receiver receiver = (topic, payload, retained) -> keep(() -> {
            Incoming meta = apart.accept(topic, payload);
            if (meta != null) {
                keeper.accept(meta);
            }
        });
        try (Subscriber reader =
                new Subscriber(config, Filters.ofMetas(config, options.devices()), null, receiver, problem -> {})) {
            reader.start();
            reader.awaitRetained();
        } catch (DeviceException e) {
            // If the session fares no better, it says why.
        }
    }

    private synchronized boolean hasHeardAnything() {
        return !ledger.devices().isEmpty() || !leftovers.isEmpty();
    }

    /** Throws unless the work was done, so that the broker keeps the messages. */
    private synchronized void keep(Runnable work) {
        if (finished || saveFailure != null) {
            throw new IllegalStateException("watch has ended");
        }
        try {
            work.run();
        } catch (RuntimeException e) {
            saveFailure = e;
            stop();
            throw e;
        }
    }

    private synchronized void finish() {
        finished = true;
        try {
            if (saveFailure != null) {
                throw saveFailure;
            }
            keeper.finish();
        } finally {
            keeper.abandon();
            leftovers.report();
            show(true);
        }
    }

    private synchronized void show(boolean last) {
        if (screen == null) {
            notes.accept(String.join(System.lineSeparator(), DeviceTable.rows(ledger, Integer.MAX_VALUE)));
            DeviceTable.troubles(ledger).forEach(notes);
        } else {
            List<String> table = DeviceTable.rows(ledger, Math.max(1, screen.rows() - ROWS_BESIDE_DEVICES));
            List<String> page = new ArrayList<>(List.of(title, "", Screen.BOLD + table.get(0) + Screen.PLAIN));
            page.addAll(table.subList(1, table.size()));
            DeviceTable.troubles(ledger).stream()
                    .limit(Math.max(0, screen.rows() - page.size() - 1))
                    .forEach(line -> page.add(Screen.YELLOW + line + Screen.PLAIN));
            page.add("");
            screen.draw(page, notes.latest().stream().dropWhile(title::equals).toList());
        }
        if (last) {
            out.println(DeviceTable.totalLine(ledger));
            out.flush();
        }
    }

    private final class Inbox implements Store {
        @Override
        public void received(String topic, byte[] payload, boolean retained) {
            keep(() -> {
                if (!Filters.follow(config, options.devices(), topic)) {
                    leftovers.accept(topic, payload);
                    return;
                }
                Incoming message = ledger.accept(topic, payload);
                if (message != null) {
                    keeper.accept(message);
                }
            });
        }

        @Override
        public void commit() {
            keep(() -> keeper.store());
        }
    }
}
