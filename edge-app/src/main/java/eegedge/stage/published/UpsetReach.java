package eegedge.stage.published;

/** Tells which outputs of a stage lie so near an upset sample, before or after it, that they carry part of it. */
final class UpsetReach {
    private final DelayLine flags;
    private final int spanSamples;
    private int remaining;

    /** The reach may not exceed the stage's delay. With a reach of 0, no output is affected. */
    UpsetReach(int delaySamples, int reachSamples) {
        flags = new DelayLine(delaySamples - reachSamples, 0);
        spanSamples = reachSamples == 0 ? 0 : 2 * reachSamples + 1;
    }

    void reset() {
        flags.reset();
        remaining = 0;
    }

    /** Takes the flags of the next input, and tells whether the next output is out of reach. */
    boolean isClear(int inputFlags) {
        remaining = (flags.next(inputFlags) & Samples.UPSET) != 0 ? spanSamples : Math.max(0, remaining - 1);
        return remaining == 0;
    }
}
