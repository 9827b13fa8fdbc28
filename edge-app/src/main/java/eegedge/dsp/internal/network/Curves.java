package eegedge.dsp.internal.network;

import java.util.stream.IntStream;

/** The network's curves, from tables, so that every processor gives the same digits. */
final class Curves {
    static final int UNIT_BITS = 15;
    static final int UNIT = 1 << UNIT_BITS;

    /** Beyond this, the sigmoid is within half a unit of its limits. */
    private static final int SIGMOID_REACH = 12 * Layer.ONE;

    private static final int SIGMOID_STEP_BITS = 4;
    private static final int[] SIGMOID = IntStream.rangeClosed(0, ((2 * SIGMOID_REACH) >> SIGMOID_STEP_BITS) + 1)
            .map(i -> (int) Math.round(
                    UNIT / (1 + StrictMath.exp((SIGMOID_REACH - (i << SIGMOID_STEP_BITS)) / (double) Layer.ONE))))
            .toArray();

    private static final int MANTISSA_BITS = 52;
    private static final int LOG_TABLE_BITS = 10;
    private static final double LOG_2 = StrictMath.log(2);
    private static final double[] LOG = IntStream.range(0, 1 << LOG_TABLE_BITS)
            .mapToDouble(i -> StrictMath.log(1 + (i + 0.5) / (1 << LOG_TABLE_BITS)))
            .toArray();

    private Curves() {}

    /** From Q10 to Q15. */
    static int sigmoid(int x) {
        int from = within(x, -SIGMOID_REACH, SIGMOID_REACH) + SIGMOID_REACH;
        int at = from >> SIGMOID_STEP_BITS;
        int part = from & ((1 << SIGMOID_STEP_BITS) - 1);
        return SIGMOID[at] + (((SIGMOID[at + 1] - SIGMOID[at]) * part) >> SIGMOID_STEP_BITS);
    }

    /** From Q10 to Q15. */
    static int tanh(int x) {
        return 2 * sigmoid(2 * x) - UNIT;
    }

    /** The natural logarithm of a positive number, within 0.0005. */
    static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return LOG_2 * (double) ((bits >> MANTISSA_BITS) - Double.MAX_EXPONENT)
                + LOG[(int) (bits >> (MANTISSA_BITS - LOG_TABLE_BITS)) & (LOG.length - 1)];
    }

    /** An activation that follows a small value and grows as the root of a large one. */
    static int squeezed(double x) {
        return activation(x / Math.sqrt(1 + Math.abs(x)));
    }

    static int activation(double x) {
        return within((int) (x * Layer.ONE + (Layer.MOST + 0.5)), 0, 2 * Layer.MOST) - Layer.MOST;
    }

    static int rectified(int x) {
        return within(x & ~(x >> 31), 0, Layer.MOST);
    }

    /** The product of any value and a Q15 factor, rounded. */
    static int times(int x, int factor) {
        return (int) (((long) x * factor + UNIT / 2) >> UNIT_BITS);
    }

    static int within(int x, int least, int most) {
        return x < least ? least : x > most ? most : x;
    }
}
