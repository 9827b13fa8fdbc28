package eegedge.frontend;

/**
 * The clock of emulated hardware and replays. It moves only when its owner sleeps, so a busy host never makes
 * it lose a sample, and it is held back to a multiple of real time.
 */
public final class PacedClock implements MonotonicClock {
    /** A shorter wait costs more than it is worth; the next one makes up for it. */
    private static final long SHORTEST_WAIT_NANOS = 1_000_000;

    private final double speed;
    private final long burstNanos;
    private final long realStartNanos = System.nanoTime();
    private volatile long nanos;

    /** Runs at {@code speed} times real time; infinity never waits. */
    public PacedClock(double speed) {
        this(speed, 0);
    }

    /** Waits at least {@code burstNanos} of real time whenever it waits, and then catches up, to wake less often. */
    public PacedClock(double speed, long burstNanos) {
        this.speed = speed;
        this.burstNanos = burstNanos;
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public long originNanos() {
        return realStartNanos;
    }

    @Override
    public void sleepNanos(long duration) {
        long target = nanos + Math.max(0, duration);
        long wait = (long) (target / speed) - (System.nanoTime() - realStartNanos);
        if (wait >= SHORTEST_WAIT_NANOS) {
            SYSTEM.sleepNanos(Math.max(wait, burstNanos));
        }
        nanos = target;
    }
}
