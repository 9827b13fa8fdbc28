package eegedge.quality;

import eegedge.frontend.Flags;

/** Keeps a monitor's flag up for a moment after its evidence, and off the samples that have their reason already. */
final class FlagHold {
    private static final double HOLD_SECONDS = 0.25;
    private static final int EXPLAINED =
            Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.TEST_MODE | Flags.SETTLING | Flags.FILLER;

    private final int holdSamples;
    private int flag;
    private int samplesLeft;

    FlagHold(double rateHz) {
        holdSamples = (int) Math.ceil(HOLD_SECONDS * rateHz);
    }

    boolean isUp() {
        return samplesLeft > 0;
    }

    /** Gives the next sample's flags. The finding is the flag that it has earned, or 0. */
    int apply(int flags, int finding) {
        if (finding != 0) {
            flag = finding;
            samplesLeft = holdSamples;
        }
        if (samplesLeft == 0 || (flags & EXPLAINED) != 0) {
            samplesLeft = 0;
            return flags;
        }
        samplesLeft--;
        return flags | flag;
    }
}
