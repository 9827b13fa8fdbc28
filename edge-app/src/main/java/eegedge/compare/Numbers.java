package eegedge.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers for sentences. */
final class Numbers {
    private Numbers() {}

    /** To at most this many decimals, with no trailing zeros. */
    static String plain(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String seconds(double seconds) {
        return plain(seconds, 2) + " s";
    }

    static String hertz(double hertz) {
        return plain(hertz, 4) + " Hz";
    }
}
