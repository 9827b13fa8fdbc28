package eegedge.feature;

import eegedge.frontend.Flags;

/**
 * Remembers that one channel has shown the eyes moving, other than in a blink. Such eyes go on moving, also by steps
 * too small for a stage to find, and one or two channels have nothing to check their slow waves against.
 */
final class RestlessEyes {
    /** The windows that a blink's rise and ringing reach, on either side. */
    private static final int BLINK_WINDOWS = 3;

    /** Among blinks, few of the movements are recognised. */
    private static final int HOLD_WINDOWS = 30;

    private int ocularWindows;
    private int windowsLeft;

    /** Takes the next window's flags and whether a stage saw the eyes in it, and says whether they may be moving. */
    boolean observe(int flags, boolean ocular, boolean unchecked) {
        ocularWindows = ocular && (flags & Flags.BLINK) == 0 ? ocularWindows + 1 : 0;
        boolean moved = (flags & Flags.EYE_MOVEMENT) != 0 || (unchecked && ocularWindows > BLINK_WINDOWS);
        windowsLeft = moved ? HOLD_WINDOWS : Math.max(0, windowsLeft - 1);
        return windowsLeft > 0;
    }
}
