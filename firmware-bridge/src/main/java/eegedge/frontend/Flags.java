package eegedge.frontend;

import java.util.ArrayList;
import java.util.List;

/** The bits that travel with each sample of each channel. Their names are published. */
public final class Flags {
    /**
     * This channel's value is missing. On cleaned samples alone, it also marks the first one after a jump of the
     * index, whose value is there; the uncleaned samples that come with them tell the two apart.
     */
    public static final int GAP = 1;

    public static final int RAILED = 1 << 1;
    public static final int FLAT = 1 << 2;
    public static final int LEAD_OFF = 1 << 3;
    public static final int MAINS = 1 << 4;
    public static final int MUSCLE = 1 << 5;
    public static final int MOVEMENT = 1 << 6;
    public static final int SETTLING = 1 << 7;
    /** The inputs carried a test signal or the impedance current. */
    public static final int TEST_MODE = 1 << 8;
    /** A stage's arithmetic saturated. */
    public static final int CLIPPED = 1 << 9;
    /** A blink was found; with {@link #CORRECTED} it was also taken out. */
    public static final int BLINK = 1 << 10;
    /** A spike was found; with {@link #CORRECTED} it was also taken out. */
    public static final int SPIKE = 1 << 11;

    public static final int CORRECTED = 1 << 12;

    /** The eyes moved. Like the next three, it was taken out if {@link #CORRECTED}, and else costs the bands it spoils. */
    public static final int EYE_MOVEMENT = 1 << 13;
    /** Muscle activity that is too weak, or too well removed, to count as {@link #MUSCLE}. */
    public static final int MUSCLE_TONE = 1 << 14;

    public static final int HEARTBEAT = 1 << 15;
    /** A swing that repeats, as in walking. */
    public static final int RHYTHMIC_MOVEMENT = 1 << 16;
    /** Another channel carries the same signal. */
    public static final int BRIDGED = 1 << 17;
    /** The signal is one pure sine, as from a generator. It is measured, but there is no wearer. */
    public static final int TONE = 1 << 18;
    /** The signal does not come from a head. */
    public static final int NO_EEG = 1 << 19;
    /** A steady line, such as a harmonic of mains, makes up much of a band. */
    public static final int LINE = 1 << 20;
    /** Only among a window's reasons: a value was withheld, and no cause can be told. */
    public static final int DISTURBED = 1 << 21;

    /** Unpublished: filler that keeps the stages in step over a short gap or at the end. It is never output. */
    public static final int FILLER = 1 << 30;
    /** Unpublished: the level jumped, so filters start afresh from this sample. */
    public static final int RESTART = 1 << 29;

    /** Any of these makes a sample untrustworthy. */
    public static final int BAD =
            GAP | RAILED | FLAT | LEAD_OFF | MAINS | MUSCLE | MOVEMENT | SETTLING | TEST_MODE | CLIPPED | NO_EEG;

    /** The artifacts that last, and may have been taken out. */
    public static final int STEADY = EYE_MOVEMENT | MUSCLE_TONE | HEARTBEAT | RHYTHMIC_MOVEMENT;

    /** The published names, by bit number. */
    public static final List<String> NAMES = List.of(
            "gap",
            "railed",
            "flat",
            "lead_off",
            "mains",
            "muscle",
            "movement",
            "settling",
            "test_mode",
            "clipped",
            "blink",
            "spike",
            "corrected",
            "eye_movement",
            "muscle_tone",
            "heartbeat",
            "rhythmic_movement",
            "bridged",
            "tone",
            "no_eeg",
            "line",
            "disturbed");

    private Flags() {}

    public static List<String> names(int flags) {
        List<String> names = new ArrayList<>();
        for (int bit = 0; bit < NAMES.size(); bit++) {
            if ((flags & (1 << bit)) != 0) {
                names.add(NAMES.get(bit));
            }
        }
        return names;
    }
}
