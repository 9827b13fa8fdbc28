package eegedge.sim;

/** Seconds since a board's first conversion, which is the time of signals and faults. It is 0 until then. */
final class SignalTime {
    private boolean started;
    private long originNanos;

    void startOnce(long firstConversionNanos) {
        if (!started) {
            started = true;
            originNanos = firstConversionNanos;
        }
    }

    double seconds(long nanos) {
        return started ? Math.max(0, nanos - originNanos) / 1e9 : 0;
    }
}
