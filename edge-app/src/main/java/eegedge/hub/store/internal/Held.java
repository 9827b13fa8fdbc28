package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;

/**
 * A stored message.
 *
 * @param millis its date
 * @param statedMillis its t, corrected for the later steps of its stream's clock and by a carer. That is its date too, unless it
 *     dates a wear and is impossible, when its arrival stands in for it
 * @param dateUnsure for the start, the end or the summary of a wear: its device could not vouch for t, or t was impossible
 * @param possible the times at which it can have been recorded
 */
public record Held<T>(
        StoredStream stream,
        long seq,
        long firstSample,
        long millis,
        long statedMillis,
        boolean dateUnsure,
        Span possible,
        T body) {
    /** A person's code, or nothing. */
    public String owner() {
        return stream.owners.of(possible);
    }

    public boolean isLeftOut() {
        return stream.amendmentAt(firstSample).filter(Amendment::leftOut).isPresent();
    }

    /** Whether its recording has been cleaned again. An import has no rests, and the device's own word on its wears stands. */
    public boolean isSuperseded() {
        if (body instanceof ChannelSummary summary) {
            return !summary.isRest() && stream.isSuperseded(firstSample, summary.durationSeconds());
        }
        JsonNode fields = body instanceof JsonNode json ? json : MissingNode.getInstance();
        return stream.isSuperseded(firstSample, fields.path("duration_s").doubleValue())
                && !fields.path("cause").asText().equals("rest")
                && !List.of("rest", "wear_start", "wear_end", "stream_cut")
                        .contains(fields.path("kind").asText());
    }

    public <U> Held<U> with(U other) {
        return new Held<>(stream, seq, firstSample, millis, statedMillis, dateUnsure, possible, other);
    }
}
