package eegedge.dsp.artifact;

/** A first-order high-pass that starts at the level of its first sample. */
public final class DriftBlocker {
    private final double pace;
    private double level = Double.NaN;

    public DriftBlocker(double cornerHz, double rateHz) {
        pace = 1 - StrictMath.exp(-2 * Math.PI * cornerHz / rateHz);
    }

    public double next(double sample) {
        double excess = sample - level;
        // The first sample, or so close that the difference would decay into slow subnormal numbers.
        if (!(Math.abs(excess) > 1e-12)) {
            level = sample;
            return 0;
        }
        level += pace * excess;
        return excess;
    }

    public void restart() {
        level = Double.NaN;
    }
}
