package eegedge.dsp.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.testing.Python;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WelchTest {
    @Test
    void densityMatchesSciPy() throws Exception {
        Random random = new Random(1299);
        double[] signal = IntStream.range(0, 3000)
                .mapToDouble(i -> 500 + 0.3 * i + 20 * Math.sin(i / 4.0) + 5 * random.nextGaussian())
                .toArray();
        double[] segments = {512, 500, 321, 16, 3, 2};
        double[][] theirs = Python.compute("""
                from scipy.signal import welch
                y = [welch(x[0][7:], 260.4, nperseg=int(n), nfft=2 ** int(np.ceil(np.log2(n))), detrend='linear')[1]
                     for n in x[1]]
                """, signal, segments);

        for (int i = 0; i < segments.length; i++) {
            Welch welch = new Welch((int) segments[i], 260.4);
            double[] ours = new double[welch.bins()];
            welch.density(signal, 7, signal.length - 7, ours);
            assertThat(ours).as("segments of %s", segments[i]).containsExactly(theirs[i], within(1e-8));
        }
    }

    @Test
    void bandsShareTheBinAtTheirEdge() {
        Welch welch = new Welch(8, 8);
        double[] density = {1, 10, 100, 1000, 10_000};

        assertThat(welch.bandPower(density, 0.5, 2.25)).isCloseTo(10 + 75, within(1e-9));
        assertThat(welch.bandPower(density, 2.25, 3)).isCloseTo(25 + 500, within(1e-9));
        assertThat(welch.bandPower(density, 3, 45)).isCloseTo(500 + 10_000, within(1e-9));
    }
}
