package eegedge.stage.internal;

import eegedge.frontend.Flags;

/** Unpublished bits that travel beside the {@link Flags}, from a stage to later stages and to the verdicts. */
public final class Marks {
    /** A blink or a spike was found and is still there, whatever else was corrected. */
    public static final int LEFT_IN = 1 << 28;
    /** The sample at which a heartbeat peaks. */
    public static final int BEAT = 1 << 27;
    /** What was found here comes from the eyes: a blink, its ringing, or a change of gaze. */
    public static final int OCULAR = 1 << 26;
    /** What was found here comes from the electrode: a spike, a pop, or their ringing. */
    public static final int FAULT = 1 << 25;
    /** The stage ahead was mistaken in what it took for the eyes here, and that has been put back. */
    public static final int WITHDRAWN = 1 << 24;

    public static final int ALL = LEFT_IN | BEAT | OCULAR | FAULT | WITHDRAWN;

    /** The published flags of the artifacts that last, and may have been taken out. */
    public static final int STEADY_FLAGS =
            Flags.EYE_MOVEMENT | Flags.MUSCLE_TONE | Flags.HEARTBEAT | Flags.RHYTHMIC_MOVEMENT;

    private Marks() {}
}
