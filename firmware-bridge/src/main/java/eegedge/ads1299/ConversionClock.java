package eegedge.ads1299;

/**
 * Numbers and dates the chip's conversions from the times of its DRDY edges, since the chip has no counter. It learns
 * the true period, which may be 2.5% off, and relies on an edge's timestamp being late at times but never early.
 */
final class ConversionClock {
    enum Edge {
        CONVERSION,
        /** It came too soon to be a conversion. */
        GLITCH,
        /** It follows a missing edge, so it may be that one, served late. Two edges a period apart settle the count. */
        UNSURE
    }

    private static final double PERIOD_TOLERANCE = 0.05;
    private static final int AVERAGED_INTERVALS = 4096;
    /** How early an edge may seem, in periods. The rest of the period is left for a late interrupt. */
    private static final double EARLY_PERIODS = 0.25;
    /** Over more periods than this, the error of the period outweighs that of one timestamp. */
    private static final int LONG_GAP_PERIODS = 16;

    /** Two edges are a period apart if they are within this many periods of it. */
    private static final double BEAT_TOLERANCE = 0.1;

    private static final double LATENESS_FOLLOWED = 0.125;
    /** In periods. It keeps a few very late interrupts from moving the deadline for a read. */
    private static final double MOST_LATENESS_BELIEVED = 0.25;

    private final double nominalPeriodNanos;
    private double meanIntervalNanos;
    private int intervals;
    private long index = -1;
    private long nanos;
    private long lastEdgeNanos;

    ConversionClock(int rateHz) {
        nominalPeriodNanos = 1e9 / rateHz;
        meanIntervalNanos = nominalPeriodNanos;
    }

    /** Begins a new run, keeping the period. */
    void restart() {
        index = -1;
    }

    /** Moves on to the conversion of this edge, if it surely is one. */
    Edge advance(long edgeNanos) {
        if (index < 0) {
            index = 0;
            nanos = edgeNanos;
            lastEdgeNanos = edgeNanos;
            return Edge.CONVERSION;
        }
        double period = periodNanos();
        double periods = (edgeNanos - nanos) / period;
        boolean longGap = periods > LONG_GAP_PERIODS;
        long steps = (long) Math.floor(periods + (longGap ? 0.5 : EARLY_PERIODS));
        if (steps < 1) {
            return Edge.GLITCH;
        }
        long intervalNanos = edgeNanos - lastEdgeNanos;
        lastEdgeNanos = edgeNanos;
        if (steps > 1 && Math.abs(intervalNanos / period - 1) > BEAT_TOLERANCE) {
            return Edge.UNSURE;
        }
        double lateness = Math.min(periods - steps, MOST_LATENESS_BELIEVED);
        nanos = longGap || lateness < 0 || intervals == 0
                ? edgeNanos
                : nanos + Math.round((steps + lateness * LATENESS_FOLLOWED) * period);
        if (steps == 1) {
            intervals = Math.min(intervals + 1, AVERAGED_INTERVALS);
            meanIntervalNanos += (intervalNanos - meanIntervalNanos) / intervals;
        }
        index += steps;
        return Edge.CONVERSION;
    }

    /** The number of the latest conversion of this run, or -1 before the first. */
    long index() {
        return index;
    }

    /** When the latest conversion was ready. */
    long nanos() {
        return nanos;
    }

    double periodNanos() {
        double tolerance = nominalPeriodNanos * PERIOD_TOLERANCE;
        return Math.max(nominalPeriodNanos - tolerance, Math.min(nominalPeriodNanos + tolerance, meanIntervalNanos));
    }
}
