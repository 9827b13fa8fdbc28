package eegedge.web;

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

    boolean usable() {
        return this == GOOD || this == CORRECTED;
    }

    String sentence(String subject, int count) {
        return (count == 1 ? ofOne : ofSeveral).formatted(subject);
    }
}
