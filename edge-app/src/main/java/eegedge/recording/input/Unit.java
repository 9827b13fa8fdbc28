package eegedge.recording.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units of voltage. */
public enum Unit {
    VOLT("V", 1e6),
    MILLIVOLT("mV", 1e3),
    MICROVOLT("uV", 1),
    NANOVOLT("nV", 1e-3);

    /** What the other columns of a recording are measured in. */
    static final String OTHERS = "[muµμn]?s|sec(onds?)?|m?g|m/s.*|(deg|rad)/s|dps|ut|°c|degc|%|hz|bpm|db|k?(ohms?|ω)"
            + "|counts?|lsb|adc|[uµμ]?v\\^?[2²].*";

    public final String symbol;
    public final double microvolts;

    Unit(String symbol, double microvolts) {
        this.symbol = symbol;
        this.microvolts = microvolts;
    }

    public static boolean isOther(String text) {
        return text.strip().toLowerCase(Locale.ROOT).matches(OTHERS);
    }

    /** Null for anything that is not a voltage. */
    public static @Nullable Unit parse(String text) {
        String word = text.strip()
                .replace("ƒÊ", "u") // Shift JIS mu, read as Windows-1252
                .replace("Âµ", "u") // UTF-8 micro, read as Windows-1252 and saved again
                .toLowerCase(Locale.ROOT)
                .replaceAll("[µμ]|micro ?", "u")
                .replaceAll("milli ?", "m")
                .replaceAll("nano ?", "n")
                .replaceAll("volts?$", "v");
        for (Unit unit : values()) {
            if (unit.symbol.equalsIgnoreCase(word)) {
                return unit;
            }
        }
        return null;
    }
}
