package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import eegedge.config.Config;
import eegedge.frontend.Flags;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.StoredStream;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** How one device stands at a moment. It keeps nothing of the store's connection. */
public final class Standing {
    static final Comparator<Standing> TROUBLED_FIRST = Comparator.<Standing>comparingInt(one ->
                    one.troubles.stream().mapToInt(Trouble::ordinal).min().orElse(Integer.MAX_VALUE))
            .thenComparing(one -> one.device);

    private static final double USUAL_HEALTH_SECONDS = 10;
    private static final int HEALTH_REPORTS_MISSED = 3;
    private static final long SHORTEST_SILENCE_MILLIS = 120_000;
    private static final long OLDEST_TELLING_WINDOW_MILLIS = 60_000;
    private static final double SHORTEST_BACKLOG_SECONDS = 60;
    private static final List<String> NO_CONTACT =
            Flags.names(Flags.LEAD_OFF | Flags.RAILED | Flags.FLAT | Flags.NO_EEG);

    final String device;
    final SortedSet<Trouble> troubles = new TreeSet<>();
    final long heardMillis;
    /** NaN if not known, like the backlog. */
    final double lastWornMillis;

    final double backlogSeconds;
    final long missingMessages;
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    public Standing(Holdings held, Config config, long nowMillis) {
        device = held.device;
        heardMillis = held.heardMillis();
        Optional<StoredStream> current = currentStream(held);
        JsonNode meta = current.map(StoredStream::meta).orElse(MissingNode.getInstance());
        String state = held.status.path("state").asText("unknown");
        double silenceMillis = Math.max(
                SHORTEST_SILENCE_MILLIS,
                HEALTH_REPORTS_MISSED * 1000 * meta.path("health_s").asDouble(USUAL_HEALTH_SECONDS));
        // A broker that restarts forgets to say that a device has gone.
        if (!state.equals("stopped") && (double) (nowMillis - heardMillis) > silenceMillis) {
            state = "offline";
        }
        boolean present = !state.equals("offline") && !state.equals("stopped");
        boolean acquiring = present && !state.equals("stalled");
        JsonNode worn = acquiring ? held.health.path("worn") : MissingNode.getInstance();
        List<String> loose = acquiring && worn.asBoolean(true)
                ? current.flatMap(held::lastFeatures)
                        .map(window ->
                                looseChannels(window, held.health.path("t").asLong(nowMillis)))
                        .orElse(List.of())
                : List.of();
        Optional<StoredStream> summarised = held.streams.stream()
                .filter(stream -> stream.tally(StoredStream.SUMMARIES).isPresent())
                .max(Comparator.comparingLong(Standing::lastSummaryEnd));
        lastWornMillis = worn.asBoolean()
                ? (double) heardMillis
                : summarised.map(stream -> (double) lastSummaryEnd(stream)).orElse(Double.NaN);
        backlogSeconds = present ? held.health.path("waiting_s").asDouble(Double.NaN) : Double.NaN;
        missingMessages = Stream.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS)
                .mapToLong(topic -> total(held, topic, StoredStream.Tally::missing))
                .sum();

        // A device of the first release does not say whether it is worn.
        double unwornSince = Double.isNaN(lastWornMillis) && held.health.has("worn")
                ? (double) held.firstHeardMillis
                : lastWornMillis;
        note(Trouble.OFFLINE, state.equals("offline"));
        note(Trouble.STALLED, state.equals("stalled"));
        note(Trouble.LOOSE_ELECTRODE, !loose.isEmpty());
        note(Trouble.BACKLOG, backlogSeconds > SHORTEST_BACKLOG_SECONDS);
        note(Trouble.NOT_WORN, unwornSince < (double) (nowMillis - HubKeys.millis(config, HubKeys.NOT_WORN_DAYS)));

        json.put("device", device)
                .put("state", state)
                .put("detail", held.status.path("detail").asText(""));
        troubles.stream().map(Trouble::label).forEach(json.putArray("troubles")::add);
        loose.forEach(json.putArray("loose_channels")::add);
        json.put("worn", worn.isBoolean() ? worn.booleanValue() : null).put("last_heard", heardMillis);
        json.put("last_worn", Double.isNaN(lastWornMillis) ? null : (long) lastWornMillis);
        json.set("backlog_s", Numbers.node(backlogSeconds));
        json.put("live", meta.path("live").isBoolean() ? meta.path("live").booleanValue() : null);
        json.put("generated", summarised.isPresent() && held.streams.stream().anyMatch(Standing::isGenerated));
        ObjectNode messages = json.putObject("messages");
        Stream.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS)
                .forEach(topic -> messages.put(topic.label, total(held, topic, StoredStream.Tally::received)));
        messages.put("missing", missingMessages);
        json.putNull("last_summary");
        summarised
                .flatMap(held::lastSummary)
                .ifPresent(summary -> json.putRawValue("last_summary", new RawValue(Numbers.corrected(summary))));
    }

    public ObjectNode json() {
        return json;
    }

    private void note(Trouble trouble, boolean holds) {
        if (holds) {
            troubles.add(trouble);
        }
    }

    private static Optional<StoredStream> currentStream(Holdings held) {
        return held.streams.stream()
                .filter(stream -> stream.name.equals(held.health.path("stream").asText()))
                .findFirst()
                .or(() -> held.streams.stream().max(Comparator.comparingLong(StoredStream::endMillis)));
    }

    /** None if all are off, since that is a headset on the table; and none from a backlog's window. */
    private static List<String> looseChannels(Held<JsonNode> window, long deviceNowMillis) {
        List<String> loose = new ArrayList<>();
        JsonNode channels = window.body().path("channels");
        for (JsonNode channel : channels) {
            if (channel.path("reasons").valueStream().map(JsonNode::asText).anyMatch(NO_CONTACT::contains)) {
                loose.add(channel.path("name").asText());
            }
        }
        boolean recent = window.millis() > deviceNowMillis - OLDEST_TELLING_WINDOW_MILLIS;
        return recent && loose.size() < channels.size() ? loose : List.of();
    }

    private static boolean isGenerated(StoredStream stream) {
        return stream.name.startsWith("generated-");
    }

    private static long lastSummaryEnd(StoredStream stream) {
        return stream.tally(StoredStream.SUMMARIES).orElseThrow().endMillis();
    }

    private static long total(Holdings held, Topic topic, ToLongFunction<StoredStream.Tally> count) {
        return held.streams.stream()
                .flatMap(stream -> stream.tally(topic.label).stream())
                .mapToLong(count)
                .sum();
    }
}
