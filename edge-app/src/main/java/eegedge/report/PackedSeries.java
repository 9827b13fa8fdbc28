package eegedge.report;

import java.io.ByteArrayOutputStream;

/** A long signal in little more than a byte a value: rounded to a step, and stored as differences. */
public final class PackedSeries {
    final int length;
    final double step;
    /** For each value, 7 bits a byte, low bits first: 0 for NaN, else 1 plus the zigzag code of the difference. */
    final byte[] bytes;

    /** Packs {@code values[from]} up to but not including {@code values[to]}. */
    public PackedSeries(float[] values, int from, int to, double step) {
        this.length = to - from;
        this.step = step;
        ByteArrayOutputStream out = new ByteArrayOutputStream(2 * length);
        long previous = 0;
        for (int i = from; i < to; i++) {
            long code = 0;
            if (Float.isFinite(values[i])) {
                long change = Math.round(values[i] / step) - previous;
                previous += change;
                code = 1 + ((change << 1) ^ (change >> 63));
            }
            for (; code >= 0x80; code >>>= 7) {
                out.write((int) (code & 0x7f) | 0x80);
            }
            out.write((int) code);
        }
        bytes = out.toByteArray();
    }
}
