package eegedge.dsp.adaptive;

import eegedge.dsp.linear.Vectors;

/** Gradient descent on the squared error, one sample at a time. */
public final class LeastMeanSquares extends AdaptiveFilter {
    private final double step;
    private final boolean normalised;
    private final double leastEnergy;

    private LeastMeanSquares(int taps, double step, boolean normalised, double leastEnergy) {
        super(taps);
        this.step = step;
        this.normalised = normalised;
        this.leastEnergy = leastEnergy;
    }

    /** LMS. The step is per squared unit of input; on an input so large that it would overshoot, it is cut short. */
    public static LeastMeanSquares plain(int taps, double step) {
        return new LeastMeanSquares(taps, step, false, 0);
    }

    /** NLMS, with a step under 2. Inputs with less power than {@code quietPower} teach it little. */
    public static LeastMeanSquares normalised(int taps, double step, double quietPower) {
        return new LeastMeanSquares(taps, step, true, taps * quietPower);
    }

    @Override
    public void learn(double[] inputs, double error) {
        double energy = Vectors.dot(inputs, inputs, weights.length);
        double gain = normalised ? step / (leastEnergy + energy) : Math.min(step, 1 / energy);
        Vectors.addScaled(weights, gain * error, inputs, weights.length);
    }
}
