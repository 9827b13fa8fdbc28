package eegedge.web;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import java.util.Arrays;

/** What can be the matter with an electrode, in a carer's words. A cause is listed before what it leads to. */
enum Condition {
    LOOSE(
            Flags.LEAD_OFF,
            Level.BAD,
            "Loose",
            "%s has come loose",
            "%s have come loose",
            "Move any hair aside, press the electrode back onto the skin and check that its wire is plugged in."),
    TESTING(
            Flags.TEST_MODE,
            Level.WAIT,
            "Testing",
            "%s is being tested",
            "%s are being tested",
            "Recording carries on when the test ends."),
    RAILED(
            Flags.RAILED,
            Level.BAD,
            "No contact",
            "%s is not making contact",
            "%s are not making contact",
            "Lift the electrode, move any hair aside, moisten it or add gel, and press it back."),
    FLAT(
            Flags.FLAT,
            Level.BAD,
            "No signal",
            "%s gives no signal",
            "%s give no signal",
            "Check that the wire is plugged in and unbroken, and that no gel runs between two electrodes."),
    NO_EEG(
            Flags.NO_EEG,
            Level.BAD,
            "No EEG",
            "%s is not touching the skin",
            "%s are not touching the skin",
            "Move any hair aside, moisten the electrode or add gel, and press it onto the skin."),
    MAINS(
            Flags.MAINS,
            Level.BAD,
            "Mains hum",
            "%s is picking up mains hum",
            "%s are picking up mains hum",
            "Press the electrode down or add gel, and move chargers and power cables away."),
    MOVEMENT(
            Flags.MOVEMENT,
            Level.WARN,
            "Movement",
            "%s is disturbed by movement",
            "%s are disturbed by movement",
            "Keep the head and the wires still. If it goes on, tighten the cap."),
    MUSCLE(
            Flags.MUSCLE,
            Level.WARN,
            "Muscle",
            "%s is picking up muscle tension",
            "%s are picking up muscle tension",
            "Relax the jaw, forehead and neck."),
    CLIPPED(
            Flags.CLIPPED,
            Level.WARN,
            "Too large",
            "%s has too large a signal",
            "%s have too large a signal",
            "Keep still, and check that the electrode sits firmly."),
    GAP(
            Flags.GAP,
            Level.WARN,
            "Dropouts",
            "%s has lost some signal",
            "%s have lost some signal",
            "If it goes on, check the board's battery and its connection to the device."),
    SETTLING(
            Flags.SETTLING,
            Level.WAIT,
            "Settling",
            "%s is settling",
            "%s are settling",
            "Keep still for a few seconds."),
    DISTURBED(
            0,
            Level.WARN,
            "Disturbed",
            "%s is disturbed",
            "%s are disturbed",
            "Keep still, and check that the electrode sits firmly."),
    UNWORN(Level.UNKNOWN, "Not worn"),
    BRIDGED(
            Flags.BRIDGED,
            Level.WARN,
            "Bridged",
            "%s shows the same signal as another electrode",
            "%s show the same signal",
            "Wipe away any gel or sweat between them, and check that their wires do not touch."),
    WALKING(
            Flags.RHYTHMIC_MOVEMENT,
            Level.WARN,
            "Swaying",
            "%s is swaying, as in walking",
            "%s are swaying, as in walking",
            "Sit down and keep still. Little can be measured meanwhile."),
    TONE(
            Flags.TONE,
            Level.WAIT,
            "Test tone",
            "%s carries a generator's tone",
            "%s carry a generator's tone",
            "It is measured, but nobody is wearing the headset."),
    GOOD(Level.GOOD, "Good"),
    CORRECTED(Level.CORRECTED, "Cleaned"),
    UNKNOWN(Level.UNKNOWN, "Unknown");

    final Level level;
    final String word;
    final String cure;
    private final int flag;
    private final String ofOne;
    private final String ofSeveral;

    Condition(Level level, String word) {
        this(0, level, word, "", "", "");
    }

    Condition(int flag, Level level, String word, String ofOne, String ofSeveral, String cure) {
        this.flag = flag;
        this.level = level;
        this.word = word;
        this.ofOne = ofOne;
        this.ofSeveral = ofSeveral;
        this.cure = cure;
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

    String sentence(String subject, int count) {
        return (count == 1 ? ofOne : ofSeveral).formatted(subject);
    }
}
