package eegedge.dsp.internal.network;

/** The network's curves. None calls the platform's mathematics, so every processor gives the same digits. */
final class Curves {
    /** Beyond this, the sigmoid is within 0.00001 of its limits. */
    private static final int SIGMOID_REACH = 12;

    private static final int STEPS_PER_UNIT = 32;
    private static final float[] SIGMOID = new float[2 * SIGMOID_REACH * STEPS_PER_UNIT + 2];

    static {
        for (int i = 0; i < SIGMOID.length; i++) {
            SIGMOID[i] = (float) (1 / (1 + StrictMath.exp(SIGMOID_REACH - i / (double) STEPS_PER_UNIT)));
        }
    }

    private Curves() {}

    /** Replaces the first so many values. */
    static void sigmoid(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            float steps = (within(values[i], SIGMOID_REACH) + SIGMOID_REACH) * STEPS_PER_UNIT;
            int at = (int) steps;
            values[i] = SIGMOID[at] + (SIGMOID[at + 1] - SIGMOID[at]) * (steps - (float) at);
        }
    }

    /** An activation that follows a small value and grows as the root of a large one. */
    static float squeezed(float x) {
        return within(x / (float) Math.sqrt(1 + Math.abs(x)), Layer.MOST);
    }

    static void rectify(float[] values) {
        for (int i = 0; i < values.length; i++) {
            // Without a branch, the compiler takes several values at once.
            float positive = 0.5f * (values[i] + Math.abs(values[i]));
            float excess = positive - Layer.MOST;
            values[i] = positive - 0.5f * (excess + Math.abs(excess));
        }
    }

    static float within(float x, float most) {
        return x < -most ? -most : x > most ? most : x;
    }
}
