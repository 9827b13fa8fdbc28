package eegedge.dsp.filter;

/**
 * One direct-form I section with b0 = b2, in integers. It works in place on samples that have {@link #FRACTION_BITS}
 * below the count and four guard bits above the 32. Sums may wrap on the way, since their total cannot.
 */
abstract class FixedPointSection {
    static final int FRACTION_BITS = 7;

    /** Rounding errors grow by about one over the poles' margin; under this margin they would reach the output. */
    private static final double LEAST_NARROW_MARGIN = 1.0 / 32;

    final long b0;
    final long b1;
    final long a1;
    final long a2;
    private final boolean passesDc;
    private final int extraStateBits;

    long x1;
    long x2;
    long y1;
    long y2;

    private FixedPointSection(Biquad design, int coefficientBits, int extraStateBits) {
        double dcGain = (design.b0() + design.b1() + design.b2()) / (1 + design.a1() + design.a2());
        passesDc = dcGain > 0.5;
        if (design.b0() != design.b2() || Math.abs(dcGain - (passesDc ? 1 : 0)) > 1e-6 || Math.abs(design.b0()) >= 2) {
            throw new IllegalArgumentException("a section needs b0 = b2 < 2 and a DC gain of 0 or 1: " + design);
        }
        this.extraStateBits = extraStateBits;
        b0 = Math.round(Math.scalb(design.b0(), coefficientBits));
        a1 = Math.round(Math.scalb(design.a1(), coefficientBits));
        a2 = Math.round(Math.scalb(design.a2(), coefficientBits));
        // Derived, not rounded, so that an electrode's offset passes or vanishes exactly.
        b1 = (passesDc ? (1L << coefficientBits) + a1 + a2 : 0) - 2 * b0;
    }

    static FixedPointSection of(Biquad design) {
        double margin = Math.min(1 - design.a2(), 1 + design.a2() - Math.abs(design.a1()));
        return margin < LEAST_NARROW_MARGIN ? new Wide(design) : new Narrow(design);
    }

    /** Settles at a constant input, and gives the output for it. */
    final long prime(long level) {
        long settled = passesDc ? level : 0;
        x1 = level << extraStateBits;
        x2 = x1;
        y1 = settled << extraStateBits;
        y2 = y1;
        return settled;
    }

    abstract void process(long[] samples, int count);

    /** Q21 coefficients and a 64-bit accumulator, rounded to nearest. */
    private static final class Narrow extends FixedPointSection {
        private static final int COEFFICIENT_BITS = 21;
        private static final long HALF = 1L << (COEFFICIENT_BITS - 1);

        Narrow(Biquad design) {
            super(design, COEFFICIENT_BITS, 0);
        }

        @Override
        void process(long[] samples, int count) {
            long in1 = x1;
            long in2 = x2;
            long out1 = y1;
            long out2 = y2;
            for (int i = 0; i < count; i++) {
                long in = samples[i];
                long out = (b0 * (in + in2) + b1 * in1 + HALF - a2 * out2 - a1 * out1) >> COEFFICIENT_BITS;
                in2 = in1;
                in1 = in;
                out2 = out1;
                out1 = out;
                samples[i] = out;
            }
            x1 = in1;
            x2 = in2;
            y1 = out1;
            y2 = out2;
        }
    }

    /** For poles near the unit circle: Q61 coefficients, 20 more bits of state, and the upper half of each product. */
    private static final class Wide extends FixedPointSection {
        private static final int COEFFICIENT_BITS = 61;
        private static final int EXTRA_BITS = 20;
        private static final long HALF = 1L << (EXTRA_BITS - 1);

        Wide(Biquad design) {
            super(design, COEFFICIENT_BITS, EXTRA_BITS);
        }

        @Override
        void process(long[] samples, int count) {
            long in1 = x1;
            long in2 = x2;
            long out1 = y1;
            long out2 = y2;
            for (int i = 0; i < count; i++) {
                long in = samples[i] << EXTRA_BITS;
                long sum = Math.multiplyHigh(b0, in + in2)
                        + Math.multiplyHigh(b1, in1)
                        - Math.multiplyHigh(a2, out2)
                        - Math.multiplyHigh(a1, out1);
                in2 = in1;
                in1 = in;
                out2 = out1;
                out1 = sum << (Long.SIZE - COEFFICIENT_BITS);
                samples[i] = (out1 + HALF) >> EXTRA_BITS;
            }
            x1 = in1;
            x2 = in2;
            y1 = out1;
            y2 = out2;
        }
    }
}
