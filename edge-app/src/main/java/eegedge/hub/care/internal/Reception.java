package eegedge.hub.care.internal;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.hub.messages.internal.Filters;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.Seat;
import eegedge.hub.store.internal.StoreException;
import eegedge.mqtt.Subscriber;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps this process subscribed under the session of its seat, from the first moment that the broker can be reached. */
public final class Reception implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Reception.class);

    private final Config config;
    private final Database database;
    private final Seat seat;
    private final Vitals vitals;
    private final Intake intake;
    private final Intake guardsIntake;
    private final String group;
    private final Intake retainedIntake;
    private final AtomicBoolean newlyConnected = new AtomicBoolean();
    private int seatNumber;
    private boolean seatWasLost;
    private @Nullable Subscriber subscriber;
    private @Nullable Subscriber guardsSubscriber;
    private @Nullable ShareGuard guard;

    public Reception(Config config, Database database, Seat seat, Vitals vitals) {
        this.config = config;
        this.database = database;
        this.seat = seat;
        this.vitals = vitals;
        intake = new Intake(config, database, vitals, System::currentTimeMillis);
        guardsIntake = new Intake(config, database, vitals, System::currentTimeMillis);
        retainedIntake = new Intake(config, database, vitals, System::currentTimeMillis);
        group = config.get(HubKeys.SHARE);
    }

    /** Call it every second or so. It waits while a session's queue comes ahead of the broker's answer. */
    public void tend() {
        try {
            int number = seat.number();
            if (seatWasLost) {
                seatWasLost = false;
                vitals.store("");
            }
            if (number != seatNumber) {
                leaveBroker();
                seatNumber = number;
                LOG.info("The broker keeps messages for this hub as {}", session());
            }
        } catch (StoreException e) {
            seatWasLost = true;
            vitals.store(String.valueOf(e.getMessage()));
            return;
        }
        try {
            if (guard == null && seatNumber == 1 && !group.isEmpty() && config.get(HubKeys.SHARE_GUARD)) {
                startGuard();
            }
            if (subscriber == null) {
                subscribe();
            }
        } catch (DeviceException e) {
            vitals.broker(String.valueOf(e.getMessage()));
        }
        if (newlyConnected.getAndSet(false)) {
            fetchRetained();
        }
        if (guard != null && subscriber != null) {
            guard.sendTokenIfNeeded(subscriber);
        }
    }

    @Override
    public void close() {
        leaveBroker();
        intake.close();
        guardsIntake.close();
        retainedIntake.close();
    }

    private String session() {
        String chosen = config.get(HubKeys.SESSION);
        return (chosen.isEmpty() ? "hub-" + seat.storeId() : chosen) + (seatNumber == 1 ? "" : "-" + seatNumber);
    }

    private void subscribe() {
        List<String> filters = Filters.of(config, List.of(), group.isEmpty() ? null : group);
        Subscriber fresh = new Subscriber(config, filters, session(), intake, problem -> {
            vitals.broker(problem);
            newlyConnected.set(problem.isEmpty());
        });
        // A run without a group may have left these.
        fresh.unsubscribe(Filters.of(config, List.of(), null));
        fresh.start();
        subscriber = fresh;
    }

    /** A broker drops the retained metas too if the session's queue is full, and just then they tell what else it dropped. */
    private void fetchRetained() {
        try (Subscriber reader =
                new Subscriber(config, Filters.ofMetas(config, List.of()), null, retainedIntake, problem -> {})) {
            database.noteListening(System.currentTimeMillis());
            reader.start();
            reader.awaitRetained();
        } catch (DeviceException e) {
            // The session fares no better, and says why. This is tried again with its next connection.
        }
    }

    private void startGuard() {
        ShareGuard fresh = new ShareGuard(config, session(), guardsIntake);
        Subscriber its = new Subscriber(config, fresh.filters(config), session() + "-guard", fresh, fresh::linkChanged);
        its.start();
        guardsSubscriber = its;
        guard = fresh;
    }

    private void leaveBroker() {
        Stream.of(subscriber, guardsSubscriber).filter(Objects::nonNull).forEach(Subscriber::close);
        subscriber = null;
        guardsSubscriber = null;
        guard = null;
    }
}
