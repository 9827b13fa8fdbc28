package eegedge.frontend;

/** A reusable run of consecutive samples. Whoever is handed one copies what it wants to keep. */
public final class SampleBlock {
    /** The capacity of the blocks that pass through the pipeline. */
    public static final int CAPACITY = 256;

    /** By channel, then sample; scaled by {@link Channel#microvoltsPerCount}. */
    public final int[][] counts;
    /** By channel, then sample; see {@link Flags}. */
    public final int[][] flags;

    /** The stream's index of the first sample. A jump from the previous block's end is a gap. */
    public long firstSample;

    public int length;

    public SampleBlock(int channels) {
        this(channels, CAPACITY);
    }

    public SampleBlock(int channels, int capacity) {
        counts = new int[channels][capacity];
        flags = new int[channels][capacity];
    }

    public int channelCount() {
        return counts.length;
    }

    public int capacity() {
        return counts[0].length;
    }

    /** The index after the last sample. */
    public long endSample() {
        return firstSample + length;
    }

    /** Becomes a copy of part of another block, which may be this one. */
    public void copyFrom(SampleBlock source, int offset, int count) {
        for (int channel = 0; channel < counts.length; channel++) {
            System.arraycopy(source.counts[channel], offset, counts[channel], 0, count);
            System.arraycopy(source.flags[channel], offset, flags[channel], 0, count);
        }
        firstSample = source.firstSample + offset;
        length = count;
    }
}
