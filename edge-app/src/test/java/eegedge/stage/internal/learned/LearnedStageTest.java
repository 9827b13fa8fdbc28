package eegedge.stage.internal.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.api.Cleaner;
import eegedge.api.Episode;
import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.api.StreamListener;
import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.spectrum.Welch;
import eegedge.feature.Quality;
import eegedge.pipeline.TestSignal;
import eegedge.testing.Head;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedStageTest {
    private static final String[] UNNAMED = {"ch1"};

    private static Result cleaned(double[] uv, double rateHz, String... settings) {
        return Head.cleaner(UNNAMED, settings).run(new double[][] {uv}, rateHz);
    }

    private static double[] filtered(double[] uv, double rateHz) {
        return cleaned(uv, rateHz, "stages=notch,bandpass").uv()[0];
    }

    private static long count(Result result, Flag flag) {
        return result.episodes().stream()
                .filter(episode -> episode.flag() == flag)
                .count();
    }

    private static long seedsOf20(LongPredicate holds) {
        return LongStream.range(0, 20).filter(holds).count();
    }

    @ParameterizedTest
    @ValueSource(doubles = {95, 128, 250, 260.4, 500})
    void blinksAreRemovedAndCountedAtAnyRate(double rateHz) {
        assertThat(seedsOf20(seed -> {
                    Head head = new Head(rateHz, 22, seed).blinks(Head.eyes());
                    Result result = cleaned(head.uv[0], rateHz);
                    return count(result, Flag.BLINK) == 7
                            && head.error(result.uv()[0], filtered(head.pure[0], rateHz), 4, 22) < 0.7;
                }))
                .isGreaterThanOrEqualTo(17);
    }

    @Test
    void aLoneChangeOfGazeIsRemovedOrMarkedAndIsNoBlink() {
        int removed = 0;
        int marked = 0;
        for (long seed = 0; seed < 20; seed++) {
            long sign = seed % 2 * 2 - 1;
            Head head = new Head(250, 20, seed).add(Head.eyes(), time -> 75 * sign * Math.tanh((time - 12) / 0.025));
            Result result = cleaned(head.uv[0], 250);
            boolean gone = head.error(result.uv()[0], filtered(head.pure[0], 250), 11, 15) < 0.9;
            boolean noBlink = count(result, Flag.BLINK) == 0;
            removed += noBlink && gone ? 1 : 0;
            marked += noBlink && !gone && count(result, Flag.MOVEMENT) > 0 ? 1 : 0;
        }
        assertThat(removed).isGreaterThanOrEqualTo(8);
        assertThat(removed + marked).isGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slow waves", "K-complexes", "spindles", "slowed rhythm"})
    void whatASleepingOrSlowedBrainDoesIsLeft(String kind) {
        assertThat(seedsOf20(seed -> {
                    Head head = new Head(250, 33, seed);
                    double[] slow = new Head(250 * 6, 5.6, seed).pure[6];
                    head.add(Head.eyes(), time -> switch (kind) {
                        case "slow waves" -> 6 * slow[(int) (time * 250)];
                        case "K-complexes" ->
                            50 * Head.bell(time % 10 - 9.35, 0.2) - 70 * Head.bell(time % 10 - 9, 0.11);
                        case "spindles" -> 35 * Head.bell(time % 4 - 2, 0.25) * Math.sin(2 * Math.PI * 13 * time);
                        default ->
                            30
                                    * Math.sin(2 * Math.PI * 5 * time + 3 * Math.sin(time))
                                    * (1 + 0.5 * Math.sin(1.3 * time));
                    });
                    return head.error(cleaned(head.uv[0], 250).uv()[0], filtered(head.uv[0], 250), 2, 33) < 0.05;
                }))
                .isGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 20, 200, 2000, 20_000})
    void aGeneratorsToneIsLeftAtAnyAmplitude(double amplitudeUv) {
        Random random = new Random(1);
        for (double hz : new double[] {0.5, 1, 2, 3, 5, 10, 20, 31.25, 40}) {
            double[][] uv = new double[8][3000];
            Stream.of(uv)
                    .forEach(row -> Arrays.setAll(
                            row,
                            i -> amplitudeUv * Math.sin(2 * Math.PI * hz * i / 250) + 0.14 * random.nextGaussian()));

            assertThat(Arrays.copyOfRange(Cleaner.clean(uv, 250).uv()[0], 1000, 2700))
                    .as("%s Hz", hz)
                    .containsExactly(Arrays.copyOfRange(filtered(uv[0], 250), 1000, 2700), within(0.005 * amplitudeUv));
        }
    }

    @Test
    void itNeverAddsAnAlphaRhythm() {
        Welch welch = new Welch(500, 250);
        double[] density = new double[welch.bins()];
        for (long seed = 0; seed < 20; seed++) {
            Head head = new Head(250, 40, seed).blinks(Head.eyes()).glances().muscle(200, 20, 24);
            // Without the head's alpha, only a 1/f background is left under the artifacts.
            Random random = new Random(seed);
            double[] background = Biquad.filter(
                    List.of(new Biquad(1, 0, 0, -0.93, 0)),
                    random.doubles(10_000, -5, 5).toArray());
            double[] uv = IntStream.range(0, 10_000)
                    .mapToDouble(i -> head.uv[0][i] - head.pure[0][i] + background[i])
                    .toArray();
            welch.density(filtered(background, 250), 1000, 9000, density);
            double trueUv2 = welch.bandPower(density, 8, 13);
            Result result = cleaned(uv, 250);
            welch.density(result.uv()[0], 1000, 9000, density);

            assertThat(count(result, Flag.BLINK)).isPositive();
            assertThat(welch.bandPower(density, 8, 13)).isLessThan(1.3 * trueUv2);
            assertThat(welch.bandPower(density, 9, 12)).isLessThan(welch.bandPower(density, 5, 8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {95, 100, 128, 160, 250, 256, 500, 1000, 2000})
    void theDefaultChainHoldsASampleBackForAtMostTwoAndAHalfSeconds(double rateHz) {
        assertThat(Cleaner.builder().build().stream(8, rateHz, new StreamListener() {})
                        .delaySeconds())
                .isBetween(1.5, 2.5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReleasedConfigThatCorrectedNothingStillDoes(boolean namingTheStages) {
        Head head = new Head(250, 40, 1).blinks(Head.eyes()).heart(40, 70).muscle(40, 20, 25);
        String stages = namingTheStages ? "stages=notch,bandpass,blink,wavelet,asef" : "features.window_s=2";

        Result result = head.cleaned("blink.apply=false", "wavelet.apply=false", "asef.apply=false", stages);

        assertThat(result.uv())
                .isDeepEqualTo(head.cleaned("stages=notch,bandpass").uv());
        assertThat(result.episodes()).noneMatch(Episode::corrected).anyMatch(episode -> episode.flag() == Flag.BLINK);
    }

    @Test
    void aBlinkThatIsLeftInMakesItsWindowBadThoughAnotherStageCorrectsThere() {
        Result result = new Head(250, 40, 1).blinks(Head.eyes()).heart(40, 70).cleaned("learned.apply=false");

        assertThat(result.flags(0, 32 * 250)).contains(Flag.BLINK, Flag.CORRECTED);
        assertThat(result.features().get(31).quality(0)).isEqualTo(Quality.BAD);
    }

    @Test
    void theUnseenHalfOfARealNightKeepsItsSleep() throws IOException {
        TestSignal night = TestSignal.read(Peers.recording("sleep/ucd018-night.edf"), Config.DEFAULTS);
        List<String> stages = Files.readAllLines(Peers.recording("sleep/ucd018-night.stages"));
        int epoch = 30 * 128;
        int first = night.length() / epoch / 2 + 1;
        double[] uv = Arrays.copyOfRange(night.microvolts[0], first * epoch, night.length());
        Result result = cleaned(uv, 128);
        double[] before = filtered(uv, 128);

        IntPredicate asleep = sample -> first + sample / epoch < stages.size()
                && stages.get(first + sample / epoch).matches("N[23]");
        long blinks = result.episodes().stream()
                .filter(episode -> episode.flag() == Flag.BLINK && asleep.test((int) episode.firstSample()))
                .count();
        int[] samples = IntStream.range(0, uv.length).filter(asleep).toArray();
        assertThat(samples).hasSizeGreaterThan(60 * 60 * 128);
        assertThat(blinks * 60.0 * 128 / samples.length).isLessThan(0.5);
        assertThat(IntStream.of(samples)
                        .filter(i -> result.uv()[0][i] != before[i])
                        .count())
                .isLessThan(samples.length / 30);
    }
}
