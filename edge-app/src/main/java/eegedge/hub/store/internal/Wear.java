package eegedge.hub.store.internal;

import java.util.List;
import java.util.Optional;

/**
 * A time that a headset was worn, or a stream in which none was seen.
 *
 * @param statedMillis its start by the device's clock and the corrections, even where that is impossible
 * @param possible the times at which it can have been
 * @param parts its messages
 */
public record Wear(
        StoredStream stream,
        Span span,
        long statedMillis,
        Span possible,
        boolean worn,
        boolean underWay,
        List<Held<ChannelSummary>> summaries,
        List<Part> parts) {
    record Part(StoredStream stream, long fromSample, long toSample) {}

    /** It changes with the date. */
    public String id() {
        return stream.id + "-" + span.from();
    }

    public Optional<Amendment> amendment() {
        return parts.stream().findFirst().flatMap(part -> part.stream.amendmentAt(part.fromSample));
    }

    public boolean isLeftOut() {
        return amendment().filter(Amendment::leftOut).isPresent();
    }

    /** Whether a handover falls into the times at which it can have been, so that it is nobody's. */
    public boolean isOwnerInDoubt() {
        return stream.owners.isInDoubt(possible);
    }
}
