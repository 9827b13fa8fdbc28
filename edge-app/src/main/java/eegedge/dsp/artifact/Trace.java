package eegedge.dsp.artifact;

import java.util.Arrays;

/** The latest stretch of a signal, addressed by sample index. It holds zeros before the first sample. */
public final class Trace {
    private final double[] values;
    private final int mask;

    /** Holds at least this many samples. */
    public Trace(int samples) {
        values = new double[Integer.highestOneBit(Math.max(1, samples)) * 2];
        mask = values.length - 1;
    }

    public double get(long index) {
        return values[(int) index & mask];
    }

    public void set(long index, double value) {
        values[(int) index & mask] = value;
    }

    public void add(long index, double value) {
        values[(int) index & mask] += value;
    }

    /** The largest magnitude from one index up to, but not including, another. */
    public double peak(long from, long to) {
        double peak = 0;
        for (long index = from; index < to; index++) {
            double size = Math.abs(get(index));
            if (size > peak) {
                peak = size;
            }
        }
        return peak;
    }

    public void clear() {
        Arrays.fill(values, 0);
    }
}
