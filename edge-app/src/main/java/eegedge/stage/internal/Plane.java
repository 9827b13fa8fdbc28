package eegedge.stage.internal;

import java.util.Arrays;

/**
 * One integer for each channel and sample of a {@link ChainBlock}, found by the sample's index in the stream. Most planes
 * are zero most of the time, so each notes the chunks that have been written to, and need not visit the others.
 */
public final class Plane {
    private static final int CHUNK_BITS = 6;
    static final int CHUNK = 1 << CHUNK_BITS;

    private final int[][] rows;
    private final boolean[][] written;
    private final int mask;

    /** @param samples a power of two, and at least a chunk */
    Plane(int channels, int samples) {
        rows = new int[channels][samples];
        written = new boolean[channels][samples / CHUNK];
        mask = samples - 1;
    }

    public int get(int channel, long sample) {
        return rows[channel][(int) sample & mask];
    }

    public void set(int channel, long sample, int value) {
        int at = (int) sample & mask;
        rows[channel][at] = value;
        written[channel][at >> CHUNK_BITS] = true;
    }

    /** Saturates. */
    public void add(int channel, long sample, double amount) {
        set(channel, sample, (int) (get(channel, sample) + amount));
    }

    /** All the bits that are set in any of these samples. */
    public int union(int channel, long first, int count) {
        return unionUpTo(-1, channel, first, count);
    }

    public boolean isZero(int channel, long first, int count) {
        return unionUpTo(1, channel, first, count) == 0;
    }

    /** The ring itself, to be read at a sample's index under a mask of its length. */
    int[] row(int channel) {
        return rows[channel];
    }

    /** Copies samples to the start of an array. */
    public void read(int channel, long first, int count, int[] into) {
        int[] row = rows[channel];
        int at = (int) first & mask;
        int beforeWrap = Math.min(count, row.length - at);
        System.arraycopy(row, at, into, 0, beforeWrap);
        if (beforeWrap < count) {
            System.arraycopy(row, 0, into, beforeWrap, count - beforeWrap);
        }
    }

    public void write(int channel, long first, int count, int[] source, int from) {
        int[] row = rows[channel];
        int at = (int) first & mask;
        int beforeWrap = Math.min(count, row.length - at);
        System.arraycopy(source, from, row, at, beforeWrap);
        if (beforeWrap < count) {
            System.arraycopy(source, from + beforeWrap, row, 0, count - beforeWrap);
        }
        noteWritten(channel, at, count);
    }

    /** The ring itself, in which these samples may now be changed. */
    int[] rowToWrite(int channel, long first, int count) {
        noteWritten(channel, (int) first & mask, count);
        return rows[channel];
    }

    private void noteWritten(int channel, int at, int count) {
        for (int chunk = at >> CHUNK_BITS; chunk << CHUNK_BITS < at + count; chunk++) {
            written[channel][chunk & (mask >> CHUNK_BITS)] = true;
        }
    }

    /** With the first sample of a chunk goes the rest of that chunk, which holds the ring's oldest. */
    void clear(long first, int count) {
        for (int done = 0, part; done < count; done += part) {
            int at = (int) (first + done) & mask;
            part = Math.min(count - done, CHUNK - at % CHUNK);
            for (int channel = 0; channel < rows.length; channel++) {
                if (!written[channel][at >> CHUNK_BITS]) {
                    continue;
                }
                if (at % CHUNK == 0) {
                    written[channel][at >> CHUNK_BITS] = false;
                }
                Arrays.fill(rows[channel], at, at + (at % CHUNK == 0 ? CHUNK : part), 0);
            }
        }
    }

    /** It may stop once the union, taken as unsigned, has reached {@code enough}. */
    private int unionUpTo(int enough, int channel, long first, int count) {
        int[] row = rows[channel];
        int any = 0;
        for (int done = 0, part; done < count && Integer.compareUnsigned(any, enough) < 0; done += part) {
            int at = (int) (first + done) & mask;
            part = Math.min(count - done, CHUNK - at % CHUNK);
            if (written[channel][at >> CHUNK_BITS]) {
                for (int i = at; i < at + part; i++) {
                    any |= row[i];
                }
            }
        }
        return any;
    }
}
