package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import eegedge.feature.internal.Contact;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Printable;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.StoredStream;
import eegedge.message.Topic;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the store says of one device, whatever the time. It keeps nothing of the store's connection. */
public final class Facts {
    private static final int LONGEST_VERSION = 60;
    private static final double USUAL_HEALTH_SECONDS = 10;
    private static final long OLDEST_TELLING_WINDOW_MILLIS = 60_000;

    final DeviceRow row;
    /** Of the release that it runs, or null if it has not said. */
    final @Nullable String version;

    final boolean offBetweenWears;
    final JsonNode worn;
    final double backlogSeconds;
    final double healthSeconds;
    final @Nullable Boolean live;
    final boolean generated;
    final long heardMillis;
    final List<String> looseChannels;
    final Map<Topic, Long> received;
    final long missing;

    /** When the hub last learned anything of a stream that lacks messages, or 0. */
    final long missingNotedMillis;

    /** NaN if not known. */
    final double lastWornMillis;

    final @Nullable String lastSummary;

    public Facts(DeviceRow row, Holdings held) {
        this.row = row;
        worn = row.health().path("worn");
        backlogSeconds = row.health().path("waiting_s").asDouble(Double.NaN);
        heardMillis = held.streams.stream().mapToLong(StoredStream::heardMillis).reduce(row.heardMillis(), Math::max);
        Optional<StoredStream> current = currentStream(row, held);
        JsonNode meta = current.map(StoredStream::meta).orElse(MissingNode.getInstance());
        // What a device says of a cut stream comes with no meta.
        JsonNode lastMeta = meta.isMissingNode()
                ? held.streams.stream()
                        .filter(stream -> !stream.isImported())
                        .map(StoredStream::meta)
                        .reduce(meta, (earlier, later) -> later.isMissingNode() ? earlier : later)
                : meta;
        version = lastMeta.has("version")
                ? Printable.text(
                        (lastMeta.path("version").asText() + " "
                                        + lastMeta.path("commit").asText(""))
                                .strip(),
                        LONGEST_VERSION)
                : null;
        offBetweenWears = lastMeta.path("off_between_wears").asBoolean();
        healthSeconds = meta.path("health_s").asDouble(USUAL_HEALTH_SECONDS);
        live = meta.path("live").isBoolean() ? meta.path("live").booleanValue() : null;
        looseChannels = current.flatMap(held::lastFeatures)
                .map(window -> looseChannels(window, row.health().path("t").asLong(heardMillis)))
                .orElse(List.of());
        received = Incoming.NUMBERED.stream()
                .collect(Collectors.toMap(
                        topic -> topic,
                        topic -> held.streams.stream()
                                .flatMap(stream -> stream.tally(topic.label).stream())
                                .mapToLong(StoredStream.Tally::received)
                                .sum()));
        missing = held.streams.stream().mapToLong(StoredStream::missing).sum();
        missingNotedMillis = held.streams.stream()
                .filter(stream -> stream.missing() > 0)
                .mapToLong(StoredStream::notedMillis)
                .max()
                .orElse(0);
        Optional<StoredStream> summarised = held.streams.stream()
                .filter(stream -> stream.tally(StoredStream.SUMMARIES).isPresent() && !stream.isRepeat())
                .max(Comparator.comparingLong(stream -> summaries(stream).endMillis()));
        Optional<Held<JsonNode>> summary = summarised.flatMap(held::lastSummary);
        lastSummary = summary.map(Numbers::corrected).orElse(null);
        generated = summarised.isPresent()
                && held.streams.stream().anyMatch(stream -> stream.name.startsWith("generated-"));
        // A wear whose date is unsure was at its arrival at the latest, and nobody is called for less.
        long summarisedMillis = summarised
                .map(Facts::summaries)
                .map(tally -> summary.filter(Held::dateUnsure).isPresent() ? tally.heardMillis() : tally.endMillis())
                .orElse(Long.MIN_VALUE);
        long wornMillis = held.streams.stream()
                .filter(stream -> stream.endMillis() > summarisedMillis)
                .flatMap(stream -> held.lastWearChange(stream).stream())
                .mapToLong(Held::millis)
                .reduce(summarisedMillis, Math::max);
        lastWornMillis = wornMillis == Long.MIN_VALUE ? Double.NaN : (double) wornMillis;
    }

    private static Optional<StoredStream> currentStream(DeviceRow row, Holdings held) {
        return held.streams.stream()
                .filter(stream -> stream.name.equals(row.health().path("stream").asText()))
                .findFirst()
                .or(() -> held.streams.stream()
                        .filter(stream -> !stream.isImported())
                        .max(Comparator.comparingLong(StoredStream::endMillis)));
    }

    /** None if all are off, since that is a headset on the table; and none from a backlog's window. */
    private static List<String> looseChannels(Held<JsonNode> window, long deviceNowMillis) {
        JsonNode channels = window.body().path("channels");
        List<String> loose = channels.valueStream()
                .filter(channel -> Contact.isLacking(Incoming.reasonsOf(channel)))
                .map(channel -> channel.path("name").asText())
                .toList();
        boolean recent = window.millis() > deviceNowMillis - OLDEST_TELLING_WINDOW_MILLIS;
        return recent && loose.size() < channels.size() ? loose : List.of();
    }

    private static StoredStream.Tally summaries(StoredStream stream) {
        return stream.tally(StoredStream.SUMMARIES).orElseThrow();
    }
}
