package eegedge.stage.internal;

/**
 * A stage as the chain runs it, in place on the {@link ChainBlock}. It allocates only when built and attached, and its
 * output does not depend on how the samples are cut up.
 */
public interface BlockStage {
    /** It finishes sample n once it has been given sample n plus this. */
    int delaySamples();

    /** Comes once, before any sample, with how long this stage and those behind it hold a sample back. */
    void attach(ChainBlock block, int heldSamples);

    /** Starts again after a long gap, as if newly built. It may keep what it has learned about the wearer. */
    void reset();

    /**
     * Reads at most {@code SampleBlock.CAPACITY} samples that follow on from the last, and finishes as many, which lie
     * its delay earlier. It leaves alone whatever lies before the first sample since a reset.
     */
    void process(long firstSample, int count);

    /** Whether it fills {@link ChainBlock#steps}. */
    default boolean findsSteps() {
        return false;
    }
}
