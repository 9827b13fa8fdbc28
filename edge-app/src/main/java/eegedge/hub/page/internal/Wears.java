package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The times that a headset was worn. A stream that has no wear is listed whole, so that all that is held can be reached. */
final class Wears {
    private Wears() {}

    /** The newest first, each with the usable share of the channel that the summaries are of. */
    static ArrayNode of(Holdings held, List<Held<Holdings.ChannelSummary>> summaries) {
        Map<StoredStream, NavigableMap<Long, Held<JsonNode>>> changes = new HashMap<>();
        for (String kind : List.of("wear_start", "wear_end")) {
            held.events(
                    kind,
                    Span.ALL,
                    event -> changes.computeIfAbsent(event.stream(), stream -> new TreeMap<>())
                            .put(event.seq(), event));
        }
        // What a device says of a stream that was cut comes in a stream of its own.
        Map<StoredStream, StoredStream> toldOf = new HashMap<>();
        Map<StoredStream, Long> cutMillis = new HashMap<>();
        held.events(
                "stream_cut",
                Span.ALL,
                cut -> held.streams.stream()
                        .filter(stream ->
                                stream.name.equals(cut.body().path("of_stream").asText()))
                        .forEach(stream -> {
                            toldOf.put(cut.stream(), stream);
                            cutMillis.put(stream, cut.millis());
                        }));
        Map<StoredStream, List<Held<Holdings.ChannelSummary>>> byStream = summaries.stream()
                .collect(Collectors.groupingBy(one -> toldOf.getOrDefault(one.stream(), one.stream())));
        List<ObjectNode> wears = new ArrayList<>();
        for (StoredStream stream : held.streams) {
            long endMillis = Math.max(stream.endMillis(), cutMillis.getOrDefault(stream, Long.MIN_VALUE));
            List<Span> spans = spans(
                    endMillis, changes.getOrDefault(stream, new TreeMap<>()).values());
            List<Held<Holdings.ChannelSummary>> own = byStream.getOrDefault(stream, List.of());
            spans.forEach(span -> wears.add(describe(span, true, own)));
            if (spans.isEmpty() && !stream.isEmpty() && !toldOf.containsKey(stream)) {
                wears.add(describe(new Span(stream.startMillis(), stream.endMillis() + 1), !own.isEmpty(), own));
            }
        }
        wears.sort(Comparator.comparingLong(wear -> -wear.path("from").longValue()));
        return JsonNodeFactory.instance.arrayNode().addAll(wears);
    }

    /** A wear ends with its stream at the latest, and one whose start the hub never saw begins with what it did. */
    private static List<Span> spans(long endMillis, Collection<Held<JsonNode>> changes) {
        List<Span> spans = new ArrayList<>();
        Long start = null;
        for (Held<JsonNode> change : changes) {
            boolean begins = change.body().path("kind").asText().equals("wear_start");
            if (start != null) {
                spans.add(new Span(start, change.millis()));
            } else if (!begins) {
                long lengthMillis =
                        Math.round(1000 * change.body().path("duration_s").doubleValue());
                spans.add(new Span(change.millis() - lengthMillis, change.millis()));
            }
            start = begins ? change.millis() : null;
        }
        if (start != null) {
            spans.add(new Span(start, Math.max(start + 1, endMillis)));
        }
        return spans;
    }

    private static ObjectNode describe(Span span, boolean worn, List<Held<Holdings.ChannelSummary>> summaries) {
        double seconds = 0;
        double usableSeconds = 0;
        boolean dateUnsure = false;
        long number = 0;
        for (Held<Holdings.ChannelSummary> summary : summaries) {
            if (span.holds(summary.millis() + Math.round(500 * summary.body().durationSeconds()))) {
                seconds += summary.body().durationSeconds();
                usableSeconds += summary.body().usableSeconds();
                dateUnsure |= summary.dateUnsure();
                number = summary.body().wearNumber();
            }
        }
        return JsonNodeFactory.instance
                .objectNode()
                .put("from", span.from())
                .put("to", span.to())
                .put("worn", worn)
                .put("date_unsure", dateUnsure)
                .put("number", number)
                .set("usable", Numbers.node(Math.min(1, usableSeconds / seconds)));
    }
}
