package eegedge.dsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LogarithmTest {
    @Test
    void itIsTheLibrarysWithinABillionth() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double x = Math.exp(random.nextDouble(-700, 700));
            assertThat(Logarithm.of(x)).isCloseTo(Math.log(x), within(1e-9));
        }
        for (double odd : new double[] {0, -1, Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(Double.valueOf(Logarithm.of(odd))).isEqualTo(Double.valueOf(StrictMath.log(odd)));
        }
    }
}
