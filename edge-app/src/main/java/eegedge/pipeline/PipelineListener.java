package eegedge.pipeline;

import eegedge.feature.FeatureWindow;
import eegedge.frontend.SampleBlock;

/** Takes the pipeline's results, on the caller's thread. Arguments are reused. Indices are at the output rate. */
public interface PipelineListener {
    /**
     * Consecutive cleaned samples with their flags, and the same samples before the stages. In both, Flags.GAP marks
     * a missing value; in the cleaned ones it also marks the first sample after a jump of the index.
     */
    default void samples(SampleBlock cleaned, SampleBlock uncleaned) {}

    default void features(FeatureWindow window) {}

    /**
     * A stretch of one channel that carries a flag: a blink, a spike, a lead coming off. Gaps are reported by
     * whoever feeds the pipeline, which knows their cause.
     *
     * @param flag one bit of Flags
     * @param length in samples; 0 announces a lasting condition, which is reported again when it ends
     * @param corrected whether the samples were changed
     */
    default void episode(int flag, int channel, long firstSample, long length, boolean corrected) {}
}
