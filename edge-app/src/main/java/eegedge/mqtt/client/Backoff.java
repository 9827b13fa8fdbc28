package eegedge.mqtt.client;

import java.util.concurrent.ThreadLocalRandom;

/** How long to wait before connecting again: longer as the trouble lasts, and never in step with other devices. */
public final class Backoff {
    private static final long SHORTEST_NANOS = 250_000_000L;
    private static final long LONGEST_NANOS = 30_000_000_000L;
    /** A connection that ends sooner did not end the trouble. */
    private static final long STEADY_NANOS = 10_000_000_000L;

    private long troubleSinceNanos;
    private long upSinceNanos;
    private boolean up;

    public Backoff(long nowNanos) {
        troubleSinceNanos = nowNanos;
    }

    public void connected(long nowNanos) {
        up = true;
        upSinceNanos = nowNanos;
    }

    public long nanosAfterFailure(long nowNanos) {
        if (up && nowNanos - upSinceNanos >= STEADY_NANOS) {
            troubleSinceNanos = nowNanos;
        }
        up = false;
        long wait = Math.min(LONGEST_NANOS, Math.max(SHORTEST_NANOS, (nowNanos - troubleSinceNanos) / 5));
        return ThreadLocalRandom.current().nextLong(wait / 2, wait);
    }
}
