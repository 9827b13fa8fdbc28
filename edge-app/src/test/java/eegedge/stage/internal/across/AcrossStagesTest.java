package eegedge.stage.internal.across;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.api.Cleaner;
import eegedge.api.CleanerStream;
import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.api.Samples;
import eegedge.api.StreamListener;
import eegedge.api.Window;
import eegedge.config.Config;
import eegedge.pipeline.TestSignal;
import eegedge.recording.RecordingKeys;
import eegedge.testing.Allocation;
import eegedge.testing.Head;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcrossStagesTest {
    private static final int C3 = 2;
    private static final int P7 = 4;
    private static final double FAINT_BEAT_UV = 32;
    private static final String ALONE = "stages=notch,bandpass,learned,wavelet,asef";
    private static final String[] UNNAMED = "a,b,c,d,e,f,g,h".split(",", -1);
    private static final Map<Long, WithoutFault> WITHOUT_FAULT = new HashMap<>();

    /** The mean over five heads of one channel's error, after the time for learning. */
    private static double error(LongFunction<Head> heads, int channel, String[] names, String... settings) {
        return LongStream.range(0, 5)
                .mapToObj(heads)
                .mapToDouble(head -> head.error(
                        Head.cleaner(names, settings).run(head.uv, head.rateHz).uv()[channel],
                        head.truth().uv()[channel],
                        25,
                        50))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "blinks, 250, 0.5",
        "blinks, 100, 0.5",
        "glances, 250, 0.7",
        "heart, 250, 0.45",
        "heart, 500, 0.45",
        "walking, 250, 0.3",
        "walking, 95, 0.3",
        "muscle, 250, 0.95"
    })
    void theOtherChannelsHelpWithOrWithoutNames(String artifact, double rateHz, double mostLeft) {
        LongFunction<Head> heads = seed -> switch (artifact) {
            case "blinks" -> new Head(rateHz, 50, seed).blinks(Head.eyes());
            case "glances" -> new Head(rateHz, 50, seed).glances();
            case "heart" -> new Head(rateHz, 50, seed).heart(40, 70);
            case "walking" -> new Head(rateHz, 50, seed).walking(5, 50);
            default -> new Head(rateHz, 50, seed).muscle(15, 0, 50);
        };
        double alone = error(heads, C3, Head.names(), ALONE);

        assertThat(error(heads, C3, Head.names())).isLessThan(mostLeft * alone);
        assertThat(error(heads, C3, UNNAMED)).isLessThan(mostLeft * alone);
    }

    @Test
    void eegWithoutArtifactsLeavesExactlyAsItCame() {
        assertThat(LongStream.range(0, 10)
                        .mapToObj(seed -> new Head(250, 40, seed))
                        .filter(head -> IntStream.range(0, 8).allMatch(new Untouched(head.cleaned(), head.truth()))))
                .hasSizeGreaterThanOrEqualTo(9);
    }

    private record Untouched(Result cleaned, Result truth) implements IntPredicate {
        @Override
        public boolean test(int channel) {
            return Arrays.equals(cleaned.uv()[channel], 500, 9700, truth.uv()[channel], 500, 9700);
        }
    }

    private static Head troubled(long seed) {
        return seed == 3
                ? new Head(250, 75, seed).walking(5, 75)
                : new Head(250, 75, seed).blinks(Head.eyes()).heart(30, 65).muscle(20, 22, 60);
    }

    private record WithoutFault(Result alone, Result filtered, Result sound, Result truth) {
        static WithoutFault of(long seed) {
            Head head = troubled(seed);
            return new WithoutFault(
                    head.cleaned(ALONE), head.cleaned("stages=notch,bandpass"), head.cleaned(), head.truth());
        }
    }

    @ParameterizedTest
    @CsvSource({"railed, 4", "flat, 4", "off, 4", "copy, 4", "railed, 0", "flat, 0", "off, 0", "copy, 0"})
    void aBadChannelThatComesAndGoesNeverLeaksIntoAGoodOne(String fault, int bad) {
        for (long seed = 0; seed < 4; seed++) {
            Head head = troubled(seed);
            WithoutFault without = WITHOUT_FAULT.computeIfAbsent(seed, WithoutFault::of);
            Random random = new Random(seed);
            head.replace(bad, 30, 45, time -> switch (fault) {
                case "railed" -> 187_500;
                case "flat" -> 0;
                case "off" ->
                    60 * random.nextGaussian() + 400 * Math.sin(4 * time) + 3000 * Math.sin(100 * Math.PI * time);
                default -> head.uv[7][head.at(time)];
            });
            Result faulty = head.cleaned();
            Result truth = without.truth;

            for (int channel = 0; channel < 8; channel++) {
                if (channel != bad) {
                    double[] right = truth.uv()[channel];
                    assertThat(head.error(faulty.uv()[channel], right, 29, 50))
                            .as("channel %d during the fault", channel)
                            .isLessThan(Math.max(
                                    1.15 * head.error(without.alone.uv()[channel], right, 29, 50),
                                    0.8 * head.error(without.filtered.uv()[channel], right, 29, 50)));
                    assertThat(head.error(faulty.uv()[channel], right, 68, 74))
                            .as("channel %d after it", channel)
                            .isLessThan(0.25 + head.error(without.sound.uv()[channel], right, 68, 74));
                }
            }
        }
    }

    @Test
    void aPopOnTheForeheadIsNotSpreadAsABlink() {
        for (long seed = 0; seed < 5; seed++) {
            Head head = new Head(250, 50, seed)
                    .blinks(Head.eyes())
                    .add(
                            new double[] {1, 0, 0, 0, 0, 0, 0, 0},
                            time -> time < 39.5 ? 0 : 300 * Math.exp((39.5 - time) / 0.3));

            assertThat(head.error(head.cleaned().uv()[C3], head.truth().uv()[C3], 39.3, 40.7))
                    .isLessThan(0.6);
        }
    }

    @Test
    void anElectrodeThatIsMovedIsFollowed() {
        double[] moved = {0, 0, 0.3, 0, 0, 0, 0, 0};
        Head before = new Head(250, 180, 1).blinks(moved);
        Head head = new Head(250, 180, 1).blinks(Head.eyes());
        for (int i = head.at(40); i < head.at(180); i++) {
            head.uv[C3][i] += before.uv[C3][i] - before.pure[C3][i];
        }

        assertThat(head.error(head.cleaned().uv()[C3], head.truth().uv()[C3], 150, 180))
                .isLessThan(0.45);
    }

    @Test
    void aWaveAsLargeAtC3AsOnTheForeheadIsNoBlink() {
        Head head = new Head(250, 40, 1).blinks(new double[] {1, 1, 1, 1, 0.7, 0.7, 0.5, 0.5});
        Result result = head.cleaned();

        assertThat(head.cleaned(ALONE).episodes())
                .filteredOn(episode -> episode.flag() == Flag.BLINK)
                .hasSizeGreaterThan(20);
        assertThat(result.episodes())
                .noneMatch(episode -> episode.flag() == Flag.BLINK && episode.firstSample() > 1000);
        assertThat(head.error(
                        result.uv()[C3], head.cleaned("stages=notch,bandpass").uv()[C3], 5, 40))
                .isLessThan(0.15);
    }

    @Test
    void withoutNamesAWaveIsNoBlinkIfItReachesFurtherThanTheBlinksHave() {
        double changed = 0;
        for (long seed = 0; seed < 5; seed++) {
            Head wave = new Head(250, 40, seed).blinks(new double[] {1, 1, 1, 1, 0.9, 0.9, 0.4, 0.4});
            Head head = new Head(250, 40, seed).blinks(Head.eyes());
            for (int channel = 0; channel < 8; channel++) {
                System.arraycopy(wave.uv[channel], 7700, head.uv[channel], 7700, 750);
            }
            double[] filtered = head.cleaned("stages=notch,bandpass").uv()[C3];
            changed += head.error(Head.cleaner(UNNAMED).run(head.uv, 250).uv()[C3], filtered, 31.5, 33) / 5;
        }
        assertThat(changed).isLessThan(0.3);
    }

    @Test
    void aGeneratorsSawtoothIsNoGait() {
        Head head = new Head(250, 30, 1);
        for (int channel = 0; channel < 8; channel++) {
            double size = 10.0 * channel - 35;
            Random random = new Random(channel);
            head.replace(channel, 0, 30, time -> size * (time * 250 / 144 % 1) + 0.14 * random.nextGaussian());
        }

        assertThat(head.cleaned("stages=notch,bandpass,gait").uv())
                .isDeepEqualTo(head.cleaned("stages=notch,bandpass").uv());
    }

    @Test
    void aLoneSlowBlinkIsFoundMoreOftenWhereTheNamesShowThatItKeepsToTheForehead() {
        int named = 0;
        int unnamed = 0;
        for (long seed = 0; seed < 20; seed++) {
            Head head = new Head(250, 25, seed)
                    .add(new double[] {1, 1, 0.15, 0.15, 0, 0, 0, 0}, time -> 100 * Head.bell(time - 20, 0.09));
            named += head.cleaned().flags(0, head.at(20)).contains(Flag.CORRECTED) ? 1 : 0;
            unnamed += Head.cleaner(UNNAMED)
                            .run(head.uv, 250)
                            .flags(0, head.at(20))
                            .contains(Flag.CORRECTED)
                    ? 1
                    : 0;
        }

        assertThat(named).isGreaterThanOrEqualTo(unnamed + 8);
    }

    @Test
    void oneChannelAndTooManyAreLeftAsTheyAre() {
        for (int channels : new int[] {1, AcrossStage.MOST_CHANNELS + 1}) {
            // A heartbeat is the one thing that is taken out of a lone channel too.
            Head head = new Head(250, 30, 1)
                    .blinks(Head.eyes())
                    .heart(channels == 1 ? 0 : 40, 70)
                    .muscle(30, 15, 20);
            double[][] uv =
                    IntStream.range(0, channels).mapToObj(i -> head.uv[i % 8]).toArray(double[][]::new);

            assertThat(Cleaner.clean(uv, 250).uv())
                    .isDeepEqualTo(
                            Head.cleaner(new String[0], ALONE).run(uv, 250).uv());
        }
    }

    @Test
    void unrelatedPeopleSideBySideAreNoWorseOff() {
        List<Head> heads = LongStream.range(0, 8)
                .mapToObj(seed -> new Head(250, 50, seed)
                        .add(
                                Head.eyes(),
                                time -> 150 * Head.bell((time + 0.37 * seed) % (2.57 + 0.31 * seed) - 1, 0.06))
                        .heart(seed % 4 == 0 ? 60 : 0, 60 + 3.0 * seed)
                        .muscle(60, 10 + 4.0 * seed, 13 + 4.0 * seed))
                .toList();
        double[][] uv = heads.stream().map(head -> head.uv[0]).toArray(double[][]::new);
        Result together = Cleaner.clean(uv, 250);
        Result alone = Head.cleaner(UNNAMED, ALONE).run(uv, 250);

        for (int person = 0; person < 8; person++) {
            Head head = heads.get(person);
            double[] truth = head.truth().uv()[0];
            assertThat(head.error(together.uv()[person], truth, 5, 50))
                    .isLessThan(1.02 * head.error(alone.uv()[person], truth, 5, 50));
        }
    }

    @Test
    void spikeAndWaveOnAllChannelsIsTakenNeitherForAHeartbeatNorForSteps() {
        for (double hz : new double[] {1.5, 2.2, 3, 4}) {
            Head head = new Head(250, 50, 1)
                    .add(
                            new double[] {1, 1, 0.9, 0.9, 0.7, 0.7, 0.5, 0.5},
                            time -> time < 10
                                    ? 0
                                    : 150 * Head.bell(time * hz % 1 - 0.1, 0.035)
                                            + 120 * Head.bell(time * hz % 1 - 0.55, 0.15));
            Result result = head.cleaned();

            assertThat(head.error(
                            result.uv()[C3],
                            head.cleaned("stages=notch,bandpass").uv()[C3],
                            14,
                            50))
                    .as("%s Hz", hz)
                    .isLessThan(0.1);
            assertThat(result.features()).allMatch(window -> Double.isNaN(window.value("heart_bpm")));
        }
    }

    @Test
    void aSlowRhythmWithoutOvertonesIsNotTakenForSteps() {
        assertThat(LongStream.range(0, 10)
                        .mapToObj(seed -> new Head(250, 40, seed)
                                .add(
                                        new double[] {1, 1, 0.8, 0.8, 0.5, 0.5, 0.3, 0.3},
                                        time -> 30 * Math.sin((9 + 0.6 * seed) * time)))
                        .filter(head -> Arrays.deepEquals(
                                head.cleaned("stages=notch,bandpass,gait").uv(),
                                head.cleaned("stages=notch,bandpass").uv())))
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aHaltIsLeftAloneAndTheNextStepsAreFollowedAtOnce() {
        int followed = 0;
        for (long seed = 0; seed < 10; seed++) {
            Head head = new Head(250, 50, seed).walking(0, 50);
            for (int channel = 0; channel < 8; channel++) {
                System.arraycopy(head.pure[channel], head.at(25), head.uv[channel], head.at(25), head.at(15));
            }
            Result result = head.cleaned();
            double[][] filtered = head.cleaned("stages=notch,bandpass").uv();
            double[][] truth = head.truth().uv();
            double left = 0;
            double added = 0;
            for (int channel = 0; channel < 8; channel++) {
                assertThat(head.error(result.uv()[channel], filtered[channel], 27, 39.5))
                        .isLessThan(0.05);
                left += head.error(result.uv()[channel], truth[channel], 41, 44);
                added += head.error(filtered[channel], truth[channel], 41, 44);
            }
            boolean told = result.episodes().stream()
                    .anyMatch(episode -> episode.flag() == Flag.RHYTHMIC_MOVEMENT && episode.corrected());
            followed += told && left < 0.3 * added ? 1 : 0;
        }
        // A large gait that happens to move all channels in step is spared, as a discharge would be.
        assertThat(followed).isGreaterThanOrEqualTo(7);
    }

    @Test
    void anotherGaitIsFollowedAfterAHalt() {
        int followed = 0;
        for (long seed = 0; seed < 8; seed++) {
            Head head = new Head(250, 60, seed).walking(0, 25);
            double[] spread = new Random(seed).doubles(8, -30, 30).toArray();
            spread[C3] = 20;
            head.add(spread, time -> time < 30 ? 0 : Math.sin(14.5 * time) + 0.4 * Math.sin(29 * time));
            double[] truth = head.truth().uv()[C3];
            double left = head.error(head.cleaned("stages=notch,bandpass,gait").uv()[C3], truth, 45, 60);
            followed += left
                            < 0.4
                                    * head.error(
                                            head.cleaned("stages=notch,bandpass")
                                                    .uv()[C3],
                                            truth,
                                            45,
                                            60)
                    ? 1
                    : 0;
        }
        assertThat(followed).isGreaterThanOrEqualTo(6);
    }

    @Test
    void aHeartbeatMayHaveAnotherFormOnEachChannel() {
        double left = 0;
        double added = 0;
        for (long seed = 0; seed < 4; seed++) {
            Head head = new Head(250, 50, seed)
                    .heart(30, 70)
                    .add(new double[] {0, 0, 1, 0, 0.5, 0, -0.5, -1}, time -> 25 * Head.beat(time - 0.03, 70));
            double[] truth = head.truth().uv()[C3];
            left += head.error(head.cleaned("stages=notch,bandpass,heart").uv()[C3], truth, 25, 50);
            added += head.error(head.cleaned("stages=notch,bandpass").uv()[C3], truth, 25, 50);
        }
        assertThat(left).isLessThan(0.75 * added);
    }

    @Test
    void aDischargeThatWanesIsStillNoGait() {
        assertThat(LongStream.range(0, 10)
                        .mapToObj(seed -> new Head(250, 40, seed)
                                .add(
                                        new double[] {1, 1, 0.9, 0.9, 0.7, 0.7, 0.5, 0.5},
                                        time -> (time < 20 ? 150 : 50)
                                                * (Math.sin(11 * time) + 0.5 * Math.sin(22 * time))
                                                / 2))
                        .filter(head -> Arrays.deepEquals(
                                head.cleaned("stages=notch,bandpass,gait").uv(),
                                head.cleaned("stages=notch,bandpass").uv())))
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aHeartbeatWhoseMeanOverTheChannelsIsNothingIsFound() {
        assertThat(LongStream.range(0, 10)
                        .mapToObj(seed -> new Head(250, 40, seed)
                                .add(new double[] {0, 0, 1, -1, 1, -1, 0, 0}, time -> 40 * Head.beat(time, 66)))
                        .map(head -> head.cleaned("stages=notch,bandpass,heart"))
                        .filter(result -> result.features().get(35).value("heart_bpm") > 0))
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aHeartbeatIsFoundUnderSteadyMuscle() {
        assertThat(LongStream.range(0, 10)
                        .mapToObj(seed -> new Head(250, 30, seed)
                                .heart(25, 60 + 3.0 * seed)
                                .muscle(40, 0, 30))
                        .map(head -> head.cleaned().features().get(25))
                        .filter(window -> window.value("heart_bpm") > 0))
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aHeartbeatIsFollowedThroughBurstsOfMusclesThatAreNewToIt() {
        double left = 0;
        double added = 0;
        for (long seed = 0; seed < 10; seed++) {
            Head head = bursts(new Head(250, 50, seed).heart(30, 60 + 3.0 * seed), seed);
            double[] without = bursts(new Head(250, 50, seed), seed)
                    .cleaned("stages=notch,bandpass")
                    .uv()[7];
            left += head.error(head.cleaned("stages=notch,bandpass,heart").uv()[7], without, 20, 50);
            added += head.error(head.cleaned("stages=notch,bandpass").uv()[7], without, 20, 50);
        }

        assertThat(left).isLessThan(0.4 * added);
    }

    private static Head bursts(Head head, long seed) {
        Random random = new Random(seed);
        for (int from : new int[] {20, 25, 30, 35, 40, 45}) {
            head.add(
                    random.doubles(8).toArray(),
                    time -> time >= from && time < from + 1.5 ? 25 * random.nextGaussian() : 0);
        }
        return head;
    }

    @Test
    void beatsNoHigherThanTheEegsOwnPeaksAreFoundOnOneChannelByTheirPace() {
        assertThat(headsWithAHeartbeatOnOneChannel(FAINT_BEAT_UV)).isGreaterThanOrEqualTo(16);
        assertThat(headsWithAHeartbeatOnOneChannel(0)).isLessThanOrEqualTo(1);
    }

    private static long headsWithAHeartbeatOnOneChannel(double peakUv) {
        return LongStream.range(0, 20)
                .mapToObj(seed -> new double[][] {new Head(250, 50, seed).heart(peakUv, 55 + 2.0 * seed).uv[0]})
                .map(uv -> Cleaner.clean(uv, 250).episodes())
                .filter(episodes -> episodes.stream().anyMatch(episode -> episode.flag() == Flag.HEARTBEAT))
                .count();
    }

    @Test
    void auxiliaryChannelsAreKeptUsedAndGivenNoFeatures() {
        Head head = new Head(250, 50, 1).blinks(Head.eyes()).heart(25, 72);
        Head eyes = new Head(250, 50, 2).blinks(new double[] {2, 0, 0, 0, 0, 0, 0, 0});
        Random noise = new Random(1);
        double[] ecg = IntStream.range(0, 12_500)
                .mapToDouble(i -> 900 * Head.beat(i / 250.0, 72) + 2 * noise.nextGaussian())
                .toArray();
        double[][] uv = {head.uv[C3], eyes.uv[0], ecg};
        String[] names = {"C3", "VEOG", "ch3"};

        Result result = Head.cleaner(names, "auxiliary.ecg=ch3").run(uv, 250);

        double[][] filtered =
                Head.cleaner(names, "stages=notch,bandpass").run(uv, 250).uv();
        assertThat(result.uv()[1]).isEqualTo(filtered[1]);
        assertThat(result.uv()[2]).isEqualTo(filtered[2]);
        double[] truth = head.truth().uv()[C3];
        assertThat(head.error(result.uv()[0], truth, 25, 50))
                .isLessThan(0.7 * head.error(head.cleaned(ALONE).uv()[C3], truth, 25, 50));
        Window window = result.features().get(40);
        assertThat(window.value("heart_bpm")).isCloseTo(72, within(1.5));
        assertThat(List.of(window.value(1, "alpha_uv2"), window.value(2, "alpha_uv2")))
                .containsOnly(Double.NaN);
    }

    @Test
    void thePulseFromTheEegAgreesWithARealEcgThatWasMixedIn() throws Exception {
        int agreeing = 0;
        int published = 0;
        for (String person : List.of("S01", "S03", "S05", "S09", "S15", "S17")) {
            Path file = Peers.recording("eegmat/" + person + ".edf");
            double[][] eeg = TestSignal.read(file, Config.DEFAULTS).microvolts;
            double[] ecg = TestSignal.read(file, Config.DEFAULTS.with(RecordingKeys.CHANNELS, "ECG")).microvolts[0];
            double[] beats = Python.compute("""
                    from scipy import signal
                    z = np.abs(signal.sosfiltfilt(signal.butter(2, (10, 30), 'bandpass', fs=250, output='sos'), x[0]))
                    y = [signal.find_peaks(z, height=0.5 * np.percentile(z, 99.5), distance=100)[0]]
                    """, ecg)[0];
            double[][] uv = Stream.of(eeg)
                    .limit(4)
                    .map(row -> IntStream.range(0, 20_000)
                            .mapToDouble(i -> row[i] + 0.07 * ecg[i])
                            .toArray())
                    .toArray(double[][]::new);
            for (Window window : Head.cleaner(new String[0], "stages=notch,bandpass,heart")
                    .run(uv, 250)
                    .features()) {
                double[] recent = Arrays.stream(beats)
                        .filter(at -> at < window.firstSample() + 500 && at > window.firstSample() - 2000)
                        .toArray();
                double bpm = 60 * 250 * (recent.length - 1) / (recent[recent.length - 1] - recent[0]);
                published += Double.isNaN(window.value("heart_bpm")) ? 0 : 1;
                agreeing += Math.abs(window.value("heart_bpm") - bpm) < 3 ? 1 : 0;
            }
        }
        assertThat(published).isGreaterThan(6 * 55);
        assertThat(agreeing).isGreaterThan(published * 95 / 100);
    }

    @Test
    void theBlocksDoNotMatterAndNothingIsAllocated() {
        Head head = new Head(200, 40, 1)
                .blinks(Head.eyes())
                .glances()
                .heart(40, 70)
                .muscle(30, 15, 22)
                .walking(23, 40)
                .replace(P7, 18, 20, time -> 0);
        double[][] streamed = new double[8][head.uv[0].length];
        CleanerStream stream = Head.cleaner(Head.names()).stream(8, 200, new StreamListener() {
            @Override
            public void samples(Samples samples) {
                for (int i = 0; i < samples.length() && samples.firstSample() + i < streamed[0].length; i++) {
                    for (int channel = 0; channel < 8; channel++) {
                        streamed[channel][(int) samples.firstSample() + i] = samples.uv(channel, i);
                    }
                }
            }
        });
        Random random = new Random(1);
        for (int from = 0, count; from < streamed[0].length; from += count) {
            count = Math.min(1 + random.nextInt(40), streamed[0].length - from);
            stream.accept(head.uv, from, count);
        }
        stream.flush();

        assertThat(streamed).isDeepEqualTo(head.cleaned().uv());
        assertThat(Allocation.bytesOnceWarm(() -> stream.accept(head.uv))).isZero();
    }
}
