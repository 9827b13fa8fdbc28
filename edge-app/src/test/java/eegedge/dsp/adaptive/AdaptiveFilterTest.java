package eegedge.dsp.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.dsp.linear.Vectors;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class AdaptiveFilterTest {
    private static final double[] SYSTEM = {0.8, -0.5, 0.3, 0, 0.1, -0.05};

    private final Random random = new Random(6);

    private static List<AdaptiveFilter> filters() {
        return List.of(
                LeastMeanSquares.plain(6, 1e-4),
                LeastMeanSquares.normalised(6, 0.1, 0.01),
                new RecursiveLeastSquares(6, 200, 0.01));
    }

    private void train(AdaptiveFilter filter, int samples, IntToDoubleFunction input) {
        double[] inputs = new double[SYSTEM.length];
        for (int i = 0; i < samples; i++) {
            System.arraycopy(inputs, 0, inputs, 1, inputs.length - 1);
            inputs[0] = input.applyAsDouble(i);
            double wanted = Vectors.dot(SYSTEM, inputs, inputs.length) + 0.1 * random.nextGaussian();
            filter.learn(inputs, wanted - filter.estimate(inputs));
        }
    }

    @Test
    void eachConvergesToAKnownSystem() {
        for (AdaptiveFilter filter : filters()) {
            train(filter, 2000, i -> 10 * random.nextGaussian());
            assertThat(filter.weights).containsExactly(SYSTEM, within(0.005));
        }
    }

    @Test
    void rlsNeedsOnlyAFewSamples() {
        AdaptiveFilter filter = new RecursiveLeastSquares(6, 200, 0.01);
        train(filter, 30, i -> 10 * random.nextGaussian());
        assertThat(filter.weights).containsExactly(SYSTEM, within(0.01));
    }

    /** Unguarded, RLS overflows after 710 memories of flat input, and LMS within a few huge samples. */
    @Test
    void eachStillLearnsAfterFlatNarrowAndHugeInput() {
        for (AdaptiveFilter filter : filters()) {
            train(filter, 200_000, i -> 0);
            train(filter, 200_000, i -> 50 * Math.sin(i * 0.25));
            train(filter, 2000, i -> 187_500 * Math.signum(random.nextGaussian()));
            train(filter, 10_000, i -> 10 * random.nextGaussian());
            assertThat(filter.weights).containsExactly(SYSTEM, within(0.005));
        }
    }
}
