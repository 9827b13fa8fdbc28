package eegedge.stage.artifact;

import java.util.Arrays;

/**
 * The undecimated sym2 transform of a stretch with silence on both sides, in {@link Fixed} values: pywt.swt with
 * norm=True, each band shifted so that it is causal. Bands run from the finest detail to the approximation.
 *
 * <p>They form a tight frame, so {@link #rebuild} is the transpose of {@link #transform}. No coefficient is over twice
 * the largest sample, and shrinking the coefficients cannot add energy to what is rebuilt.
 */
final class FixedWavelet {
    private static final double ROOT_3 = StrictMath.sqrt(3);
    private static final long[] LOW = {
        Fixed.gain((1 - ROOT_3) / 8),
        Fixed.gain((3 - ROOT_3) / 8),
        Fixed.gain((3 + ROOT_3) / 8),
        Fixed.gain((1 + ROOT_3) / 8)
    };
    private static final long[] HIGH = {-LOW[3], LOW[2], -LOW[1], LOW[0]};

    /** The coefficients, which the caller may change. */
    final long[][] bands;

    private final int levels;
    private final int span;

    FixedWavelet(int levels, int mostSamples) {
        this.levels = levels;
        span = (LOW.length - 1) * ((1 << levels) - 1);
        bands = new long[levels + 1][mostSamples + span];
    }

    /** Takes the first so many samples, and tells how many coefficients each band then has. */
    int transform(long[] samples, int count) {
        long[] smooth = bands[levels];
        System.arraycopy(samples, 0, smooth, 0, count);
        Arrays.fill(smooth, count, count + span, 0);
        for (int level = 0; level < levels; level++) {
            // Backwards, so that each result can take the place of a sample that is no longer needed.
            for (int i = count + span - 1; i >= 0; i--) {
                long low = 0;
                long high = 0;
                for (int tap = 0, at = i; tap < LOW.length && at >= 0; tap++, at -= 1 << level) {
                    low += Fixed.times(smooth[at], LOW[tap]);
                    high += Fixed.times(smooth[at], HIGH[tap]);
                }
                smooth[i] = low;
                bands[level][i] = high;
            }
        }
        return count + span;
    }

    /** Fills the array with the samples that the coefficients stand for, and uses the coefficients up. */
    void rebuild(long[] samples) {
        long[] smooth = bands[levels];
        int end = samples.length + span;
        for (int level = levels - 1; level >= 0; level--) {
            end -= (LOW.length - 1) << level;
            for (int i = 0; i < end; i++) {
                long sum = 0;
                for (int tap = 0, at = i; tap < LOW.length; tap++, at += 1 << level) {
                    sum += Fixed.times(smooth[at], LOW[tap]) + Fixed.times(bands[level][at], HIGH[tap]);
                }
                smooth[i] = sum;
            }
        }
        System.arraycopy(smooth, 0, samples, 0, samples.length);
    }
}
