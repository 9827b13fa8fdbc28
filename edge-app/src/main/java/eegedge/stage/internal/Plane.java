package eegedge.stage.internal;

import java.util.Arrays;

/** One integer for each channel and sample of a {@link ChainBlock}, found by the sample's index in the stream. */
public final class Plane {
    private final int[][] rows;
    private final int mask;

    /** @param samples a power of two */
    Plane(int channels, int samples) {
        rows = new int[channels][samples];
        mask = samples - 1;
    }

    public int get(int channel, long sample) {
        return rows[channel][(int) sample & mask];
    }

    public void set(int channel, long sample, int value) {
        rows[channel][(int) sample & mask] = value;
    }

    /** Saturates. */
    public void add(int channel, long sample, double amount) {
        int[] row = rows[channel];
        row[(int) sample & mask] = (int) (row[(int) sample & mask] + amount);
    }

    /** All the bits that are set in any of these samples, so 0 means that they are all 0. */
    public int union(int channel, long first, int count) {
        int[] row = rows[channel];
        int at = (int) first & mask;
        int beforeWrap = Math.min(count, row.length - at);
        return union(row, at, at + beforeWrap) | union(row, 0, count - beforeWrap);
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
    }

    void clear(long first, int count) {
        int at = (int) first & mask;
        int beforeWrap = Math.min(count, mask + 1 - at);
        for (int[] row : rows) {
            Arrays.fill(row, at, at + beforeWrap, 0);
            if (beforeWrap < count) {
                Arrays.fill(row, 0, count - beforeWrap, 0);
            }
        }
    }

    private static int union(int[] row, int from, int to) {
        int any = 0;
        for (int i = from; i < to; i++) {
            any |= row[i];
        }
        return any;
    }
}
