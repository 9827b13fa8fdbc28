package eegedge.stage.published;

import java.util.Arrays;

/** Holds counts or flags back by a fixed number of samples. */
final class DelayLine {
    private final int[] ring;
    private final int initial;
    private int at;

    /** It gives {@code initial} until the first value comes through. */
    DelayLine(int delaySamples, int initial) {
        ring = new int[delaySamples + 1];
        this.initial = initial;
        reset();
    }

    void reset() {
        Arrays.fill(ring, initial);
    }

    int next(int value) {
        ring[at] = value;
        at = at + 1 == ring.length ? 0 : at + 1;
        return ring[at];
    }
}
