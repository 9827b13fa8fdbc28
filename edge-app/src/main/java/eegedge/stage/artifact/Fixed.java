package eegedge.stage.artifact;

/**
 * The integer arithmetic of the spike stages. A <i>value</i> is a count in 64 bits, with 16 of them below the count.
 * The difference of any two 32-bit counts is under 2^48, which leaves 15 guard bits. A <i>gain</i> has 24 bits below
 * one, and is at most 2^14. Products round to nearest, and only their result has to fit 64 bits.
 */
final class Fixed {
    static final int FRACTION_BITS = 16;
    static final int GAIN_BITS = 24;
    static final long ONE = 1L << GAIN_BITS;

    private static final int WHOLE_GAIN_BITS = 14;
    static final long LARGEST_GAIN = ONE << WHOLE_GAIN_BITS;

    private Fixed() {}

    /** For set-up only. */
    static long gain(double factor) {
        return Math.round(factor * ONE);
    }

    static long ofCount(int count) {
        return (long) count << FRACTION_BITS;
    }

    /** The nearest count, which may lie beyond 32 bits. */
    static long toCount(long value) {
        return (value + (1L << (FRACTION_BITS - 1))) >> FRACTION_BITS;
    }

    /** Multiplies the upper and lower bits apart, since the plain product would need up to 101. */
    static long times(long value, long gain) {
        return (value >> GAIN_BITS) * gain + (((value & (ONE - 1)) * gain + ONE / 2) >> GAIN_BITS);
    }

    /** The gain that turns {@code whole} into {@code part}, rounded down. Neither is negative. It saturates. */
    static long ratio(long part, long whole) {
        if (part >> WHOLE_GAIN_BITS >= whole) {
            return LARGEST_GAIN;
        }
        int shift = Math.max(0, bits(part) + GAIN_BITS - (Long.SIZE - 1));
        return Math.min(LARGEST_GAIN, (part >> shift << GAIN_BITS) / (whole >> shift));
    }

    /** The gain of {@link eegedge.dsp.artifact.Ramp}: smoothly from 0 to 1 as x goes from 0 to the end. */
    static long ramp(long x, long end) {
        if (x <= 0) {
            return 0;
        }
        if (x >= end) {
            return ONE;
        }
        long share = ratio(x, end);
        return times(times(share, share), 3 * ONE - 2 * share);
    }

    /** The length of a vector, to 30 bits. */
    static long hypot(long x, long y) {
        int shift = Math.max(0, bits(Math.abs(x) | Math.abs(y)) - 30);
        return sqrt((x >> shift) * (x >> shift) + (y >> shift) * (y >> shift)) << shift;
    }

    /** Of up to 2^15 values. Their squares would not fit 64 bits, so all are scaled to leave 23 bits of the largest. */
    static long rms(long[] values) {
        long sizes = 0;
        for (long value : values) {
            sizes |= value ^ (value >> 63);
        }
        int shift = Math.max(0, bits(sizes) - 23);
        long sumOfSquares = 0;
        for (long value : values) {
            sumOfSquares += (value >> shift) * (value >> shift);
        }
        return sqrt(sumOfSquares / values.length) << shift;
    }

    /** Of at most 2^61, rounded down. Newton's steps fall towards it from above. */
    static long sqrt(long square) {
        if (square == 0) {
            return 0;
        }
        int half = bits(square) / 2;
        long root = ((1L << half) + (square >> half) + 1) >> 1;
        while (root * root > square) {
            root = (root + square / root) >> 1;
        }
        return root;
    }

    /** How many bits a size takes. */
    static int bits(long size) {
        return Long.SIZE - Long.numberOfLeadingZeros(size);
    }
}
