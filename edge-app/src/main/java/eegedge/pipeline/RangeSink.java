package eegedge.pipeline;

/** The next step among the stages, which share one block and so pass on only which samples are ready. */
interface RangeSink {
    /** Takes at most {@code SampleBlock.CAPACITY} samples that follow on from the last. */
    void accept(long firstSample, int count);

    /** Ends a run of consecutive samples: gives out what is held back, and prepares for a new run. */
    void flush();
}
