package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One start of a device's acquisition: what has come of it, and how its times are corrected. */
public final class StoredStream {
    public static final String SUMMARIES = "summaries";

    /** The year 2020, before which no release ran. */
    static final long EARLIEST_MILLIS = 1_577_836_800_000L;

    /** A clock that was set is never so far ahead of the hub's. */
    static final long LEEWAY_MILLIS = 3_600_000;

    /** What has come of one topic. The times are corrected. */
    public record Tally(long received, long lastSeq, long startMillis, long endMillis, long heardMillis) {}

    /** The samples between two steps of the clock, and what must be added to their times. */
    record Era(long fromSample, long toSample, long shiftMillis) {}

    public final String name;
    final long id;
    final Map<String, Tally> tallies = new HashMap<>();
    /** By the first sample that each no longer applies to. */
    final NavigableMap<Long, Long> stepMillis = new TreeMap<>();

    /** By topic, the messages that the device numbered and the hub never got. */
    final Map<String, Long> missing = new HashMap<>();

    /** When the device last said how many it had delivered, or 0. */
    long statedMillis;

    private final @Nullable String metaText;
    private @Nullable JsonNode meta;

    StoredStream(long id, String name, @Nullable String metaText) {
        this.id = id;
        this.name = name;
        this.metaText = metaText;
    }

    /** A missing node if none has come. */
    public JsonNode meta() {
        if (meta == null) {
            meta = StoredJson.parse(metaText);
        }
        return meta;
    }

    public long missing() {
        return missing.values().stream().mapToLong(Long::longValue).sum();
    }

    /** When the hub last learned anything of it. */
    public long notedMillis() {
        return Math.max(statedMillis, heardMillis());
    }

    public Optional<Tally> tally(String topic) {
        return Optional.ofNullable(tallies.get(topic));
    }

    public boolean isEmpty() {
        return tallies.isEmpty();
    }

    public long startMillis() {
        return tallies.values().stream().mapToLong(Tally::startMillis).min().orElse(Span.ALL.from());
    }

    public long endMillis() {
        return tallies.values().stream().mapToLong(Tally::endMillis).max().orElse(Span.ALL.from());
    }

    public long heardMillis() {
        return tallies.values().stream().mapToLong(Tally::heardMillis).max().orElse(0);
    }

    long corrected(long firstSample, long t) {
        long corrected = t;
        for (long step : stepMillis.tailMap(firstSample, false).values()) {
            corrected += step;
        }
        return corrected;
    }

    /** Whether something that arrived then can have happened at that time. */
    static boolean isPlausible(long millis, long arrivedMillis) {
        return millis >= EARLIEST_MILLIS && millis - arrivedMillis <= LEEWAY_MILLIS;
    }

    List<Era> eras() {
        List<Era> eras = new ArrayList<>();
        long from = 0;
        for (long to : stepMillis.keySet()) {
            eras.add(new Era(from, to, corrected(from, 0)));
            from = to;
        }
        eras.add(new Era(from, Long.MAX_VALUE, 0));
        return eras;
    }
}
