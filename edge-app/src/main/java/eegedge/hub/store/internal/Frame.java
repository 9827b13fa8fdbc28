package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.frontend.Flags;
import java.nio.ByteBuffer;

/**
 * A frame's samples in whole nanovolts, which is all that the three decimals of a message hold.
 *
 * <p>Packed, it is a format byte of 1 and the rate as a big-endian double. The rest is numbers in groups of 7 bits,
 * lowest first: left_out, channels and samples, then for each channel its flags and samples. A sample is 0 if missing,
 * else 1 more than the zigzag code of its distance from the line through the two samples before it.
 *
 * @param leftOut how many samples before this frame the device left out on purpose
 * @param flags what any sample of each channel carries
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Frame(double rateHz, long leftOut, int[] flags, long[][] nanovolts) {
    public static final long MISSING = Long.MIN_VALUE;

    private static final int FORMAT = 1;
    private static final double LARGEST_MICROVOLTS = 1e12;

    /** Throws IllegalArgumentException if a sample is too large to hold. */
    static Frame of(JsonNode body) {
        JsonNode channels = body.path("uv");
        int[] flags = new int[channels.size()];
        long[][] nanovolts = new long[channels.size()][channels.path(0).size()];
        for (int channel = 0; channel < flags.length; channel++) {
            for (JsonNode name : body.path("flags").path(channel)) {
                int bit = Flags.NAMES.indexOf(name.asText());
                flags[channel] |= bit < 0 ? 0 : 1 << bit;
            }
            int i = 0;
            for (JsonNode value : channels.get(channel)) {
                if (Math.abs(value.doubleValue()) > LARGEST_MICROVOLTS) {
                    throw new IllegalArgumentException("a sample is too large");
                }
                nanovolts[channel][i++] = value.isNull() ? MISSING : Math.round(value.doubleValue() * 1000);
            }
        }
        long leftOut = Math.max(0, body.path("left_out").longValue());
        return new Frame(body.path("rate").doubleValue(), leftOut, flags, nanovolts);
    }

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

    public int samples() {
        return nanovolts[0].length;
    }

    /** NaN if it is missing. */
    public double microvolts(int channel, int sample) {
        long value = nanovolts[channel][sample];
        return value == MISSING ? Double.NaN : value / 1000.0;
    }

    byte[] pack() {
        int longestNumberBytes = 10;
        ByteBuffer out = ByteBuffer.allocate(longestNumberBytes * (4 + flags.length * (1 + samples())));
        out.put((byte) FORMAT).putDouble(rateHz);
        put(out, leftOut);
        put(out, flags.length);
        put(out, samples());
        for (int channel = 0; channel < flags.length; channel++) {
            put(out, flags[channel]);
            long[] values = nanovolts[channel];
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
