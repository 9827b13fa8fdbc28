package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.error.DeviceException;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Meta;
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
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Reads all that is held for one device. */
public final class Holdings {
    /** The events that date a wear. */
    static final List<String> RESULTS = List.of("summary", "wear_start", "wear_end");

    /** One channel of a summary. Its figures are in the order of {@link Figures}, with NaN for null. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record ChannelSummary(
            String cause,
            double durationSeconds,
            double usableSeconds,
            double[] figures,
            String method,
            long wearNumber,
            String whyNot) {
        /** The reason for a null figure, or nothing. */
        public String whyNot(int figure) {
            return whyNot.isEmpty() ? "" : whyNot.split(",", -1)[figure];
        }
    }

    /** Every nth window of a span. */
    public record Sample<T>(long stride, List<Held<T>> windows) {}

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
    private final long erasedMillis;
    private final Map<Long, StoredStream> byId = new HashMap<>();

    private Holdings(Sql sql, ResultSet row) throws SQLException {
        this.sql = sql;
        device = row.getString("name");
        firstHeardMillis = row.getLong("first_heard");
        notedMillis = row.getLong("heard");
        status = StoredJson.parse(row.getString("status"));
        health = StoredJson.parse(row.getString("health"));
        erasedMillis = Eraser.lastErasedMillis(sql, device);
        streams = readStreams();
    }

    static Optional<Holdings> of(Sql sql, String device) {
        return device.indexOf(0) >= 0
                ? Optional.empty()
                : sql.list("SELECT * FROM device WHERE name = ?", row -> new Holdings(sql, row), device).stream()
                        .findFirst();
    }

    /** When the latest message arrived, by the hub's clock. */
    public long heardMillis() {
        return streams.stream().mapToLong(StoredStream::heardMillis).reduce(notedMillis, Math::max);
    }

    /** Throws if an erasure has begun since this was made, since what was read may then be only a part. */
    public void requireWhole() {
        if (erasedMillis == Long.MAX_VALUE || Eraser.lastErasedMillis(sql, device) != erasedMillis) {
            throw new DeviceException("the device is being erased, or has been");
        }
    }

    /** From the meta, or else from the features, or else numbered. */
    public IntFunction<String> channelNames(StoredStream stream, int channels) {
        Meta meta = new Meta(stream.meta());
        return stream.meta().isMissingNode()
                ? lastFeatures(stream)
                        .map(window -> window.body().path("channels"))
                        .filter(named -> named.size() == channels)
                        .<IntFunction<String>>map(
                                named -> i -> named.path(i).path("name").asText(meta.channelName(i)))
                        .orElse(meta::channelName)
                : meta::channelName;
    }

    public void frames(StoredStream stream, Span span, Consumer<Held<Frame>> reader) {
        read(Table.FRAME, stream, span, row -> held(stream, row, PackedFrame.unpack((byte[]) row.body())), reader);
    }

    public void features(StoredStream stream, Span span, Consumer<Held<JsonNode>> reader) {
        read(Table.FEATURE, stream, span, row -> window(stream, row), reader);
    }

    public void events(StoredStream stream, Span span, Consumer<Held<JsonNode>> reader) {
        read(Table.EVENT, stream, span, row -> event(stream, row), reader);
    }

    /** The events of one kind in all streams, in the order sent. */
    public void events(String kind, Span span, Consumer<Held<JsonNode>> reader) {
        for (StoredStream stream : streams) {
            new Pager(sql, Table.EVENT, stream)
                    .read(0, lastSeq(Table.EVENT, stream), row -> passOn(event(stream, row), span, reader), kind);
        }
    }

    /** The start or the end of a wear that was sent last. */
    public Optional<Held<JsonNode>> lastWearChange(StoredStream stream) {
        return Stream.of("wear_start", "wear_end")
                .flatMap(kind ->
                        sql
                                .number("SELECT MAX(seq) FROM event WHERE stream = ? AND kind = ?", stream.id, kind)
                                .stream())
                .max(Comparator.naturalOrder())
                .flatMap(seq -> one(Table.EVENT, stream, seq))
                .map(row -> event(stream, row));
    }

    /** Evenly spaced windows, about so many at most. Only what the function takes of each is kept. It takes no longer for months than for minutes. */
    public <T> Sample<T> sampleFeatures(Span span, int most, Function<JsonNode, T> taken) {
        Map<StoredStream, Seqs> ranges = new LinkedHashMap<>();
        streams.forEach(stream -> ends(stream, span).ifPresent(seqs -> ranges.put(stream, seqs)));
        long total = ranges.values().stream()
                .mapToLong(seqs -> seqs.last - seqs.first + 1)
                .sum();
        long stride = Math.max(1, (total + most - 1) / most);
        List<Held<T>> windows = new ArrayList<>();
        long toSkip = 0;
        for (Map.Entry<StoredStream, Seqs> range : ranges.entrySet()) {
            long seq = range.getValue().first + toSkip;
            for (; seq <= range.getValue().last; seq += stride) {
                one(Table.FEATURE, range.getKey(), seq)
                        .map(row -> held(range.getKey(), row, taken.apply(StoredJson.unpack((byte[]) row.body()))))
                        .filter(window -> span.holds(window.millis()))
                        .ifPresent(windows::add);
            }
            toSkip = seq - range.getValue().last - 1;
        }
        windows.sort(Comparator.comparingLong(Held::millis));
        return new Sample<>(stride, windows);
    }

    public Optional<Held<JsonNode>> lastFeatures(StoredStream stream) {
        return stream.tally(Topic.FEATURES.label)
                .flatMap(tally -> one(Table.FEATURE, stream, tally.lastSeq()))
                .map(row -> window(stream, row));
    }

    public Optional<Held<JsonNode>> lastSummary(StoredStream stream) {
        return stream.tally(StoredStream.SUMMARIES)
                .flatMap(tally -> one(Table.EVENT, stream, tally.lastSeq()))
                .map(row -> event(stream, row));
    }

    /** One channel of every summary, the oldest first. */
    public List<Held<ChannelSummary>> summaries(String channel) {
        List<Held<ChannelSummary>> all = new ArrayList<>();
        for (StoredStream stream : streams) {
            if (stream.tally(StoredStream.SUMMARIES).isPresent()) {
                all.addAll(sql.list(
                        "SELECT cause, duration_s, usable_s, " + Figures.COLUMNS
                                + ", seq, first_sample, t, method, wear_number, date_unsure, why_not, arrived FROM summary WHERE stream = ? AND channel = ?",
                        row -> channelSummary(stream, row),
                        stream.id,
                        channel.replace('\0', ' ')));
            }
        }
        all.sort(Comparator.comparingLong(Held::millis));
        return all;
    }

    private List<StoredStream> readStreams() {
        List<StoredStream> all =
                sql.list("SELECT * FROM stream WHERE device = ? ORDER BY id", Holdings::stream, device);
        all.forEach(stream -> byId.put(stream.id, stream));
        ofEachStream(
                "clock_step",
                (stream, row) ->
                        stream.stepMillis.merge(row.getLong("first_sample"), row.getLong("step_ms"), Long::sum));
        ofEachStream("tally", (stream, row) -> {
            long received = row.getLong("received");
            long lastSeq = row.getLong("last_seq");
            long heard = row.getLong("heard");
            String topic = row.getString("topic");
            if (!topic.equals(StoredStream.SUMMARIES)) {
                long count = Math.max(lastSeq + 1, row.getLong("stated_" + topic));
                long expected = count - (row.getInt("begun") == 1 ? 0 : row.getLong("first_seq"));
                stream.missing.put(topic, Math.max(0, expected - received));
            }
            long start = stream.corrected(row.getLong("first_sample"), row.getLong("first_t"));
            long end = stream.corrected(row.getLong("last_sample"), row.getLong("last_t"));
            // The signal of an emulator may run ahead of the clock, and is found by its own times.
            boolean ofWears = topic.equals(StoredStream.SUMMARIES) || topic.equals(Topic.EVENTS.label);
            stream.tallies.put(
                    topic,
                    new StoredStream.Tally(
                            received,
                            lastSeq,
                            !ofWears || StoredStream.isPlausible(start, heard) ? start : heard,
                            !ofWears || StoredStream.isPlausible(end, heard) ? end : heard,
                            heard));
        });
        all.sort(Comparator.comparingLong(stream -> stream.tally(Topic.FRAMES.label)
                .map(StoredStream.Tally::startMillis)
                .orElseGet(stream::startMillis)));
        return List.copyOf(all);
    }

    private static StoredStream stream(ResultSet row) throws SQLException {
        StoredStream stream = new StoredStream(row.getLong("id"), row.getString("name"), row.getString("meta"));
        stream.statedMillis = row.getLong("stated_at");
        for (Topic topic : Incoming.NUMBERED) {
            stream.missing.put(topic.label, row.getInt("begun") * row.getLong("stated_" + topic.label));
        }
        return stream;
    }

    private interface StreamPart {
        void read(StoredStream stream, ResultSet row) throws SQLException;
    }

    private void ofEachStream(String table, StreamPart part) {
        var unused = sql.list(
                "SELECT x.*, s.begun, s.stated_frames, s.stated_features, s.stated_events FROM stream s JOIN " + table
                        + " x ON x.stream = s.id WHERE s.device = ?",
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
            Table table,
            StoredStream stream,
            Span span,
            Function<Pager.Row, Held<T>> decoded,
            Consumer<Held<T>> reader) {
        Seqs seqs = bounds(table, stream, span);
        new Pager(sql, table, stream).read(seqs.first, seqs.last, row -> passOn(decoded.apply(row), span, reader));
    }

    private static <T> void passOn(Held<T> message, Span span, Consumer<Held<T>> reader) {
        if (span.holds(message.millis())) {
            reader.accept(message);
        }
    }

    private static long lastSeq(Table table, StoredStream stream) {
        return stream.tally(table.topic.label).map(StoredStream.Tally::lastSeq).orElse(-1L);
    }

    /** No message of the span lies outside them, in whatever order the times run. */
    private Seqs bounds(Table table, StoredStream stream, Span span) {
        long last = lastSeq(table, stream);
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

    private Optional<Pager.Row> one(Table table, StoredStream stream, long seq) {
        return sql
                .list("SELECT * FROM " + table.label + " WHERE stream = ? AND seq = ?", Pager.Row::of, stream.id, seq)
                .stream()
                .findFirst();
    }

    private static <T> Held<T> held(StoredStream stream, Pager.Row row, T body) {
        return new Held<>(
                stream, row.seq(), row.firstSample(), stream.corrected(row.firstSample(), row.t()), false, body);
    }

    private static Held<JsonNode> window(StoredStream stream, Pager.Row row) {
        return held(stream, row, StoredJson.unpack((byte[]) row.body()));
    }

    private static Held<JsonNode> event(StoredStream stream, Pager.Row row) {
        JsonNode body = StoredJson.parse((String) row.body());
        String kind = body.path("kind").asText();
        return RESULTS.contains(kind)
                ? ofWear(
                        stream,
                        row,
                        kind.equals("summary") ? body.path("duration_s").doubleValue() : 0,
                        body.path("date_unsure").asBoolean(),
                        body)
                : held(stream, row, body);
    }

    /** A row ages from its arrival unless it ages from its own t. What has an impossible date is taken to have just ended then. */
    private static <T> Held<T> ofWear(StoredStream stream, Pager.Row row, double seconds, boolean toldUnsure, T body) {
        long millis = stream.corrected(row.firstSample(), row.t());
        long arrived = row.agedFromMillis() == row.t() || row.agedFromMillis() == 0
                ? stream.heardMillis()
                : row.agedFromMillis();
        boolean plausible = StoredStream.isPlausible(millis, arrived);
        return new Held<>(
                stream,
                row.seq(),
                row.firstSample(),
                plausible ? millis : arrived - Math.round(1000 * seconds),
                !plausible || (toldUnsure && millis == row.t()),
                body);
    }

    private static Held<ChannelSummary> channelSummary(StoredStream stream, ResultSet row) throws SQLException {
        double[] figures = new double[3 * Figures.NAMES.size()];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = number(row, 4 + i);
        }
        ChannelSummary summary = new ChannelSummary(
                row.getString(1),
                row.getDouble(2),
                number(row, 3),
                figures,
                Objects.requireNonNullElse(row.getString("method"), ""),
                row.getLong("wear_number"),
                Objects.requireNonNullElse(row.getString("why_not"), ""));
        Pager.Row dates = new Pager.Row(
                row.getLong("seq"), row.getLong("first_sample"), row.getLong("t"), row.getLong("arrived"), "");
        return ofWear(stream, dates, summary.durationSeconds(), row.getInt("date_unsure") == 1, summary);
    }

    private static double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return value == 0 && row.wasNull() ? Double.NaN : value;
    }
}
