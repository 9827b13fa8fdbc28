package eegedge.sim;

/** The time of signals and faults: seconds since a board's first conversion, or since a fault kept it from starting. */
final class SignalTime {
    private boolean started;
    private long originNanos;

    void startOnce(long nanos) {
        if (!started) {
            started = true;
            originNanos = nanos;
        }
    }

    /** It is 0 until the origin. */
    double seconds(long nanos) {
        return Math.max(0, signedSeconds(nanos));
    }

    /** A faster second chip converts a little before the origin. */
    double signedSeconds(long nanos) {
        return started ? (nanos - originNanos) / 1e9 : 0;
    }
}
