package eegedge.stage;

import eegedge.frontend.SampleBlock;

/**
 * One cleaning step for one channel. It allocates only when built, and its output does not depend on how the
 * input is cut into blocks.
 */
public interface Stage {
    /** Output sample n belongs to input sample n minus this. The chain discards the outputs before the first. */
    int delaySamples();

    /** Starts again after a long gap, as if newly built. It may keep what it has learned about the wearer. */
    void reset();

    /**
     * Turns {@code in.length} samples into as many.
     *
     * @param in all channels with their flags, not to be changed
     * @param out receives this channel's counts, on the input's scale
     * @param marks zeroed beforehand; receives any flags to add, in step with {@code out}. The input's own flags
     *     are delayed and carried over by the chain
     */
    void process(SampleBlock in, int channel, int[] out, int[] marks);
}
