package eegedge.mqtt;

import eegedge.mqtt.spool.Queued;
import java.util.Collection;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the limit of a broker that does not state it, and just hangs up on a message that is too large, as in MQTT 3.1.1. That
 * message would block its topic for ever. A network that fails does not pick the same one, at once, again and again.
 */
final class SizeLimit {
    private static final int STRIKES = 5;
    private static final long AT_ONCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    /** So often one is sent all the same, in case the limit was raised or never there. */
    private static final long TRIAL_NANOS = TimeUnit.MINUTES.toNanos(5);

    /** No broker's limit is lower. */
    private static final int LEAST_BYTES = 1000;

    private int largestAcceptedBytes = LEAST_BYTES;
    private int tooLargeBytes = Integer.MAX_VALUE;
    private @Nullable Queued suspect;
    private int strikes;
    private long triedNanos;

    boolean allows(Queued queued, long nowNanos) {
        if (bytesOf(queued) < tooLargeBytes) {
            return true;
        }
        boolean due = nowNanos - triedNanos > TRIAL_NANOS;
        triedNanos = due ? nowNanos : triedNanos;
        return due;
    }

    void accepted(Queued queued) {
        largestAcceptedBytes = Math.max(largestAcceptedBytes, bytesOf(queued));
        tooLargeBytes = largestAcceptedBytes >= tooLargeBytes ? Integer.MAX_VALUE : tooLargeBytes;
    }

    /** A connection has ended, after so long, and left these unanswered. */
    void brokeOn(Collection<Queued> unanswered, long afterNanos, long nowNanos) {
        Queued largest = unanswered.stream()
                .max(Comparator.comparingInt(SizeLimit::bytesOf))
                .filter(queued -> bytesOf(queued) > largestAcceptedBytes && afterNanos < AT_ONCE_NANOS)
                .orElse(null);
        boolean again = largest != null && suspect != null && bytesOf(largest) >= bytesOf(suspect);
        strikes = again ? strikes + 1 : 1;
        suspect = again ? suspect : largest;
        // Once there is known to be a limit, one strike is enough.
        if (suspect != null && (strikes >= STRIKES || tooLargeBytes < Integer.MAX_VALUE)) {
            tooLargeBytes = bytesOf(suspect);
            triedNanos = nowNanos;
            suspect = null;
        }
    }

    private static int bytesOf(Queued queued) {
        return queued.message.payload().length;
    }
}
