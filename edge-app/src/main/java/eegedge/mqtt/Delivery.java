package eegedge.mqtt;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.MonotonicClock;
import eegedge.message.Message;
import eegedge.message.StreamEncoder;
import eegedge.message.Topic;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.client.BrokerAddress;
import eegedge.mqtt.client.Connection;
import eegedge.mqtt.client.Daemons;
import eegedge.mqtt.client.internal.Expiry;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.mqtt.spool.Intake;
import eegedge.mqtt.spool.Losses;
import eegedge.mqtt.spool.Outbox;
import eegedge.mqtt.spool.Queued;
import eegedge.mqtt.spool.Tally;
import eegedge.os.internal.TwinFile;
import eegedge.output.LinkStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that moves messages to the broker or the disk. Other threads only hand it work and read its progress. */
final class Delivery {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);
    private static final long BUSY_TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long IDLE_TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long REPORT_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(1);
    /** Events name every loss; the log, which is on the same full disk, only shows that there are some. */
    private static final long LOG_INTERVAL_NANOS = TimeUnit.MINUTES.toNanos(1);

    private static final long GOODBYE_NANOS = TimeUnit.MILLISECONDS.toNanos(750);
    /** A simulated source waits for the first login rather than have a healthy link spool. */
    private static final long FIRST_LOGIN_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(4);
    /** For a slow link that keeps answering. It is a third of what the unit gives the service to stop. */
    private static final long LONGEST_GOODBYE_NANOS = TimeUnit.SECONDS.toNanos(5);
    /** At 128 kbit/s, one frame of 8 channels and a second takes this long. */
    private static final long GOODBYE_SILENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** A link that is merely slow answers sooner. */
    private static final long HUNG_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final int SHORTEST_STATING_SECONDS = 60;

    private record Progress(LinkStatus link, long spoolBytes, String diskProblem, long reconnects) {}

    private final MonotonicClock clock;
    private final DeviceTopics topics;
    private final Losses losses = new Losses();
    private final Notices notices = new Notices();
    private final Thread thread = Daemons.create("mqtt-delivery", this::run);
    private final Commands commands;
    private final Link link;
    private final Outbox outbox;
    private final Intake intake;
    private final WearJournal journal;
    private final List<String> otherBacklogs;
    private final long statingNanos;
    private final boolean simulated;
    private final Sender sender;

    private String spoolProblem = "";
    private String loggedLosses = "";
    private long reportedNanos;
    private long statedNanos;
    private long statedChanges;
    private volatile boolean mustState;
    private long loggedNanos;
    private volatile boolean gathering;
    private volatile Progress progress;
    private volatile @Nullable StreamEncoder encoder;
    private volatile byte @Nullable [] farewell;
    /** Guarded by this. */
    private boolean delivered;

    Delivery(Config config, Commands commands, MonotonicClock clock) {
        this.clock = clock;
        reportedNanos = clock.nanos() - REPORT_INTERVAL_NANOS;
        loggedNanos = clock.nanos() - LOG_INTERVAL_NANOS;
        Broker broker = MqttKeys.broker(config);
        this.commands = commands;
        topics = new DeviceTopics(config);
        simulated = SpoolLocation.isSimulated(config);
        double drainSpeed = config.get(MqttKeys.DRAIN_SPEED) + (simulated ? config.get(CommonKeys.SPEED) : 1);
        String clientId = config.get(MqttKeys.CLIENT_ID);
        link = new Link(
                broker,
                clientId.isEmpty() ? topics.qualifiedName() : clientId,
                topics,
                new Echo(broker, topics, config.get(SecurityKeys.USERNAME)),
                this::wake,
                commands::receiverFor,
                clock);
        outbox = config.get(MqttKeys.SPOOL) ? openSpool(config, broker.address) : Outbox.inMemory(losses, clock);
        otherBacklogs =
                outbox.canSave() ? SpoolLocation.otherBacklogs(SpoolLocation.of(config, broker.address)) : List.of();
        for (String name : otherBacklogs) {
            LOG.warn(
                    "Signal still waits under the name {}, and is never sent under another. Run once with --device {} to deliver"
                            + " it, or delete its folder in {}",
                    name,
                    name,
                    SpoolLocation.of(config, broker.address).getParent());
        }
        statingNanos = TimeUnit.SECONDS.toNanos(Math.max(SHORTEST_STATING_SECONDS, config.get(MqttKeys.HEALTH_S)));
        statedNanos = clock.nanos();
        intake = new Intake(outbox.lastOrder(), losses, clock);
        journal = new WearJournal(
                outbox.canSave()
                        ? new TwinFile(SpoolLocation.ofJournal(config, broker.address), WearJournal.FILE_NAME)
                        : null,
                !simulated || !config.get(CommonKeys.STATE_DIR).isEmpty());
        journal.owed().forEach(intake::offer);
        sender = new Sender(outbox, link, topics, journal.receipts, drainSpeed, clock);
        progress = measure();
    }

    void start() {
        thread.start();
    }

    WearJournal journal() {
        return journal;
    }

    /** Starts a stream. Its meta also joins the queue, so that a backlog is preceded by its own description. */
    void begin(StreamEncoder newEncoder) {
        synchronized (notices) {
            retainMeta(newEncoder);
            send(newEncoder.meta(topics.device()));
            encoder = newEncoder;
        }
    }

    /** Has the retained meta say how many messages the broker has taken, as soon as it has taken all so far. */
    void stateSoon() {
        mustState = true;
    }

    private void retainMeta(StreamEncoder stream) {
        notices.retain(topics.of(Topic.META), stream.repeatedMeta(topics.device(), journal.receipts.stated()));
    }

    private void stateReceipts(long nowNanos) {
        mustState = false;
        statedNanos = nowNanos;
        synchronized (notices) {
            StreamEncoder stream = encoder;
            if (stream != null && statedChanges != journal.receipts.changes()) {
                statedChanges = journal.receipts.changes();
                retainMeta(stream);
            }
        }
    }

    void send(Message message) {
        intake.offer(message);
        if (!gathering) {
            wake();
        }
    }

    /** Until {@link #release}, new messages wait for the next tick, so that they share one round of hand-offs. */
    void gather() {
        gathering = true;
    }

    void release() {
        gathering = false;
        if (!intake.isEmpty()) {
            wake();
        }
    }

    void awaitRoom() {
        if (intake.isFull()) {
            wake();
            intake.awaitRoom();
        }
    }

    void post(String topic, byte[] payload) {
        notices.post(topic, payload);
        wake();
    }

    void retain(String topic, byte[] payload) {
        notices.retain(topic, payload);
        wake();
    }

    LinkStatus status() {
        return progress.link();
    }

    void reportHealth(Map<String, Object> fields) {
        Progress now = progress;
        fields.put("broker_connected", now.link().connected());
        if (!now.link().problem().isEmpty()) {
            fields.put("broker_problem", now.link().problem());
        }
        fields.put("broker_tells_refusals", link.tellsRefusals());
        fields.put("broker_reconnects", now.reconnects());
        fields.put("waiting_messages", now.link().waitingMessages());
        fields.put("waiting_s", now.link().waitingSeconds());
        fields.put("spool_bytes", now.spoolBytes());
        if (!now.diskProblem().isEmpty()) {
            fields.put("spool_problem", now.diskProblem());
        }
        if (!otherBacklogs.isEmpty()) {
            fields.put("other_backlogs", otherBacklogs);
        }
        losses.addTotalsTo(fields);
        Expiry expiry = link.firstExpiry();
        if (expiry != null && fields.get("t") instanceof Long epochMillis) {
            Instant time = Instant.ofEpochMilli(epochMillis);
            fields.put(
                    "certificate_days_left",
                    Duration.between(time, expiry.end()).toDays());
            if (expiry.isNear(time)) {
                fields.put("certificate_problem", expiry.describe(time));
            }
        }
    }

    synchronized boolean awaitDelivered(Duration limit) throws InterruptedException {
        long deadline = clock.nanos() + TimeUnit.NANOSECONDS.convert(limit);
        while (!(delivered && intake.isEmpty() && notices.isEmpty())) {
            long left = deadline - clock.nanos();
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return true;
    }

    /** Delivers what it quickly can, spools the rest, and leaves this status with the broker. */
    void close(byte[] lastStatus) throws InterruptedException {
        farewell = lastStatus;
        wake();
        // Only a stuck disk takes this long, and then the data is worth the wait.
        thread.join(TimeUnit.SECONDS.toMillis(10));
    }

    private Outbox openSpool(Config config, BrokerAddress broker) {
        Path path = SpoolLocation.of(config, broker);
        try {
            long capBytes = Math.round(config.get(MqttKeys.SPOOL_MAX_MB) * 1e6);
            return Outbox.spooling(path, capBytes, broker.url(), losses, clock);
        } catch (IOException e) {
            spoolProblem = SpoolLocation.problem(path, e.getMessage());
            if (simulated) {
                throw new InputException(spoolProblem, e);
            }
            // A card that has turned read-only must not silence a device whose link works.
            LOG.warn("Only memory will bridge outages: {}", spoolProblem);
            return Outbox.inMemory(losses, clock);
        }
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    private void run() {
        byte[] lastStatus;
        while ((lastStatus = farewell) == null) {
            stepAndRest();
        }
        long deadline = clock.nanos() + GOODBYE_NANOS;
        while (clock.nanos() - deadline < 0 && (link.isUp() || link.isStarting()) && !outbox.hasBacklog()) {
            if (stepAndRest()) {
                break;
            }
        }
        saveForExit();
        sayGoodbye(lastStatus);
        sender.readAnswers();
        outbox.settle(clock.nanos());
        journal.close(outbox);
        outbox.abandonUnsaved();
        logLosses(clock.nanos());
        progress = measure();
        outbox.close();
    }

    private boolean stepAndRest() {
        boolean done = false;
        try {
            done = step(clock.nanos());
        } catch (RuntimeException e) {
            LOG.error("Delivery hit a fault and carries on", e);
        }
        if (!done || farewell == null) {
            boolean busy = farewell != null
                    || outbox.needsAttentionWithin(IDLE_TICK_NANOS)
                    || (progress.link().connected() && outbox.hasBacklog());
            LockSupport.parkNanos(busy ? BUSY_TICK_NANOS : IDLE_TICK_NANOS);
        }
        return done;
    }

    /** Returns whether the broker has everything. */
    private boolean step(long nowNanos) {
        synchronized (this) {
            delivered = false;
        }
        if (nowNanos - loggedNanos >= LOG_INTERVAL_NANOS && losses.hasReports()) {
            logLosses(nowNanos);
        }
        Connection fresh = link.step(nowNanos);
        if (fresh != null) {
            commands.connected(fresh);
            notices.repostRetained();
            notices.takeAll().forEach(this::publish);
            sender.connected();
        }
        // Taken first and sent last, so that on a healthy link "stopped" follows the last frame.
        List<Notices.Notice> due = link.isUp() ? notices.takeAll() : List.of();
        collect(nowNanos - reportedNanos >= REPORT_INTERVAL_NANOS || outbox.isEmpty());
        sender.readAnswers();
        outbox.settle(nowNanos);
        if (link.isUp()) {
            sender.send(nowNanos);
            due.forEach(this::publish);
        }
        boolean awaitsLogin = simulated && link.isStarting();
        boolean inTrouble = link.isInTrouble(nowNanos) || !sender.refusal().isEmpty();
        outbox.secure(nowNanos, inTrouble, awaitsLogin ? FIRST_LOGIN_PATIENCE_NANOS : Outbox.PATIENCE_NANOS);
        journal.settle(outbox);
        if (nowNanos - statedNanos >= statingNanos || (mustState && outbox.isEmpty() && intake.isEmpty())) {
            stateReceipts(nowNanos);
        }
        if (!link.isUp()) {
            outbox.dropEvicted();
        }
        intake.atRisk(outbox.atRiskMicros());
        progress = measure();
        boolean done = outbox.isEmpty() && link.isOwedNothing() && (encoder == null || !losses.hasReports());
        synchronized (this) {
            delivered = done;
            if (done) {
                notifyAll();
            }
        }
        return done && intake.isEmpty();
    }

    private void publish(Notices.Notice notice) {
        link.publish(notice.topic(), notice.payload(), notice.retained(), refusal -> {
            if (!refusal.isEmpty()) {
                LOG.warn("Not delivered: {}", refusal);
            }
        });
    }

    /**
     * Takes in the new messages, and if asked the losses, as events of the latest stream. Losses wait while there is no
     * stream, and while their events would only crowd the memory.
     */
    private void collect(boolean withLosses) {
        StreamEncoder events = withLosses && losses.hasReports() && (link.isUp() || outbox.canSave()) ? encoder : null;
        if (events != null) {
            reportedNanos = clock.nanos();
            losses.takeReports().forEach(report -> events.eventNow(report.kind(), report.details()));
        }
        List<Queued> taken = intake.takeAll();
        journal.precede(taken);
        taken.forEach(outbox::add);
        if (events != null) {
            outbox.lossesReported();
        }
    }

    private void logLosses(long nowNanos) {
        String summary = losses.summary();
        if (!summary.equals(loggedLosses)) {
            loggedLosses = summary;
            loggedNanos = nowNanos;
            LOG.warn("Lost before delivery, in all: {}", summary);
        }
    }

    /** Saving can drop frames, and the report of that should be saved too. */
    private void saveForExit() {
        collect(false);
        outbox.saveForExit();
        collect(outbox.canSave());
        outbox.saveForExit();
    }

    private void sayGoodbye(byte[] lastStatus) {
        if (link.isUp()) {
            sender.readAnswers();
            stateReceipts(clock.nanos());
            notices.retain(topics.of(Topic.STATUS), lastStatus);
            notices.takeAll().forEach(this::publish);
            long startNanos = clock.nanos();
            while (!link.isOwedNothing() && isWorthWaiting(clock.nanos() - startNanos)) {
                LockSupport.parkNanos(BUSY_TICK_NANOS);
            }
        }
        link.close();
    }

    private boolean isWorthWaiting(long waitedNanos) {
        return waitedNanos < GOODBYE_NANOS
                || (waitedNanos < LONGEST_GOODBYE_NANOS && !link.isSilentFor(GOODBYE_SILENCE_NANOS));
    }

    private Progress measure() {
        Tally waiting = outbox.waiting();
        String problem = !link.isUp()
                ? link.problem()
                : link.isSilentFor(HUNG_NANOS) ? "the broker has stopped answering" : sender.refusal();
        // A damaged spool can hold other than its file names say.
        LinkStatus status = new LinkStatus(
                link.isUp() && problem.isEmpty(),
                problem,
                Math.max(0, waiting.messages),
                Math.max(0, waiting.bytes),
                Math.max(0, waiting.signalMicros) / 1e6);
        String diskProblem = spoolProblem.isEmpty() ? outbox.diskProblem() : spoolProblem;
        return new Progress(status, outbox.spoolBytes(), diskProblem, link.reconnects());
    }
}
