package eegedge.stage.artifact;

import static eegedge.testing.Signals.every;
import static eegedge.testing.Signals.minus;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.stage.filter.Bandpass;
import eegedge.stage.filter.Notch;
import eegedge.testing.Peers;
import eegedge.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The four integer stages alone. */
class ClassicTest {
    private static final String CLASSIC = "stages=notch,bandpass,wavelet,asef";
    private static final double[] TIMES = every(3.37, 8, 9);

    /** A pop, a spike, or a pair of spikes that is too close for the wavelet stage's gate and so is left to asef. */
    private static DoubleUnaryOperator fault(Random random) {
        double height = random.nextDouble(200, 2000) * (random.nextBoolean() ? 1 : -1);
        double width = random.nextDouble(0.004, 0.015);
        DoubleUnaryOperator spike = t -> height * Math.exp(-t * t / (2 * width * width));
        return switch (random.nextInt(3)) {
            case 0 -> t -> t < 0 ? 0 : height * Math.exp(-t / (12 * width));
            case 1 -> spike;
            default -> t -> spike.applyAsDouble(t) + spike.applyAsDouble(t - 0.2);
        };
    }

    /** The same samples are also taken at other rates, which only stretches the EEG. */
    @ParameterizedTest
    @CsvSource({"250, 24", "250, 1", "160, 12", "500, 24"})
    void realEegWithSpikesIsWithinATenthOfAMicrovoltOfDoubles(double rateHz, int gain) throws IOException {
        List<String[]> rows = Files.readAllLines(Peers.openBciRecording()).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.split(",", -1))
                .toList();
        Signals make = new Signals(rateHz, rows.size() / rateHz);
        Channel channel = Channel.ads1299("C3", gain);
        List<Biquad> bandpass = Bandpass.design(Config.DEFAULTS, rateHz);
        Random random = new Random(gain);
        long[] spikeSamples = new long[2];
        for (int column : IntStream.rangeClosed(1, 8).toArray()) {
            double[] input = rows.stream()
                    .mapToDouble(row -> Double.parseDouble(row[column]))
                    .toArray();
            for (double time = 5; time < make.seconds() - 3; time += random.nextDouble(1.5, 5)) {
                input = sum(input, make.repeated(fault(random), time));
            }
            int[] counts = Arrays.stream(input).mapToInt(channel::toCounts).toArray();
            counts = new Staged("notch", channel, rateHz, List.of(), counts).counts;
            counts = new Staged("bandpass", channel, rateHz, List.of(), counts).counts;
            Staged wavelet = new Staged("wavelet", channel, rateHz, bandpass, counts);
            Staged asef = new Staged("asef", channel, rateHz, bandpass, wavelet.counts);
            spikeSamples[0] += wavelet.flagged(Flags.SPIKE);
            spikeSamples[1] += asef.flagged(Flags.SPIKE);

            double level = input[0];
            double[] exact = Arrays.stream(input).map(value -> value - level).toArray();
            exact = Biquad.filter(bandpass, Biquad.filter(Notch.design(Config.DEFAULTS, rateHz), exact));
            exact = SpikesInDoubles.asef(SpikesInDoubles.wavelet(exact, rateHz, bandpass), rateHz);
            double[] ours = Arrays.stream(asef.counts)
                    .mapToDouble(channel::toMicrovolts)
                    .toArray();
            assertThat(make.rms(minus(ours, exact), 0, make.seconds() - 1))
                    .as("channel %d", column)
                    .isLessThan(0.1);
        }
        assertThat(Arrays.stream(spikeSamples)).allMatch(samples -> samples > rateHz);
    }

    /** Neither the power law nor the box is among the shapes that the stage fits. */
    @ParameterizedTest
    @CsvSource({"100, 0.5", "250, 0.5", "500, 0.5", "250, 0.1", "250, 1"})
    void popsGoWithTheirTails(double rateHz, double lowHz) {
        Signals make = new Signals(rateHz, 40);
        String corner = "bandpass.low_hz=" + lowHz;
        List<DoubleUnaryOperator> shapes = List.of(
                t -> t < 0 ? 0 : 300 * Math.exp(-t / 0.1),
                t -> t < 0 ? 0 : -300 / Math.pow(1 + t / 0.3, 4),
                t -> t < 0 || t > 0.05 ? 0 : 300);
        for (DoubleUnaryOperator shape : shapes) {
            double left = 0;
            double added = 0;
            for (int seed = 0; seed < 8; seed++) {
                double[] eeg = make.eeg(seed);
                double[] dirty = sum(eeg, make.repeated(shape, TIMES));
                double[] truth = Cleaned.of(eeg, rateHz, "stages=notch,bandpass", corner).microvolts;
                double[] filtered = Cleaned.of(dirty, rateHz, "stages=notch,bandpass", corner).microvolts;
                left += make.rms(minus(Cleaned.of(dirty, rateHz, CLASSIC, corner).microvolts, truth), 5, 40);
                added += make.rms(minus(filtered, truth), 5, 40);
            }
            assertThat(left / added).as("shape %d", shapes.indexOf(shape)).isLessThan(0.25);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 8", "2, 4", "8, 8", "30, 2"})
    void aHighPassThatCannotBeUndoneDoesNoHarm(double lowHz, int order) {
        Signals make = new Signals(250, 40);
        String corner = "bandpass.low_hz=" + lowHz;
        String steepness = "bandpass.highpass_order=" + order;
        double[] dirty = sum(make.eeg(1), make.spikes(600, TIMES));
        double[] filtered = Cleaned.of(dirty, 250, "stages=notch,bandpass", corner, steepness).microvolts;

        assertThat(make.rms(Cleaned.of(dirty, 250, CLASSIC, corner, steepness).microvolts, 5, 40))
                .isLessThanOrEqualTo(make.rms(filtered, 5, 40));
    }

    @Test
    void aTailEndsWhereTheFiltersStartAfreshAndStaysBehindAnEarlierCorrection() {
        Signals make = new Signals(250, 20);
        List<Biquad> bandpass = Bandpass.design(Config.DEFAULTS, 250);
        double[] dirty = sum(make.eeg(1), make.repeated(t -> t < 0 ? 0 : 400 * Math.exp(-t / 0.1), 12));
        int[] input = Arrays.stream(Biquad.filter(bandpass, dirty))
                .mapToInt(Cleaned.CHANNEL::toCounts)
                .toArray();
        int[] flags = new int[input.length];
        int jump = make.at(12.5);
        flags[jump] = Flags.RESTART;
        int[] out = new Staged("wavelet", Cleaned.CHANNEL, 250, bandpass, input, flags).counts;

        assertThat(out[jump - 1]).isNotEqualTo(input[jump - 1]);
        assertThat(Arrays.copyOfRange(out, jump, out.length)).isEqualTo(Arrays.copyOfRange(input, jump, out.length));

        flags[jump] = 0;
        flags[make.at(12)] = Flags.CORRECTED;
        out = new Staged("wavelet", Cleaned.CHANNEL, 250, bandpass, input, flags).counts;
        assertThat(out[make.at(12.02)]).isNotEqualTo(input[make.at(12.02)]);
        assertThat(Arrays.copyOfRange(out, jump, out.length)).isEqualTo(Arrays.copyOfRange(input, jump, out.length));
    }

    /** A train is there from the start, as a heart is. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.77, 1, 1.3})
    void steadySharpWavesAreUntouchedOnceThereAreThree(double intervalSeconds) {
        Signals make = new Signals(250, 40);
        double[] train = make.spikes(200, every(intervalSeconds, 0.3, (int) (39 / intervalSeconds)));
        for (int seed = 0; seed < 8; seed++) {
            assertThat(Cleaned.of(sum(make.eeg(seed), train), 250, CLASSIC).onsets(Flags.CORRECTED, 4, 40))
                    .isEmpty();
        }
    }
}
