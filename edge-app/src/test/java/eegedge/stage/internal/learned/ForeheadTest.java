package eegedge.stage.internal.learned;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.api.Window;
import eegedge.config.Config;
import eegedge.pipeline.TestSignal;
import eegedge.testing.Head;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What a band on the forehead picks up, and what of the brain it must keep. */
class ForeheadTest {
    private static final String FILTERS = "stages=notch,bandpass";

    /** The mean over ten heads of the share of Fp1's error that the default chain leaves. */
    private static double left(LongFunction<Head> heads, int channels) {
        return LongStream.range(0, 10)
                .mapToObj(heads)
                .mapToDouble(head -> {
                    double[] truth = head.truth().uv()[0];
                    return head.error(head.cleaned(channels).uv()[0], truth, 10, 40)
                            / head.error(head.cleaned(1, FILTERS).uv()[0], truth, 10, 40);
                })
                .average()
                .orElseThrow();
    }

    private static long blinks(Result result, int channel) {
        return result.episodes().stream()
                .filter(episode -> episode.flag() == Flag.BLINK && episode.channel() == channel)
                .count();
    }

    @Test
    void slowBlinksAreTakenOut() {
        LongFunction<Head> heads = seed -> new Head(250, 40, seed).add(Head.eyes(), time -> {
            double since = (time + 2) % 5.3 / (0.2 + 0.015 * seed);
            return 100 * Math.pow(since * Math.exp(1 - since), 3);
        });

        assertThat(left(heads, 1)).isLessThan(0.4);
    }

    @Test
    void aFlutterOfTheLidsIsTakenOut() {
        LongFunction<Head> heads = seed -> new Head(250, 40, seed).add(Head.eyes(), time -> {
            double turn = 2 * Math.PI * (5 + 0.4 * seed) * time + 1.2 * Math.sin(3.7 * time);
            return 35 * Head.bell(time % 6 - 3, 0.55) * (Math.sin(turn) + 0.35 * Math.sin(2 * turn));
        });

        assertThat(left(heads, 2)).isLessThan(0.45);
    }

    @Test
    void twoElectrodesOnEitherSideTellGlancesApartBetterThanOne() {
        LongFunction<Head> heads =
                seed -> new Head(250, 40, seed).blinks(Head.eyes()).glances();

        assertThat(left(heads, 2)).isLessThan(0.96 * left(heads, 1));
    }

    @Test
    void aFaultOnOneSideDoesNotReachTheOther() {
        double wrong = 0;
        for (long seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Head head = new Head(250, 40, seed)
                    .add(new double[] {0, 1, 0, 0, 0, 0, 0, 0}, time -> 200 * Math.exp(-(time % 4) / 0.15))
                    .replace(1, 25, 32, time -> 60 * random.nextGaussian() + 400 * Math.sin(4 * time));
            wrong += head.error(head.cleaned(2).uv()[0], head.truth().uv()[0], 6, 40) / 10;
        }
        assertThat(wrong).isLessThan(0.08);
    }

    @Test
    void aMovingReferenceIsTakenOutOfEveryChannel() {
        LongFunction<Head> heads = seed -> {
            double[] sway = new Head(250 * 2, 21, seed + 50).pure[0];
            return new Head(250, 40, seed)
                    .add(
                            new double[] {1, 1, 1, 1, 1, 1, 1, 1},
                            time -> 9 * Head.bell(time % 7 - 3, 0.5) * sway[(int) (time * 250)]);
        };

        assertThat(left(heads, 8)).isLessThan(0.5);
    }

    @Test
    void sharpWavesAtTheTemplesStayAndAreNoBlinks() {
        String[] names = {"Fp1", "Fp2", "C3", "C4", "T3", "T4", "O1", "O2"};
        long counted = 0;
        double changed = 0;
        for (long seed = 0; seed < 10; seed++) {
            double width = 0.025 + 0.004 * seed;
            Head head = new Head(250, 40, seed)
                    .add(
                            new double[] {0.15, 0.1, 0.3, 0.2, 1, seed % 2, 0.1, 0.1},
                            time -> 50 * Head.bell(time % 3.7 - 2.2, 0.08) - 120 * Head.bell(time % 3.7 - 2, width));
            Result result = Head.cleaner(names).run(head.uv, 250);
            counted += blinks(result, 4);
            changed += head.error(result.uv()[4], head.cleaned(FILTERS).uv()[4], 4, 40) / 10;
        }
        assertThat(counted).isLessThanOrEqualTo(2);
        assertThat(changed).isLessThan(0.15);
    }

    @Test
    void withTheReferenceOnTheForeheadTheEarsShowTheBlinks() {
        String[] names = {"AF7", "AF8", "TP9", "TP10"};
        assertThat(LongStream.range(0, 10)
                        .mapToObj(seed -> new Head(256, 30, seed).blinks(new double[] {0.1, 0.1, -1, -1, 0, 0, 0, 0}))
                        .map(head -> Head.cleaner(names).run(Arrays.copyOf(head.uv, 4), 256))
                        .filter(result -> blinks(result, 2) >= 9))
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void realSleepOfPeopleWhoWereSetAsideHoldsNeitherBlinksNorSteps() throws IOException {
        List<Window> asleep = new ArrayList<>();
        for (String night : List.of("SC400", "SC406", "SC412", "SC418")) {
            TreeMap<Long, String> stages = new TreeMap<>();
            Files.readAllLines(Peers.recording("forehead-sleep/" + night + ".stages")).stream()
                    .map(line -> line.split("\\s+", -1))
                    .forEach(line -> stages.put(Long.valueOf(line[0]), line[1]));
            double[] uv =
                    TestSignal.read(Peers.recording("forehead-sleep/" + night + ".edf"), Config.DEFAULTS).microvolts[0];
            Head.cleaner(new String[] {"Fpz"}).run(new double[][] {Arrays.copyOf(uv, 380_000)}, 100).features().stream()
                    .filter(window -> stages.floorEntry(window.firstSample() + 100)
                            .getValue()
                            .matches("N[23]"))
                    .forEach(asleep::add);
        }

        assertThat(asleep).hasSizeGreaterThan(5000);
        // A blink lies in two windows, so this is 0.2 a minute.
        assertThat(asleep.stream()
                        .filter(window -> window.reasons(0).contains(Flag.BLINK))
                        .count())
                .isLessThan(asleep.size() / 150);
        assertThat(asleep.stream()
                        .filter(window -> window.reasons(0).contains(Flag.RHYTHMIC_MOVEMENT))
                        .count())
                .isLessThan(asleep.size() * 3 / 100);
    }
}
