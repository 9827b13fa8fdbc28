package eegedge.stage.published;

import static eegedge.testing.Signals.noise;
import static eegedge.testing.Signals.sum;
import static eegedge.testing.Signals.tone;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.pipeline.StageTable;
import eegedge.stage.StageType;
import eegedge.stage.published.StageRun.Result;
import eegedge.testing.Allocation;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every published stage promises. */
class StageContractTest {
    private static final double RAIL_MICROVOLTS = 187_500;

    static Stream<String> stages() {
        return Stream.concat(
                StageTable.TYPES.stream()
                        .dropWhile(type -> !type.equals(AsefFull.TYPE))
                        .map(StageType::name),
                Stream.of("asef-full bound_share=0.6", "rls reference=mains"));
    }

    private static double[] eeg(double rateHz, double seconds) {
        double[] alpha = tone(10.3, 20, rateHz, seconds);
        return sum(alpha, noise(5, alpha.length, 1));
    }

    @ParameterizedTest
    @MethodSource("stages")
    void outputDependsOnNeitherBlockSizeNorWhatCameBeforeAReset(String stage) {
        double[] signal = eeg(100, 25);
        int[] flags = new int[signal.length];
        Arrays.fill(flags, 900, 950, Flags.RAILED);
        Result whole = new StageRun(stage, 100).run(signal, flags);
        StageRun used = new StageRun(stage, 100);
        used.run(noise(500, 777, 2), Arrays.copyOfRange(flags, 160, 937));
        used.stage.reset();
        Random random = new Random(3);
        Result cut = used.run(signal, flags, signal, () -> 1 + random.nextInt(60));
        assertThat(cut.microvolts()).containsExactly(whole.microvolts());
        assertThat(cut.marks()).containsExactly(whole.marks());
    }

    @ParameterizedTest
    @MethodSource("stages")
    void defaultsGiveSettledOutputOfEegSizeAtEveryRate(String stage) {
        for (double rateHz : new double[] {100, 128, 260.4, 500}) {
            Result result = new StageRun(stage, rateHz).run(eeg(rateHz, 8));
            int settled = (int) (5.1 * rateHz);
            assertThat(Arrays.stream(result.marks()).skip(settled)).containsOnly(0);
            assertThat(Arrays.stream(result.microvolts())
                            .skip(settled)
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .as("at %s Hz", rateHz)
                    .isBetween(5.0, 60.0);
        }
    }

    @ParameterizedTest
    @MethodSource("stages")
    void theEndOfARunIsValidWhereverItFallsInAWindow(String stage) {
        StageRun run = new StageRun(stage, 100);
        for (int length = 600; length < 1600; length += 29) {
            run.stage.reset();
            assertThat(Arrays.stream(run.run(eeg(100, length / 100.0)).marks()).skip(510))
                    .containsOnly(0);
        }
    }

    /** NaN would come out as a zero marked as clipped, and infinity would stay. */
    @ParameterizedTest
    @MethodSource("stages")
    void staysFiniteOnFlatRailedAndVeryShortInput(String stage) {
        double[] railed =
                IntStream.range(0, 1500).mapToDouble(i -> RAIL_MICROVOLTS).toArray();
        double[] railToRail = Arrays.stream(noise(1, 1500, 4))
                .map(value -> Math.copySign(RAIL_MICROVOLTS, value))
                .toArray();
        double[] oneStep = railed.clone();
        Arrays.fill(oneStep, 0, 700, 0);
        for (double[] signal : new double[][] {new double[1500], railed, railToRail, oneStep, {7}, {7, -3, 12}}) {
            for (int flag : new int[] {0, Flags.RAILED}) {
                int[] flags = new int[signal.length];
                Arrays.fill(flags, flag);
                Result result = new StageRun(stage, 100).run(signal, flags);
                assertThat(IntStream.range(0, signal.length).filter(i -> (result.marks()[i] & Flags.CLIPPED) != 0))
                        .hasSizeLessThan(10)
                        .allMatch(i -> Math.abs(result.microvolts()[i]) > RAIL_MICROVOLTS);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("stages")
    void aRailedStretchLeavesNoLargeErrorUnmarked(String stage) {
        double[] signal = eeg(100, 50);
        int[] flags = new int[signal.length];
        Arrays.fill(signal, 2000, 2150, RAIL_MICROVOLTS);
        Arrays.fill(flags, 2000, 2150, Flags.RAILED);
        Result result = new StageRun(stage, 100).run(signal, flags);
        double[] trusted = IntStream.range(0, signal.length)
                .filter(i -> (flags[i] | result.marks()[i]) == 0)
                .mapToDouble(i -> Math.abs(result.microvolts()[i]))
                .toArray();
        assertThat(trusted.length).isGreaterThan(2000);
        assertThat(Arrays.stream(trusted).max().orElseThrow()).isLessThan(60);
    }

    @ParameterizedTest
    @MethodSource("stages")
    void withNothingToLearnFromItSaysSo(String stage) {
        double[] signal = eeg(100, 12);
        int[] flags = new int[signal.length];
        Arrays.fill(flags, stage.equals("hann-fir") ? Flags.LEAD_OFF : Flags.MOVEMENT);
        assertThat(new StageRun(stage, 100).run(signal, flags).marks()).containsOnly(Flags.SETTLING);
    }

    @ParameterizedTest
    @MethodSource("stages")
    void allocatesNothing(String stage) {
        StageRun run = new StageRun(stage, 100);
        double[] signal = eeg(100, 23);
        assertThat(Allocation.bytesOnceWarm(() -> run.feed(signal, 2500))).isZero();
    }
}
