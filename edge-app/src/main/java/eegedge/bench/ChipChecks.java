package eegedge.bench;

import eegedge.config.Config;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks that need no equipment, because the chip switches its own inputs. */
final class ChipChecks {
    private static final double NOISE_SECONDS = 4;
    private static final double TEST_SECONDS = 4.2;
    /** A converter that is far quieter than physics allows is stuck. */
    private static final double LEAST_NOISE_FACTOR = 0.25;

    private static final double DEAD_FRACTION = 0.1;
    /** A second chip's wave is timed by its own oscillator. */
    private static final double PERIOD_PERCENT = 1;

    private final Config config;
    private final Sampler sampler;
    private final Findings findings;
    private final StreamFormat format;

    ChipChecks(Config config, Sampler sampler, Findings findings) {
        this.config = config;
        this.sampler = sampler;
        this.findings = findings;
        format = findings.format;
    }

    void noise() {
        Capture capture = sampler.take(InputMode.SHORTED, NOISE_SECONDS);
        for (int channel = 0; channel < format.channelCount(); channel++) {
            double typical = Datasheet.noiseMicrovolts(format, channel);
            Limits limits = new Limits(LEAST_NOISE_FACTOR * typical, config.get(BenchKeys.NOISE_FACTOR) * typical);
            double rms = Tone.rmsAboutTrend(capture.microvolts(channel));
            findings.judge(Check.NOISE, channel, rms, limits, rms > typical ? Cause.NOISE : Cause.DEAD_CHANNEL, "");
        }
        findings.charts.add(Plots.traces("Shorted inputs", format, capture, 1));
    }

    void testSignal() {
        Capture capture = sampler.take(InputMode.TEST_SIGNAL, TEST_SECONDS);
        double expected = Datasheet.TEST_SIGNAL_MICROVOLTS;
        for (int channel = 0; channel < format.channelCount(); channel++) {
            double[] wave = capture.microvolts(channel);
            double mean = Numbers.mean(wave);
            double high = Numbers.median(Arrays.stream(wave).filter(value -> value >= mean));
            double low = Numbers.median(Arrays.stream(wave).filter(value -> value <= mean));
            double amplitude = (high - low) / 2;
            boolean alive = amplitude > DEAD_FRACTION * expected;
            findings.judge(
                    Check.TEST_AMPLITUDE,
                    channel,
                    amplitude,
                    Limits.around(expected, config.get(BenchKeys.AMPLITUDE_PCT)),
                    alive ? Cause.GAIN_ERROR : Cause.DEAD_CHANNEL,
                    alive ? Numbers.percentOff(amplitude, expected) : "");
            findings.judge(
                    Check.TEST_PERIOD,
                    channel,
                    alive ? periodSamples(wave, (high + low) / 2) : Double.NaN,
                    Limits.around(Datasheet.TEST_SIGNAL_SECONDS * format.rateHz(), PERIOD_PERCENT),
                    Cause.CLOCK,
                    "");
        }
        judgeRate(capture);
        findings.charts.add(Plots.traces("The chip's test signal", format, capture, TEST_SECONDS));
    }

    /** All that is left for a board whose firmware keeps the inputs on the electrodes. */
    void rateAlone() {
        Stream.of(Check.NOISE, Check.TEST_AMPLITUDE, Check.TEST_PERIOD)
                .forEach(check -> findings.skipped.put(check, "this board cannot switch its inputs"));
        judgeRate(sampler.take(InputMode.ELECTRODES, TEST_SECONDS));
    }

    private void judgeRate(Capture capture) {
        Limits rate = Limits.around(format.rateHz(), Datasheet.OSCILLATOR_PERCENT);
        findings.judge(Check.SAMPLE_RATE, Finding.DEVICE, capture.rateHz(), rate, Cause.CLOCK, "");
    }

    /** The median time between edges of one direction, which an edge hidden in a gap does not move. */
    private static double periodSamples(double[] wave, double middle) {
        return Numbers.median(DoubleStream.concat(intervals(wave, middle, 1), intervals(wave, middle, -1)));
    }

    private static DoubleStream intervals(double[] wave, double middle, int direction) {
        double[] edges = IntStream.range(1, wave.length)
                .filter(i -> direction * (wave[i - 1] - middle) < 0 && direction * (wave[i] - middle) >= 0)
                .mapToDouble(i -> i - (wave[i] - middle) / (wave[i] - wave[i - 1]))
                .toArray();
        return IntStream.range(1, edges.length).mapToDouble(i -> edges[i] - edges[i - 1]);
    }
}
