package eegedge.recording.edf;

import eegedge.recording.input.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A channel's physical range, as the header's two 8-character fields hold it. */
public record EdfRange(Unit unit, String low, String high) {
    private static final int FIELD_WIDTH = 8;

    /** The narrowest that covers these values, and at least a microvolt. */
    public static EdfRange covering(double lowMicrovolts, double highMicrovolts) {
        double margin = highMicrovolts - lowMicrovolts < 1 ? 1 : 0;
        for (Unit unit : List.of(Unit.MICROVOLT, Unit.MILLIVOLT, Unit.VOLT)) {
            String low = fit((lowMicrovolts - margin) / unit.microvolts, RoundingMode.FLOOR);
            String high = fit((highMicrovolts + margin) / unit.microvolts, RoundingMode.CEILING);
            if (low.length() <= FIELD_WIDTH && high.length() <= FIELD_WIDTH) {
                return new EdfRange(unit, low, high);
            }
        }
        throw new IllegalArgumentException("no range covers " + lowMicrovolts + " to " + highMicrovolts + " uV");
    }

    double middleMicrovolts() {
        return (Double.parseDouble(high) + Double.parseDouble(low)) / 2 * unit.microvolts;
    }

    /** Stored values run equally far either side of 0, which keeps 0 uV exact in a symmetric range. */
    double stepMicrovolts(EdfVariant variant) {
        return (Double.parseDouble(high) - Double.parseDouble(low)) / 2 * unit.microvolts / variant.largestSample();
    }

    private static String fit(double value, RoundingMode outwards) {
        String text = "";
        for (int decimals = 3; decimals >= 0 && (text.isEmpty() || text.length() > FIELD_WIDTH); decimals--) {
            text = BigDecimal.valueOf(value)
                    .setScale(decimals, outwards)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return text;
    }
}
