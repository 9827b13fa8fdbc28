package eegedge.dsp.filter;

import java.util.List;

/**
 * Biquads in series for one channel, in integer arithmetic only.
 *
 * <p>Any 32-bit input is safe. Between sections a sample has 43 bits: 7 below the count, which keep rounding noise
 * and limit cycles under half a count, and 4 above, so that a design which can amplify the worst input 16 times
 * still stays linear. The output is rounded to nearest and saturates.
 */
public final class FixedPointCascade {
    private static final int CHUNK = 256;
    private static final long HALF_COUNT = 1L << (FixedPointSection.FRACTION_BITS - 1);

    private final FixedPointSection[] sections;
    private final long[] work = new long[CHUNK];

    /** Takes sections from {@link IirDesign}, and starts at rest. */
    public FixedPointCascade(List<Biquad> design) {
        sections = FixedPointSection.of(design);
    }

    /** Sets the state as if the input had always been at this level. */
    public void prime(int level) {
        long settled = (long) level << FixedPointSection.FRACTION_BITS;
        for (FixedPointSection section : sections) {
            settled = section.prime(settled);
        }
    }

    /**
     * Filters the samples from {@code from} up to {@code to}. The two arrays may be the same.
     *
     * @return whether any output saturated
     */
    public boolean process(int[] in, int[] out, int from, int to) {
        long[] work = this.work;
        boolean saturated = false;
        for (int start = from; start < to; start += CHUNK) {
            int count = Math.min(CHUNK, to - start);
            for (int i = 0; i < count; i++) {
                work[i] = (long) in[start + i] << FixedPointSection.FRACTION_BITS;
            }
            for (FixedPointSection section : sections) {
                section.process(work, count);
            }
            for (int i = 0; i < count; i++) {
                long rounded = (work[i] + HALF_COUNT) >> FixedPointSection.FRACTION_BITS;
                int narrowed = (int) rounded;
                if (narrowed != rounded) {
                    narrowed = rounded < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
                    saturated = true;
                }
                out[start + i] = narrowed;
            }
        }
        return saturated;
    }
}
