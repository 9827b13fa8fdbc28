package eegedge.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.pipeline.PipelineRun;
import eegedge.pipeline.PipelineRun.Window;
import eegedge.pipeline.TestSignal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
    @ParameterizedTest
    @ValueSource(doubles = {100, 128, 160, 250, 260.4, 500, 1000, 2000})
    void aSineUnderMainsAndAnOffsetHasItsPower(double rateHz) {
        for (double mainsHz : new double[] {50, 60, 49.8}) {
            PipelineRun run = PipelineRun.of(
                    TestSignal.of(rateHz, 15).sine(10, 20).offset(100_000).sine(mainsHz, 1000));

            assertThat(run.windows(0, 3, 15)).hasSize(11).allMatch(window -> window.quality() == Quality.GOOD);
            assertThat(run.windows).filteredOn(window -> !window.bad()).allSatisfy(window -> {
                assertThat(window.alpha()).isCloseTo(200, withinPercentage(0.5));
                assertThat(window.relative()).isGreaterThan(0.97);
                assertThat(window.peakHz()).isCloseTo(10, within(0.05));
            });
        }
    }

    @Test
    void eachBandHoldsItsOwnSine() {
        TestSignal signal = TestSignal.of(250, 4)
                .sine(2.8, 10)
                .sine(6, 20)
                .sine(11, 30)
                .sine(20, 4)
                .sine(35, 2);
        Window window = PipelineRun.of(signal, "stages=none").windows.get(2);

        assertThat(window.bands().stream().mapToDouble(power -> power).toArray())
                .containsExactly(new double[] {50, 200, 450, 8, 2}, within(0.5));
        assertThat(window.relative()).isCloseTo(450 / 710.0, within(0.001));
    }

    @Test
    void aBandThatWasNotKeptIsUnknown() {
        Window filtered = PipelineRun.of(TestSignal.of(250, 6).eeg(), "bandpass.low_hz=4", "bandpass.high_hz=30")
                .windows
                .get(3);
        Window slow =
                PipelineRun.of(TestSignal.of(64, 6).background(8, 1)).windows.get(3);

        assertThat(filtered.bands().stream().map(Double::isFinite)).containsExactly(false, true, true, true, false);
        assertThat(slow.bands().stream().map(Double::isFinite)).containsExactly(true, true, true, true, false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8.3, 9.75, 11.7, 12.8})
    void thePeakIsPlacedBetweenBins(double hz) {
        PipelineRun run = PipelineRun.of(TestSignal.of(250, 20).background(8, 1).sine(hz, 15));
        assertThat(run.windows(0, 5, 20))
                .hasSize(14)
                .allSatisfy(window -> assertThat(window.peakHz()).isCloseTo(hz, within(0.1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 6, 15})
    void thereIsNoPeakWithoutAlpha(double otherRhythmHz) {
        PipelineRun run =
                PipelineRun.of(TestSignal.of(250, 300).background(10, 1).sine(otherRhythmHz, 20), "stages=bandpass");

        List<Window> measured =
                run.windows.stream().filter(window -> !window.bad()).toList();
        assertThat(measured).hasSizeGreaterThan(290);
        assertThat(measured)
                .filteredOn(window -> Double.isFinite(window.peakHz()))
                .hasSizeLessThan(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fp1,Fp2,F3,F4               |       | 2 | 3
            Fp2,Cz,FP1,F3               |       | 2 | 0
            EEG F3-M2,EEG F4-M1,AF3,AF4 |       | 0 | 1
            F3,F4,O1,O2                 | o1,O2 | 2 | 3
            """)
    void asymmetryIsTheLogOfRightOverLeft(String names, String pair, int left, int right) {
        TestSignal signal = TestSignal.of(250, 5, names.split(",", -1)).sine(10, 10);
        for (int channel = 0; channel < 4; channel++) {
            double[] samples = signal.microvolts[channel];
            double gain = channel + 1;
            Arrays.setAll(samples, i -> gain * samples[i]);
        }
        PipelineRun run = PipelineRun.of(signal, "features.asymmetry_pair=" + (pair == null ? "" : pair));

        assertThat(run.windows(0, 3, 5).get(0).asymmetry())
                .isCloseTo(2 * Math.log((right + 1.0) / (left + 1)), within(0.001));
    }

    @Test
    void asymmetryNeedsBothSides() {
        TestSignal signal = TestSignal.of(250, 10, "F3", "F4").eeg();
        Arrays.fill(signal.microvolts[1], 1500, 2500, 187_500);
        PipelineRun run = PipelineRun.of(signal);

        assertThat(run.windows(0, 2, 4).get(0).asymmetry()).isFinite();
        assertThat(run.windows(0, 5, 10)).hasSize(4).allMatch(left -> !left.bad() && Double.isNaN(left.asymmetry()));
        assertThat(PipelineRun.of(TestSignal.of(250, 5, "O1", "O2").eeg()).windows)
                .isNotEmpty()
                .allMatch(window -> Double.isNaN(window.asymmetry()));
    }

    @Test
    void windowsStayOnWholeSecondsAcrossAGap() {
        PipelineRun run = PipelineRun.of(TestSignal.of(260.4, 30).eeg().lose(10.5, 20.5), "features.window_s=4");

        assertThat(run.windows.stream().mapToDouble(Window::start).toArray())
                .containsExactly(
                        IntStream.rangeClosed(0, 26)
                                .filter(second -> second <= 10 || second >= 17)
                                .asDoubleStream()
                                .toArray(),
                        within(0.002));
        assertThat(run.windows(0, 7, 24))
                .hasSize(8)
                .allMatch(window -> window.reasons().contains("gap"));
    }

    @Test
    void blinksAreCountedOverTheLastMinute() {
        TestSignal signal = TestSignal.of(250, 150).eeg();
        for (double at = 2.5; at < 80; at += 4) {
            signal.bump(at, 0.06, 200);
        }
        PipelineRun run = PipelineRun.of(signal);

        assertThat(run.windows(0, 0, 10)).allMatch(window -> Double.isNaN(window.blinksPerMinute()));
        assertThat(run.windows(0, 75, 77).get(0).blinksPerMinute()).isCloseTo(15, within(1.0));
        assertThat(run.windows(0, 145, 147).get(0).blinksPerMinute()).isZero();
        assertThat(PipelineRun.of(signal, "stages=notch,bandpass").windows)
                .allMatch(window -> Double.isNaN(window.blinksPerMinute()));
    }

    @Test
    void timeWithoutSignalDoesNotDiluteTheBlinkRate() {
        BlinkRate rate = new BlinkRate(0, 4);
        SampleBlock block = new SampleBlock(1);
        for (int second = 0; second < 60; second++) {
            int flag = second >= 20 ? Flags.LEAD_OFF : second % 2 == 0 ? Flags.BLINK : 0;
            rate.advance(1);
            Arrays.fill(block.flags[0], flag);
            rate.watch(block, 0, 4);
        }
        assertThat(rate.measure(new FeatureWindow(2, 0.5, List.of()))).isEqualTo(30);
    }
}
