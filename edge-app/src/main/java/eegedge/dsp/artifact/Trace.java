package eegedge.dsp.artifact;

import eegedge.dsp.linear.Vectors;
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

    /** From one index up to, but not including, another; 0 if that is no sample. */
    double rms(long from, long to) {
        double sum = 0;
        for (long index = from; index < to; index++) {
            sum += get(index) * get(index);
        }
        return Math.sqrt(sum / (double) Math.max(1, to - from));
    }

    /** The sum of the products of the first so many weights with the values from an index on. */
    public double dot(long from, double[] weights, int count) {
        int start = (int) from & mask;
        int unwrapped = Math.min(count, values.length - start);
        double sum = Vectors.dot(values, start, weights, 0, unwrapped);
        return unwrapped == count ? sum : sum + Vectors.dot(values, 0, weights, unwrapped, count - unwrapped);
    }

    /** Copies so many values, from an index on, to the start of an array. */
    public void read(long from, int count, double[] into) {
        int start = (int) from & mask;
        int unwrapped = Math.min(count, values.length - start);
        System.arraycopy(values, start, into, 0, unwrapped);
        if (unwrapped < count) {
            System.arraycopy(values, 0, into, unwrapped, count - unwrapped);
        }
    }

    /** The reverse of {@link #read}. */
    public void write(long from, int count, double[] source) {
        int start = (int) from & mask;
        int unwrapped = Math.min(count, values.length - start);
        System.arraycopy(source, 0, values, start, unwrapped);
        if (unwrapped < count) {
            System.arraycopy(source, unwrapped, values, 0, count - unwrapped);
        }
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    /** How often the signal turns back by more than the given step. */
    public int swings(long from, long to, double step) {
        int swings = 0;
        int direction = 0;
        double low = get(from);
        double high = low;
        for (long index = from; index <= to; index++) {
            double value = get(index);
            low = Math.min(low, value);
            high = Math.max(high, value);
            int turn = direction <= 0 && value > low + step ? 1 : direction >= 0 && value < high - step ? -1 : 0;
            if (turn != 0) {
                swings++;
                direction = turn;
                low = value;
                high = value;
            }
        }
        return swings;
    }
}
