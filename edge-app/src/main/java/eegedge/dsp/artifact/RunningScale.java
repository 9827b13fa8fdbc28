package eegedge.dsp.artifact;

import java.util.Arrays;

/**
 * A signal's usual size: the median rms of its latest blocks. Transients do not move it, and it follows a lasting
 * change of any size within half its memory.
 */
public final class RunningScale {
    private static final double BLOCK_SECONDS = 0.25;
    private static final int BLOCKS = 40;
    private static final int FEWEST_BLOCKS = 6;

    private final int blockSamples;
    private final double[] byAge = new double[BLOCKS];
    private final double[] sorted = new double[BLOCKS];
    private int blocks;
    private int oldest;
    private int samples;
    private double sumOfSquares;
    private double sigma = Double.POSITIVE_INFINITY;

    public RunningScale(double rateHz) {
        blockSamples = (int) Math.max(1, Math.round(BLOCK_SECONDS * rateHz));
    }

    /** Infinite until it has seen enough, so that nothing exceeds it. Never zero. */
    public double sigma() {
        return sigma;
    }

    public void add(double value) {
        sumOfSquares += value * value;
        if (++samples == blockSamples) {
            if (sumOfSquares > 0) {
                insert(Math.sqrt(sumOfSquares / samples));
            }
            samples = 0;
            sumOfSquares = 0;
        }
    }

    public void clear() {
        blocks = 0;
        oldest = 0;
        samples = 0;
        sumOfSquares = 0;
        sigma = Double.POSITIVE_INFINITY;
    }

    private void insert(double rms) {
        if (blocks == BLOCKS) {
            int gone = Arrays.binarySearch(sorted, byAge[oldest]);
            System.arraycopy(sorted, gone + 1, sorted, gone, --blocks - gone);
        }
        byAge[oldest] = rms;
        oldest = (oldest + 1) % BLOCKS;
        int place = blocks++;
        for (; place > 0 && sorted[place - 1] > rms; place--) {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = rms;
        if (blocks >= FEWEST_BLOCKS) {
            sigma = sorted[blocks / 2];
        }
    }
}
