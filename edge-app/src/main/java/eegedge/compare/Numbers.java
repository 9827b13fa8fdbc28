package eegedge.compare;

import eegedge.config.internal.Decimals;

/** Numbers for sentences. */
final class Numbers {
    private Numbers() {}

    static String seconds(double seconds) {
        return Decimals.toPlaces(seconds, 2) + " s";
    }

    static String hertz(double hertz) {
        return Decimals.toPlaces(hertz, 4) + " Hz";
    }
}
