package eegedge.hub.people.internal;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.StoreSession;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends each day's digest once it is due, and tries again until it has gone. */
public final class Digests {
    private static final Logger LOG = LoggerFactory.getLogger(Digests.class);
    private static final Duration PAUSE = Duration.ofMinutes(10);

    private final List<Courier> couriers = new ArrayList<>();
    private final LocalTime due;
    private final ZoneId zone;

    /** Checks the settings, and opens no connection. */
    public Digests(Config config) {
        due = LocalTime.parse(config.get(DigestKeys.AT));
        zone = DigestKeys.zone(config);
        if (!config.get(DigestKeys.MAIL_TO).isEmpty()) {
            couriers.add(new Mailer(config));
        }
        if (!config.get(DigestKeys.WEBHOOK).isEmpty()) {
            couriers.add(new Webhook(config));
        }
    }

    public Digest now(StoreSession store, boolean receiving, long nowMillis) {
        return new Digest(
                LocalDate.ofInstant(Instant.ofEpochMilli(nowMillis), zone), Mornings.all(store, nowMillis), receiving);
    }

    public void sendIfDue(StoreSession store, boolean receiving, long nowMillis) throws InterruptedException {
        ZonedDateTime now = Instant.ofEpochMilli(nowMillis).atZone(zone);
        for (Courier courier : now.toLocalTime().isBefore(due) ? List.<Courier>of() : couriers) {
            if (store.digests.takeTurn(courier.way(), now.toLocalDate(), nowMillis, PAUSE)) {
                try {
                    send(store, courier, now(store, receiving, nowMillis), "the hub");
                    store.digests.noteSent(courier.way(), now.toLocalDate());
                } catch (DeviceException e) {
                    LOG.warn("{}", e.getMessage());
                    store.digests.noteFailure(courier.way(), String.valueOf(e.getMessage()));
                }
            }
        }
    }

    /** Besides the daily one, as a trial. */
    public void sendNow(StoreSession store, Digest digest) throws InterruptedException {
        if (couriers.isEmpty()) {
            throw new InputException("the digest has nowhere to go; set digest.mail_to or digest.webhook");
        }
        for (Courier courier : couriers) {
            send(store, courier, digest, Audit.commandUser());
        }
    }

    /** Why the last digest did not go. */
    public Optional<String> problem(StoreSession store) {
        return couriers.stream()
                .flatMap(courier -> store.digests.problem(courier.way()).stream())
                .findFirst();
    }

    private static void send(StoreSession store, Courier courier, Digest digest, String who)
            throws InterruptedException {
        try {
            courier.send(digest);
        } catch (IOException e) {
            String why = Printable.text(
                    Objects.requireNonNullElse(e.getMessage(), "nothing answers there")
                            .strip(),
                    300);
            throw new DeviceException("the digest could not be sent by " + courier.way() + ": " + why, e);
        }
        store.audit.add(who, Audit.Action.EXPORTED, "everyone", "the digest, by " + courier.way());
    }
}
