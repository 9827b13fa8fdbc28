package eegedge.summary.internal;

import eegedge.frontend.Flags;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a figure of a summary is null, with what a carer can do about it. A cause is listed before what it leads to. */
public enum WhyNot {
    LEAD_OFF(Flags.LEAD_OFF, "The electrode was loose.", "Tighten the band, and check that its wires are plugged in."),
    TEST_MODE(Flags.TEST_MODE, "The board was testing itself.", "Wear it again once the test is over."),
    RAILED(Flags.RAILED, "The electrode made no contact.", "Wipe the skin, move any hair aside and tighten the band."),
    FLAT(Flags.FLAT, "The electrode gave no signal.", "Check that its wire is plugged in and unbroken."),
    NO_EEG(Flags.NO_EEG, "The electrode did not touch the skin.", "Move any hair aside, and check the ear clips."),
    TONE(Flags.TONE, "The signal was a generator's tone.", "Connect the electrodes."),
    MAINS(Flags.MAINS, "Mains hum drowned the signal.", "Tighten the band, and sit away from chargers and cables."),
    MOVEMENT(Flags.MOVEMENT | Flags.CLIPPED, "The head or the wires moved too much.", "Sit still, with the band snug."),
    MUSCLE(
            Flags.MUSCLE | Flags.MUSCLE_TONE,
            "Muscle tension hid it.",
            "Relax the jaw and the forehead, and do not talk."),
    GAP(Flags.GAP, "Too much of the signal was lost.", "Check the board's battery and its connection."),
    BRIDGED(Flags.BRIDGED, "Two electrodes showed the same signal.", "Dry the skin between them."),
    LINE(Flags.LINE, "A steady electrical hum lay in it.", "Sit away from chargers, lamps and power cables."),
    EYE_MOVEMENT(Flags.EYE_MOVEMENT | Flags.BLINK, "The eyes moved too much.", "Rest with the eyes closed."),
    HEARTBEAT(Flags.HEARTBEAT, "The heartbeat hid it.", "Move the band or the ear clip a little."),
    RHYTHMIC_MOVEMENT(Flags.RHYTHMIC_MOVEMENT, "The electrode swayed, as in walking.", "Sit down while wearing it."),
    TOO_SHORT(Flags.SETTLING, "It was worn too briefly.", "Keep it on for two minutes or more."),
    DISTURBED(Flags.DISTURBED, "The signal was too disturbed.", "Sit still, and check that the band sits firmly."),
    UNSTEADY(0, "It varied too much to give one figure.", "A longer, quiet rest with the eyes closed is steadier."),
    NO_PEAK(0, "No rhythm stood out.", "That is common on the forehead. A rest with the eyes closed shows it best."),
    FILTERED(0, "The recording had already been filtered.", "Use the unfiltered recording."),
    RULED_OUT(0, "The sampling rate or the filters leave it out.", "Change the settings if it is wanted."),
    NO_PAIR(0, "There is no left and right pair of electrodes.", "It needs two, such as Fp1 and Fp2.");

    static final List<WhyNot> ALL = List.of(values());

    private final int flags;
    private final String cause;
    private final String cure;

    WhyNot(int flags, String cause, String cure) {
        this.flags = flags;
        this.cause = cause;
        this.cure = cure;
    }

    /** The position, in {@link #ALL}, of the first that these flags show. */
    static int positionFor(int reasons) {
        for (int i = 0; i < ALL.size(); i++) {
            if ((ALL.get(i).flags & reasons) != 0) {
                return i;
            }
        }
        return ALL.indexOf(DISTURBED);
    }

    /** The sentences for a published label, or nothing for one that this release does not know. */
    public static String wordsFor(String label) {
        return Stream.of(values())
                .filter(reason -> reason.label().equals(label))
                .map(WhyNot::words)
                .findFirst()
                .orElse("");
    }

    /** Gives a page's scripts the constant WHY_NOT, which holds the sentences by label. */
    public static String script() {
        return Stream.of(values())
                .map(reason -> reason.label() + ": \"" + reason.words() + "\"")
                .collect(Collectors.joining(",\n", "const WHY_NOT = { __proto__: null,\n", "};"));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The cause, and then what to do. */
    public String words() {
        return cause + " " + cure;
    }
}
