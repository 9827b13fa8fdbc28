package eegedge.stage.published;

import eegedge.config.Key;
import eegedge.dsp.wavelet.Wavelet;
import java.util.Locale;

/** What the settings of the wavelet stages have in common. */
final class WaveletKeys {
    private static final String FAMILIES = "haar, db1 to db20, sym2 to sym20, coif1 to coif5, dmey, or bior1.1, 1.3,"
            + " 1.5, 2.2, 2.4, 2.6, 2.8, 3.1, 3.3, 3.5, 3.7, 3.9, 4.4, 5.5 or 6.8";

    private WaveletKeys() {}

    static Key<String> wavelet(String stage, String defaultName) {
        return Key.text(stage + ".wavelet", defaultName, "The wavelet: " + FAMILIES + ".")
                .checked(typed -> {
                    String name = typed.strip().toLowerCase(Locale.ROOT);
                    if (!Wavelet.NAMES.contains(name)) {
                        throw new IllegalArgumentException(FAMILIES);
                    }
                    return name;
                });
    }

    /** The number of levels that leaves an approximation from 0 Hz to about {@code topHz}; at least 1. */
    static int levelsDownTo(double topHz, double rateHz) {
        return (int) Math.max(1, Math.round(Math.log(rateHz / 2 / topHz) / Math.log(2)));
    }
}
