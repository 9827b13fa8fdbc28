package eegedge.dsp.filter;

import static eegedge.dsp.filter.FixedPointSection.quantise;

/** Direct form I for any poles near the unit circle: Q61 coefficients, 20 more bits of state, half of each product. */
final class WideSection implements FixedPointSection {
    private static final int BITS = 61;
    private static final int EXTRA_BITS = 20;
    private static final long HALF = 1L << (EXTRA_BITS - 1);

    private final long b0;
    private final long b1;
    private final long a1;
    private final long a2;
    private final boolean passesDc;
    private long x1;
    private long x2;
    private long y1;
    private long y2;

    WideSection(Biquad design) {
        passesDc = FixedPointSection.passesDc(design);
        b0 = quantise(design.b0(), BITS);
        a1 = quantise(design.a1(), BITS);
        a2 = quantise(design.a2(), BITS);
        b1 = (passesDc ? (1L << BITS) + a1 + a2 : 0) - 2 * b0;
    }

    @Override
    public long prime(long level) {
        long settled = passesDc ? level : 0;
        x1 = level << EXTRA_BITS;
        x2 = x1;
        y1 = settled << EXTRA_BITS;
        y2 = y1;
        return settled;
    }

    @Override
    public void process(long[] samples, int count) {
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
            out1 = sum << (Long.SIZE - BITS);
            samples[i] = (out1 + HALF) >> EXTRA_BITS;
        }
        x1 = in1;
        x2 = in2;
        y1 = out1;
        y2 = out2;
    }
}
