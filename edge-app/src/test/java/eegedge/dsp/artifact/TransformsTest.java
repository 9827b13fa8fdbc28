package eegedge.dsp.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.dsp.AnalyticSignal;
import eegedge.testing.Python;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private static double[] noise(int length) {
        return new Random(length).doubles(length, -100, 100).toArray();
    }

    @Test
    void theWaveletBandsMatchPyWavelets() throws Exception {
        int levels = 6;
        double[] period = noise(512);
        double[][] expected = Python.compute(
                "import pywt\ny = pywt.swt(x[0], 'sym2', level=6, norm=True, trim_approx=True)[::-1]", period);
        UndecimatedWavelet wavelet = new UndecimatedWavelet(levels, 3 * period.length);
        for (int i = 0; i < 3 * period.length; i++) {
            wavelet.add(i, period[i % period.length]);
        }

        assertThat(expected.length).isEqualTo(wavelet.bandCount());
        for (int band = 0; band <= levels; band++) {
            // PyWavelets centres each filter, where a stream can only look back.
            int delay = 2 * ((1 << Math.min(band + 1, levels)) - 1);
            double[] ours = IntStream.range(0, period.length)
                    .map(i -> period.length + delay + i)
                    .mapToDouble(wavelet.band(band)::get)
                    .toArray();
            assertThat(ours).as("band %d", band).containsExactly(expected[band], within(1e-8));
        }
    }

    @Test
    void allCoefficientsRebuildTheSignal() {
        double[] signal = noise(89);
        UndecimatedWavelet wavelet = new UndecimatedWavelet(5, signal.length + UndecimatedWavelet.span(5));
        wavelet.transform(noise(120));
        wavelet.transform(signal);
        double[] rebuilt = new double[signal.length];
        for (int band = 0; band < wavelet.bandCount(); band++) {
            for (int i = 0; i < signal.length + wavelet.span(); i++) {
                wavelet.rebuild(band, i, wavelet.band(band).get(i), rebuilt);
            }
        }

        assertThat(rebuilt).containsExactly(signal, within(1e-10));
    }

    @Test
    void theAnalyticSignalMatchesSciPy() throws Exception {
        double[][] signals = {noise(16), noise(250), noise(301), noise(1024)};
        double[][] expected = Python.compute(
                "from scipy.signal import hilbert\ny = [f(hilbert(s)) for s in x for f in (np.imag, np.abs)]", signals);

        for (int n = 0; n < signals.length; n++) {
            int size = signals[n].length;
            AnalyticSignal analytic = new AnalyticSignal(size);
            analytic.transform(signals[n]);
            assertThat(IntStream.range(0, size).mapToDouble(analytic::imaginary).toArray())
                    .containsExactly(expected[2 * n], within(1e-10));
            assertThat(IntStream.range(0, size).mapToDouble(analytic::envelope).toArray())
                    .containsExactly(expected[2 * n + 1], within(1e-10));
        }
    }
}
