package eegedge.api;

import eegedge.frontend.Flags;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a sample can be marked with. Later releases may add constants. */
public enum Flag {
    /** The value is missing, and so NaN. Messages call this {@code gap}. */
    MISSING(Flags.GAP),
    /** The input was at the end of its range. */
    RAILED(Flags.RAILED),
    /** The input hardly moved. */
    FLAT(Flags.FLAT),
    /** The front end reported a loose electrode. */
    LEAD_OFF(Flags.LEAD_OFF),
    /** Too much mains hum was left. */
    MAINS(Flags.MAINS),
    /** Too much muscle activity was left. */
    MUSCLE(Flags.MUSCLE),
    /** A jump or a large swing was left. */
    MOVEMENT(Flags.MOVEMENT),
    /** The filters had not settled. */
    SETTLING(Flags.SETTLING),
    /** The inputs carried a test signal. */
    TEST_MODE(Flags.TEST_MODE),
    /** A stage's result did not fit the range of the samples. */
    CLIPPED(Flags.CLIPPED),
    /** A blink was found. With {@link #CORRECTED} it was also taken out. */
    BLINK(Flags.BLINK),
    /** A spike or an electrode's pop was found. With {@link #CORRECTED} it was also taken out. */
    SPIKE(Flags.SPIKE),
    /** An artifact stage changed the value. */
    CORRECTED(Flags.CORRECTED),
    /** The eyes moved. Like the next three, it was taken out if {@link #CORRECTED}, and else costs the bands it spoils. */
    EYE_MOVEMENT(Flags.EYE_MOVEMENT),
    /** Muscle activity that is too weak, or too well removed, to count as {@link #MUSCLE}. */
    MUSCLE_TONE(Flags.MUSCLE_TONE),
    /** The heartbeat shows in the channel. */
    HEARTBEAT(Flags.HEARTBEAT),
    /** A swing that repeats, as in walking. */
    RHYTHMIC_MOVEMENT(Flags.RHYTHMIC_MOVEMENT),
    /** Another channel carries the same signal. */
    BRIDGED(Flags.BRIDGED),
    /** The signal is one pure sine, as from a generator. */
    TONE(Flags.TONE),
    /** The signal does not come from a head. */
    NO_EEG(Flags.NO_EEG),
    /** A steady line, such as a harmonic of mains, makes up much of a band. */
    LINE(Flags.LINE),
    /** Only among a window's reasons: a value was withheld, and no cause can be told. */
    DISTURBED(Flags.DISTURBED);

    private static final List<Flag> ALL = List.of(values());

    final int bit;

    Flag(int bit) {
        this.bit = bit;
    }

    static Flag of(int bit) {
        for (int i = 0; i < ALL.size(); i++) {
            if (ALL.get(i).bit == bit) {
                return ALL.get(i);
            }
        }
        throw new IllegalArgumentException("no flag has the bit " + bit);
    }

    static Set<Flag> among(int bits) {
        Set<Flag> flags = EnumSet.allOf(Flag.class);
        flags.removeIf(flag -> (bits & flag.bit) == 0);
        return flags;
    }
}
