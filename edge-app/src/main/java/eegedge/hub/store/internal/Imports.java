package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes a wear count once, although the device sent it and its recording was imported too, in whichever order. An import has the
 * sample indices of the stream that it was recorded from.
 *
 * <p>If each of its summaries is there already by the same method, it is a repeat, and shows only the kinds of message that the others
 * lack. Otherwise it supersedes them over its samples, and their messages stay for the tables.
 */
final class Imports {
    private final Sql sql;
    /** By the name of the stream that they are all of. The device's own comes first, if it is held, and then the oldest import. */
    private final Map<String, List<StoredStream>> families = new HashMap<>();

    private record Summarised(long fromSample, long toSample, String method) {
        boolean repeats(Summarised other) {
            long middle = (fromSample + toSample) / 2;
            return method.equals(other.method) && middle >= other.fromSample && middle <= other.toSample;
        }
    }

    Imports(Sql sql, Collection<StoredStream> streams) {
        this.sql = sql;
        streams.stream()
                .filter(StoredStream::isImported)
                .forEach(stream -> families.computeIfAbsent(
                                stream.meta().at("/imported/of_stream").asText(), first -> new ArrayList<>())
                        .add(stream));
        for (StoredStream own : streams) {
            List<StoredStream> family = families.get(own.name);
            if (family != null && !own.isImported()) {
                family.add(0, own);
            }
        }
    }

    /** Whatever has been learned of one's dates holds for all. Call it before any time is corrected. */
    void shareCorrections() {
        for (List<StoredStream> family : families.values()) {
            family.forEach(one -> one.family = family);
            family.forEach(one -> one.takeStepsOf(family.get(0)));
            family.forEach(one -> family.forEach(one::takeAmendmentsOf));
        }
    }

    void rank(Map<Long, StoredStream> byId, String device) {
        // The summary of a wear that a power cut ended comes in a stream of its own.
        Map<String, Long> cutTellers = new HashMap<>();
        if (!families.isEmpty()) {
            sql.list(
                            "SELECT stream, body FROM stream s JOIN event e ON e.stream = s.id WHERE device = ? AND kind = 'stream_cut'",
                            row -> Map.entry(
                                    StoredJson.parse(row.getString(2))
                                            .path("of_stream")
                                            .asText(),
                                    row.getLong(1)),
                            device)
                    .forEach(cut -> cutTellers.put(cut.getKey(), cut.getValue()));
        }
        families.forEach((name, family) -> {
            List<StoredStream> earlier = new ArrayList<>();
            Optional.ofNullable(cutTellers.get(name)).map(byId::get).ifPresent(earlier::add);
            for (StoredStream stream : family) {
                if (stream.isImported()) {
                    stream.follow(family.get(0));
                    rank(stream, earlier);
                }
                if (!stream.isRepeat()) {
                    earlier.add(stream);
                }
            }
        });
    }

    private void rank(StoredStream imported, List<StoredStream> earlier) {
        List<Summarised> known = earlier.stream()
                .flatMap(one -> summaries(one, imported).stream())
                .toList();
        List<Summarised> own = summaries(imported, imported);
        JsonNode range = imported.meta().path("imported");
        if (!earlier.isEmpty() && own.stream().allMatch(one -> known.stream().anyMatch(one::repeats))) {
            imported.repeat(earlier);
        } else {
            earlier.forEach(one -> one.supersede(
                    range.path("from_sample").asLong(), range.path("to_sample").asLong(), imported));
        }
    }

    private List<Summarised> summaries(StoredStream stream, StoredStream ofSameRate) {
        return sql.list(
                "SELECT DISTINCT first_sample, duration_s, method FROM summary WHERE stream = ? AND cause <> 'rest'",
                row -> new Summarised(
                        row.getLong(1),
                        row.getLong(1) + ofSameRate.samplesIn(row.getDouble(2)),
                        String.valueOf(row.getString(3))),
                stream.id);
    }
}
