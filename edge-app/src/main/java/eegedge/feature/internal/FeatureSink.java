package eegedge.feature.internal;

import eegedge.frontend.SampleBlock;

/** The features as the pipeline sees them. */
public interface FeatureSink {
    /** Takes cleaned samples, with the same before the stages. The chain's block still holds what is known of them. */
    void accept(SampleBlock cleaned, SampleBlock uncleaned);

    /** Moves on to this sample, over any gap, and gives how many from there complete the next window. */
    int resumeAt(long sample);

    /** The Flags of the conditions that the latest window showed, such as NO_EEG. */
    int standing(int channel);
}
