package eegedge.dsp.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EnvelopeTest {
    /** Table I of Melia et al.: M(0), the steepest slope and B, with peaks and then without. */
    private static final double[][] TABLE = {
        {0.91921, 0.05313, 0.12021, 0.61271, 0.00914, 0.06107},
        {1.04768, 0.05284, 0.11229, 0.67573, 0.00788, 0.05400},
        {1.06069, 0.05188, 0.11058, 0.57646, 0.00617, 0.05174},
        {1.06450, 0.04912, 0.10741, 0.86802, 0.00935, 0.05189},
        {0.90594, 0.06563, 0.13458, 0.56150, 0.00714, 0.05640},
        {1.29673, 0.04986, 0.09805, 0.68448, 0.00837, 0.05530},
        {1.05291, 0.05073, 0.10975, 0.51947, 0.00634, 0.05524},
        {0.92341, 0.05088, 0.11736, 0.60698, 0.00750, 0.05559},
        {1.13671, 0.05245, 0.10741, 0.56466, 0.00713, 0.05620},
        {1.10913, 0.05722, 0.11357, 0.62281, 0.00816, 0.05725}
    };

    @Test
    void theBoundGivesAllTwentyValuesOfTableOne() {
        double halfDigit = 0.5e-5;
        for (double[] row : TABLE) {
            for (int at : new int[] {0, 3}) {
                // The table rounds the slope as well as the result.
                assertThat(row[at + 2])
                        .isBetween(
                                EnvelopeBandwidth.boundHz(row[at], row[at + 1] - halfDigit) - halfDigit,
                                EnvelopeBandwidth.boundHz(row[at], row[at + 1] + halfDigit) + halfDigit);
            }
        }
    }

    private static double gain(EnvelopeSmoother smoother, double hz) {
        double peak = 0;
        for (int i = 0; i < 250 * 150; i++) {
            double smoothed = smoother.next(10 + 5 * Math.sin(2 * Math.PI * hz * i / 250), true);
            peak = i > 250 * 20 ? Math.max(peak, smoothed - 10) : 0;
        }
        return peak / 5;
    }

    @Test
    void theHalfPowerPointIsJustUnderTheBandwidth() {
        assertThat(gain(new EnvelopeSmoother(250, 0.0625, 0), 0.05)).isGreaterThan(Math.sqrt(0.5));
        assertThat(gain(new EnvelopeSmoother(250, 0.0625, 0), 0.0625)).isLessThan(Math.sqrt(0.5));
        assertThat(gain(new EnvelopeSmoother(250, 0.0625, 0), 0.25)).isLessThan(0.01);
    }

    @Test
    void aShareOfTheBoundWidensIt() {
        double boundHz = EnvelopeBandwidth.boundHz(10 * 16, 5 * 2 * Math.PI * 0.25);
        assertThat(gain(new EnvelopeSmoother(250, 0.0625, 1), 0.25))
                .isGreaterThan(0.03)
                .isCloseTo(gain(new EnvelopeSmoother(250, boundHz, 0), 0.25), within(0.01));
    }

    @Test
    void aRampComesOutAfterExactlyTheStatedDelay() {
        for (double rateHz : new double[] {100, 160, 260.4, 500}) {
            EnvelopeSmoother smoother = new EnvelopeSmoother(rateHz, 0.0625, 0);
            for (int i = 0; i < 20 * rateHz; i++) {
                double smoothed = smoother.next(i, true);
                if (i > 17 * rateHz) {
                    assertThat(smoothed).isCloseTo(i - smoother.delaySamples(), within(1e-6));
                }
            }
        }
    }
}
