package eegedge.feature.internal;

import eegedge.frontend.SampleBlock;

/** The features as the pipeline sees them. */
public interface FeatureSink {
    /** Shows samples as they enter the stages, ahead of their cleaned form. */
    void preview(SampleBlock stagesInput);

    /**
     * Takes cleaned samples with the same before the stages, and the stages' doubt about them. That has a row of
     * counts for what was taken out of each channel, and then one for what was left in each.
     */
    void accept(SampleBlock cleaned, SampleBlock uncleaned, SampleBlock doubts);

    /** Moves on to this sample, over any gap, and gives how many from there complete the next window. */
    int resumeAt(long sample);

    /** The Flags of the conditions that the latest window showed, such as NO_EEG. */
    int standing(int channel);
}
