package eegedge.feature.internal;

import eegedge.frontend.Flags;
import java.util.stream.IntStream;

/** What a window's reasons say of whether a head is there, for the device, its page and the subscribers alike. */
public final class Contact {
    /** With any of these, an electrode is not on a head. */
    public static final int NONE = Flags.LEAD_OFF | Flags.RAILED | Flags.FLAT | Flags.NO_EEG;

    private Contact() {}

    public static boolean isLacking(int reasons) {
        return (reasons & NONE) != 0;
    }

    /** Takes each EEG channel's reasons. Electrodes that are all dead, with none plainly off the skin, are a fault instead. */
    public static boolean isUnworn(int[] reasons) {
        return IntStream.of(reasons).allMatch(Contact::isLacking)
                && IntStream.of(reasons).anyMatch(flags -> (flags & Flags.NO_EEG) != 0);
    }
}
