package eegedge.api;

import java.util.List;

/** A cleaning step of your own, which sees all its channels at once. Add it with {@link CleanerBuilder#add}. */
@FunctionalInterface
public interface CustomStage {
    /** Makes the stage for one recording or stream. */
    @FunctionalInterface
    interface Factory {
        /**
         * Gives a new stage.
         *
         * @param names its channels, which the setting {@code NAME.channels} may have narrowed
         * @param rateHz the rate after decimation
         */
        CustomStage create(List<String> names, double rateHz);
    }

    /**
     * Changes the first {@code length} microvolts of each channel in place. Blocks vary in length, and the result
     * should not depend on that. A missing value is filled in for the stage; a NaN that it writes is flagged
     * {@link Flag#CLIPPED}, so that nothing is measured from it.
     */
    void process(double[][] uv, int length);

    /** How many samples late its results are. The chain takes this delay out again. */
    default int delaySamples() {
        return 0;
    }

    /** The next samples do not follow on from the last, because of a long gap or a flush. */
    default void reset() {}
}
