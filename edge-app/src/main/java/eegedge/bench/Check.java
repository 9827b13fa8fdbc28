package eegedge.bench;

import java.util.Locale;

/** What the bench measures, in the order of its table. The names in lower case are part of the JSON. */
enum Check {
    NOISE("Shorted-input noise", "uV rms", 3),
    TEST_AMPLITUDE("Test signal amplitude", "uV", 1),
    TEST_PERIOD("Test signal period", "samples", 2),
    SAMPLE_RATE("Sample rate", "Hz", 2),
    AMPLITUDE("Amplitude", "uV", 1),
    FREQUENCY("Frequency", "Hz", 3),
    THD("Harmonic distortion", "%", 3),
    RESPONSE("Frequency response", "dB", 2),
    NOTCH_DEPTH("Notch depth", "dB", 1),
    ALPHA_POWER("Alpha power over MQTT", "uV^2", 1),
    CHANNEL_ORDER("Channel order", "channel", 0),
    CROSSTALK("Crosstalk", "dB", 1),
    SAMPLE_LOSS("Samples lost", "%", 2);

    final String title;
    final String unit;
    final int decimals;

    Check(String title, String unit, int decimals) {
        this.title = title;
        this.unit = unit;
        this.decimals = decimals;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String format(double value) {
        return Double.isNaN(value) ? "none" : Numbers.fixed(value, decimals);
    }
}
