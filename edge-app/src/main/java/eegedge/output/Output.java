package eegedge.output;

import eegedge.feature.FeatureWindow;
import eegedge.frontend.SampleBlock;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A destination. Only the processing thread calls it, with arguments that it reuses. While the stream is live a
 * call must not wait for disk, network or viewer; what cannot be kept is counted and reported.
 */
public interface Output extends AutoCloseable {
    /** The front end's state, which can change before any stream has begun. The detail may be empty. */
    default void state(DeviceState state, String detail) {}

    default void begin(StreamInfo stream) {}

    /** Samples as the front end gave them, indexed at the input rate, ahead of the stages' delay. */
    default void raw(SampleBlock block) {}

    /** Cleaned samples with their flags, and the same samples before the stages. */
    default void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {}

    default void features(FeatureWindow window) {}

    /** All that the latest {@link #raw} block led to has been passed on. One wake-up here serves for all of it. */
    default void blockDone() {}

    default void event(Event event) {}

    /**
     * Comes with each window. The supplier gives the summary that the present wear would get if the power failed now, which takes
     * some milliseconds. It holds only during the call.
     */
    default void unfinished(Supplier<Optional<Event>> summary) {}

    /** No samples will follow for now, so anything half filled should go out. */
    default void pause() {}

    /** The stream is over. Another may begin. */
    default void end() {}

    /** Adds this output's own fields to the next health report. */
    default void reportHealth(Map<String, Object> fields) {}

    /** The whole health report, every 10 s. Values are as in {@link Event#details}. */
    default void health(Map<String, Object> fields) {}

    /** Makes safe what it holds and stops, within about two seconds. */
    @Override
    default void close() {}
}
