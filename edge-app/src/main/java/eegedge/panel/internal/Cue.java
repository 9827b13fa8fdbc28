package eegedge.panel.internal;

import java.util.Locale;

/**
 * What the panel can say. Each character lasts a tenth of a second, and # is on. The light repeats, and the buzzer plays once.
 * The three that closed eyes must tell apart are one, two and three long beeps, and all else is short ones.
 */
public enum Cue {
    DARK("-", ""),
    READY("#" + "-".repeat(29), "#"),
    CHECK_BAND("#--#" + "-".repeat(16), "#-#"),
    EYES_OPEN("#", "########"),
    EYES_CLOSED("-", "########----########"),
    DONE("#".repeat(10) + "-".repeat(10), "########----########----########"),
    FAILED("#-", "#-".repeat(12)),
    DELIVERED("#--#--#" + "-".repeat(23), "#-#-#-####");

    static final long STEP_MILLIS = 100;

    private final String light;
    private final String buzzer;

    Cue(String light, String buzzer) {
        this.light = light;
        this.buzzer = buzzer;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String light() {
        return light;
    }

    public String buzzer() {
        return buzzer;
    }

    boolean isLitAt(long millis) {
        return light.charAt((int) (millis / STEP_MILLIS % light.length())) == '#';
    }

    boolean soundsAt(long millis) {
        return millis < soundMillis() && buzzer.charAt((int) (millis / STEP_MILLIS)) == '#';
    }

    long soundMillis() {
        return buzzer.length() * STEP_MILLIS;
    }
}
