package eegedge.hub.store.internal;

import static eegedge.hub.messages.internal.Frame.MISSING;

import eegedge.hub.messages.internal.Frame;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A frame as the store holds it: a format byte of 1 and the rate as a big-endian double. The rest is numbers in groups of 7 bits,
 * lowest first: left_out, channels and samples, then for each channel its flags and samples. A sample is 0 if missing,
 * else 1 more than the zigzag code of its distance from the line through the two samples before it. Any raw signal follows, as
 * the same channels again.
 */
final class PackedFrame {
    private static final int FORMAT = 1;

    private PackedFrame() {}

    static Frame unpack(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(packed, 1, packed.length - 1);
        double rateHz = in.getDouble();
        long leftOut = take(in);
        int[] flags = new int[(int) take(in)];
        int samples = (int) take(in);
        long[][] cleaned = takeChannels(in, flags, samples);
        Frame raw =
                in.hasRemaining() ? new Frame(rateHz, leftOut, flags, takeChannels(in, flags, samples), null) : null;
        return new Frame(rateHz, leftOut, flags, cleaned, raw);
    }

    static byte[] pack(Frame frame) {
        int longestNumberBytes = 10;
        ByteBuffer out = ByteBuffer.allocate(longestNumberBytes * (4 + 2 * frame.channels() * (1 + frame.samples())));
        out.put((byte) FORMAT).putDouble(frame.rateHz());
        put(out, frame.leftOut());
        put(out, frame.channels());
        put(out, frame.samples());
        Stream.of(frame, frame.raw()).filter(Objects::nonNull).forEach(signal -> putChannels(out, signal));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static long[][] takeChannels(ByteBuffer in, int[] flags, int samples) {
        long[][] nanovolts = new long[flags.length][samples];
        for (int channel = 0; channel < flags.length; channel++) {
            flags[channel] = (int) take(in);
            long[] values = nanovolts[channel];
            for (int i = 0; i < values.length; i++) {
                long code = take(in) - 1;
                values[i] = code < 0 ? MISSING : expected(values, i) + ((code >>> 1) ^ -(code & 1));
            }
        }
        return nanovolts;
    }

    private static void putChannels(ByteBuffer out, Frame frame) {
        for (int channel = 0; channel < frame.channels(); channel++) {
            put(out, frame.flags()[channel]);
            long[] values = frame.nanovolts()[channel];
            for (int i = 0; i < values.length; i++) {
                long error = values[i] - expected(values, i);
                put(out, values[i] == MISSING ? 0 : ((error << 1) ^ (error >> 63)) + 1);
            }
        }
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
