package eegedge.summary.internal;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.feature.Band;
import eegedge.feature.FeatureExtractor;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.testing.Head;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of signals whose spectra are known: a power law, and a rhythm that waxes and wanes over seconds. */
class FiguresTest {
    private static final int RATE_HZ = 128;
    private static final int SAMPLES = 64 * RATE_HZ;
    private static final DoubleFFT_1D FFT = new DoubleFFT_1D(2L * SAMPLES);

    private final Random random = new Random(17);
    private final List<Double> alphaPeaksHz = new ArrayList<>();

    private record Source(double exponent, double peakHz, double widthHz, double height) {
        double slope(double hz) {
            return hz > 1.2 && hz < 60 ? 1.5 * Math.pow(hz / 10, -exponent) : 0;
        }

        double rhythm(double hz) {
            return height * Head.bell(hz - peakHz, widthHz);
        }

        double powerUv2(Band from, Band to) {
            return DoubleStream.iterate(from.lowHz + 0.005, hz -> hz < to.highHz, hz -> hz + 0.01)
                            .map(hz -> slope(hz) + rhythm(hz))
                            .sum()
                    * 0.01;
        }

        double powerUv2(Band band) {
            return powerUv2(band, band);
        }
    }

    @Test
    void aboutNineteenOfTwentyIntervalsHoldTheTruth() {
        Map<String, List<Boolean>> held = new TreeMap<>();
        for (int run = 0; run < 400; run++) {
            Source[] sources = {anySource(), anySource()};
            Summary summary = summarise(sources);
            double asymmetry = Math.log(sources[1].powerUv2(Band.ALPHA) / sources[0].powerUv2(Band.ALPHA));
            note(held, "asymmetry", summary.asymmetry(), asymmetry);
            for (int i = 0; i < sources.length; i++) {
                Summary.OfChannel channel = summary.channels().get(i);
                Source source = sources[i];
                double alphaUv2 = source.powerUv2(Band.ALPHA);
                for (Band band : List.of(Band.THETA, Band.ALPHA, Band.BETA)) {
                    note(held, band.label, channel.powerUv2(band), source.powerUv2(band));
                }
                note(held, "share", channel.alphaRelative(), alphaUv2 / source.powerUv2(Band.DELTA, Band.GAMMA));
                note(held, "ratio", channel.thetaAlphaRatio(), source.powerUv2(Band.THETA) / alphaUv2);
                note(held, "dominant", channel.dominantHz(), source.peakHz);
                note(held, "exponent", channel.aperiodicExponent(), source.exponent);
            }
        }
        Map<String, Double> shares = new TreeMap<>();
        held.forEach((figure, outcomes) ->
                shares.put(figure, (double) Collections.frequency(outcomes, true) / outcomes.size()));
        assertThat(held.values().stream().map(List::size)).hasSize(8).allMatch(intervals -> intervals > 380);
        assertThat(shares.values()).as("%s", shares).allMatch(share -> share >= 0.90 && share <= 0.99);
    }

    @Test
    void inputThatWasAlreadyFilteredGivesNoSlopeAndSaysWhy() {
        for (int run = 0; run < 12; run++) {
            double[] uv = play(anySource());
            String band = run % 2 == 0 ? "bandpass.low_hz=6" : "bandpass.high_hz=12";
            double[] filtered = Head.cleaner(new String[0], "stages=bandpass", band)
                    .run(new double[][] {uv}, RATE_HZ)
                    .uv()[0];

            assertThat(summarise(new double[][] {uv}).channels().get(0).filteredInput())
                    .isFalse();
            Summary summary = summarise(new double[][] {filtered});
            assertThat(summary.channels().get(0).aperiodicExponent().exists()).isFalse();
            assertThat(summary.event().toString()).contains("aperiodic_exponent=filtered");
            Band cutOff = run % 2 == 0 ? Band.DELTA : Band.BETA;
            assertThat(summary.channels().get(0).powerUv2(cutOff).whyNot()).isEqualTo(WhyNot.FILTERED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bandpass.low_hz=5", "bandpass.high_hz=15"})
    void aFiltersCornerIsNoRhythmButARhythmBesideItIsFound(String corner) {
        int invented = 0;
        int found = 0;
        for (int run = 0; run < 30; run++) {
            double exponent = random.nextDouble(1, 1.8);
            invented += filteredBy(corner, new Source(exponent, 10, 1, 0)).exists() ? 1 : 0;
            found += Math.abs(filteredBy(corner, new Source(exponent, 10, 0.6, 20))
                                            .value()
                                    - 10)
                            < 0.5
                    ? 1
                    : 0;
        }

        assertThat(invented).isLessThan(3);
        assertThat(found).isGreaterThan(26);
    }

    private Estimate filteredBy(String corner, Source source) {
        double[][] uv = Head.cleaner(new String[0], "stages=bandpass", corner)
                .run(new double[][] {play(source)}, RATE_HZ)
                .uv();
        return summariesOf(uv).stream()
                .findFirst()
                .map(summary -> summary.channels().get(0).dominantHz())
                .orElse(Estimate.none(WhyNot.NO_EEG));
    }

    @Test
    void aBareSlopeHasNoDominantRhythm() {
        assertThat(Stream.generate(() -> summarise(new Source(random.nextDouble(0.8, 2), 10, 1, 0)))
                        .limit(200)
                        .map(summary -> summary.channels().get(0)))
                .allMatch(channel -> channel.aperiodicExponent().exists())
                .filteredOn(channel -> channel.dominantHz().exists())
                .hasSizeLessThan(8);
    }

    @ParameterizedTest
    @CsvSource({"5.5, 0.5, 0, 0.03", "6.5, 0.8, 0, 0.03", "7.2, 0.7, 0, 0.05", "8.7, 0.5, 0.9, 1", "10, 1, 0.9, 1"})
    void aSlowedRhythmIsDominantAndItsShoulderIsNoAlphaPeak(
            double hz, double widthHz, double leastShare, double mostShare) {
        assertThat(Stream.generate(() -> summarise(new Source(1.3, hz, widthHz, 40)))
                        .limit(30))
                .filteredOn(summary ->
                        Math.abs(summary.channels().get(0).dominantHz().value() - hz) <= 0.5)
                .hasSizeGreaterThan(26);
        assertThat((double) alphaPeaksHz.stream().filter(Double::isFinite).count() / alphaPeaksHz.size())
                .isBetween(leastShare, mostShare);
    }

    private static void note(Map<String, List<Boolean>> held, String figure, Estimate estimate, double truth) {
        if (estimate.exists()) {
            held.computeIfAbsent(figure, name -> new ArrayList<>())
                    .add(estimate.low() <= truth && truth <= estimate.high());
        }
    }

    private Source anySource() {
        return new Source(
                random.nextDouble(1, 1.8),
                random.nextDouble(6, 12),
                random.nextDouble(0.4, 0.8),
                random.nextDouble(15, 30));
    }

    /** Through the features and their verdicts, without any stage. */
    private Summary summarise(Source... sources) {
        return summarise(Stream.of(sources).map(this::play).toArray(double[][]::new));
    }

    private Summary summarise(double[][] uv) {
        List<Summary> summaries = summariesOf(uv);
        return summaries.get(summaries.size() - 1);
    }

    private List<Summary> summariesOf(double[][] uv) {
        StreamFormat format = new StreamFormat(
                "test",
                RATE_HZ,
                Stream.of("F3", "F4").limit(uv.length).map(Channel::nanovolts).toList());
        List<Summary> summaries = new ArrayList<>();
        Summariser summariser = new Summariser(Config.DEFAULTS, new Summariser.Listener() {
            @Override
            public void event(Event event) {}

            @Override
            public void summary(Summary summary) {
                summaries.add(summary);
            }
        });
        summariser.begin(new StreamInfo("s", format, format, List.of(), 0, false, Timeline.nominal(0, RATE_HZ)));
        FeatureExtractor features = new FeatureExtractor(
                Config.DEFAULTS, format, new FeatureExtractor.Chain(0, 64, channel -> false), window -> {
                    alphaPeaksHz.add(window.channels.get(0).alphaPeakHz);
                    summariser.features(window);
                });
        SampleBlock block = new SampleBlock(uv.length, RATE_HZ);
        for (block.length = RATE_HZ; block.firstSample < SAMPLES; block.firstSample += RATE_HZ) {
            for (int channel = 0; channel < uv.length; channel++) {
                double[] signal = uv[channel];
                Arrays.setAll(block.counts[channel], i -> (int) (1000 * signal[(int) block.firstSample + i]));
            }
            features.accept(block);
        }
        summariser.finish(Summary.Cause.END_OF_FILE);
        return summaries;
    }

    /** The rhythm's size has a mean square of 1, and a memory of 3 s. */
    private double[] play(Source source) {
        double[] signal = noise(source::slope);
        double[] rhythm = noise(source::rhythm);
        double kept = Math.exp(-1.0 / (3 * RATE_HZ));
        double waver = random.nextGaussian();
        for (int i = 0; i < SAMPLES; i++) {
            waver = kept * waver + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            signal[i] += rhythm[i] * Math.exp(0.25 * waver - 0.25 * 0.25);
        }
        return signal;
    }

    private double[] noise(DoubleUnaryOperator density) {
        double[] values = new double[2 * SAMPLES];
        double binHz = (double) RATE_HZ / values.length;
        for (int i = 2; i < values.length; i++) {
            int bin = i / 2;
            double power = density.applyAsDouble(bin * binHz) * binHz;
            values[i] = power < 1e-12 ? 0 : random.nextGaussian() * Math.sqrt(power) * SAMPLES;
        }
        FFT.realInverse(values, true);
        return values;
    }
}
