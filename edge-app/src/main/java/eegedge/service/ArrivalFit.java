package eegedge.service;

/**
 * Estimates when samples were taken from when they arrived. Arrival is only ever late, so the line is laid under
 * the points: through the earliest arrival of the oldest third of the last 90 s, and that of the newest third.
 */
final class ArrivalFit {
    private static final int POINTS = 90;
    private static final int POINTS_FOR_A_RATE = 4;
    /** The ADS1299's oscillator stays within 2.5% over its temperature range. */
    private static final double LARGEST_RATE_ERROR = 0.03;

    private final double nominalPeriodNanos;
    private final long[] indices = new long[POINTS];
    private final long[] nanos = new long[POINTS];
    private long points;
    private int anchor;
    private double periodNanos;
    private boolean measured;

    ArrivalFit(double rateHz) {
        nominalPeriodNanos = 1e9 / rateHz;
        periodNanos = nominalPeriodNanos;
    }

    /** Adds the earliest arrival of about a second. */
    void add(long index, long arrivalNanos) {
        indices[slot(points)] = index;
        nanos[slot(points)] = arrivalNanos;
        points++;
        int held = (int) Math.min(points, POINTS);
        int third = (held + 2) / 3;
        // Which point is the earliest depends on the period, so a second pass refines the first.
        for (int pass = 0; pass < 2; pass++) {
            anchor = earliest(points - third, third);
            if (held >= POINTS_FOR_A_RATE) {
                int old = earliest(points - held, third);
                double period = (double) (nanos[anchor] - nanos[old]) / (indices[anchor] - indices[old]);
                periodNanos = Math.max(
                        nominalPeriodNanos * (1 - LARGEST_RATE_ERROR),
                        Math.min(nominalPeriodNanos * (1 + LARGEST_RATE_ERROR), period));
                measured = periodNanos == period;
            }
        }
    }

    /** Forgets the points but keeps the period. */
    void restart() {
        points = 0;
    }

    long nanosAt(long index) {
        return nanos[anchor] + Math.round((index - indices[anchor]) * periodNanos);
    }

    double periodNanos() {
        return periodNanos;
    }

    /** NaN at first, and when the arrivals fit no oscillator. */
    double measuredRateHz() {
        return measured ? 1e9 / periodNanos : Double.NaN;
    }

    private int earliest(long firstPoint, int count) {
        int best = slot(firstPoint);
        for (int i = 1; i < count; i++) {
            int at = slot(firstPoint + i);
            if (nanos[at] - nanos[best] < (indices[at] - indices[best]) * periodNanos) {
                best = at;
            }
        }
        return best;
    }

    private static int slot(long point) {
        return (int) (point % POINTS);
    }
}
