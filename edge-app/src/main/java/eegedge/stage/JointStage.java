package eegedge.stage;

import eegedge.frontend.SampleBlock;

/**
 * One cleaning step that sees all channels at once. Like a {@link Stage}, it allocates only when built, and its output
 * does not depend on how the input is cut into blocks.
 */
public interface JointStage {
    /** Output sample n belongs to input sample n minus this. The chain discards the outputs before the first. */
    int delaySamples();

    /** Starts again after a long gap, as if newly built. It may keep what it has learned about the wearer. */
    void reset();

    /**
     * Turns {@code in.length} samples into as many.
     *
     * @param in all channels with their flags, not to be changed
     * @param out receives the counts of each of {@link JointContext#channels}; its other rows are ignored. Its flags
     *     are zeroed beforehand, and receive any to add. The input's own flags are delayed and carried over by the chain
     */
    void process(SampleBlock in, SampleBlock out);
}
