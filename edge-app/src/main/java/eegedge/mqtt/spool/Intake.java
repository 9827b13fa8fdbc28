package eegedge.mqtt.spool;

import eegedge.frontend.MonotonicClock;
import eegedge.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Hands messages from their makers to the delivery thread. Its lock is never held over disk or network. */
public final class Intake {
    /** Reached only while the delivery thread is stuck on the disk. */
    private static final long LARGEST_BYTES = 4_000_000;
    /** A source that can wait does so rather than risk more signal than this in a crash. */
    private static final long MOST_AT_RISK_MICROS = 700_000;
    /** After this long neither broker nor disk is taking anything, and waiting would only hang the source. */
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final MonotonicClock clock;
    private final Losses losses;
    private List<Queued> queue = new ArrayList<>();
    private List<Queued> spare = new ArrayList<>();
    private long lastOrder;
    private long queuedBytes;
    private long queuedMicros;
    private long heldMicros;
    private long lastReliefNanos;

    public Intake(long lastOrder, Losses losses) {
        this(lastOrder, losses, MonotonicClock.SYSTEM);
    }

    public Intake(long lastOrder, Losses losses, MonotonicClock clock) {
        this.clock = clock;
        lastReliefNanos = clock.nanos();
        this.lastOrder = lastOrder;
        this.losses = losses;
    }

    public synchronized void offer(Message message) {
        if (queuedBytes >= (message.samples() > 0 ? LARGEST_BYTES : 2 * LARGEST_BYTES)) {
            losses.dropped(message, Losses.MEMORY_FULL);
            return;
        }
        long now = clock.nanos();
        if (queuedMicros + heldMicros == 0) {
            lastReliefNanos = now;
        }
        queue.add(new Queued(++lastOrder, message, now));
        queuedBytes += message.payload().length;
        queuedMicros += message.signalMicros();
    }

    /** Whether a source that can wait should. */
    public synchronized boolean isFull() {
        return queuedMicros + heldMicros >= MOST_AT_RISK_MICROS;
    }

    /** Holds back a source that is faster than broker and disk. */
    public synchronized void awaitRoom() {
        try {
            while (isFull()) {
                long left = lastReliefNanos + LONGEST_WAIT_NANOS - clock.nanos();
                if (left <= 0) {
                    return;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Everything offered so far, in a list that is good until the next call. */
    public synchronized List<Queued> takeAll() {
        List<Queued> taken = queue;
        spare.clear();
        queue = spare;
        spare = taken;
        heldMicros += queuedMicros;
        queuedMicros = 0;
        queuedBytes = 0;
        return taken;
    }

    public synchronized boolean isEmpty() {
        return queue.isEmpty();
    }

    /** How much of the signal taken is still neither acknowledged nor on disk. */
    public synchronized void atRisk(long signalMicros) {
        if (signalMicros < MOST_AT_RISK_MICROS) {
            lastReliefNanos = clock.nanos();
            notifyAll();
        }
        heldMicros = signalMicros;
    }
}
