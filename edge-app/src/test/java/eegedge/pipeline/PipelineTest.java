package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.testing.Allocation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    /** A minute that takes every path: corrections, each fault, a bridged gap and a long one. */
    private static TestSignal eventful(double rateHz) {
        return TestSignal.of(rateHz, 60, "Fp1", "Fp2")
                .eeg()
                .bump(12, 0.06, 200)
                .bump(15, 0.008, 300)
                .bump(18, 0.06, 200)
                .muscle(60, 21, 22)
                .lose(25, 25.1)
                .add(28, 60, time -> 100_000)
                .hold(33, 35, 200_000)
                .lose(39, 42.3)
                .flag(46, 47, Flags.LEAD_OFF)
                .hold(52, 53, 120_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 260.4, 2000})
    void theOutputDoesNotDependOnTheBlocks(double rateHz) {
        TestSignal signal = eventful(rateHz);
        PipelineRun whole = new PipelineRun(signal, Config.DEFAULTS, 0, () -> SampleBlock.CAPACITY);
        assertThat(whole.episodes.stream().map(PipelineRun.Episode::kind))
                .contains("blink", "spike", "muscle_tone", "movement", "railed", "lead_off", "flat");

        Random random = new Random(1299);
        assertSame(new PipelineRun(signal, Config.DEFAULTS, 0, () -> 1), whole);
        assertSame(new PipelineRun(signal, Config.DEFAULTS, 0, () -> 1 + random.nextInt(SampleBlock.CAPACITY)), whole);
    }

    @ParameterizedTest
    @CsvSource({"250, 31", "250, 32", "2000, 31", "2000, 34", "250, 44"})
    void indicesPastAnIntChangeNothing(int rateHz, int bits) {
        TestSignal signal = eventful(rateHz);
        // The power of two falls about 14 s in. Neither run starts at 0, so both begin after a gap.
        long late = ((1L << bits) / rateHz - 14) * rateHz;
        assertSame(
                new PipelineRun(signal, Config.DEFAULTS, late, () -> 25),
                new PipelineRun(signal, Config.DEFAULTS, 1000L * rateHz, () -> 25));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 2000})
    void nothingIsAllocatedOnceWarm(double rateHz) {
        TestSignal signal = eventful(rateHz);
        List<SampleBlock> blocks = new ArrayList<>();
        signal.play(0, () -> 100, block -> {
            blocks.add(new SampleBlock(block.channelCount(), block.length));
            blocks.get(blocks.size() - 1).copyFrom(block, 0, block.length);
        });
        int[] windows = {0};
        Pipeline pipeline = new Pipeline(Config.DEFAULTS, signal.format, new PipelineListener() {
            @Override
            public void features(FeatureWindow window) {
                windows[0]++;
            }
        });

        long bytes = Allocation.bytesOnceWarm(() -> {
            for (int i = 0; i < blocks.size(); i++) {
                pipeline.accept(blocks.get(i));
                blocks.get(i).firstSample += signal.length();
            }
        });

        assertThat(windows[0]).isGreaterThan(50);
        assertThat(bytes).isZero();
    }

    @Test
    void noStagesPassEverySampleUnchanged() {
        TestSignal signal = eventful(250);
        PipelineRun run = PipelineRun.of(signal, "stages=none");

        double[] expected = new double[signal.length()];
        Arrays.fill(expected, Double.NaN);
        signal.play(
                0,
                () -> 1,
                block -> expected[(int) block.firstSample] =
                        signal.format.channel(0).toMicrovolts(block.counts[0][0]));
        assertThat(run.cleaned[0]).isEqualTo(expected);
        assertThat(PipelineRun.of(signal).uncleaned[0]).isEqualTo(expected);
        assertThat(run.pipeline.delaySeconds()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.2, 0.3, 5})
    void lostSamplesAreNeverMadeUp(double seconds) {
        PipelineRun run = PipelineRun.of(TestSignal.of(250, 20).eeg().lose(10, 10 + seconds));

        int resumed = 2500 + (int) Math.round(seconds * 250);
        assertThat(IntStream.range(0, 5000).filter(i -> Double.isNaN(run.cleaned[0][i])))
                .isEqualTo(IntStream.range(2500, resumed).boxed().toList());
        assertThat(IntStream.range(0, 5000).filter(i -> (run.flags[0][i] & Flags.GAP) != 0))
                .containsExactly(resumed);
        assertThat(Arrays.stream(run.flags[0]).max().orElseThrow()).isLessThan(1 << Flags.NAMES.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 30, 499})
    void aRunShorterThanTheDelayComesOutWhole(int samples) {
        for (double rateHz : new double[] {250, 2000}) {
            PipelineRun run =
                    PipelineRun.of(TestSignal.of(rateHz, samples / rateHz).eeg());
            assertThat(Arrays.stream(run.cleaned[0])).isNotEmpty().allMatch(Double::isFinite);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 250, 500, 1000, 2000})
    void samplesAreHeldBackByTheStatedDelay(double rateHz) {
        TestSignal signal = TestSignal.of(rateHz, 10).eeg();
        long[] endSample = {0};
        Pipeline pipeline = new Pipeline(Config.DEFAULTS, signal.format, new PipelineListener() {
            @Override
            public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
                endSample[0] = cleaned.endSample();
            }
        });
        signal.play(0, () -> 25, pipeline::accept);

        double outputHz = pipeline.outputFormat().rateHz();
        assertThat(pipeline.delaySeconds())
                .isCloseTo(10 - endSample[0] / outputHz, within(1 / outputHz))
                .isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"501, 250.5", "512, 256", "1000, 500", "1024, 341.333", "2000, 500", "16000, 500"})
    void decimationKeepsEegInPlaceAndFoldsNothingOntoIt(double rateHz, double outputHz) {
        TestSignal signal =
                TestSignal.of(rateHz, 2).offset(100_000).sine(40, 50).sine(outputHz - 10, 1000);
        PipelineRun run = PipelineRun.of(signal, "stages=none");

        assertThat(run.rateHz).isCloseTo(outputHz, within(0.001));
        for (int i = 50; i < run.cleaned[0].length - 50; i++) {
            assertThat(run.cleaned[0][i])
                    .isCloseTo(100_000 + 50 * Math.sin(2 * Math.PI * 40 * i / run.rateHz + 1), within(0.1));
        }
    }

    @Test
    void aStageWorksOnlyOnItsChannels() {
        PipelineRun run =
                PipelineRun.of(TestSignal.of(250, 5, "Fp1", "ECG").eeg(), "stages=bandpass", "bandpass.channels=fp1");

        assertThat(run.rms(2, 5)).isLessThan(50);
        assertThat(run.cleaned[1]).isEqualTo(run.uncleaned[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stages=notch,bandpas           | did you mean bandpass?
            stages=none,notch              | or none alone
            blink.channels=Cz              | "Cz", but the channels are O1
            features.asymmetry_pair=O1,O2  | "O2", but the channels are O1
            features.asymmetry_pair=O1     | two different channels
            bandpass.lowpass_order=3       | 2, 4, 6 or 8
            """)
    void aBadSettingNamesItsCause(String setting, String cause) {
        assertThatThrownBy(() -> PipelineRun.of(TestSignal.of(250, 1), setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertSame(PipelineRun run, PipelineRun expected) {
        assertThat(Arrays.deepEquals(run.cleaned, expected.cleaned))
                .as("samples")
                .isTrue();
        assertThat(Arrays.deepEquals(run.flags, expected.flags)).as("flags").isTrue();
        assertThat(run.windows).isEqualTo(expected.windows);
        assertThat(run.episodes).isEqualTo(expected.episodes);
    }
}
