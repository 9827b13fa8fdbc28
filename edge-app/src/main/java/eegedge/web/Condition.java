package eegedge.web;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.Quality;
import eegedge.feature.internal.Contact;
import eegedge.frontend.Flags;
import java.util.Arrays;
import java.util.Locale;

/** What can be the matter with an electrode. A cause is listed before what it leads to. */
enum Condition {
    LOOSE(Flags.LEAD_OFF, Level.BAD),
    TESTING(Flags.TEST_MODE, Level.WAIT),
    RAILED(Flags.RAILED, Level.BAD),
    FLAT(Flags.FLAT, Level.BAD),
    NO_EEG(Flags.NO_EEG, Level.BAD),
    MAINS(Flags.MAINS, Level.BAD),
    MOVEMENT(Flags.MOVEMENT, Level.WARN),
    MUSCLE(Flags.MUSCLE, Level.WARN),
    CLIPPED(Flags.CLIPPED, Level.WARN),
    GAP(Flags.GAP, Level.WARN),
    SETTLING(Flags.SETTLING, Level.WAIT),
    DISTURBED(0, Level.WARN),
    UNWORN(0, Level.UNKNOWN),
    BRIDGED(Flags.BRIDGED, Level.WARN),
    WALKING(Flags.RHYTHMIC_MOVEMENT, Level.WARN),
    TONE(Flags.TONE, Level.WAIT),
    GOOD(0, Level.GOOD),
    CORRECTED(0, Level.CORRECTED),
    UNKNOWN(0, Level.UNKNOWN);

    final Level level;

    /** Of its word. Those of its sentences and its cure begin with it. */
    final String key = name().toLowerCase(Locale.ROOT);

    private final int flag;

    Condition(int flag, Level level) {
        this.flag = flag;
        this.level = level;
    }

    /** The likeliest cause of a bad window. */
    static Condition explaining(int reasons) {
        return Arrays.stream(values())
                .filter(condition -> (condition.flag & reasons) != 0)
                .findFirst()
                .orElse(DISTURBED);
    }

    /** The state of a channel in a window. Muscle or the eyes count only where they cost it its alpha. */
    static Condition of(ChannelFeatures verdict, boolean eeg) {
        int lasting = verdict.reasons & (Flags.BRIDGED | Flags.RHYTHMIC_MOVEMENT | Flags.TONE);
        if (verdict.quality == Quality.BAD || lasting != 0) {
            return explaining(verdict.quality == Quality.BAD ? verdict.reasons : lasting);
        }
        if (eeg && (verdict.reasons & Flags.MUSCLE_TONE) != 0 && Double.isNaN(verdict.powerUv2(Band.ALPHA))) {
            return MUSCLE;
        }
        return verdict.quality == Quality.GOOD ? GOOD : CORRECTED;
    }

    /** Whether its window is other than bad. */
    boolean measured() {
        return usable() || this == BRIDGED || this == WALKING || this == TONE;
    }

    boolean usable() {
        return this == GOOD || this == CORRECTED;
    }

    /** Whether an input with nothing on it looks like this. */
    boolean isOpenCircuit() {
        return Contact.isLacking(flag);
    }
}
