package eegedge.stage.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.pipeline.PipelineRun;
import eegedge.pipeline.TestSignal;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterStagesTest {
    private static final String FILTERS = "stages=notch,bandpass";

    @Test
    void matchSciPysDoublesOnTheRealRecording() throws Exception {
        TestSignal signal = TestSignal.read(Peers.openBciRecording(), Config.DEFAULTS);
        PipelineRun usual = PipelineRun.of(signal, FILTERS);
        PipelineRun wide =
                PipelineRun.of(signal, FILTERS, "notch.mains_hz=60", "bandpass.low_hz=0.1", "bandpass.high_hz=63");

        // SciPy designs its own filters, from the figures in docs/methods/signal-path.md.
        double[][] errors = Python.compute(
                """
                from scipy import signal as s
                def notch(hz, k):
                    order, ratio = (3, 10) if k == 1 else (2, 7)
                    depth = 20 * np.log10(np.cosh(order * np.arccosh(ratio)))
                    return s.cheby2(order, depth, [hz - 0.3 * k, hz + 0.3 * k], 'bandstop', fs=250, output='sos')
                def errors(lines, low, high, ours):
                    sos = np.vstack([notch(*line) for line in lines] + [
                        s.butter(2, low, 'highpass', fs=250, output='sos'), s.butter(4, high, fs=250, output='sos')])
                    return [np.sqrt(np.mean((s.sosfilt(sos, raw - raw[0]) - got) ** 2)) for raw, got in zip(x, ours)]
                y = [errors([(50, 1), (60, 1), (100, 2), (120, 2), (70, 3)], 0.5, 45, x[3:6]),
                     errors([(60, 1), (120, 2), (70, 3)], 0.1, 63, x[6:])]
                """,
                Arrays.stream(new double[][][] {signal.microvolts, usual.cleaned, wide.cleaned})
                        .flatMap(rows -> IntStream.of(0, 3, 6).mapToObj(channel -> rows[channel]))
                        .toArray(double[][]::new));

        System.out.println("Against SciPy, in uV rms: " + Arrays.deepToString(errors));
        assertThat(Arrays.stream(errors).flatMapToDouble(Arrays::stream))
                .hasSize(6)
                .allMatch(rms -> rms < 0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 125, 128, 160, 200, 250, 260.4, 500, 2000})
    void theNotchAloneTakesOutDriftingMains(double rateHz) {
        for (double hz : new double[] {49.7, 50, 50.3, 59.7, 60, 60.3}) {
            PipelineRun run = PipelineRun.of(TestSignal.of(rateHz, 12).sine(hz, 1000), "stages=notch");
            assertThat(run.rms(8, 11)).as("%s Hz", hz).isLessThan(0.25);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {99.4, 120.6, 150.9, 179.1, 200, 240})
    void theNotchTakesHarmonicsDown40Decibels(double hz) {
        PipelineRun run = PipelineRun.of(TestSignal.of(500, 6).sine(hz, 100 * Math.sqrt(2)), "stages=notch");
        assertThat(run.rms(3, 6)).isLessThan(1.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 128, 160, 250, 500})
    void theNotchLeavesEegAlone(double rateHz) {
        for (double hz : new double[] {1, 10, 30, 40}) {
            // At 100 Hz, 60 Hz folds to 40 Hz, where only the setting can tell it from a steady rhythm.
            String mains = "notch.mains_hz=" + (rateHz == 100 ? "50" : "auto");
            PipelineRun run =
                    PipelineRun.of(TestSignal.of(rateHz, 6).sine(hz, 20 * Math.sqrt(2)), "stages=notch", mains);
            assertThat(run.rms(3, 6)).as("%s Hz", hz).isCloseTo(20, within(0.1));
        }
    }

    @Test
    void aNotchInsideTheBandIsInOnlyWhileItsLineIs() {
        TestSignal signal = TestSignal.of(250, 40).background(8, 1).sine(50, 200, 20, 40);
        PipelineRun auto = PipelineRun.of(signal, "stages=notch", "bandpass.high_hz=63", "notch.harmonics=1");

        int from = 15 * 250;
        assertThat(Arrays.copyOfRange(auto.cleaned[0], from, from + 1000))
                .isEqualTo(Arrays.copyOfRange(auto.uncleaned[0], from, from + 1000));
        assertThat(auto.rms(23, 40)).isLessThan(9);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 45", "0.1, 63"})
    void theBandIsHalfPowerAtItsCorners(double lowHz, double highHz) {
        for (double hz : new double[] {lowHz, 10, highHz}) {
            PipelineRun run = PipelineRun.of(
                    TestSignal.of(250, 60).sine(hz, 100).offset(-100_000),
                    "stages=bandpass",
                    "bandpass.low_hz=" + lowHz,
                    "bandpass.high_hz=" + highHz);
            assertThat(run.rms(30, 60)).as("%s Hz", hz).isCloseTo(hz == 10 ? 70.7 : 50, within(0.2));
        }
    }

    @Test
    void anOffsetLeavesNoTransient() {
        PipelineRun run = PipelineRun.of(TestSignal.of(250, 4).offset(100_000), FILTERS);
        assertThat(run.cleaned[0]).containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource({"50, 45, must be below bandpass.high_hz", "60, 70, half the sample rate"})
    void anImpossibleBandIsRefused(double lowHz, double highHz, String cause) {
        assertThatThrownBy(() ->
                        PipelineRun.of(TestSignal.of(100, 1), "bandpass.low_hz=" + lowHz, "bandpass.high_hz=" + highHz))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
