package eegedge.dsp.filter;

import static eegedge.dsp.filter.FixedPointSection.quantise;

/**
 * A high-pass with a low corner, as the input less its baseline. Two integrators with 21 more bits than a sample
 * follow the baseline and its slope, and feed back the output's rounding error where a direct form would amplify it.
 */
final class DriftSection implements FixedPointSection {
    private static final int BITS = 21;
    private static final long HALF = 1L << (BITS - 1);

    /** The slope's coefficient is tiny, so it is scaled to this many bits; a sample times it still fits 64. */
    private static final int SLOPE_GAIN_BITS = 20;

    private final long b0;
    private final long baselineGain;
    private final long slopeGain;
    private final int slopeShift;
    private long baseline;
    private long slope;

    DriftSection(Biquad design) {
        double tiny = 1 + design.a1() + design.a2();
        b0 = quantise(design.b0(), BITS);
        baselineGain = quantise(2 + design.a1(), BITS);
        slopeShift = SLOPE_GAIN_BITS - 1 - Math.getExponent(tiny) - BITS;
        slopeGain = quantise(tiny, BITS + slopeShift);
        prime(0);
    }

    static boolean suits(Biquad design) {
        return !FixedPointSection.passesDc(design) && 1 + design.a1() + design.a2() < 0.25;
    }

    @Override
    public long prime(long level) {
        baseline = b0 * level - HALF;
        slope = 0;
        return 0;
    }

    @Override
    public void process(long[] samples, int count) {
        long level = baseline;
        long rise = slope;
        for (int i = 0; i < count; i++) {
            long out = (b0 * samples[i] - level) >> BITS;
            level = level + rise + baselineGain * out;
            rise += (slopeGain * out) >> slopeShift;
            samples[i] = out;
        }
        baseline = level;
        slope = rise;
    }
}
