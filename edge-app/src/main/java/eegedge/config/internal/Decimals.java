package eegedge.config.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers with no exponent and no trailing zeros. What is not finite is written as Java does. */
public final class Decimals {
    private Decimals() {}

    public static String plain(double value) {
        // Java 25 makes 2 MB of garbage to set BigDecimal up, which a service with a whole rate is spared.
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** To at most so many significant digits. */
    public static String toDigits(double value, int digits, RoundingMode rounding) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).round(new MathContext(digits, rounding)))
                : plain(value);
    }

    /** To at most so many places after the point. */
    public static String toPlaces(double value, int places) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP))
                : plain(value);
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
