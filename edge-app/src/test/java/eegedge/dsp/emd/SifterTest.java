package eegedge.dsp.emd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eegedge.dsp.linear.Vectors;
import eegedge.testing.Python;
import eegedge.testing.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SifterTest {
    @Test
    void envelopesAreSciPysNaturalSplines() throws Exception {
        double[] signal = Signals.noise(1, 300, 5);
        double[][] expected = Python.compute("""
                from scipy.interpolate import CubicSpline
                s = x[0]
                peaks = 1 + np.flatnonzero((s[1:-1] > s[:-2]) & (s[1:-1] > s[2:]))
                at = np.r_[-peaks[1::-1], peaks, 598 - peaks[:-3:-1]]
                y = [CubicSpline(at, s[np.r_[peaks[1::-1], peaks, peaks[:-3:-1]]], bc_type='natural')(range(300)) / 2]
                """, signal);
        double[] half = new double[300];
        assertThat(new SplineEnvelope(300).addHalf(signal, 1, half)).isTrue();
        assertThat(half).containsExactly(expected[0], within(1e-10));
    }

    @Test
    void modesSumToTheInputAndShareWhiteNoiseAsTheThresholdsAssume() {
        double[] signal = Signals.noise(1, 20_000, 5);
        double[] residue = signal.clone();
        double[] mode = new double[signal.length];
        double[] total = new double[signal.length];
        Sifter sifter = new Sifter(signal.length, 10);
        int modes = 0;
        for (; modes < 30 && sifter.takeMode(residue, mode); modes++) {
            Vectors.addScaled(total, 1, mode, mode.length);
            if (modes < 6) {
                assertThat(Vectors.dot(mode, mode, mode.length) / mode.length)
                        .as("mode %d", modes)
                        .isCloseTo(ModeShrinkage.noiseShare(modes), withinPercentage(15));
            }
        }
        Vectors.addScaled(total, 1, residue, mode.length);
        assertThat(modes).isBetween(8, 16);
        assertThat(total).containsExactly(signal, within(1e-10));
    }

    @Test
    void separatesTwoTones() {
        double[] fast =
                IntStream.range(0, 1000).mapToDouble(i -> Math.sin(i * 0.5)).toArray();
        double[] slow = IntStream.range(0, 1000)
                .mapToDouble(i -> 2 * Math.sin(i * 0.09))
                .toArray();
        double[] residue =
                IntStream.range(0, 1000).mapToDouble(i -> fast[i] + slow[i]).toArray();
        double[] mode = new double[1000];
        Sifter sifter = new Sifter(1000, 10);
        for (double[] tone : new double[][] {fast, slow}) {
            assertThat(sifter.takeMode(residue, mode)).isTrue();
            assertThat(Arrays.copyOfRange(mode, 250, 750))
                    .containsExactly(Arrays.copyOfRange(tone, 250, 750), within(0.05));
        }
    }
}
