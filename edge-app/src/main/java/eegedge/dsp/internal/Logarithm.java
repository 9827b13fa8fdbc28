package eegedge.dsp.internal;

/** The natural logarithm from a table. It is quicker than StrictMath's, and as alike on every processor. */
public final class Logarithm {
    private static final int MANTISSA_BITS = 52;
    private static final int TABLE_BITS = 7;
    private static final int REST_BITS = MANTISSA_BITS - TABLE_BITS;
    private static final int STEPS = 1 << TABLE_BITS;
    private static final double OF_TWO = StrictMath.log(2);
    private static final double[] OF_STEPS = new double[STEPS];
    private static final double[] SHARES_OF_A_BIT = new double[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            double start = 1 + step / (double) STEPS;
            OF_STEPS[step] = StrictMath.log(start);
            SHARES_OF_A_BIT[step] = Math.scalb(1 / start, -MANTISSA_BITS);
        }
    }

    private Logarithm() {}

    /** Within 1e-9. */
    public static double of(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return StrictMath.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        int step = (int) (bits >> REST_BITS) & (STEPS - 1);
        double excess = (double) (bits & ((1L << REST_BITS) - 1)) * SHARES_OF_A_BIT[step];
        return OF_TWO * (double) ((bits >> MANTISSA_BITS) - Double.MAX_EXPONENT)
                + OF_STEPS[step]
                + excess * (1 - excess * (0.5 - excess * (1 / 3.0)));
    }
}
