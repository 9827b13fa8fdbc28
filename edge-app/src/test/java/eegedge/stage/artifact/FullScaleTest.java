package eegedge.stage.artifact;

import static eegedge.testing.Signals.every;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.stage.filter.Bandpass;
import eegedge.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The integer spike stages at both ends of 32 bits, against their form in doubles. */
class FullScaleTest {
    private static final double[] TIMES = every(3.37, 8, 9);

    static Stream<Arguments> stagesAndRates() {
        return Stream.of("wavelet", "asef")
                .flatMap(stage -> Stream.of(64.0, 128.0, 250.0, 500.0).map(rateHz -> Arguments.of(stage, rateHz)));
    }

    private static int[] counts(double[] signal, double offset, double scale) {
        return Arrays.stream(signal)
                .mapToInt(value -> (int) Math.rint(offset + scale * value))
                .toArray();
    }

    /** Each count is within one, and a hundred-thousandth of the input's range, of the saturated result in doubles. */
    private static Staged matchesDoubles(String stage, double rateHz, List<Biquad> filters, int[] input) {
        double[] exact = Arrays.stream(input).asDoubleStream().toArray();
        int[] expected = counts(
                stage.equals("asef")
                        ? SpikesInDoubles.asef(exact, rateHz)
                        : SpikesInDoubles.wavelet(exact, rateHz, filters),
                0,
                1);
        Staged staged = new Staged(stage, Cleaned.CHANNEL, rateHz, filters, input);
        double range = Arrays.stream(exact).max().orElseThrow()
                - Arrays.stream(exact).min().orElseThrow();
        double worst = 0;
        for (int i = 0; i < input.length - rateHz; i++) {
            worst = Math.max(worst, Math.abs((double) staged.counts[i] - expected[i]));
        }

        assertThat(worst).isLessThanOrEqualTo(1 + 1e-5 * range);
        assertThat(staged.flagged(Flags.SPIKE)).isPositive();
        return staged;
    }

    @ParameterizedTest
    @MethodSource("stagesAndRates")
    void spikesAndPopsFromAFewCountsToFullScale(String stage, double rateHz) {
        Signals make = new Signals(rateHz, 40);
        List<Biquad> filters = Bandpass.design(Config.DEFAULTS, rateHz);
        double[] pops = make.repeated(t -> t < 0 ? 0 : -400 * Math.exp(-t / 0.04), 9.5, 19.7, 33.2);
        double[] signal = Biquad.filter(filters, sum(make.eeg(1), make.spikes(400, TIMES), pops));
        double peak = Arrays.stream(signal).map(Math::abs).max().orElseThrow();

        for (double peakCounts : new double[] {200, 1e5, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            assertThat(matchesDoubles(stage, rateHz, filters, counts(signal, 0, peakCounts / peak))
                            .flagged(Flags.CLIPPED))
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("stagesAndRates")
    void spikesFromOneRailToTheOther(String stage, double rateHz) {
        Signals make = new Signals(rateHz, 40);
        double[] signal = sum(make.eeg(2), make.spikes(-900, TIMES));
        for (int sign : new int[] {1, -1}) {
            matchesDoubles(stage, rateHz, List.of(), counts(signal, sign * 0x1p31, sign * 0x1p32 / 600));
        }
    }

    /** Only a tail can do so: the envelope's gain moves a sample towards the offset, which lies between the rails. */
    @ParameterizedTest
    @CsvSource({"128, 1", "250, -1", "500, 1"})
    void aCorrectionBeyondTheRailSaturatesAndSaysSo(double rateHz, int sign) {
        Signals make = new Signals(rateHz, 20);
        List<Biquad> filters = Bandpass.design(Config.DEFAULTS, rateHz);
        double[] pop = make.repeated(t -> t < 0 ? 0 : 400 * Math.exp(-t / 0.1), 12);
        int[] input = counts(Biquad.filter(filters, sum(make.eeg(5), pop)), 0, sign * 1e6);
        int rail = sign > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE;
        int from = make.at(12.4);
        int to = make.at(12.6);
        Arrays.fill(input, from, to, rail - sign);
        Staged staged = matchesDoubles("wavelet", rateHz, filters, input);

        assertThat(Arrays.copyOfRange(staged.counts, from, to)).containsOnly(rail);
        assertThat(Arrays.stream(staged.marks, from, to)).allMatch(mark -> (mark & Flags.CLIPPED) != 0);
        assertThat(staged.flagged(Flags.CLIPPED)).isEqualTo(to - from);
    }

    @ParameterizedTest
    @MethodSource("stagesAndRates")
    void aFullScaleSpikeOnOneCountOfNoiseGoes(String stage, double rateHz) {
        Signals make = new Signals(rateHz, 20);
        int[] input = counts(Signals.noise(1, make.at(20), 3), 0, 1);
        input[make.at(12)] = Integer.MIN_VALUE;

        assertThat(Math.abs((long) matchesDoubles(stage, rateHz, List.of(), input).counts[make.at(12)]))
                .isLessThan(1L << 26);
    }

    @ParameterizedTest
    @MethodSource("stagesAndRates")
    void theSizeOfACountDoesNotMatter(String stage, double rateHz) {
        Signals make = new Signals(rateHz, 40);
        int[] input = counts(sum(make.eeg(4), make.spikes(400, TIMES)), 0, 100);
        int[] expected = matchesDoubles(stage, rateHz, List.of(), input).counts;

        for (double microvoltsPerCount : new double[] {1e-6, 0.5, 1e3}) {
            Channel channel = new Channel("C3", microvoltsPerCount, Double.POSITIVE_INFINITY, null);
            assertThat(new Staged(stage, channel, rateHz, List.of(), input).counts)
                    .isEqualTo(expected);
        }
    }
}
