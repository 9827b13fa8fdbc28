package eegedge.stage.published;

import eegedge.frontend.Flags;

/** What the published stages make of a sample's flags, and how they round their output. */
final class Samples {
    /** Nothing is learned from a sample with any of these. */
    static final int UNUSABLE = Flags.BAD | Flags.FILLER;

    /** With any of these the level may be millivolts off, which a filter spreads over the samples around. */
    static final int UPSET = Flags.RAILED | Flags.LEAD_OFF | Flags.TEST_MODE | Flags.CLIPPED | Flags.RESTART;

    private Samples() {}

    /** Rounds and saturates. */
    static void write(double counts, boolean valid, int[] out, int[] marks, int index) {
        out[index] = (int) Math.rint(counts);
        marks[index] = (valid ? 0 : Flags.SETTLING) | (Math.abs(counts) <= Integer.MAX_VALUE ? 0 : Flags.CLIPPED);
    }
}
