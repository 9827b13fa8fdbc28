package eegedge.dsp.adaptive;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * Exponentially weighted least squares.
 *
 * <p>In any direction that the inputs do not excite, as when they are flat or band-limited, the textbook form grows
 * its inverse correlation without bound. Here every step also observes that one weight, in turn, is as it stands. That
 * moves no weight, and bounds the matrix as a faint white noise on the inputs would.
 */
public final class RecursiveLeastSquares extends AdaptiveFilter {
    private final double forgetting;
    private final double probeEnergy;
    private final double[][] inverseCorrelation;
    private final double[] gain;
    private int probed;

    /** Old samples weigh 1/e after {@code memorySamples}; the faint noise has {@code quietPower}. */
    public RecursiveLeastSquares(int taps, double memorySamples, double quietPower) {
        super(taps);
        forgetting = Math.exp(-1 / memorySamples);
        probeEnergy = taps * quietPower;
        inverseCorrelation = new double[taps][taps];
        gain = new double[taps];
        reset();
    }

    @Override
    public void learn(double[] inputs, double error) {
        int taps = weights.length;
        for (int row = 0; row < taps; row++) {
            gain[row] = Vectors.dot(inverseCorrelation[row], inputs, taps);
        }
        double divisor = forgetting + Math.max(0, Vectors.dot(gain, inputs, taps));
        Vectors.addScaled(weights, error / divisor, gain, taps);
        downdate(1 / divisor, 1 / forgetting);

        probed = (probed + 1) % taps;
        System.arraycopy(inverseCorrelation[probed], 0, gain, 0, taps);
        downdate(1 / (1 / probeEnergy + Math.max(0, gain[probed])), 1);
    }

    @Override
    public void reset() {
        super.reset();
        probed = 0;
        for (int row = 0; row < weights.length; row++) {
            Arrays.fill(inverseCorrelation[row], 0);
            inverseCorrelation[row][row] = 1 / probeEnergy;
        }
    }

    /** Multiplying the two gains first keeps the matrix exactly symmetric; rounding that did not would grow. */
    private void downdate(double share, double growth) {
        for (int row = 0; row < gain.length; row++) {
            double[] values = inverseCorrelation[row];
            double rowGain = gain[row];
            for (int column = 0; column < gain.length; column++) {
                values[column] = (values[column] - rowGain * gain[column] * share) * growth;
            }
        }
    }
}
