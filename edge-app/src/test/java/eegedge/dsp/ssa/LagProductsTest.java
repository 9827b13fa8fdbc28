package eegedge.dsp.ssa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LagProductsTest {
    /** With 41 lags a block holds 216 vectors, so 256 samples just fill one. */
    @ParameterizedTest
    @CsvSource({"24, 3", "256, 41", "257, 41", "1280, 64", "2500, 80", "2048, 256"})
    void equalThePlainDotProducts(int length, int lags) {
        double[] signal = new Random(1).doubles(length, -1, 1).toArray();
        double[] pattern = new Random(2).doubles(lags, -1, 1).toArray();
        double[] expected = new double[length - lags + 1];
        Arrays.setAll(expected, v -> Vectors.dot(Arrays.copyOfRange(signal, v, v + lags), pattern, lags));

        LagProducts lagProducts = new LagProducts(length, lags);
        lagProducts.load(signal);
        double[] products = new double[expected.length];
        lagProducts.with(pattern, products);
        assertThat(products).containsExactly(expected, within(1e-11));
    }
}
