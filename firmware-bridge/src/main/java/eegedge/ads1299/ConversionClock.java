package eegedge.ads1299;

/**
 * Numbers and dates the chip's conversions, since the chip has no counter.
 *
 * <p>Conversions lie on an even grid, whose period may be 2.5% off and drifts slowly. An edge is dated at its grid
 * point or later, or is missing. So only punctual edges, those within the grid's own doubt of a point, may move the
 * grid. A late one is numbered by the grid, and can never drag it along and pass for the next conversion.
 */
final class ConversionClock {
    enum Edge {
        CONVERSION,
        /** Its conversion has had an edge already. */
        GLITCH,
        /** It is too late to be of use, or the grid is in doubt until two edges come a period apart. */
        UNSURE
    }

    private static final double PERIOD_TOLERANCE = 0.05;
    private static final int AVERAGED_PERIODS = 4096;
    /** The usual spread of a kernel's interrupt latency. It is a judgement, as are the other limits here. */
    private static final double JITTER_NANOS = 30_000;
    /** How far the oscillator may be from its recent mean. The datasheet allows 160 ppm for each degree. */
    private static final double DRIFT = 200e-6;

    /** In periods. With more doubt than this, the grid cannot tell a late edge from the next. */
    private static final double MOST_DOUBT = 0.25;
    /** In periods. The conversion has then surely happened, and most of its period is left for reading it. */
    private static final double OVERDUE = 0.25;
    /** Two edges are a period apart if they are within this many periods of it. */
    private static final double BEAT_TOLERANCE = 0.1;
    /** After this many edges and no punctual one, it is the grid that is wrong. */
    private static final int MOST_UNPUNCTUAL_EDGES = 64;

    private static final int LATENESS_AVERAGED_PERIODS = 8;
    private static final double SLACK_KEPT = 0.9;

    private final double nominalPeriodNanos;
    private double meanPeriodNanos;
    private long learnedPeriods;
    private long index = -1;
    private long seenIndex;
    private long lastEdgeNanos;
    private long expectedNanos;
    /** The grid point of the latest punctual edge. */
    private long anchorIndex;

    private long anchorNanos;
    private long anchorEdgeNanos;
    /** The doubt, in periods, that remains from the grid's latest moves. */
    private double slack;

    private int unpunctualEdges;

    ConversionClock(int rateHz) {
        nominalPeriodNanos = 1e9 / rateHz;
        meanPeriodNanos = nominalPeriodNanos;
    }

    /** Begins a new run, keeping the period. */
    void restart() {
        index = -1;
    }

    /** Moves on to the conversion of this edge, if it surely is a new one. */
    Edge advance(long edgeNanos) {
        boolean onBeat = Math.abs((edgeNanos - lastEdgeNanos) / periodNanos() - 1) <= BEAT_TOLERANCE;
        lastEdgeNanos = edgeNanos;
        expectedNanos = edgeNanos;
        if (index < 0) {
            seenIndex = -1;
            slack = MOST_DOUBT;
            return anchor(0, edgeNanos, edgeNanos);
        }
        double periods = (edgeNanos - anchorNanos) / periodNanos();
        long steps = Math.round(periods);
        double lateness = periods - steps;
        boolean lost = steps * drift() >= MOST_DOUBT || unpunctualEdges >= MOST_UNPUNCTUAL_EDGES;
        // It may be the conversion before, served almost a period late.
        boolean suspect = lateness * periodNanos() < -JITTER_NANOS;
        if (steps > 0 && (onBeat || !(lost || suspect)) && (lost || Math.abs(lateness) <= doubt(steps))) {
            expectedNanos = anchorNanos + Math.round((steps + (suspect ? doubt(steps) : 0)) * periodNanos());
            learnPeriod(steps, edgeNanos);
            boolean jumps = lost || lateness < 0 || learnedPeriods < LATENESS_AVERAGED_PERIODS;
            double move = jumps ? lateness : lateness * Math.min(1, (double) steps / LATENESS_AVERAGED_PERIODS);
            slack = lost ? MOST_DOUBT : Math.max(SLACK_KEPT * slack, Math.abs(move));
            return anchor(anchorIndex + steps, edgeNanos - Math.round((lateness - move) * periodNanos()), edgeNanos);
        }
        unpunctualEdges++;
        long latest = anchorIndex + (long) Math.floor(periods);
        if (latest <= seenIndex) {
            return Edge.GLITCH;
        }
        return lost || (lateness < 0 && lateness > -MOST_DOUBT) ? Edge.UNSURE : see(latest);
    }

    /** How long it is until the next conversion may be read without an edge; the longest, if the grid is in doubt. */
    long nanosUntilOverdue(long now) {
        boolean sure = index >= 0 && doubt(index + 1 - anchorIndex) < MOST_DOUBT;
        return sure ? nextNanos() + (long) (OVERDUE * periodNanos()) - now : Long.MAX_VALUE;
    }

    /** Moves on to the latest conversion that is overdue. */
    void advanceWithoutEdge(long now) {
        index = Math.max(index + 1, anchorIndex + (long) ((now - anchorNanos) / periodNanos() - OVERDUE));
    }

    /** The number of the latest conversion of this run, or -1 before the first. */
    long index() {
        return index;
    }

    /** When the latest conversion was ready. */
    long nanos() {
        return anchorNanos + Math.round((index - anchorIndex) * periodNanos());
    }

    /** When the latest edge's conversion had surely happened, by the grid as it was before that edge. */
    long expectedNanos() {
        return expectedNanos;
    }

    long nextNanos() {
        return nanos() + Math.round(periodNanos());
    }

    double periodNanos() {
        double tolerance = nominalPeriodNanos * PERIOD_TOLERANCE;
        return Math.max(nominalPeriodNanos - tolerance, Math.min(nominalPeriodNanos + tolerance, meanPeriodNanos));
    }

    private Edge anchor(long conversion, long gridNanos, long edgeNanos) {
        anchorIndex = conversion;
        anchorNanos = gridNanos;
        anchorEdgeNanos = edgeNanos;
        unpunctualEdges = 0;
        return see(conversion);
    }

    private Edge see(long conversion) {
        seenIndex = conversion;
        if (conversion <= index) {
            return Edge.UNSURE;
        }
        index = conversion;
        return Edge.CONVERSION;
    }

    /** A long gap is left out, because its number of periods came from the mean itself. */
    private void learnPeriod(long steps, long edgeNanos) {
        if (steps == 1 || steps * drift() < MOST_DOUBT) {
            learnedPeriods = Math.min(learnedPeriods + steps, AVERAGED_PERIODS);
            meanPeriodNanos += (edgeNanos - anchorEdgeNanos - steps * meanPeriodNanos) / learnedPeriods;
        }
    }

    /** How far off, in periods, the grid may be at this many steps from its anchor. */
    private double doubt(long steps) {
        return Math.min(MOST_DOUBT, Math.max(slack, JITTER_NANOS / periodNanos()) + steps * drift());
    }

    private double drift() {
        return DRIFT + MOST_DOUBT / (learnedPeriods + 1);
    }
}
