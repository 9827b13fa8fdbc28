package eegedge.stage.artifact;

/**
 * A signal's usual size: the median rms of its latest blocks. It is {@link eegedge.dsp.artifact.RunningScale} for
 * {@link Fixed} values.
 */
final class FixedScale {
    /** The size until it has seen enough. No sample exceeds it. */
    private static final long UNKNOWN = 1L << 49;

    private static final double BLOCK_SECONDS = 0.25;
    private static final int BLOCKS = 40;
    private static final int FEWEST_BLOCKS = 6;

    private final long[] block;
    private final long[] byAge = new long[BLOCKS];
    private final long[] sorted = new long[BLOCKS];
    private int samples;
    private int blocks;
    private int oldest;
    private long sigma = UNKNOWN;

    FixedScale(double rateHz) {
        block = new long[(int) Math.max(1, Math.round(BLOCK_SECONDS * rateHz))];
    }

    /** Never zero. */
    long sigma() {
        return sigma;
    }

    /** How many more values it takes without ending a block. */
    int room() {
        return block.length - 1 - samples;
    }

    /** Tells whether the value ended a block, which alone can move the size. */
    boolean add(long value) {
        block[samples++] = value;
        return samples == block.length && endBlock();
    }

    private boolean endBlock() {
        samples = 0;
        long rms = Fixed.rms(block);
        if (rms > 0) {
            insert(rms);
        }
        return true;
    }

    void clear() {
        samples = 0;
        blocks = 0;
        oldest = 0;
        sigma = UNKNOWN;
    }

    /** The new block takes the place of the oldest, and slides from there to its rank. */
    private void insert(long rms) {
        int place = 0;
        if (blocks < BLOCKS) {
            place = blocks++;
        } else {
            while (sorted[place] != byAge[oldest]) {
                place++;
            }
        }
        byAge[oldest] = rms;
        oldest = (oldest + 1) % BLOCKS;
        for (; place > 0 && sorted[place - 1] > rms; place--) {
            sorted[place] = sorted[place - 1];
        }
        for (; place < blocks - 1 && sorted[place + 1] < rms; place++) {
            sorted[place] = sorted[place + 1];
        }
        sorted[place] = rms;
        if (blocks >= FEWEST_BLOCKS) {
            sigma = sorted[blocks / 2];
        }
    }
}
