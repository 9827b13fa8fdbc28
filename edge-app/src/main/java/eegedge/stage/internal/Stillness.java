package eegedge.stage.internal;

import eegedge.frontend.Flags;

/**
 * Tells when an input has long held nothing that could be taken out, as while the headset lies on the table. The stages
 * then rest, and keep what they have learned.
 */
public final class Stillness {
    /** A scalp passes this within any few seconds, and an open amplifier's noise, of about 1 µV rms, does not. */
    private static final double LIVELY_UV = 6;

    private static final double SECONDS = 8;
    private static final int NO_SIGNAL = Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF;

    private final int samplesNeeded;
    private long lastLively;

    public Stillness(double rateHz) {
        samplesNeeded = (int) (SECONDS * rateHz);
    }

    /** Takes the sample of this index in the run, and says whether it is lively. */
    public boolean observe(long index, double microvolts, int flags) {
        boolean lively = Math.abs(microvolts) > LIVELY_UV && (flags & NO_SIGNAL) == 0;
        lastLively = lively ? index : lastLively;
        return lively;
    }

    public boolean holdsAt(long index) {
        return index - lastLively > samplesNeeded;
    }

    public void reset() {
        lastLively = 0;
    }
}
