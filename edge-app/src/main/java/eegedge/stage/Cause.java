package eegedge.stage;

import eegedge.frontend.Flags;

/** Where an artifact comes from. The chain keeps what the stages removed, and what they left in, apart by this. */
public enum Cause {
    EYES(Flags.BLINK | Flags.EYE_MOVEMENT),
    HEART(Flags.HEARTBEAT),
    GAIT(Flags.RHYTHMIC_MOVEMENT),
    MUSCLE(Flags.MUSCLE_TONE),
    /** A spike, a pop, or a contact that moves. */
    ELECTRODE(Flags.SPIKE),
    /** That of a stage which declares none. */
    OTHER(0);

    private final int flags;

    Cause(int flags) {
        this.flags = flags;
    }

    /** The {@link Flags} that name it. */
    public int flags() {
        return flags;
    }
}
