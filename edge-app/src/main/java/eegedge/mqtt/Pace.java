package eegedge.mqtt;

import eegedge.message.Message;
import java.util.concurrent.TimeUnit;

/**
 * How fast messages may go. A backlog is held to a multiple of real time, and the bytes on their way to what the link
 * carries in about half a second, because whatever is urgent has to queue behind them.
 */
final class Pace {
    /** A second of 8 channels at 250 Hz. */
    private static final long LEAST_BYTES = 16_000;

    private static final long MOST_BYTES = 256_000;
    private static final long QUEUEING_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** Two ticks of the delivery thread. */
    private static final long BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    /** What a message without samples counts as in a backlog. */
    private static final long OTHERS_MICROS = 100_000;

    private final double drainSpeed;
    private long dueNanos;
    private long bytesOnTheWay;
    private long allowedBytes;
    private long quickestNanos;

    Pace(double drainSpeed, long nowNanos) {
        this.drainSpeed = drainSpeed;
        dueNanos = nowNanos;
        restart();
    }

    /** Nothing is known of a new connection. */
    void restart() {
        bytesOnTheWay = 0;
        allowedBytes = LEAST_BYTES;
        quickestNanos = Long.MAX_VALUE;
    }

    boolean hasRoom() {
        return bytesOnTheWay < allowedBytes;
    }

    void sent(Message message) {
        bytesOnTheWay += message.payload().length;
    }

    /** The allowance grows only while it is in use, so that a quiet hour does not license a flood. */
    void answered(Message message, long roundTripNanos) {
        int bytes = message.payload().length;
        quickestNanos = Math.min(quickestNanos, roundTripNanos);
        if (roundTripNanos - quickestNanos > QUEUEING_NANOS) {
            allowedBytes = Math.max(LEAST_BYTES, allowedBytes - bytes / 2);
        } else if (2 * bytesOnTheWay >= allowedBytes) {
            allowedBytes = Math.min(MOST_BYTES, allowedBytes + bytes);
        }
        bytesOnTheWay -= bytes;
    }

    /** Whether the next message of a backlog may go. */
    boolean isDue(long nowNanos) {
        return nowNanos - dueNanos >= 0;
    }

    void drained(Message message, long nowNanos) {
        long micros = message.samples() > 0 ? message.signalMicros() : OTHERS_MICROS;
        dueNanos = nowNanos - Math.min(nowNanos - dueNanos, BURST_NANOS) + (long) (micros * 1000 / drainSpeed);
    }
}
