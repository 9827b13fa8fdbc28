package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Figures;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One channel's summaries, against the device's own usual range: the middle 80% of the figure over the eight weeks that
 * end a week before the latest summary. That week is left out, so that a change does not become its own standard.
 */
public final class Trend {
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();
    private static final long RECENT_MILLIS = 7 * DAY_MILLIS;
    private static final long USUAL_MILLIS = 56 * DAY_MILLIS;
    private static final int LEAST_DAYS = 7;
    private static final double TAIL = 0.1;
    /** Alpha is strongest at the back of the head. */
    private static final List<String> FIRST_CHOICES = List.of("O1", "Oz", "O2", "Pz", "P3", "P7");

    private Trend() {}

    /** An empty channel means the best of those held. */
    public static ObjectNode of(Holdings held, String wanted) {
        List<String> channels = channels(held);
        String channel = channels.contains(wanted)
                ? wanted
                : Stream.concat(FIRST_CHOICES.stream().filter(channels::contains), channels.stream())
                        .findFirst()
                        .orElse("");
        List<Held<Holdings.ChannelSummary>> summaries = held.summaries(channel);
        // A guided rest overlaps its wear, and is measured with the eyes closed, so the two are never mixed.
        Map<Boolean, List<Held<Holdings.ChannelSummary>>> byRest = summaries.stream()
                .collect(Collectors.partitioningBy(one -> one.body().cause().equals("rest")));
        List<Held<Holdings.ChannelSummary>> ofWears = byRest.getOrDefault(false, List.of());
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("channel", channel);
        channels.forEach(json.putArray("channels")::add);
        json.set("wear", series(ofWears));
        json.set("rest", series(byRest.getOrDefault(true, List.of())));
        json.set("wears", Wears.of(held, ofWears));
        return json;
    }

    /** The newest stream's first, then any that earlier ones had. */
    private static List<String> channels(Holdings held) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = held.streams.size() - 1; i >= 0; i--) {
            StoredStream stream = held.streams.get(i);
            stream.meta().path("channels").forEach(name -> names.add(name.asText()));
            if (stream.meta().isMissingNode()) {
                held.lastSummary(stream)
                        .or(() -> held.lastFeatures(stream))
                        .ifPresent(message -> message.body()
                                .path("channels")
                                .forEach(channel ->
                                        names.add(channel.path("name").asText())));
            }
        }
        return List.copyOf(names);
    }

    private static ObjectNode series(List<Held<Holdings.ChannelSummary>> summaries) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode times = json.putArray("t");
        summaries.forEach(one -> times.add(one.millis()));
        ArrayNode unsure = json.putArray("date_unsure");
        summaries.forEach(one -> unsure.add(one.dateUnsure()));
        for (int figure = 0; figure < Figures.NAMES.size(); figure++) {
            ObjectNode columns = json.putObject(Figures.NAMES.get(figure));
            ArrayNode reasons = columns.putArray("why_not");
            for (Held<Holdings.ChannelSummary> one : summaries) {
                reasons.add(one.body().whyNot(figure));
            }
            int column = 3 * figure;
            columns.set("usual", usual(summaries, column));
            for (String part : List.of("value", "low", "high")) {
                ArrayNode values = columns.putArray(part);
                for (Held<Holdings.ChannelSummary> one : summaries) {
                    values.add(Numbers.node(one.body().figures()[column]));
                }
                column++;
            }
        }
        return json;
    }

    private static JsonNode usual(List<Held<Holdings.ChannelSummary>> summaries, int column) {
        long end = summaries.isEmpty() ? 0 : summaries.get(summaries.size() - 1).millis() - RECENT_MILLIS;
        Span weeks = new Span(end - USUAL_MILLIS, end);
        List<Held<Holdings.ChannelSummary>> basis = summaries.stream()
                .filter(one ->
                        weeks.holds(one.millis()) && !Double.isNaN(one.body().figures()[column]))
                .toList();
        if (basis.stream().map(one -> one.millis() / DAY_MILLIS).distinct().count() < LEAST_DAYS) {
            return JsonNodeFactory.instance.nullNode();
        }
        double[] sorted = basis.stream()
                .mapToDouble(one -> one.body().figures()[column])
                .sorted()
                .toArray();
        return JsonNodeFactory.instance.arrayNode().add(quantile(sorted, TAIL)).add(quantile(sorted, 1 - TAIL));
    }

    private static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
