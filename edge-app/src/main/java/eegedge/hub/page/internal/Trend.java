package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Amendment;
import eegedge.hub.store.internal.ChannelSummary;
import eegedge.hub.store.internal.Figures;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import eegedge.hub.store.internal.Wear;
import eegedge.hub.store.internal.Wears;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One channel's summaries, against their usual range: the middle 80% of the figure over the eight weeks that end a week before
 * the latest summary. That week is left out, so that a change does not become its own standard.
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

    /** An empty channel means the best of those held. What carers wrote is given only with the reasons. */
    public static ObjectNode of(Holdings held, String wanted, boolean withReasons) {
        List<String> channels = channels(held);
        String channel = channels.contains(wanted)
                ? wanted
                : Stream.concat(FIRST_CHOICES.stream().filter(channels::contains), channels.stream())
                        .findFirst()
                        .orElse("");
        List<Held<ChannelSummary>> summaries = held.summaries(channel);
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("channel", channel);
        channels.forEach(json.putArray("channels")::add);
        for (boolean ofRests : List.of(false, true)) {
            json.set(
                    ofRests ? "rest" : "wear",
                    series(summaries.stream()
                            .filter(one -> one.body().isRest() == ofRests && !one.isLeftOut())
                            .toList()));
        }
        ArrayNode wears = json.putArray("wears");
        Wears.of(held, summaries).forEach(wear -> describe(wear, withReasons, wears.addObject()));
        return json;
    }

    /** "device" or "method" if that keeps two summaries from being compared, and else nothing. */
    public static String differenceOf(Held<ChannelSummary> one, Held<ChannelSummary> other) {
        if (!one.stream().device.equals(other.stream().device)) {
            return "device";
        }
        return one.body().method().equals(other.body().method()) ? "" : "method";
    }

    /** The newest stream's first, then any that earlier ones had. */
    private static List<String> channels(Holdings held) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = held.streams.size() - 1; i >= 0; i--) {
            StoredStream stream = held.streams.get(i);
            stream.meta().path("channels").forEach(name -> names.add(name.asText()));
            if (stream.meta().isMissingNode()) {
                names.addAll(held.summarisedChannels(stream));
                held.lastFeatures(stream)
                        .ifPresent(window -> window.body()
                                .path("channels")
                                .forEach(one -> names.add(one.path("name").asText())));
            }
        }
        return List.copyOf(names);
    }

    private static ObjectNode series(List<Held<ChannelSummary>> summaries) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode times = json.putArray("t");
        summaries.forEach(one -> times.add(one.millis()));
        ArrayNode unsure = json.putArray("date_unsure");
        summaries.forEach(one -> unsure.add(one.dateUnsure()));
        ArrayNode breaks = json.putArray("breaks");
        for (int i = 1; i < summaries.size(); i++) {
            String difference = differenceOf(summaries.get(i - 1), summaries.get(i));
            if (!difference.isEmpty()) {
                breaks.addObject().put("t", summaries.get(i).millis()).put("of", difference);
            }
        }
        List<Held<ChannelSummary>> basis = basis(summaries);
        int column = 0;
        for (String figure : Figures.NAMES) {
            ObjectNode columns = json.putObject(figure);
            ArrayNode reasons = columns.putArray("why_not");
            summaries.forEach(one -> reasons.add(one.body().whyNot(figure)));
            columns.set("usual", usual(basis, figure));
            for (String part : List.of("value", "low", "high")) {
                ArrayNode values = columns.putArray(part);
                for (Held<ChannelSummary> one : summaries) {
                    values.add(Numbers.node(one.body().figures()[column]));
                }
                column++;
            }
        }
        return json;
    }

    /** Only those of the latest summary's device and method. */
    private static List<Held<ChannelSummary>> basis(List<Held<ChannelSummary>> summaries) {
        if (summaries.isEmpty()) {
            return summaries;
        }
        Held<ChannelSummary> last = summaries.get(summaries.size() - 1);
        Span weeks = new Span(last.millis() - RECENT_MILLIS - USUAL_MILLIS, last.millis() - RECENT_MILLIS);
        return summaries.stream()
                .filter(one ->
                        weeks.holds(one.millis()) && differenceOf(one, last).isEmpty())
                .toList();
    }

    private static JsonNode usual(List<Held<ChannelSummary>> basis, String figure) {
        List<Held<ChannelSummary>> measured = basis.stream()
                .filter(one -> !Double.isNaN(one.body().value(figure)))
                .toList();
        if (measured.stream().map(one -> one.millis() / DAY_MILLIS).distinct().count() < LEAST_DAYS) {
            return JsonNodeFactory.instance.nullNode();
        }
        double[] sorted = measured.stream()
                .mapToDouble(one -> one.body().value(figure))
                .sorted()
                .toArray();
        return JsonNodeFactory.instance.arrayNode().add(quantile(sorted, TAIL)).add(quantile(sorted, 1 - TAIL));
    }

    private static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    private static void describe(Wear wear, boolean withReasons, ObjectNode json) {
        List<Held<ChannelSummary>> summaries =
                wear.summaries().stream().filter(one -> !one.body().isRest()).toList();
        double seconds = summaries.stream()
                .mapToDouble(one -> one.body().durationSeconds())
                .sum();
        double usableSeconds = summaries.stream()
                .mapToDouble(one -> one.body().usableSeconds())
                .sum();
        boolean measured = wear.summaries().stream()
                .anyMatch(one -> !Double.isNaN(one.body().value("alpha_uv2")));
        json.put("id", wear.id())
                .put("device", wear.stream().device)
                .put("from", wear.span().from())
                .put("to", wear.span().to())
                .put("worn", wear.worn())
                .put("under_way", wear.underWay())
                .put("date_unsure", summaries.stream().anyMatch(Held::dateUnsure))
                .put("owner_in_doubt", wear.isOwnerInDoubt())
                .put("latest", wear.possible().to())
                .put("number", summaries.isEmpty() ? 0 : summaries.get(0).body().wearNumber())
                .put(
                        "why_not",
                        measured || summaries.isEmpty()
                                ? null
                                : summaries.get(0).body().whyNot("alpha_uv2"))
                .put("left_out", wear.isLeftOut())
                .put("date_mended", wear.amendment().map(Amendment::shiftMillis).isPresent())
                .set("usable", Numbers.node(Math.min(1, usableSeconds / seconds)));
        wear.amendment()
                .filter(amendment -> withReasons)
                .ifPresent(amendment -> json.put("reason", amendment.reason()).put("by", amendment.author()));
    }
}
