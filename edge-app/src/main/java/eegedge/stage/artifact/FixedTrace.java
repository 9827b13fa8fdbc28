package eegedge.stage.artifact;

import java.util.Arrays;

/** The latest stretch of a signal in {@link Fixed} values, by sample index. It holds zeros before the first sample. */
final class FixedTrace {
    private final long[] values;

    /** Holds at least this many samples. */
    FixedTrace(int samples) {
        values = new long[2 * Integer.highestOneBit(samples)];
    }

    long get(long index) {
        return values[(int) index & (values.length - 1)];
    }

    void set(long index, long value) {
        values[(int) index & (values.length - 1)] = value;
    }

    /** The largest magnitude from one index up to, but not including, another. */
    long peak(long from, long to) {
        long peak = 0;
        for (long index = from; index < to; index++) {
            peak = Math.max(peak, Math.abs(get(index)));
        }
        return peak;
    }

    /** How often the signal turns back by more than the given step. */
    int swings(long from, long to, long step) {
        int swings = 0;
        int direction = 0;
        long low = get(from);
        long high = low;
        for (long index = from; index <= to; index++) {
            long value = get(index);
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

    void clear() {
        Arrays.fill(values, 0);
    }
}
