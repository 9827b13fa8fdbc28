package eegedge.config.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "250, 250, 250, 250",
        "-0.0, 0, 0, 0",
        "-173.615, -173.615, -174, -173.62",
        "1.25e-7, 0.000000125, 0.000000125, 0",
        "2147483648, 2147483648, 2150000000, 2147483648",
        "NaN, NaN, NaN, NaN",
        "-Infinity, -Infinity, -Infinity, -Infinity"
    })
    void aNumberHasNoExponentAndNoTrailingZeros(double value, String whole, String threeDigits, String twoPlaces) {
        assertThat(Decimals.plain(value)).isEqualTo(whole);
        assertThat(Decimals.toDigits(value, 3, RoundingMode.HALF_UP)).isEqualTo(threeDigits);
        assertThat(Decimals.toPlaces(value, 2)).isEqualTo(twoPlaces);
    }
}
