package eegedge.feature;

import eegedge.config.Key;
import java.util.List;

/** The settings of the features. */
public final class FeatureKeys {
    public static final Key<Integer> WINDOW_SECONDS = Key.integer(
            "features.window_s",
            2,
            2,
            60,
            "The seconds of signal behind each features message. Longer is steadier, but one artifact spoils more.");
    public static final Key<List<String>> ASYMMETRY_PAIR = Key.list(
                    "features.asymmetry_pair",
                    List.of(),
                    "The left and the right channel of the asymmetry. Empty means F3 and F4, else Fp1 and Fp2, else any frontal pair.")
            .checked(pair -> {
                if (!pair.isEmpty() && (pair.size() != 2 || pair.get(0).equalsIgnoreCase(pair.get(1)))) {
                    throw new IllegalArgumentException("two different channels, the left one first, such as F3,F4");
                }
                return pair;
            });

    public static final Key<Double> MAX_RISK = Key.number(
            "features.max_risk",
            0.1,
            0.001,
            1,
            "A value is withheld when its chance of being over 3 dB wrong is above this.");
    public static final List<Key<?>> KEYS = List.of(WINDOW_SECONDS, ASYMMETRY_PAIR, MAX_RISK);

    private FeatureKeys() {}
}
