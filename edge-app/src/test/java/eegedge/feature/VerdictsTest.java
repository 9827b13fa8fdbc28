package eegedge.feature;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.api.Cleaner;
import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.api.Window;
import eegedge.config.Config;
import eegedge.pipeline.PipelineRun;
import eegedge.pipeline.TestSignal;
import eegedge.testing.Head;
import eegedge.testing.Peers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictsTest {
    private static List<Window> between(Result result, double from, double to) {
        return result.features().stream()
                .filter(window -> window.firstSample() >= from * 250 && window.firstSample() <= (to - 2) * 250)
                .toList();
    }

    private static double share(List<Window> windows, int channel, Flag reason) {
        return windows.stream()
                        .filter(window -> window.reasons(channel).contains(reason))
                        .count()
                / (double) windows.size();
    }

    private static DoubleUnaryOperator unworn(String kind, Random random) {
        return time -> switch (kind) {
            case "shorted" -> 0.6 * random.nextGaussian();
            case "no contact" -> 2 * random.nextGaussian();
            case "noisy" -> 30 * random.nextGaussian();
            case "hum" -> 3 * random.nextGaussian() + 5000 * Math.sin(100.2 * Math.PI * time);
            default ->
                20 * Math.sin(3 * time) * Math.sin(time)
                        + random.nextGaussian()
                        + 40_000 * Math.sin(120 * Math.PI * time);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"shorted", "no contact", "noisy", "hum", "floating"})
    void noEegComesAndGoesWithinTenSecondsOfTheHeadset(String kind) {
        for (long seed = 0; seed < 3; seed++) {
            Head head = new Head(250, 75, seed);
            for (int channel = 0; channel < 8; channel++) {
                head.replace(channel, 20, 50, unworn(kind, new Random(8 * seed + channel)));
            }
            Result result = head.cleaned();

            for (int channel = 0; channel < 8; channel++) {
                assertThat(share(between(result, 0, 20), channel, Flag.NO_EEG)).isZero();
                assertThat(share(between(result, 26, 50), channel, Flag.NO_EEG)).isGreaterThan(0.9);
                assertThat(share(between(result, 55, 75), channel, Flag.NO_EEG)).isZero();
            }
            assertThat(result.features().get(40).quality(0)).isEqualTo(Quality.BAD);
            assertThat(result.flags(0, 40 * 250)).contains(Flag.NO_EEG);
            assertThat(result.episodes())
                    .anyMatch(episode -> episode.flag() == Flag.NO_EEG && episode.length() > 15 * 250);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shorted", "no contact"})
    void aDeadElectrodeBesideSoundOnesIsBadFromTheStart(String kind) {
        Result result = new Head(250, 12, 1)
                .replace(0, 0, 12, unworn(kind, new Random(1)))
                .cleaned();

        assertThat(result.features())
                .allMatch(window -> window.quality(0) == Quality.BAD && Double.isNaN(window.value("asymmetry")));
        assertThat(between(result, 1, 12)).allMatch(window -> window.quality(6) == Quality.GOOD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"eegmat/S01.edf", "eegmmidb-8ch/S009R01_8ch.edf", "older/sub-001.edf", "sleep/ucd009-deep.edf"})
    void realBrainsAreEeg(String file) {
        PipelineRun run =
                PipelineRun.of(TestSignal.read(Peers.recording(file), Config.DEFAULTS), "stages=notch,bandpass");

        assertThat(run.windows.stream()
                        .filter(window -> window.reasons().contains("no_eeg")
                                || window.reasons().contains("tone"))
                        .count())
                .isLessThanOrEqualTo(run.windows.size() / 100);
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "2, 20", "10, 2", "10, 20", "25, 5", "40, 1000"})
    void aToneIsMeasuredAndSaysSo(double hz, double amplitudeUv) {
        Random random = new Random(1);
        double[][] uv = new double[2][5000];
        Stream.of(uv)
                .forEach(row -> Arrays.setAll(
                        row,
                        i -> amplitudeUv * Math.sin(2 * Math.PI * hz * i / 250)
                                + 300 * Math.sin(0.4 * Math.PI * i)
                                + 0.14 * random.nextGaussian()));

        assertThat(between(Cleaner.clean(uv, 250), 6, 18)).allSatisfy(window -> {
            assertThat(window.reasons(1)).containsExactly(Flag.TONE);
            assertThat(window.quality(1)).isEqualTo(Quality.GOOD);
            assertThat(window.withheld(1)).isEmpty();
        });
    }

    @Test
    void stepsThatAreLeftInAreNotCalledCorrectedBecauseABlinkWas() {
        Result result =
                new Head(250, 50, 1).blinks(Head.eyes()).walking(20, 50).cleaned("stages=notch,bandpass,learned");

        assertThat(result.episodes()).anyMatch(episode -> episode.flag() == Flag.BLINK && episode.corrected());
        assertThat(result.episodes())
                .filteredOn(episode -> episode.flag() == Flag.RHYTHMIC_MOVEMENT)
                .isNotEmpty()
                .noneMatch(episode -> episode.corrected());
    }

    @ParameterizedTest
    @CsvSource({
        "blinks, BLINK",
        "glances, EYE_MOVEMENT",
        "heart, HEARTBEAT",
        "muscle, MUSCLE_TONE",
        "walking, RHYTHMIC_MOVEMENT"
    })
    void anArtifactIsNamedAndHardlyAnyValueThatIsPublishedIsWrong(String artifact, Flag reason) {
        for (String setting : List.of("features.window_s=2", "blink.apply=false")) {
            int alphas = 0;
            int published = 0;
            int wrong = 0;
            for (long seed = 0; seed < 3; seed++) {
                Head head = new Head(250, 60, seed);
                switch (artifact) {
                    case "blinks" -> head.blinks(Head.eyes());
                    case "glances" -> head.glances();
                    case "heart" -> head.heart(45, 70);
                    case "muscle" -> head.muscle(25, 0, 60);
                    default -> head.walking(30, 50);
                }
                Result result = head.cleaned(setting);
                Result truth = head.truth();
                assertThat(result.episodes()).anyMatch(episode -> episode.flag() == reason);
                assertThat(share(between(result, 30, 50), artifact.equals("muscle") ? 2 : 0, reason))
                        .isGreaterThan(0.5);
                for (int second = 20; second < 58; second++) {
                    Window window = result.features().get(second);
                    for (int channel = 0; channel < 8; channel++) {
                        alphas += Double.isNaN(window.powerUv2(channel, Band.ALPHA)) ? 0 : 1;
                        for (Band band : List.of(Band.DELTA, Band.THETA, Band.ALPHA, Band.BETA)) {
                            double ratio = window.powerUv2(channel, band)
                                    / truth.features().get(second).powerUv2(channel, band);
                            published += Double.isNaN(ratio) ? 0 : 1;
                            wrong += ratio > 2 || ratio < 0.5 ? 1 : 0;
                            assertThat(window.withheld(channel).contains(band.label))
                                    .isEqualTo(Double.isNaN(window.powerUv2(channel, band))
                                            && window.quality(channel) != Quality.BAD);
                        }
                    }
                }
            }
            assertThat(wrong).as(setting).isLessThan(published / (setting.startsWith("blink") ? 12 : 50));
            assertThat(alphas).as(setting).isGreaterThan(3 * 38 * 8 * (setting.startsWith("blink") ? 45 : 50) / 100);
        }
    }

    @Test
    void aHeartThatIsSoughtAgainAfterAnElectrodesFaultCountsAsLeftIn() {
        int wrong = 0;
        int back = 0;
        for (long seed = 0; seed < 10; seed++) {
            Head head = new Head(250, 70, seed).heart(50, 60 + 3.0 * seed).replace(4, 25, 30, time -> 0);
            List<Window> windows = head.cleaned().features();
            List<Window> truths = head.truth().features();
            for (int channel = 0; channel < 8; channel++) {
                for (int second = 33; second < 53; second++) {
                    double trueUv2 = truths.get(second).powerUv2(channel, Band.BETA);
                    wrong += windows.get(second).powerUv2(channel, Band.BETA) > 2 * trueUv2 ? 1 : 0;
                }
                back += windows.get(65).powerUv2(channel, Band.ALPHA) > 0 ? 1 : 0;
            }
        }

        assertThat(wrong).isLessThan(10 * 8 * 20 / 14);
        assertThat(back).isGreaterThan(10 * 8 * 9 / 10);
    }

    @Test
    void twoElectrodesOnTheForeheadDoNotVouchForEachOther() {
        String[] names = {"Fp1", "Fp2"};
        int published = 0;
        int wrong = 0;
        for (long seed = 0; seed < 10; seed++) {
            Head head = new Head(250, 60, seed).blinks(Head.eyes());
            Result result = Head.cleaner(names).run(Arrays.copyOf(head.uv, 2), 250);
            List<Window> truths = head.truth().features();
            for (int second = 20; second < 58; second++) {
                for (int channel = 0; channel < 2; channel++) {
                    double ratio = result.features().get(second).powerUv2(channel, Band.ALPHA)
                            / truths.get(second).powerUv2(channel, Band.ALPHA);
                    published += Double.isNaN(ratio) ? 0 : 1;
                    wrong += ratio > 2 || ratio < 0.5 ? 1 : 0;
                }
            }
        }

        assertThat(published).isGreaterThan(10 * 38 * 2 * 2 / 3);
        assertThat(wrong).isLessThan(published / 20);
    }

    @Test
    void stepsAtTheHeartsPaceAreSeenAndAFastHeartAloneIsNoGait() {
        double[] spread = {1, -0.7, 0.8, -1, 0.6, 0.9, -0.8, 0.5};
        for (long seed = 0; seed < 3; seed++) {
            Head head = new Head(250, 50, seed).heart(40, 90);
            assertThat(share(between(head.cleaned(), 20, 48), 2, Flag.RHYTHMIC_MOVEMENT))
                    .isLessThan(0.2);

            head.add(spread, time -> time < 25 ? 0 : 30 * Math.sin(2 * Math.PI * 1.5 * time));
            assertThat(share(between(head.cleaned(), 32, 48), 2, Flag.RHYTHMIC_MOVEMENT))
                    .isGreaterThan(0.8);
        }
    }

    @Test
    void aChannelThatCopiesAnotherIsNamedAndNotMeasuredTwice() {
        Head head = new Head(250, 30, 1);
        Random random = new Random(1);
        Result result = head.replace(1, 10, 30, time -> head.uv[0][head.at(time)] + 0.1 * random.nextGaussian())
                .cleaned();

        assertThat(between(result, 2, 10)).noneMatch(window -> window.reasons(1).contains(Flag.BRIDGED));
        assertThat(between(result, 14, 30)).allSatisfy(window -> {
            assertThat(window.reasons(0)).contains(Flag.BRIDGED);
            assertThat(window.withheld(0)).isEmpty();
            assertThat(window.withheld(1)).contains("alpha_uv2", "delta");
            assertThat(window.value("asymmetry")).isNaN();
        });
        assertThat(result.episodes()).anyMatch(episode -> episode.flag() == Flag.BRIDGED);
    }

    @Test
    void slowRollingEyesCostTheForeheadItsDelta() {
        Result result = new Head(250, 30, 1)
                .add(new double[] {1, -1, 0.1, -0.1, 0, 0, 0, 0}, time -> 70 * Math.sin(3.5 * time + Math.sin(time)))
                .cleaned("stages=notch,bandpass");

        assertThat(between(result, 10, 30))
                .filteredOn(window -> window.reasons(0).contains(Flag.EYE_MOVEMENT)
                        && window.withheld(0).contains("delta"))
                .hasSizeGreaterThan(15)
                .allMatch(window -> window.powerUv2(0, Band.ALPHA) > 0);
    }
}
