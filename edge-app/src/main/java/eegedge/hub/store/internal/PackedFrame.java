package eegedge.hub.store.internal;

import static eegedge.hub.messages.internal.Frame.MISSING;

import eegedge.hub.messages.internal.Frame;
import java.nio.ByteBuffer;

/**
 * A frame as the store holds it: a format byte of 1 and the rate as a big-endian double. The rest is numbers in groups of 7 bits,
 * lowest first: left_out, channels and samples, then for each channel its flags and samples. A sample is 0 if missing,
 * else 1 more than the zigzag code of its distance from the line through the two samples before it.
 */
final class PackedFrame {
    private static final int FORMAT = 1;

    private PackedFrame() {}

    static Frame unpack(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(packed, 1, packed.length - 1);
        double rateHz = in.getDouble();
        long leftOut = take(in);
        int[] flags = new int[(int) take(in)];
        long[][] nanovolts = new long[flags.length][(int) take(in)];
        for (int channel = 0; channel < flags.length; channel++) {
            flags[channel] = (int) take(in);
            long[] values = nanovolts[channel];
            for (int i = 0; i < values.length; i++) {
                long code = take(in) - 1;
                values[i] = code < 0 ? MISSING : expected(values, i) + ((code >>> 1) ^ -(code & 1));
            }
        }
        return new Frame(rateHz, leftOut, flags, nanovolts);
    }

    static byte[] pack(Frame frame) {
        int[] flags = frame.flags();
        int longestNumberBytes = 10;
        ByteBuffer out = ByteBuffer.allocate(longestNumberBytes * (4 + flags.length * (1 + frame.samples())));
        out.put((byte) FORMAT).putDouble(frame.rateHz());
        put(out, frame.leftOut());
        put(out, flags.length);
        put(out, frame.samples());
        for (int channel = 0; channel < flags.length; channel++) {
            put(out, flags[channel]);
            long[] values = frame.nanovolts()[channel];
            for (int i = 0; i < values.length; i++) {
                long error = values[i] - expected(values, i);
                put(out, values[i] == MISSING ? 0 : ((error << 1) ^ (error >> 63)) + 1);
            }
        }
        byte[] packed = new byte[out.position()];
        out.flip().get(packed);
        return packed;
    }

    private static long expected(long[] values, int i) {
        if (i == 0 || values[i - 1] == MISSING) {
            return 0;
        }
        return i == 1 || values[i - 2] == MISSING ? values[i - 1] : 2 * values[i - 1] - values[i - 2];
    }

    private static void put(ByteBuffer out, long number) {
        long rest = number;
        for (; rest > 0x7F; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    private static long take(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte group = in.get();
            number |= (group & 0x7FL) << shift;
            if (group >= 0) {
                return number;
            }
        }
    }
}
