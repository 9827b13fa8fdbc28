package eegedge.dsp.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.testing.Python;
import java.util.List;
import org.junit.jupiter.api.Test;

class DesignTest {
    @Test
    void designsMatchSciPy() throws Exception {
        double[][] ours = {
            impulseResponse(IirDesign.butterworthLowPass(4, 45, 250)),
            impulseResponse(IirDesign.butterworthLowPass(8, 45, 100)),
            impulseResponse(IirDesign.butterworthHighPass(2, 0.5, 260.4)),
            impulseResponse(IirDesign.butterworthHighPass(6, 0.1, 500)),
            impulseResponse(IirDesign.chebyshevLowPass(6, 90, 49.7, 101)),
            impulseResponse(IirDesign.chebyshevBandStop(3, 72, 49.7, 50.3, 250)),
            impulseResponse(IirDesign.chebyshevBandStop(2, 40, 119.4, 120.6, 250)),
            FirDesign.lowPass(Windows.hamming(40), 3, 250),
            FirDesign.bandPass(Windows.hann(101), 2, 40, 260.4),
            FirDesign.kaiserLowPass(150, 250, 90, 2000),
            Windows.periodicHann(50)
        };
        double[][] theirs = Python.compute("""
                from scipy import signal as s
                def iir(design, *arguments, fs):
                    return s.sosfilt(design(*arguments, fs=fs, output='sos'), s.unit_impulse(500))
                taps, beta = s.kaiserord(90, 100 / 1000)
                y = [iir(s.butter, 4, 45, fs=250), iir(s.butter, 8, 45, fs=100),
                     iir(s.butter, 2, 0.5, 'highpass', fs=260.4), iir(s.butter, 6, 0.1, 'highpass', fs=500),
                     iir(s.cheby2, 6, 90, 49.7, fs=101), iir(s.cheby2, 3, 72, [49.7, 50.3], 'bandstop', fs=250),
                     iir(s.cheby2, 2, 40, [119.4, 120.6], 'bandstop', fs=250),
                     s.firwin(40, 3, fs=250), s.firwin(101, [2, 40], window='hann', pass_zero=False, fs=260.4),
                     s.firwin(taps | 1, 200, window=('kaiser', beta), fs=2000), s.get_window('hann', 50)]
                """);

        assertThat(theirs).hasNumberOfRows(ours.length);
        for (int i = 0; i < ours.length; i++) {
            assertThat(ours[i]).as("design %d", i).containsExactly(theirs[i], within(1e-10));
        }
    }

    private static double[] impulseResponse(List<Biquad> sections) {
        double[] impulse = new double[500];
        impulse[0] = 1;
        return Biquad.filter(sections, impulse);
    }
}
