package eegedge.dsp.adaptive;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** A weighted sum of inputs whose weights learn from its errors. Allocation-free. */
public abstract sealed class AdaptiveFilter permits LeastMeanSquares, RecursiveLeastSquares {
    final double[] weights;

    AdaptiveFilter(int taps) {
        weights = new double[taps];
    }

    public final double estimate(double[] inputs) {
        return Vectors.dot(weights, inputs, weights.length);
    }

    /** Takes the wanted value less the estimate that these inputs gave. */
    public abstract void learn(double[] inputs, double error);

    public void reset() {
        Arrays.fill(weights, 0);
    }
}
