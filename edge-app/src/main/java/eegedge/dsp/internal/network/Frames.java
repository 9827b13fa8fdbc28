package eegedge.dsp.internal.network;

import java.util.Arrays;

/** A layer's latest frames by their number. Those before the first are zero. */
final class Frames {
    private final float[][] rows;
    private final long[] numbers;
    private final float[] zeros;

    /** @param kept a power of two */
    Frames(int width, int kept) {
        rows = new float[kept][width];
        numbers = new long[kept];
        zeros = new float[width];
        clear();
    }

    float[] get(long frame) {
        return frame < 0 ? zeros : rows[(int) frame & (rows.length - 1)];
    }

    /** Whether the frame has yet to be worked out. From now on it counts as done. */
    boolean claim(long frame) {
        int slot = (int) frame & (rows.length - 1);
        if (frame < 0 || numbers[slot] == frame) {
            return false;
        }
        numbers[slot] = frame;
        return true;
    }

    /** Copies so many frames end to end, and gives the position after them. */
    int join(long first, int count, float[] into) {
        for (int i = 0; i < count; i++) {
            System.arraycopy(get(first + i), 0, into, i * zeros.length, zeros.length);
        }
        return count * zeros.length;
    }

    void clear() {
        Arrays.fill(numbers, -1);
    }
}
