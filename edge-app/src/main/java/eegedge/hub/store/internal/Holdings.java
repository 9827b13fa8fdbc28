package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.message.Topic;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Reads all that is held for one device. Long reads go in short queries, so that none holds up the database's upkeep. */
public final class Holdings {
    private static final int PAGE_MESSAGES = 500;

    /** One channel of a summary. Its figures are in the order of {@link Figures}, with NaN for null. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record ChannelSummary(
            String cause,
            double durationSeconds,
            double usableSeconds,
            double[] figures,
            String method,
            long wearNumber,
            boolean dateUnsure,
            String whyNot) {
        /** The reason for a null figure, or nothing. */
        public String whyNot(int figure) {
            return whyNot.isEmpty() ? "" : whyNot.split(",", -1)[figure];
        }
    }

    /** Every nth window of a span. */
    public record Sample(long stride, List<Held<JsonNode>> windows) {}

    private record Seqs(long first, long last) {}

    public final String device;
    public final long firstHeardMillis;
    /** A missing node until one has come, like the health. */
    public final JsonNode status;

    public final JsonNode health;
    /** The oldest first. */
    public final List<StoredStream> streams;

    private final Sql sql;
    private final long notedMillis;
    private final Map<Long, StoredStream> byId = new HashMap<>();

    private Holdings(Sql sql, ResultSet row) throws SQLException {
        this.sql = sql;
        device = row.getString("name");
        firstHeardMillis = row.getLong("first_heard");
        notedMillis = row.getLong("heard");
        status = StoredJson.parse(row.getString("status"));
        health = StoredJson.parse(row.getString("health"));
        streams = readStreams();
    }

    public static List<String> devices(Sql sql) {
        return sql.list("SELECT name FROM device", row -> row.getString(1));
    }

    public static Optional<Holdings> of(Sql sql, String device) {
        return device.indexOf(0) >= 0
                ? Optional.empty()
                : sql.list("SELECT * FROM device WHERE name = ?", row -> new Holdings(sql, row), device).stream()
                        .findFirst();
    }

    /** When the latest message arrived, by the hub's clock. */
    public long heardMillis() {
        return streams.stream().mapToLong(StoredStream::heardMillis).reduce(notedMillis, Math::max);
    }

    public void frames(StoredStream stream, Span span, Consumer<Held<Frame>> reader) {
        read(Table.FRAME, stream, span, row -> Frame.unpack(row.getBytes("body")), reader);
    }

    public void features(StoredStream stream, Span span, Consumer<Held<JsonNode>> reader) {
        read(Table.FEATURE, stream, span, Holdings::window, reader);
    }

    public void events(StoredStream stream, Span span, Consumer<Held<JsonNode>> reader) {
        read(Table.EVENT, stream, span, Holdings::event, reader);
    }

    /** The events of one kind in all streams, in the order sent. */
    public void events(String kind, Span span, Consumer<Held<JsonNode>> reader) {
        for (StoredStream stream : streams) {
            List<Held<JsonNode>> page;
            long after = -1;
            do {
                page = sql.list(
                        "SELECT * FROM event WHERE stream = ? AND kind = ? AND seq > ? ORDER BY seq LIMIT "
                                + PAGE_MESSAGES,
                        row -> held(stream, row, event(row)),
                        stream.id,
                        kind,
                        after);
                for (Held<JsonNode> event : page) {
                    after = event.seq();
                    if (span.holds(event.millis())) {
                        reader.accept(event);
                    }
                }
            } while (page.size() == PAGE_MESSAGES);
        }
    }

    /** Evenly spaced windows, about so many at most. It takes no longer for months than for minutes. */
    public Sample sampleFeatures(Span span, int most) {
        Map<StoredStream, Seqs> ranges = new LinkedHashMap<>();
        streams.forEach(stream -> ends(stream, span).ifPresent(seqs -> ranges.put(stream, seqs)));
        long total = ranges.values().stream()
                .mapToLong(seqs -> seqs.last - seqs.first + 1)
                .sum();
        long stride = Math.max(1, (total + most - 1) / most);
        List<Held<JsonNode>> windows = new ArrayList<>();
        long toSkip = 0;
        for (Map.Entry<StoredStream, Seqs> range : ranges.entrySet()) {
            long seq = range.getValue().first + toSkip;
            for (; seq <= range.getValue().last; seq += stride) {
                one(Table.FEATURE, range.getKey(), seq, Holdings::window)
                        .filter(window -> span.holds(window.millis()))
                        .ifPresent(windows::add);
            }
            toSkip = seq - range.getValue().last - 1;
        }
        windows.sort(Comparator.comparingLong(Held::millis));
        return new Sample(stride, windows);
    }

    public Optional<Held<JsonNode>> lastFeatures(StoredStream stream) {
        return stream.tally(Topic.FEATURES.label)
                .flatMap(tally -> one(Table.FEATURE, stream, tally.lastSeq(), Holdings::window));
    }

    public Optional<Held<JsonNode>> lastSummary(StoredStream stream) {
        return stream.tally(StoredStream.SUMMARIES)
                .flatMap(tally -> one(Table.EVENT, stream, tally.lastSeq(), Holdings::event));
    }

    /** One channel of every summary, the oldest first. */
    public List<Held<ChannelSummary>> summaries(String channel) {
        List<Held<ChannelSummary>> all = new ArrayList<>();
        for (StoredStream stream : streams) {
            if (stream.tally(StoredStream.SUMMARIES).isPresent()) {
                all.addAll(sql.list(
                        "SELECT cause, duration_s, usable_s, " + Figures.COLUMNS
                                + ", seq, first_sample, t, method, wear_number, date_unsure, why_not FROM summary WHERE stream = ? AND channel = ?",
                        row -> held(stream, row, channelSummary(stream, row)),
                        stream.id,
                        channel.replace('\0', ' ')));
            }
        }
        all.sort(Comparator.comparingLong(Held::millis));
        return all;
    }

    private List<StoredStream> readStreams() {
        List<StoredStream> all = sql.list(
                "SELECT id, name, meta FROM stream WHERE device = ? ORDER BY id",
                row -> new StoredStream(row.getLong(1), row.getString(2), row.getString(3)),
                device);
        all.forEach(stream -> byId.put(stream.id, stream));
        ofEachStream(
                "clock_step",
                (stream, row) ->
                        stream.stepMillis.merge(row.getLong("first_sample"), row.getLong("step_ms"), Long::sum));
        ofEachStream("tally", (stream, row) -> {
            long received = row.getLong("received");
            long lastSeq = row.getLong("last_seq");
            long expected = lastSeq + 1 - (row.getInt("begun") == 1 ? 0 : row.getLong("first_seq"));
            stream.tallies.put(
                    row.getString("topic"),
                    new StoredStream.Tally(
                            received,
                            Math.max(0, expected - received),
                            lastSeq,
                            stream.corrected(row.getLong("first_sample"), row.getLong("first_t")),
                            stream.corrected(row.getLong("last_sample"), row.getLong("last_t")),
                            row.getLong("heard")));
        });
        all.sort(Comparator.comparingLong(StoredStream::startMillis));
        return List.copyOf(all);
    }

    private interface StreamPart {
        void read(StoredStream stream, ResultSet row) throws SQLException;
    }

    private void ofEachStream(String table, StreamPart part) {
        var unused = sql.list(
                "SELECT x.*, s.begun FROM stream s JOIN " + table + " x ON x.stream = s.id WHERE s.device = ?",
                row -> {
                    // A stream can have begun since they were listed.
                    StoredStream stream = byId.get(row.getLong("stream"));
                    if (stream != null) {
                        part.read(stream, row);
                    }
                    return true;
                },
                device);
    }

    private <T> void read(
            Table table, StoredStream stream, Span span, Sql.RowReader<T> body, Consumer<Held<T>> reader) {
        Seqs seqs = bounds(table, stream, span);
        String ofStream = " FROM " + table.label + " WHERE stream = ? AND seq >= ?";
        for (long next = seqs.first; next <= seqs.last; next += PAGE_MESSAGES) {
            next = sql.number("SELECT MIN(seq)" + ofStream, stream.id, next).orElse(seqs.last + 1);
            sql
                    .list(
                            "SELECT *" + ofStream + " AND seq <= ? ORDER BY seq",
                            row -> held(stream, row, body.read(row)),
                            stream.id,
                            next,
                            Math.min(seqs.last, next + PAGE_MESSAGES - 1))
                    .stream()
                    .filter(message -> span.holds(message.millis()))
                    .forEach(reader);
        }
    }

    /** No message of the span lies outside them, in whatever order the times run. */
    private Seqs bounds(Table table, StoredStream stream, Span span) {
        long last =
                stream.tally(table.topic.label).map(StoredStream.Tally::lastSeq).orElse(-1L);
        if (last < 0 || span.equals(Span.ALL)) {
            return new Seqs(0, last);
        }
        Seqs all = new Seqs(Long.MAX_VALUE, -1);
        for (StoredStream.Era era : stream.eras()) {
            // The "+ 0" keeps a planner from walking the whole stream in order of seq.
            Seqs found = sql.list(
                            "SELECT COALESCE(MIN(seq + 0), " + Long.MAX_VALUE + "), COALESCE(MAX(seq + 0), -1)"
                                    + inEra(table),
                            row -> new Seqs(row.getLong(1), row.getLong(2)),
                            eraValues(stream, era, span))
                    .get(0);
            all = new Seqs(Math.min(all.first, found.first), Math.max(all.last, found.last));
        }
        return all;
    }

    /** The earliest and the latest window of the span, by two steps through an index. */
    private Optional<Seqs> ends(StoredStream stream, Span span) {
        Table table = Table.FEATURE;
        NavigableSet<Long> seqs = new TreeSet<>();
        if (stream.tally(table.topic.label).isPresent()) {
            for (StoredStream.Era era : stream.eras()) {
                for (String order : List.of("t", "t DESC")) {
                    sql.number(
                                    "SELECT seq" + inEra(table) + " ORDER BY " + order + " LIMIT 1",
                                    eraValues(stream, era, span))
                            .ifPresent(seqs::add);
                }
            }
        }
        return seqs.isEmpty() ? Optional.empty() : Optional.of(new Seqs(seqs.first(), seqs.last()));
    }

    private static String inEra(Table table) {
        return " FROM " + table.label
                + " WHERE stream = ? AND t >= ? AND t < ? AND first_sample >= ? AND first_sample < ?";
    }

    private static Object[] eraValues(StoredStream stream, StoredStream.Era era, Span span) {
        return new Object[] {
            stream.id, span.from() - era.shiftMillis(), span.to() - era.shiftMillis(), era.fromSample(), era.toSample()
        };
    }

    private <T> Optional<Held<T>> one(Table table, StoredStream stream, long seq, Sql.RowReader<T> body) {
        return sql
                .list(
                        "SELECT * FROM " + table.label + " WHERE stream = ? AND seq = ?",
                        row -> held(stream, row, body.read(row)),
                        stream.id,
                        seq)
                .stream()
                .findFirst();
    }

    private static <T> Held<T> held(StoredStream stream, ResultSet row, T body) throws SQLException {
        long firstSample = row.getLong("first_sample");
        return new Held<>(
                stream, row.getLong("seq"), firstSample, stream.corrected(firstSample, row.getLong("t")), body);
    }

    private static JsonNode window(ResultSet row) throws SQLException {
        return StoredJson.unpack(row.getBytes("body"));
    }

    private static JsonNode event(ResultSet row) throws SQLException {
        return StoredJson.parse(row.getString("body"));
    }

    private static ChannelSummary channelSummary(StoredStream stream, ResultSet row) throws SQLException {
        double[] figures = new double[3 * Figures.NAMES.size()];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = number(row, 4 + i);
        }
        boolean mended = stream.corrected(row.getLong("first_sample"), 0) != 0;
        return new ChannelSummary(
                row.getString(1),
                row.getDouble(2),
                number(row, 3),
                figures,
                Objects.requireNonNullElse(row.getString("method"), ""),
                row.getLong("wear_number"),
                row.getInt("date_unsure") == 1 && !mended,
                Objects.requireNonNullElse(row.getString("why_not"), ""));
    }

    private static double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return value == 0 && row.wasNull() ? Double.NaN : value;
    }
}
