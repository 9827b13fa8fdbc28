package eegedge.stage.published;

import eegedge.frontend.Flags;

/** Follows a channel's offset, which an adaptive filter must not see: it would dwarf what there is to learn. */
final class Baseline {
    private static final double TIME_CONSTANT_SECONDS = 2;

    private final double fullMemorySamples;
    private double memorySamples;
    private double level;

    Baseline(double rateHz) {
        fullMemorySamples = Math.max(1, TIME_CONSTANT_SECONDS * rateHz);
    }

    void reset() {
        memorySamples = 0;
    }

    /** Gives the sample less the offset. After an upset the offset is found afresh, as a plain mean at first. */
    double remove(double microvolts, int flags) {
        if ((flags & Flags.RESTART) != 0) {
            reset();
        }
        memorySamples = Math.min(fullMemorySamples, memorySamples + 1);
        level += (microvolts - level) / memorySamples;
        if ((flags & Samples.UPSET) != 0) {
            reset();
        }
        return microvolts - level;
    }
}
