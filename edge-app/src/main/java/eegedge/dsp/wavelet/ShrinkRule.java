package eegedge.dsp.wavelet;

import java.util.Locale;

/** What happens to a coefficient, given a threshold: equations 7 to 10 of Tiwari and Tiwari. */
public enum ShrinkRule {
    HARD,
    SOFT,
    /** Soft just above the threshold and hard from a second, higher one. */
    SEMI_SOFT,
    /** Judges each coefficient together with the one on either side. */
    NEIGHBOUR;

    public static ShrinkRule labelled(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** As typed in the config. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Shrinks the first {@code count} values in place.
     *
     * @param upperThreshold used by SEMI_SOFT alone; not below the threshold
     */
    public void apply(double[] values, int count, double threshold, double upperThreshold) {
        switch (this) {
            case HARD -> hard(values, count, threshold);
            case SOFT -> soft(values, count, threshold);
            case SEMI_SOFT -> semiSoft(values, count, threshold, upperThreshold);
            case NEIGHBOUR -> neighbour(values, count, threshold);
        }
    }

    private static void hard(double[] values, int count, double threshold) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.abs(values[i]) >= threshold ? values[i] : 0;
        }
    }

    private static void soft(double[] values, int count, double threshold) {
        for (int i = 0; i < count; i++) {
            values[i] -= Math.max(-threshold, Math.min(threshold, values[i]));
        }
    }

    private static void semiSoft(double[] values, int count, double threshold, double upper) {
        for (int i = 0; i < count; i++) {
            double size = Math.abs(values[i]);
            if (size <= threshold) {
                values[i] = 0;
            } else if (size <= upper) {
                values[i] = Math.copySign(upper * (size - threshold) / (upper - threshold), values[i]);
            }
        }
    }

    private static void neighbour(double[] values, int count, double threshold) {
        double limit = threshold * threshold;
        double before = 0;
        for (int i = 0; i < count; i++) {
            double here = values[i];
            double after = i + 1 < count ? values[i + 1] : 0;
            double energy = before * before + here * here + after * after;
            values[i] = energy > limit ? here * (1 - limit / energy) : 0;
            before = here;
        }
    }
}
