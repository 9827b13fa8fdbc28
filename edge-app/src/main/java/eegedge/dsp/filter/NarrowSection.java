package eegedge.dsp.filter;

import static eegedge.dsp.filter.FixedPointSection.quantise;

/** Transposed direct form II with Q21 coefficients. Its states are whole 64-bit sums, so only the output is rounded. */
final class NarrowSection implements FixedPointSection {
    private static final int BITS = 21;
    private static final long HALF = 1L << (BITS - 1);

    /** Rounding errors grow by about one over the poles' margin; under this margin they would reach the output. */
    private static final double LEAST_MARGIN = 1.0 / 32;

    private final long b0;
    private final long b1;
    private final long minusA1;
    private final long minusA2;
    private final boolean passesDc;
    private long next;
    private long afterNext;

    NarrowSection(Biquad design) {
        passesDc = FixedPointSection.passesDc(design);
        b0 = quantise(design.b0(), BITS);
        minusA1 = quantise(-design.a1(), BITS);
        minusA2 = quantise(-design.a2(), BITS);
        // Derived, not rounded, so that an electrode's offset passes or vanishes exactly.
        b1 = (passesDc ? (1L << BITS) - minusA1 - minusA2 : 0) - 2 * b0;
        prime(0);
    }

    static boolean suits(Biquad design) {
        return Math.min(1 - design.a2(), 1 + design.a2() - Math.abs(design.a1())) >= LEAST_MARGIN;
    }

    @Override
    public long prime(long level) {
        long settled = passesDc ? level : 0;
        afterNext = b0 * level + HALF + minusA2 * settled;
        next = b1 * level + afterNext + minusA1 * settled;
        return settled;
    }

    @Override
    public void process(long[] samples, int count) {
        long sum1 = next;
        long sum2 = afterNext;
        for (int i = 0; i < count; i++) {
            long in = samples[i];
            long outer = b0 * in;
            long out = (outer + sum1) >> BITS;
            sum1 = b1 * in + sum2 + minusA1 * out;
            sum2 = outer + HALF + minusA2 * out;
            samples[i] = out;
        }
        next = sum1;
        afterNext = sum2;
    }

    /** Two in one loop, so that the processor works on one while it waits for the other's feedback. */
    record Pair(NarrowSection first, NarrowSection second) implements FixedPointSection {
        @Override
        public long prime(long level) {
            return second.prime(first.prime(level));
        }

        @Override
        public void process(long[] samples, int count) {
            long sum1 = first.next;
            long sum2 = first.afterNext;
            long sum3 = second.next;
            long sum4 = second.afterNext;
            for (int i = 0; i < count; i++) {
                long in = samples[i];
                long outer = first.b0 * in;
                long middle = (outer + sum1) >> BITS;
                sum1 = first.b1 * in + sum2 + first.minusA1 * middle;
                sum2 = outer + HALF + first.minusA2 * middle;
                outer = second.b0 * middle;
                long out = (outer + sum3) >> BITS;
                sum3 = second.b1 * middle + sum4 + second.minusA1 * out;
                sum4 = outer + HALF + second.minusA2 * out;
                samples[i] = out;
            }
            first.next = sum1;
            first.afterNext = sum2;
            second.next = sum3;
            second.afterNext = sum4;
        }
    }
}
