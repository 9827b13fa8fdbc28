package eegedge.stage.published;

import static eegedge.stage.published.StageRun.rmsDifference;
import static eegedge.testing.Signals.noise;
import static eegedge.testing.Signals.sum;
import static eegedge.testing.Signals.tone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.dsp.wavelet.Wavelet;
import eegedge.dsp.wavelet.WaveletPackets;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.testing.Python;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That each stage does its own job, on signals whose parts are known. */
class PublishedStagesTest {
    private static final double RATE_HZ = 250;
    private static final double[] ALPHA = tone(10.3, 20, RATE_HZ, 24);
    private static final int LENGTH = ALPHA.length;
    private static final double[] OFFSET =
            IntStream.range(0, LENGTH).mapToDouble(i -> 90_000).toArray();
    private static final double[] BLINKS = IntStream.range(0, LENGTH)
            .mapToDouble(i -> 200 * Math.exp(-Math.pow((i % 830 - 400) / 20.0, 2)))
            .toArray();

    private static double[] run(String stage, double[] signal) {
        return new StageRun(stage, RATE_HZ).run(signal).microvolts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wavelet-shrink threshold_scale=0", "emd threshold_scale=0", "wavelet-sigma sigmas=100"})
    void windowsJoinWithoutASeamAtTheStatedDelay(String idleStage) {
        double[] signal = sum(OFFSET, noise(20, LENGTH, 1));
        assertThat(run(idleStage, signal)).containsExactly(signal, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wavelet-shrink",
                "wavelet-shrink rule=semi-soft wavelet=coif3",
                "wavelet-shrink rule=neighbour wavelet=DMEY",
                "emd",
                "lms step=5e-6",
                "nlms",
                "rls"
            })
    void takesWhiteNoiseOffARhythm(String stage) {
        double[] clean = sum(OFFSET, tone(5.5, 40, RATE_HZ, 24));
        assertThat(rmsDifference(run(stage, sum(clean, noise(5, LENGTH, 2))), clean))
                .isLessThan(0.8 * 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wavelet-shrink", "emd", "asef-full", "rls", "nlms"})
    void learnsNothingFromFlaggedSamples(String stage) {
        double[] signal = sum(ALPHA, noise(1, LENGTH, 3));
        int[] flags = new int[LENGTH];
        for (int start : new int[] {1000, 3400}) {
            Arrays.fill(flags, start, start + 1600, Flags.MUSCLE);
            double[] burst = noise(100, 1500, start);
            System.arraycopy(burst, 0, signal, start + 50, burst.length);
        }
        double[] out = new StageRun(stage, RATE_HZ).run(signal, flags).microvolts();
        assertThat(rmsDifference(Arrays.copyOfRange(out, 2800, 3400), Arrays.copyOfRange(ALPHA, 2800, 3400)))
                .isLessThan(2);
    }

    @Test
    void asefFullFollowsThePapersStepsInSciPy() throws Exception {
        double[] signal = sum(tone(10.3, 20, RATE_HZ, 40), tone(6.1, 8, RATE_HZ, 40));
        for (int i = 300; i < signal.length; i += 900) {
            signal[i] += 300;
            signal[i + 1] -= 300;
        }
        double[] expected = Python.compute("""
                from scipy import signal
                analytic = signal.hilbert(x[0])
                taps = signal.firwin(4001, 0.0625, window='hann', fs=250)
                y = [signal.fftconvolve(abs(analytic), taps, 'same') * np.cos(np.angle(analytic))]
                """, signal)[0];
        assertThat(rmsDifference(run("asef-full", signal), expected)).isLessThan(0.1);
    }

    @Test
    void waveletSigmaTakesMostOfABlink() {
        double[] background = noise(5, LENGTH, 4);
        double[] dirty = sum(background, BLINKS);
        assertThat(rmsDifference(run("wavelet-sigma", dirty), background))
                .isLessThan(0.6 * rmsDifference(dirty, background));
    }

    @Test
    void ssaSplitsBlinksAndMainsFromTheBackground() {
        double[] background = noise(5, LENGTH, 5);
        double[] dirty = sum(sum(background, OFFSET), sum(BLINKS, tone(50, 100, RATE_HZ, 24)));
        double[] eeg = run("ssa", dirty);
        assertThat(rmsDifference(eeg, background)).isLessThan(2);
        assertThat(sum(eeg, run("ssa output=artifact", dirty))).containsExactly(dirty, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lms", "nlms", "rls"})
    void cancelsMainsThatIsOffItsFrequencyAndKeepsAlpha(String stage) {
        double[] clean = sum(OFFSET, ALPHA);
        for (double mainsHz : new double[] {50.03, 59.97}) {
            double[] dirty = sum(clean, tone(mainsHz, 100, RATE_HZ, 24));
            assertThat(rmsDifference(run(stage + " reference=mains", dirty), clean))
                    .isLessThan(5);
        }
        assertThat(rmsDifference(run(stage + " reference=mains", ALPHA), new double[LENGTH]))
                .isCloseTo(20 / Math.sqrt(2), within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lms", "nlms taps=8 step=0.02", "rls"})
    void cancelsWhatAnotherChannelPutsIn(String stage) {
        double[] other = noise(60, LENGTH, 6);
        double[] dirty = ALPHA.clone();
        for (int i = 2; i < LENGTH; i++) {
            dirty[i] += 0.7 * other[i] - 0.3 * other[i - 2];
        }
        int[] flags = new int[LENGTH];
        StageRun run = new StageRun(stage + " reference=b", RATE_HZ);
        assertThat(rmsDifference(
                        run.run(dirty, flags, sum(other, OFFSET), () -> 25).microvolts(), ALPHA))
                .isLessThan(4);
        assertThat(run(stage + " reference=A", dirty)).containsExactly(dirty, within(0.001));
    }

    @Test
    void hannFirKeepsItsBandInPhaseAndNothingElse() {
        double[] dirty = sum(sum(ALPHA, OFFSET), sum(tone(50, 900, RATE_HZ, 24), tone(0.2, 100, RATE_HZ, 24)));
        assertThat(rmsDifference(run("hann-fir", dirty), ALPHA)).isLessThan(0.1);
    }

    /** At 100 Hz the packet tree splits at 12.5 Hz, where db7 is blunt enough to lose part of the tone. */
    @ParameterizedTest
    @CsvSource({"100, 7", "160, 4", "260.4, 4", "500, 4"})
    void wptIcaGivesTheAlphaWaveAtItsOwnSizeAndSign(double rateHz, double errorMicrovolts) {
        double[] alpha = tone(10.6, 20, rateHz, 24);
        double[] dirty =
                sum(sum(alpha, noise(2, alpha.length, 7)), sum(tone(3, 8, rateHz, 24), tone(35, 8, rateHz, 24)));
        assertThat(rmsDifference(new StageRun("wpt-ica", rateHz).run(dirty).microvolts(), alpha))
                .isLessThan(errorMicrovolts);
    }

    /** The references share no packet with the alpha band, so unmixing can only scale it, and equation 2 undoes that. */
    @Test
    void wptIcaEqualsThePlainPacketsOnceSettledEvenWhenItChoosesTheBlinks() {
        double[] dirty = sum(BLINKS, noise(5, LENGTH, 8));
        double[] plain = new double[2500];
        new WaveletPackets(Wavelet.named("db7"), 7, plain.length).band(dirty, 8, 13, plain);
        StageRun.Result result = new StageRun("wpt-ica", RATE_HZ).run(dirty);
        assertThat(Arrays.copyOfRange(result.marks(), 0, 500)).containsOnly(Flags.SETTLING);
        assertThat(Arrays.copyOfRange(result.marks(), 500, LENGTH)).containsOnly(0);
        assertThat(Arrays.copyOfRange(result.microvolts(), 500, 1750))
                .containsExactly(Arrays.copyOfRange(plain, 500, 1750), within(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "wavelet-shrink wavelet=db21, db1 to db20",
        "wavelet-shrink rule=firm, semi-soft",
        "ssa lags=2, ssa.lags",
        "ssa lags=200 window_s=3, ssa.window_s",
        "ssa directions=40, use 39 or fewer",
        "lms reference=EOG, channels: A",
        "hann-fir low_hz=50, below both",
        "hann-fir low_hz=0.5, make it 4.0 or more",
        "wpt-ica levels=4, set wpt-ica.levels to 0"
    })
    void anUnusableSettingIsRefusedWithItsCure(String stage, String cure) {
        assertThatThrownBy(() -> new StageRun(stage, RATE_HZ))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cure);
    }
}
