package eegedge.mqtt.spool;

import eegedge.frontend.MonotonicClock;
import eegedge.message.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every message that the broker has yet to acknowledge. From a lane's oldest to its newest they are in the window
 * (sent), only in the spool, or only in memory. It belongs to the delivery thread.
 */
public final class Outbox {
    /** The longest that a message stays neither acknowledged nor safe from a power cut. */
    public static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final List<Topic> URGENT_FIRST = List.of(Topic.EVENTS, Topic.FEATURES, Topic.FRAMES);
    /** These are for each lane, so that one that the broker refuses leaves room for the others. */
    private static final int WINDOW_MESSAGES = 64;

    private static final long WINDOW_BYTES = 256_000;
    private static final long MEMORY_BYTES = 4_000_000;
    private static final long DISK_RETRY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final @Nullable Spool spool;
    private final MonotonicClock clock;
    private final Losses losses;
    private final Deque<Queued> window = new ArrayDeque<>();
    private final Deque<Queued> unsent = new ArrayDeque<>();
    /** The messages of both queues that were not handed to the spool. */
    private final Tally atRisk = new Tally();

    private long lastOrder;
    private long lastEventOrder;
    private long savedOrder;
    private long syncedOrder;
    private boolean unsynced;
    private long unsyncedSinceNanos;
    private long cursorSavedNanos;
    private long diskFailedNanos;
    private String diskProblem = "";

    private Outbox(@Nullable Spool spool, Losses losses, MonotonicClock clock) {
        this.clock = clock;
        cursorSavedNanos = clock.nanos();
        this.spool = spool;
        this.losses = losses;
        savedOrder = spool == null ? 0 : spool.lastOrder();
        lastOrder = savedOrder;
    }

    public static Outbox inMemory(Losses losses) {
        return inMemory(losses, MonotonicClock.SYSTEM);
    }

    public static Outbox inMemory(Losses losses, MonotonicClock clock) {
        return new Outbox(null, losses, clock);
    }

    /** Takes the folder, with any backlog in it. Throws a DeviceException if it is in use. */
    public static Outbox spooling(Path folder, long capBytes, String brokerUrl, Losses losses) throws IOException {
        return spooling(folder, capBytes, brokerUrl, losses, MonotonicClock.SYSTEM);
    }

    public static Outbox spooling(Path folder, long capBytes, String brokerUrl, Losses losses, MonotonicClock clock)
            throws IOException {
        return new Outbox(new Spool(SpoolFolder.take(folder), capBytes, brokerUrl, losses), losses, clock);
    }

    /** The order of the latest message, which the next must exceed. */
    public long lastOrder() {
        return lastOrder;
    }

    public void add(Queued queued) {
        lastOrder = queued.order;
        lastEventOrder = queued.lane() == Topic.EVENTS ? queued.order : lastEventOrder;
        unsent.add(queued);
        atRisk.add(queued);
    }

    /** Says that the events added so far name every loss. */
    public void lossesReported() {
        if (spool != null) {
            spool.notes.reportedBy(lastEventOrder);
        }
    }

    /** Whether a message added now would outlast the program. */
    public boolean canSave() {
        return spool != null && diskProblem.isEmpty();
    }

    /**
     * Gives up the sent messages whose files have gone to make room. It is for a link that is down, when they could
     * otherwise stay in memory for hours, unreported and at the mercy of a power cut.
     */
    public void dropEvicted() {
        Spool disk = spool;
        if (disk != null && !window.isEmpty()) {
            List<Queued> evicted = window.stream()
                    .filter(queued -> queued.order <= savedOrder && !queued.acknowledged && !disk.holds(queued))
                    .toList();
            disk.dropTaken(evicted);
            window.removeAll(evicted);
        }
    }

    /** Moves the next message into the window, if there is one and it has room. */
    @Nullable
    public Queued take() {
        return take(lane -> true);
    }

    /**
     * The same, from the open lanes alone. Messages keep the order in which they were made until a backlog forms. Then
     * events go first and frames last, and each lane keeps its own order.
     */
    @Nullable
    public Queued take(Predicate<Topic> open) {
        Queued oldest = unsent.peekFirst();
        if (oldest != null && unsent.size() <= WINDOW_MESSAGES && !hasBacklog() && open.test(oldest.lane())) {
            return hasRoom(oldest.lane()) ? takeFrom(oldest.lane()) : null;
        }
        for (Topic lane : URGENT_FIRST) {
            if (open.test(lane) && ((spool != null && spool.hasUntaken(lane)) || firstUnsent(lane) != null)) {
                if (!hasRoom(lane)) {
                    return null;
                }
                Queued next = takeFrom(lane);
                if (next != null) {
                    return next;
                }
            }
        }
        return null;
    }

    /** What a new connection must send again. */
    public Collection<Queued> window() {
        return window;
    }

    /** For a message in the window that the broker can never take. It is named as dropped, and the rest go on. */
    public void giveUpAsTooLarge(Queued queued) {
        losses.dropped(queued.message, Losses.TOO_LARGE);
        queued.acknowledged = true;
    }

    /** The folders beside a spool's that hold a backlog, and that no running device has. */
    public static List<Path> idleBacklogsBeside(Path folder) {
        return SpoolFolder.idleBeside(folder);
    }

    /** Forgets what has been acknowledged. */
    public void settle(long nowNanos) {
        Map<Topic, Long> firstOwed = new EnumMap<>(Topic.class);
        for (Iterator<Queued> sent = window.iterator(); sent.hasNext(); ) {
            Queued queued = sent.next();
            if (queued.acknowledged && !firstOwed.containsKey(queued.lane())) {
                sent.remove();
                forget(queued);
            } else {
                firstOwed.putIfAbsent(queued.lane(), queued.order);
            }
        }
        try {
            if (spool != null) {
                for (Topic lane : Spool.LANES) {
                    spool.releaseBefore(lane, firstOwed.getOrDefault(lane, Long.MAX_VALUE));
                }
            }
        } catch (IOException e) {
            diskFailed(e, nowNanos);
        }
    }

    /** Writes to disk if the link is in trouble, a backlog is ahead, or a message has waited longer than allowed. */
    public void secure(long nowNanos, boolean linkInTrouble, long patienceNanos) {
        Queued oldest = oldestAtRisk();
        boolean due =
                oldest != null && (linkInTrouble || hasBacklog() || nowNanos - oldest.sinceNanos >= patienceNanos);
        try {
            if (spool != null && due && (diskProblem.isEmpty() || nowNanos - diskFailedNanos >= DISK_RETRY_NANOS)) {
                saveAll(spool);
            }
            if (spool != null && unsynced && nowNanos - unsyncedSinceNanos >= PATIENCE_NANOS) {
                sync(spool);
            }
            if (spool != null && diskProblem.isEmpty() && nowNanos - cursorSavedNanos >= PATIENCE_NANOS) {
                cursorSavedNanos = nowNanos;
                spool.saveCursor();
            }
        } catch (IOException e) {
            diskFailed(e, nowNanos);
        }
        for (Topic topic : Spool.LANES) {
            shed(topic);
        }
    }

    /** Puts on disk all that can be, as the program ends. */
    public void saveForExit() {
        try {
            if (spool != null) {
                saveAll(spool);
                if (unsynced) {
                    sync(spool);
                }
            }
        } catch (IOException e) {
            diskFailed(e, clock.nanos());
        }
    }

    /** Counts as lost what is only in memory as the program ends. */
    public void abandonUnsaved() {
        dropEvicted();
        for (Queued queued : window) {
            if (!queued.acknowledged && (spool == null || !spool.holds(queued))) {
                losses.dropped(queued.message, Losses.SHUTDOWN);
            }
        }
        unsent.forEach(queued -> losses.dropped(queued.message, Losses.SHUTDOWN));
        window.clear();
        unsent.clear();
    }

    /** Losses that no event names yet are left for the next run to report. */
    public void close() {
        try (Spool disk = spool) {
            if (disk != null) {
                disk.notes.bequeath(losses.unreportedRuns());
                disk.sync();
                disk.notes.syncedUpTo(savedOrder);
            }
        } catch (IOException e) {
            diskFailed(e, clock.nanos());
        }
    }

    /** Whether a power cut could no longer lose it. */
    public boolean isSafe(Queued queued) {
        return queued.acknowledged || queued.order <= syncedOrder;
    }

    /** Whether the broker has yet to acknowledge any message of this lane. */
    public boolean holdsAny(Topic lane) {
        return (spool != null && spool.hasUntaken(lane))
                || firstUnsent(lane) != null
                || window.stream().anyMatch(queued -> queued.lane() == lane && !queued.acknowledged);
    }

    public boolean hasBacklog() {
        return spool != null && spool.hasUntaken();
    }

    public boolean isEmpty() {
        return window.isEmpty() && unsent.isEmpty() && !hasBacklog();
    }

    /** Whether {@link #secure} has work coming. */
    public boolean needsAttention() {
        return unsynced || (spool != null && atRisk.messages > 0);
    }

    /** Whether {@link #secure} can have work within this time. On a healthy link an answer comes first. */
    public boolean needsAttentionWithin(long nanos) {
        Queued oldest = spool == null ? null : oldestAtRisk();
        return unsynced || (oldest != null && clock.nanos() + nanos - oldest.sinceNanos >= PATIENCE_NANOS);
    }

    public long atRiskMicros() {
        return atRisk.signalMicros;
    }

    public Tally waiting() {
        Tally all = new Tally();
        all.add(atRisk);
        if (spool != null) {
            all.add(spool.waiting());
        }
        return all;
    }

    public long spoolBytes() {
        return spool == null ? 0 : spool.sizeBytes();
    }

    public String diskProblem() {
        return diskProblem;
    }

    private boolean hasRoom(Topic lane) {
        int messages = 0;
        long bytes = 0;
        for (Queued queued : window) {
            if (queued.lane() == lane) {
                messages++;
                bytes += queued.bytes();
            }
        }
        return messages < WINDOW_MESSAGES && bytes < WINDOW_BYTES;
    }

    private @Nullable Queued takeFrom(Topic lane) {
        Queued next = spool == null ? null : spool.take(lane);
        if (next == null) {
            next = firstUnsent(lane);
            if (next == null) {
                return null;
            }
            unsent.remove(next);
            if (spool != null) {
                spool.takenElsewhere(next);
            }
        }
        window.add(next);
        return next;
    }

    private @Nullable Queued firstUnsent(Topic lane) {
        for (Queued queued : unsent) {
            if (queued.lane() == lane) {
                return queued;
            }
        }
        return null;
    }

    private void forget(Queued done) {
        if (done.order > savedOrder) {
            atRisk.remove(done);
        } else if (spool != null) {
            spool.acknowledged(done);
        }
        if (spool != null) {
            spool.notes.acknowledged(done);
        }
    }

    private @Nullable Queued oldestAtRisk() {
        Queued oldest = unsent.peekFirst();
        for (Queued queued : window) {
            if (queued.order > savedOrder && (oldest == null || queued.order < oldest.order)) {
                oldest = queued;
            }
        }
        return oldest;
    }

    private void sync(Spool disk) throws IOException {
        unsynced = false;
        disk.sync();
        disk.notes.syncedUpTo(savedOrder);
        syncedOrder = savedOrder;
    }

    private void saveAll(Spool disk) throws IOException {
        for (Queued queued = oldestAtRisk(); queued != null; queued = oldestAtRisk()) {
            disk.append(queued, window);
            savedOrder = queued.order;
            atRisk.remove(queued);
            if (queued == unsent.peekFirst()) {
                unsent.removeFirst();
            }
            if (!unsynced) {
                unsynced = true;
                unsyncedSinceNanos = queued.sinceNanos;
            }
            diskProblem = "";
        }
    }

    private void shed(Topic topic) {
        if (atRisk.bytes <= MEMORY_BYTES) {
            return;
        }
        for (Iterator<Queued> oldestFirst = unsent.iterator(); atRisk.bytes > MEMORY_BYTES && oldestFirst.hasNext(); ) {
            Queued queued = oldestFirst.next();
            if (queued.message.topic() == topic) {
                oldestFirst.remove();
                atRisk.remove(queued);
                losses.dropped(queued.message, Losses.MEMORY_FULL);
            }
        }
    }

    private void diskFailed(IOException cause, long nowNanos) {
        if (diskProblem.isEmpty()) {
            LOG.warn("The spool cannot be written ({}); messages wait in memory. Check the disk", cause.getMessage());
        }
        diskProblem = String.valueOf(cause.getMessage());
        diskFailedNanos = nowNanos;
    }
}
