package eegedge.cerelog.internal;

/**
 * Counts the conversions between packets, which carry no counter. Conversions lie on an even grid of about 4 ms by the
 * chip's oscillator. A packet is dated in whole milliseconds of the ESP32's own clock, just after its conversion unless
 * the firmware was held up. A packet far from the grid may hold either neighbour, so it is not believed.
 */
final class PacketClock {
    static final long OFF_BEAT = -1;

    private static final double NOMINAL_PERIOD_MILLIS = 4;
    /** Half a millisecond of rounding, and the rest for the error of the grid. */
    private static final double MOST_ERROR_MILLIS = 1.25;

    private static final double ERROR_FOLLOWED = 0.25;
    /** The nominal period counts as this many measured ones, so that the rounding of the first few does no harm. */
    private static final int FIRST_PERIODS = 16;

    private static final int AVERAGED_PERIODS = 4096;
    /** A longer jump may be a damaged time that the one-byte sum let through, so the next packet must bear it out. */
    private static final int LONGEST_PLAIN_GAP = 4;

    private double periodMillis = NOMINAL_PERIOD_MILLIS;
    private long learnedPeriods = FIRST_PERIODS;
    private boolean started;
    private int lastMillis;
    private int believedMillis;
    /** The grid point of the latest believed packet, less its date. */
    private double offsetMillis;

    void restart() {
        started = false;
    }

    /** The number of conversions since the last packet that was believed, or {@link #OFF_BEAT}. */
    long advance(int millis) {
        boolean followsLast = Math.abs(millis - lastMillis - periodMillis) <= MOST_ERROR_MILLIS;
        lastMillis = millis;
        int elapsedMillis = millis - believedMillis;
        long steps = started ? Math.round((elapsedMillis - offsetMillis) / periodMillis) : 1;
        double errorMillis = elapsedMillis - offsetMillis - steps * periodMillis;
        if (!started || (steps > LONGEST_PLAIN_GAP && followsLast)) {
            offsetMillis = 0;
        } else if (steps >= 1 && steps <= LONGEST_PLAIN_GAP && Math.abs(errorMillis) <= MOST_ERROR_MILLIS) {
            offsetMillis = (ERROR_FOLLOWED - 1) * errorMillis;
            learnedPeriods = Math.min(learnedPeriods + steps, AVERAGED_PERIODS);
            periodMillis += (elapsedMillis - steps * periodMillis) / learnedPeriods;
        } else {
            return OFF_BEAT;
        }
        started = true;
        believedMillis = millis;
        return steps;
    }
}
