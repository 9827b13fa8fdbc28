package eegedge.dsp.wavelet;

/**
 * Donoho and Johnstone's universal threshold, sigma * sqrt(2 ln n), and the rule that applies it.
 *
 * @param scale multiplies the threshold
 * @param semiSoftRatio the semi-soft rule's upper threshold over its lower one
 */
public record Threshold(ShrinkRule rule, double scale, double semiSoftRatio) {
    public static Threshold universal(ShrinkRule rule) {
        return new Threshold(rule, 1, 2);
    }

    /** Shrinks the first {@code count} values, which describe a signal of {@code signalLength} samples. */
    public void apply(double[] values, int count, double noiseSigma, int signalLength) {
        double threshold = scale * noiseSigma * Math.sqrt(2 * Math.log(signalLength));
        rule.apply(values, count, threshold, threshold * semiSoftRatio);
    }
}
