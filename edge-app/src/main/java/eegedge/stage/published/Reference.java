package eegedge.stage.published;

import eegedge.frontend.SampleBlock;

/** What an adaptive canceller predicts its channel from. */
interface Reference {
    /** The filter's inputs in microvolts. It is always the same array. */
    double[] inputs();

    /** Moves on to this sample of the block, and gives the flags of every sample now among the inputs. */
    int advance(SampleBlock in, int index);

    void reset();

    default boolean isMains() {
        return false;
    }
}
