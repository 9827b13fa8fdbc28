package eegedge.service;

import eegedge.frontend.SampleRing;
import eegedge.frontend.StreamFormat;
import eegedge.output.DeviceState;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the acquisition thread tells the processing thread, besides samples. Indices are at the input rate. */
sealed interface Notice {
    /** A notice, to be handled once the current ring has been read up to this position. */
    record Placed(long ringPosition, Notice notice) {}

    record Begin(StreamFormat format, SampleRing ring, long clockNanos, long clockOriginNanos) implements Notice {}

    record State(DeviceState state, String detail) implements Notice {}

    record Marker(long index, String text, CompletableFuture<Map<String, Object>> reply) implements Notice {}

    record Impedance(
            long firstIndex, long endIndex, Map<String, Double> ohms, CompletableFuture<Map<String, Object>> reply)
            implements Notice {}

    /** The stream is over. If it ends in a gap, this gives the gap's cause and end. */
    record End(long endIndex, @Nullable String gapCause, boolean ofFile) implements Notice {}

    /** The acquisition thread is done, by request, at the end of the signal, or through this failure. */
    record Finished(@Nullable Throwable failure) implements Notice {}
}
