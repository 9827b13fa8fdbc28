package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.hub.messages.internal.Complaint;
import eegedge.hub.messages.internal.Meta;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Commits batches of messages. Committing one twice changes nothing. Rows are written table by table in the order of
 * their keys, so that several processes do not deadlock.
 */
public final class StoreWriter implements AutoCloseable {
    private static final int MOST_REMEMBERED_STREAMS = 10_000;
    private static final String TALLY = """
            INSERT INTO tally (stream, topic, received, first_seq, first_sample, first_t, last_seq, last_sample, last_t, heard)
            VALUES (?, ?, 1, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (stream, topic) DO UPDATE SET
                received = tally.received + CASE WHEN excluded.last_seq < tally.expired_below THEN 0 ELSE 1 END,
                heard = excluded.heard,
            """ + outermost("first", "<") + ", " + outermost("last", ">");
    private static final String SUMMARY =
            "INSERT INTO summary (stream, seq, first_sample, t, channel, cause, duration_s, usable_s, "
                    + Figures.COLUMNS
                    + ", method, wear_number, date_unsure, why_not, arrived) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?"
                    + ", ?, ?, ?".repeat(Figures.NAMES.size())
                    + ") ON CONFLICT DO NOTHING";

    private record Numbered(long stream, Arrival message) {
        /** The columns that most tables begin with, and then these. */
        List<@Nullable Object> row(@Nullable Object... more) {
            List<@Nullable Object> row =
                    new ArrayList<>(List.of(stream, message.seq(), message.firstSample(), message.startMillis()));
            Collections.addAll(row, more);
            return row;
        }
    }

    private final Database database;
    private final Map<List<String>, Long> streamIds = new HashMap<>();
    private @Nullable Sql open;

    public StoreWriter(Database database) {
        this.database = database;
    }

    /** Returns how many of the messages were duplicates. If it throws, they must be offered again. */
    public int commit(List<Arrival> batch) {
        boolean hadConnection = open != null;
        try {
            if (open == null) {
                open = database.connect();
            }
            return write(open, batch);
        } catch (RuntimeException e) {
            close();
            // The database may have restarted since the last batch, or a device may have been erased.
            if (hadConnection) {
                return commit(batch);
            }
            throw e;
        }
    }

    @Override
    public void close() {
        streamIds.clear();
        if (open != null) {
            open.close();
            open = null;
        }
    }

    private int write(Sql sql, List<Arrival> batch) {
        List<Numbered> numbered = new ArrayList<>();
        List<Arrival> others = new ArrayList<>();
        for (Arrival message : batch) {
            if (message.isNumbered()) {
                numbered.add(new Numbered(streamId(sql, message), message));
            } else if (!message.retained || !Eraser.staysErased(sql, message.device)) {
                others.add(message);
            }
        }
        numbered.sort(Comparator.comparingLong(Numbered::stream)
                .thenComparing(one -> one.message.topic)
                .thenComparingLong(one -> one.message.seq()));
        others.sort(Comparator.comparing(message -> message.device));
        return sql.inTransaction(() -> {
            List<Numbered> fresh = new ArrayList<>();
            for (Table table : Table.values()) {
                fresh.addAll(insert(sql, table, numbered));
            }
            derive(sql, fresh);
            others.forEach(message -> note(sql, message));
            noteDevices(sql, numbered, others, noteClocks(sql, fresh));
            return numbered.size() - fresh.size();
        });
    }

    private long streamId(Sql sql, Arrival message) {
        if (streamIds.size() > MOST_REMEMBERED_STREAMS) {
            streamIds.clear();
        }
        return streamIds.computeIfAbsent(List.of(message.device, message.stream()), key -> {
            String find = "SELECT id FROM stream WHERE device = ? AND name = ?";
            return sql.number(find, key.toArray())
                    .orElseGet(() -> sql.inTransaction(() -> {
                        hear(sql, message);
                        sql.update(
                                "INSERT INTO stream (device, name) VALUES (?, ?) ON CONFLICT DO NOTHING",
                                key.toArray());
                        return sql.number(find, key.toArray()).orElseThrow();
                    }));
        });
    }

    /** Returns those that were new. */
    private static List<Numbered> insert(Sql sql, Table table, List<Numbered> all) {
        List<Numbered> own =
                all.stream().filter(one -> one.message.topic == table.topic).toList();
        boolean events = table == Table.EVENT;
        int[] inserted = sql.updateEach(
                "INSERT INTO %s (stream, seq, first_sample, t, aged_from, body%s) VALUES (?, ?, ?, ?, ?, ?%s)"
                                .formatted(table.label, events ? ", kind" : "", events ? ", ?" : "")
                        + " ON CONFLICT DO NOTHING",
                own.stream()
                        .map(one -> events
                                ? one.row(one.message.agedFromMillis(), one.message.stored, one.message.kind())
                                : one.row(one.message.agedFromMillis(), one.message.stored))
                        .toList());
        return IntStream.range(0, own.size())
                .filter(i -> inserted[i] > 0)
                .mapToObj(own::get)
                .toList();
    }

    private static void derive(Sql sql, List<Numbered> fresh) {
        List<List<?>> steps = new ArrayList<>();
        List<List<?>> figures = new ArrayList<>();
        List<List<?>> tallies = new ArrayList<>();
        List<List<?>> summaryTallies = new ArrayList<>();
        for (Numbered one : fresh) {
            Arrival message = one.message;
            tallies.add(tally(one, message.topic.label));
            if (message.isWallClockStep()) {
                long stepMillis = Math.round(message.body.path("step_ms").doubleValue());
                steps.add(List.of(one.stream, message.seq(), message.firstSample(), stepMillis));
            } else if (message.isSummary()) {
                summaryTallies.add(tally(one, StoredStream.SUMMARIES));
                message.body.path("channels").forEach(channel -> figures.add(figures(one, channel)));
            }
        }
        tallies.addAll(summaryTallies);
        sql.updateEach("INSERT INTO clock_step VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING", steps);
        sql.updateEach(SUMMARY, figures);
        sql.updateEach(TALLY, tallies);
    }

    private static List<?> tally(Numbered one, String topic) {
        Arrival message = one.message;
        return List.of(
                one.stream,
                topic,
                message.seq(),
                message.firstSample(),
                message.startMillis(),
                message.seq(),
                message.firstSample(),
                message.endMillis(),
                message.arrivedMillis);
    }

    private static List<?> figures(Numbered one, JsonNode channel) {
        JsonNode summary = one.message.body;
        List<@Nullable Object> row = one.row(
                channel.path("name").asText(),
                summary.path("cause").asText(),
                summary.path("duration_s").doubleValue(),
                Figures.number(channel.path("usable_s")));
        row.addAll(Figures.of(summary, channel));
        Collections.addAll(
                row,
                summary.path("method").asText(""),
                summary.path("wear_number").asLong(),
                summary.path("date_unsure").asBoolean() ? 1 : 0,
                Figures.whyNot(summary, channel),
                one.message.arrivedMillis);
        return row;
    }

    private static void note(Sql sql, Arrival message) {
        if (message.topic == Topic.META) {
            new Meta(message.body).delivered().forEach(delivered -> expect(sql, message, delivered));
            sql.update(
                    "INSERT INTO stream (device, name, meta, begun) VALUES (?, ?, ?, ?) ON CONFLICT (device, name)"
                            + " DO UPDATE SET meta = excluded.meta, begun = stream.begun | excluded.begun",
                    message.device,
                    message.stream(),
                    message.stored,
                    message.retained || message.body.path("repeat").asBoolean() ? 0 : 1);
        }
    }

    /** A stream that the hub has never heard of is wholly missing, if the broker took it while there was a session to queue it. */
    private static void expect(Sql sql, Arrival meta, Meta.Delivered delivered) {
        long listening = sql.number("SELECT listening_since FROM store").orElse(Long.MAX_VALUE);
        if (delivered.sinceMillis() > Math.max(listening, Eraser.lastErasedMillis(sql, meta.device))) {
            sql.update(
                    "INSERT INTO stream (device, name, begun) VALUES (?, ?, 1) ON CONFLICT DO NOTHING",
                    meta.device,
                    delivered.stream());
        }
        sql.update(
                "UPDATE stream SET stated_frames = ?, stated_features = ?, stated_events = ?, stated_at = ?"
                        + " WHERE device = ? AND name = ? AND stated_frames + stated_features + stated_events < ?",
                delivered.frames(),
                delivered.features(),
                delivered.events(),
                meta.arrivedMillis,
                meta.device,
                delivered.stream(),
                delivered.frames() + delivered.features() + delivered.events());
    }

    /** Returns the devices whose wears these messages change. */
    private static Set<String> noteClocks(Sql sql, List<Numbered> fresh) {
        Set<String> changed = new HashSet<>();
        Set<List<?>> told = new HashSet<>();
        for (Numbered one : fresh) {
            int clock = one.message.topic == Topic.EVENTS ? one.message.clock() : 0;
            boolean clockChanged = clock > 0
                    && told.add(List.of(one.stream, clock))
                    && sql.update("UPDATE stream SET clock = ? WHERE id = ? AND clock < ?", clock, one.stream, clock)
                            > 0;
            if (clockChanged || one.message.bearsOnWears()) {
                changed.add(one.message.device);
            }
        }
        return changed;
    }

    /** Each device's row is written last, and in the order of the names. */
    private static void noteDevices(Sql sql, List<Numbered> numbered, List<Arrival> others, Set<String> withResults) {
        Map<String, List<Arrival>> byDevice = Stream.concat(numbered.stream().map(Numbered::message), others.stream())
                .collect(Collectors.groupingBy(message -> message.device, TreeMap::new, Collectors.toList()));
        byDevice.forEach((device, messages) -> {
            for (Arrival message : messages) {
                if (!message.isNumbered()) {
                    hear(sql, message);
                }
                if (message.topic == Topic.STATUS || message.topic == Topic.HEALTH) {
                    sql.update(
                            "UPDATE device SET " + message.topic.label + " = ? WHERE name = ?", message.stored, device);
                }
                String complaint = message.retained ? "" : Complaint.in(message.message);
                if (!complaint.isEmpty()) {
                    sql.update(
                            "UPDATE device SET complaint = ?, complained_at = ? WHERE name = ?",
                            complaint,
                            message.arrivedMillis,
                            device);
                }
            }
            sql.update(
                    "UPDATE device SET changes = changes + 1, results = results + ? WHERE name = ?",
                    withResults.contains(device) ? 1 : 0,
                    device);
        });
    }

    private static void hear(Sql sql, Arrival message) {
        sql.update(
                "INSERT INTO device (name, first_heard, heard) VALUES (?, ?, ?) ON CONFLICT (name) DO UPDATE SET heard = "
                        + (message.isSignOfLife() ? "excluded.heard" : "device.heard"),
                message.device,
                message.arrivedMillis,
                message.arrivedMillis);
    }

    /** Moves one end of a tally to the new message, if that lies beyond it. */
    private static String outermost(String end, String beyond) {
        return Stream.of("seq", "sample", "t")
                .map(column ->
                        "%1$s_%3$s = CASE WHEN excluded.%1$s_seq %2$s tally.%1$s_seq THEN excluded.%1$s_%3$s ELSE tally.%1$s_%3$s END"
                                .formatted(end, beyond, column))
                .collect(Collectors.joining(", "));
    }
}
