package eegedge.api;

/**
 * Takes a stream's results. The stream reuses the arguments, so copy what you want to keep. Sample numbers count from
 * the start of the stream, at {@link CleanerStream#rateHz}.
 */
public interface StreamListener {
    /** The next cleaned samples. They follow on from the last, since what is missing comes as NaN. */
    default void samples(Samples samples) {}

    /** The features of the next window. One starts every second, unless all its samples are missing. */
    default void window(Window window) {}

    /** A stretch of one channel that carried a flag, once it has ended. The arguments are those of an {@link Episode}. */
    default void episode(Flag flag, int channel, long firstSample, long length, boolean corrected) {}
}
