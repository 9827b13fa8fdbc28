package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the wears of one stream. A stream that has none is listed whole, so that all that is held can be reached. */
public final class Wears {
    /** After so long without a message, a wear that has not ended is taken to have been cut. */
    private static final long SILENCE_MILLIS = 120_000;

    private final Holdings held;
    private final StoredStream stream;
    /** By their first samples. */
    private final NavigableMap<Long, Draft> drafts = new TreeMap<>();

    private static final class Draft {
        final Span span;
        /** How far its time lies from what the device stated, where that was impossible. */
        final long displacedMillis;

        final List<Held<ChannelSummary>> summaries = new ArrayList<>();
        long fromSample;
        long toSample;
        boolean underWay;

        Draft(Span span, Held<?> dating, long fromSample, long toSample) {
            this.span = new Span(span.from(), Math.max(span.to(), span.from() + 1));
            displacedMillis = dating.millis() - dating.statedMillis();
            this.fromSample = fromSample;
            this.toSample = Math.max(toSample, fromSample + 1);
        }
    }

    private Wears(Holdings held, StoredStream stream) {
        this.held = held;
        this.stream = stream;
    }

    /** The newest first, each with those of the summaries that belong to it. */
    public static List<Wear> of(Holdings held, List<Held<ChannelSummary>> summaries) {
        // A wear may have begun or ended in someone else's time.
        Holdings whole = held.whoeverOwnsIt();
        Map<StoredStream, NavigableMap<Long, Held<JsonNode>>> changes = new HashMap<>();
        Map<StoredStream, StoredStream> toldOf = new HashMap<>();
        Map<StoredStream, Held<JsonNode>> cuts = new HashMap<>();
        Map<List<String>, StoredStream> byName = held.streams.stream()
                .collect(Collectors.toMap(stream -> List.of(stream.device, stream.name), stream -> stream));
        whole.events(List.of("wear_start", "wear_end", "stream_cut"), Span.ALL, event -> {
            if (!event.body().path("kind").asText().equals("stream_cut")) {
                changes.computeIfAbsent(event.stream(), stream -> new TreeMap<>())
                        .put(event.seq(), event);
                return;
            }
            // What a device says of a stream that was cut comes in a stream of its own.
            StoredStream cut = byName.get(List.of(
                    event.stream().device, event.body().path("of_stream").asText()));
            if (cut != null) {
                toldOf.put(event.stream(), cut);
                cuts.put(cut, event);
            }
        });
        // So does an import of one whose wears the device has told.
        held.streams.stream()
                .filter(stream -> stream.family.get(0) != stream
                        && (stream.isRepeat() || changes.containsKey(stream.family.get(0))))
                .forEach(stream -> toldOf.put(stream, stream.family.get(0)));
        Map<StoredStream, List<Held<ChannelSummary>>> byStream = summaries.stream()
                .collect(Collectors.groupingBy(one -> toldOf.getOrDefault(one.stream(), one.stream())));
        List<Wear> wears = new ArrayList<>();
        for (StoredStream stream : held.streams) {
            if (!stream.isEmpty() && !toldOf.containsKey(stream)) {
                Wears found = new Wears(held, stream);
                found.follow(changes.getOrDefault(stream, new TreeMap<>()).values(), cuts.get(stream));
                byStream.getOrDefault(stream, List.of()).stream()
                        .sorted(Comparator.comparing(one -> one.body().isRest()))
                        .forEach(found::place);
                wears.addAll(found.claimed());
            }
        }
        wears.sort(Comparator.comparingLong(wear -> -wear.span().from()));
        return wears;
    }

    /** A wear ends with its stream at the latest, and one whose start the hub never saw begins with what it did. */
    private void follow(Collection<Held<JsonNode>> changes, @Nullable Held<JsonNode> cut) {
        Held<JsonNode> start = null;
        for (Held<JsonNode> change : changes) {
            boolean begins = change.body().path("kind").asText().equals("wear_start");
            double seconds = change.body().path("duration_s").doubleValue();
            if (start != null) {
                add(start, stream.millisBetween(start, change), change.firstSample() + (begins ? 0 : 1));
            } else if (!begins) {
                Span span = new Span(change.millis() - Math.round(1000 * seconds), change.millis());
                long fromSample = Math.max(0, change.firstSample() - stream.samplesIn(seconds));
                drafts.put(fromSample, new Draft(span, change, fromSample, change.firstSample() + 1));
            }
            start = begins ? change : null;
        }
        if (start != null) {
            long endMillis = Math.max(stream.endMillis(), cut == null ? Long.MIN_VALUE : cut.millis());
            add(start, endMillis - start.millis(), Long.MAX_VALUE).underWay =
                    cut == null && stream.heardMillis() > System.currentTimeMillis() - SILENCE_MILLIS;
        }
    }

    private Draft add(Held<?> start, long lengthMillis, long toSample) {
        Span span = new Span(start.millis(), start.millis() + lengthMillis);
        Draft draft = new Draft(span, start, start.firstSample(), toSample);
        drafts.put(start.firstSample(), draft);
        return draft;
    }

    /** A summary that lies in no wear is a wear of its own. */
    private void place(Held<ChannelSummary> summary) {
        long sample = summary.firstSample();
        double seconds = summary.body().durationSeconds();
        Draft draft = Stream.of(drafts.floorEntry(sample), drafts.higherEntry(sample))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .filter(near -> (sample >= near.fromSample && sample < near.toSample - 1)
                        || near.span.holds(summary.millis() + Math.round(500 * seconds)))
                .findFirst()
                .orElseGet(() -> add(summary, Math.round(1000 * seconds), sample + stream.samplesIn(seconds)));
        draft.summaries.add(summary);
        draft.fromSample = Math.min(draft.fromSample, sample);
        draft.toSample = Math.max(draft.toSample, sample + 1);
        draft.underWay &= summary.body().isRest() || summary.body().cause().equals("interval");
    }

    private List<Wear> claimed() {
        if (!drafts.isEmpty()) {
            return drafts.values().stream().flatMap(this::claimed).toList();
        }
        return held.claimed(stream, 0, new Span(stream.startMillis(), stream.endMillis() + 1)).stream()
                .map(span -> new Wear(stream, span, span.from(), span, false, false, List.of(), List.of()))
                .toList();
    }

    /** A wear that lasts over a handover is cut there, and a piece then has only its summaries as its own. */
    private Stream<Wear> claimed(Draft draft) {
        long statedMillis = draft.span.from() - draft.displacedMillis;
        Span possible = stream.possible(draft.fromSample, statedMillis, draft.span.to() - draft.span.from());
        List<Span> pieces = draft.displacedMillis == 0 ? held.claimed(stream, draft.fromSample, draft.span) : List.of();
        if (pieces.equals(List.of(draft.span))
                || (pieces.isEmpty() && (held.claims(stream, possible) || !draft.summaries.isEmpty()))) {
            List<Wear.Part> parts = Stream.concat(
                            Stream.of(stream), draft.summaries.stream().map(Held::stream))
                    .distinct()
                    .map(one -> new Wear.Part(one, draft.fromSample, draft.toSample))
                    .toList();
            return Stream.of(
                    new Wear(stream, draft.span, statedMillis, possible, true, draft.underWay, draft.summaries, parts));
        }
        return pieces.stream().map(piece -> {
            List<Held<ChannelSummary>> own = draft.summaries.stream()
                    .filter(one -> piece.holds(one.millis()))
                    .toList();
            return new Wear(
                    stream,
                    piece,
                    piece.from(),
                    stream.possible(draft.fromSample, piece.from(), piece.to() - piece.from()),
                    true,
                    draft.underWay && piece.to() == draft.span.to(),
                    own,
                    own.stream()
                            .map(one -> new Wear.Part(one.stream(), one.firstSample(), one.firstSample() + 1))
                            .distinct()
                            .toList());
        });
    }
}
