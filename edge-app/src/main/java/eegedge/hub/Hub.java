package eegedge.hub;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.hub.care.internal.Intake;
import eegedge.hub.care.internal.Reception;
import eegedge.hub.export.internal.Archive;
import eegedge.hub.http.internal.HubServer;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.people.internal.Digests;
import eegedge.hub.people.internal.Mornings;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.Retention;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.Seat;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreException;
import eegedge.hub.store.internal.StoreSession;
import eegedge.log.Log;
import eegedge.mqtt.Subscriber;
import eegedge.mqtt.client.Daemons;
import eegedge.mqtt.client.internal.Store;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores what every device sends, and serves it. */
public final class Hub implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Hub.class);
    private static final Duration TENDING_INTERVAL = Duration.ofMillis(500);
    private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(10);
    private static final Duration MORNINGS_INTERVAL = Duration.ofSeconds(5);
    /** What the broker has kept must come in before a digest says who has missed a wear. */
    private static final Duration LONGEST_START = Duration.ofMinutes(5);

    private static final Duration LONGEST_DOWNLOAD = Duration.ofHours(2);
    private static final Duration LONGEST_GOODBYE = Duration.ofSeconds(5);

    private final Config config;
    private final Database database;
    private final Vitals vitals = new Vitals();
    private final Digests digests;
    private final HubServer site;
    private final CountDownLatch prepared = new CountDownLatch(1);
    private final CountDownLatch ended = new CountDownLatch(1);
    private final List<Thread> threads = List.of(
            Daemons.create("hub-reception", this::receive),
            Daemons.create("hub-retention", () -> repeat(SWEEP_INTERVAL, this::sweep)),
            Daemons.create("hub-mornings", () -> repeat(MORNINGS_INTERVAL, this::prepareMornings)));
    private final long startedMillis = System.currentTimeMillis();
    // These two belong to the thread that prepares the mornings.
    private boolean wasReceiving;
    private long storedBefore;

    private volatile boolean stopped;
    private volatile @Nullable RuntimeException failure;

    /** Checks the settings and serves the page. It then waits, without holding the caller up, for the store and the broker. */
    public Hub(Config config) {
        this.config = config;
        database = new Database(config);
        if (database.file() != null && !config.get(HubKeys.SHARE).isEmpty()) {
            throw new InputException("hubs that share a subscription need one store; name a PostgreSQL with --store");
        }
        new Subscriber(config, List.of(), null, (topic, payload, retained) -> {}, problem -> {}).close();
        digests = new Digests(config);
        site = new HubServer(config, database, vitals, digests);
        threads.forEach(Thread::start);
    }

    /** Writes all that is held for a device into a new folder. */
    public static void export(Config config, String device, Path folder) {
        try (StoreSession store = new Database(config).existing().open()) {
            Archive.write(store, store.device(device), config, Span.ALL, folder);
            store.audit.add(Audit.commandUser(), Audit.Action.EXPORTED, Audit.device(device), "");
        }
    }

    /** Deletes all that is held for a device. */
    public static void erase(Config config, String device) {
        try (StoreSession store = new Database(config).existing().open()) {
            DeviceRow row = store.device(device);
            store.audit.add(Audit.commandUser(), Audit.Action.ERASED, Audit.device(device), "");
            store.eraser.erase(row);
        }
    }

    /** Stores the messages that the source gives, as if a broker had sent each at the time that the clock then shows. */
    public static void load(Config config, LongSupplier clockMillis, Consumer<Store> source) {
        Database database = new Database(config);
        database.migrate();
        try (Intake intake = new Intake(config, database, new Vitals(), clockMillis)) {
            source.accept(intake);
            intake.commit();
        }
    }

    public String url() {
        return site.url();
    }

    /** Why nothing is being stored, or nothing deleted; empty while all is well. */
    public String problem() {
        return vitals.problem();
    }

    /** Waits, and says whether the hub has ended. It throws what ended it, if that was not {@link #stop}. */
    public boolean awaitEnd(Duration limit) throws InterruptedException {
        boolean over = ended.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        RuntimeException cause = failure;
        if (cause != null) {
            throw cause;
        }
        return over;
    }

    /** Any thread may call it. */
    public void stop() {
        stopped = true;
        threads.forEach(Thread::interrupt);
        ended.countDown();
    }

    @Override
    public void close() {
        stop();
        site.close();
        try {
            for (Thread thread : threads) {
                thread.join(LONGEST_GOODBYE.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void receive() {
        try (Seat seat = awaitStore();
                Reception reception = new Reception(config, database, seat, vitals)) {
            prepared.countDown();
            while (!stopped) {
                reception.tend();
                Log.STANDARD_ERROR.reportDueRepeats();
                Thread.sleep(TENDING_INTERVAL.toMillis());
            }
        } catch (InterruptedException e) {
            // It was stopped.
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    /** Whatever ends one of its threads ends the hub, so that systemd starts another. */
    private void fail(Throwable cause) {
        if (!stopped) {
            failure = cause instanceof RuntimeException known
                    ? known
                    : new DeviceException("the hub has failed: " + cause, cause);
        }
        ended.countDown();
    }

    private Seat awaitStore() throws InterruptedException {
        while (true) {
            try {
                database.migrate();
                Seat seat = new Seat(database);
                vitals.store("");
                LOG.info("Storing in {}", database.name());
                return seat;
            } catch (StoreException e) {
                if (!e.isAway()) {
                    throw e;
                }
                vitals.store(String.valueOf(e.getMessage()));
                Thread.sleep(TENDING_INTERVAL.toMillis());
            }
        }
    }

    private interface Chore {
        void run() throws InterruptedException;
    }

    private void repeat(Duration pause, Chore chore) {
        try {
            prepared.await();
            while (!stopped) {
                chore.run();
                Thread.sleep(pause.toMillis());
            }
        } catch (InterruptedException e) {
            // It was stopped.
        } catch (Error e) {
            fail(e);
        }
    }

    private void sweep() {
        try {
            var unused = Retention.sweep(database, config, System.currentTimeMillis());
            Scratch.sweep(LONGEST_DOWNLOAD);
            vitals.retention("");
        } catch (RuntimeException e) {
            LOG.warn("Old data was not deleted: {}", e.toString());
            vitals.retention(isAway(e) ? "" : "old data is not being deleted: " + e.getMessage());
        }
    }

    /** It reads new wears as they come, so that the list opens at once. */
    private void prepareMornings() throws InterruptedException {
        try (StoreSession store = database.open()) {
            long nowMillis = System.currentTimeMillis();
            Mornings.refresh(store, nowMillis);
            long stored = vitals.stored.sum();
            boolean caughtUp = wasReceiving && stored == storedBefore;
            wasReceiving = vitals.isReceiving();
            storedBefore = stored;
            if (caughtUp || nowMillis - startedMillis > LONGEST_START.toMillis()) {
                digests.sendIfDue(store, wasReceiving, nowMillis);
            }
        } catch (RuntimeException e) {
            if (!isAway(e)) {
                LOG.warn("The morning list could not be prepared: {}", e.toString());
            }
        }
    }

    /** That is told anyway. */
    private static boolean isAway(RuntimeException failure) {
        return failure instanceof StoreException problem && problem.isAway();
    }
}
