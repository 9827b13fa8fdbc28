package eegedge.dsp.envelope;

/** Melia's upper bound on the bandwidth of an envelope m(t), from its area M(0) and its steepest slope. */
final class EnvelopeBandwidth {
    private EnvelopeBandwidth() {}

    /**
     * The bound of Table I, which the paper's choice of filter rests on. Equation 9 as printed has a further factor
     * of √2 under the root, which makes it 19% larger.
     */
    static double boundHz(double area, double steepestSlope) {
        return Math.sqrt(steepestSlope / (4 * area));
    }
}
