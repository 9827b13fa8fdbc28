package eegedge.api;

import eegedge.frontend.Flags;
import java.util.Objects;

/** A run of cleaned samples with their flags. */
public final class Samples {
    final double[][] uv;
    final int[][] flags;
    long firstSample;
    int length;

    Samples(int channels, int capacity) {
        uv = new double[channels][capacity];
        flags = new int[channels][capacity];
    }

    /** The number of the first sample. */
    public long firstSample() {
        return firstSample;
    }

    /** How many samples each channel has here. */
    public int length() {
        return length;
    }

    /** One value in microvolts, or NaN. The index runs from 0 to below {@link #length}. */
    public double uv(int channel, int index) {
        return uv[channel][Objects.checkIndex(index, length)];
    }

    /** Whether a value carries this flag. */
    public boolean has(Flag flag, int channel, int index) {
        return (flags[channel][Objects.checkIndex(index, length)] & flag.bit) != 0;
    }

    /** Whether a value is there, and carries no flag that makes a window bad. */
    public boolean isSound(int channel, int index) {
        int all = flags[channel][Objects.checkIndex(index, length)];
        return (all & Flags.BAD) == 0 && ((all & (Flags.BLINK | Flags.SPIKE)) == 0 || (all & Flags.CORRECTED) != 0);
    }
}
