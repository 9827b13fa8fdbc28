package eegedge.bench;

import eegedge.config.internal.Decimals;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Small arithmetic and formatting that the checks share. */
final class Numbers {
    private Numbers() {}

    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    /** Six significant digits at most, with no exponent and no trailing zeros. */
    static String plain(double value) {
        return Decimals.toDigits(value, 6, RoundingMode.HALF_UP);
    }

    /** Such as "+5.0 %". */
    static String percentOff(double value, double expected) {
        return String.format(Locale.ROOT, "%+.1f %%", 100 * (value / expected - 1));
    }

    static double decibels(double amplitudeRatio) {
        return 20 * Math.log10(amplitudeRatio);
    }

    /** Of the values that are not NaN; NaN if there are none. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double mean(double[] values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }

    static double[] ramp(int count, double step) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> i * step);
        return values;
    }
}
