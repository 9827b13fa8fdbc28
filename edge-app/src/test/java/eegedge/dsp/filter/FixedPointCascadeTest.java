package eegedge.dsp.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixedPointCascadeTest {
    private static final int LENGTH = 4000;

    /** The corners of what the settings allow: poles near 1, near -1, and near the circle between them. */
    static Stream<Named<List<Biquad>>> designs() {
        return Stream.of(
                Named.of("high-pass 0.5 Hz", IirDesign.butterworthHighPass(2, 0.5, 250)),
                Named.of("high-pass 0.05 Hz", IirDesign.butterworthHighPass(8, 0.05, 500)),
                Named.of("low-pass 45 Hz", IirDesign.butterworthLowPass(4, 45, 250)),
                Named.of("low-pass 1 Hz", IirDesign.butterworthLowPass(8, 1, 500)),
                Named.of("low-pass near half the rate", IirDesign.butterworthLowPass(8, 49, 100)),
                Named.of("notch at 250 Hz", IirDesign.chebyshevBandStop(3, 72, 49.7, 50.3, 250)),
                Named.of("notch at 500 Hz", IirDesign.chebyshevBandStop(3, 72, 59.7, 60.3, 500)),
                Named.of("notch at half the rate", IirDesign.chebyshevLowPass(6, 90, 49.7, 100)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void saturatesWhereDoublesExceedFullScale(List<Biquad> design) {
        // Full scale with the signs of the reversed impulse response is the input that drives a filter highest.
        double[] impulse = new double[LENGTH];
        impulse[0] = 1;
        double[] response = Biquad.filter(design, impulse);
        int[] input = new int[2 * LENGTH];
        Arrays.setAll(
                input,
                i -> response[LENGTH - 1 - i % LENGTH] > 0 == i < LENGTH ? Integer.MAX_VALUE : Integer.MIN_VALUE);
        int[] output = new int[input.length];

        boolean saturated = new FixedPointCascade(design).process(input, output, 0, input.length);

        double[] exact =
                Biquad.filter(design, Arrays.stream(input).asDoubleStream().toArray());
        double worst = 0;
        for (int i = 0; i < output.length; i++) {
            worst = Math.max(worst, Math.abs((double) output[i] - (int) exact[i]));
        }
        assertThat(saturated).isTrue();
        assertThat(output).contains(Integer.MAX_VALUE, Integer.MIN_VALUE);
        assertThat(worst / Integer.MAX_VALUE).isLessThan(1e-4);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void fallsSilentAfterNoise(List<Biquad> design) {
        Random random = new Random(1299);
        for (int bits : new int[] {2, 12, 31}) {
            FixedPointCascade cascade = new FixedPointCascade(design);
            int[] samples = new int[300_000];
            for (int i = 0; i < 500; i++) {
                samples[i] = random.nextInt() >> (32 - bits);
            }
            cascade.process(samples, samples, 0, samples.length);
            assertThat(Arrays.stream(samples, samples.length - 20_000, samples.length)
                            .distinct())
                    .as("after %d bits of noise", bits)
                    .containsExactly(0);
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aPrimedLevelPassesOrVanishesExactly(List<Biquad> design) {
        for (int level : new int[] {Integer.MIN_VALUE, -1, 286_331_153, Integer.MAX_VALUE}) {
            FixedPointCascade cascade = new FixedPointCascade(design);
            int[] samples = new int[LENGTH];
            Arrays.fill(samples, level);
            cascade.prime(level);
            assertThat(cascade.process(samples, samples, 0, LENGTH)).isFalse();
            assertThat(Arrays.stream(samples).distinct())
                    .containsExactly(Biquad.gain(design, 0, 250) > 0.5 ? level : 0);
        }
    }

    @Test
    void anyMixOfSectionsFollowsDoubles() {
        List<Biquad> stock = new ArrayList<>(IirDesign.butterworthHighPass(4, 0.5, 250));
        stock.addAll(IirDesign.butterworthLowPass(4, 45, 250));
        stock.addAll(IirDesign.chebyshevBandStop(3, 72, 49.7, 50.3, 250));
        Random random = new Random(1299);
        int[] input = random.ints(1000, -100_000, 100_000).toArray();
        for (int trial = 0; trial < 60; trial++) {
            List<Biquad> design = random.ints(trial % 10, 0, stock.size())
                    .mapToObj(stock::get)
                    .toList();
            FixedPointCascade cascade = new FixedPointCascade(design);
            int[] output = new int[input.length];
            int cut = random.nextInt(input.length);
            cascade.process(input, output, 0, cut);
            cascade.process(input, output, cut, input.length);

            double[] exact =
                    Biquad.filter(design, Arrays.stream(input).asDoubleStream().toArray());
            Arrays.setAll(exact, i -> Math.abs(exact[i] - output[i]));
            assertThat(Arrays.stream(exact).max().orElseThrow())
                    .as("%s", design)
                    .isLessThan(2);
        }
    }
}
