package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.error.DeviceException;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Meta;
import eegedge.message.Topic;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what is held for a device or a person. Nothing leaves it that its claim does not take in. */
public final class Holdings {
    /** The events that date a wear. */
    static final List<String> RESULTS = List.of("summary", "wear_start", "wear_end");
    /** A stream's counts date only its first and last messages, and others can lie a little outside those. */
    private static final long MARGIN_MILLIS = 86_400_000;

    /** Every nth window of a span. */
    public record Sample<T>(long stride, List<Held<T>> windows) {}

    private record Seqs(long first, long last) {}

    /** Whether to take in a message, by the times at which it can have been recorded. */
    private interface Claim {
        boolean takes(Owners owners, Span possible);
    }

    /** The device's id or the person's code. */
    public final String name;
    /** The oldest first. One that lasts over a handover holds other people's messages too. */
    public final List<StoredStream> streams;

    private final Sql sql;
    private final Claim claim;
    private boolean withSuperseded;
    /** By device, when it was last erased, in whole or in part. */
    private final Map<String, Long> erasedMillis;

    private Holdings(Sql sql, String name, Claim claim, List<StoredStream> streams, Map<String, Long> erasedMillis) {
        this.sql = sql;
        this.name = name;
        this.claim = claim;
        this.streams = streams;
        this.erasedMillis = erasedMillis;
    }

    static Holdings ofDevice(Sql sql, String device) {
        return of(sql, device, List.of(device), (owners, possible) -> !owners.isErased(possible));
    }

    static Holdings of(Sql sql, Person person) {
        return of(
                        sql,
                        person.code(),
                        person.devices(),
                        (owners, possible) -> owners.of(possible).equals(person.code()))
                .withoutOthersStreams();
    }

    /** What is nobody's, but may be this person's. */
    static Holdings perhapsOf(Sql sql, Person person) {
        return of(
                        sql,
                        person.code(),
                        person.devices(),
                        (owners, possible) -> owners.isInDoubt(possible) && owners.mayBe(person.code(), possible))
                .withoutOthersStreams();
    }

    private static Holdings of(Sql sql, String name, List<String> devices, Claim claim) {
        Map<String, Long> erasedMillis = devices.stream()
                .collect(Collectors.toMap(device -> device, device -> Eraser.lastErasedMillis(sql, device)));
        List<StoredStream> streams = devices.stream()
                .flatMap(device -> Streams.of(sql, device).stream())
                .sorted(Comparator.comparingLong(stream -> stream.tally(Topic.FRAMES.label)
                        .map(StoredStream.Tally::startMillis)
                        .orElseGet(stream::startMillis)))
                .toList();
        return new Holdings(sql, name, claim, streams, erasedMillis);
    }

    /** Only what belongs to no person. */
    public Holdings unassigned() {
        Claim narrower = (owners, possible) ->
                claim.takes(owners, possible) && owners.of(possible).equals(Owners.NOBODY);
        return new Holdings(sql, name, narrower, streams, erasedMillis).withoutOthersStreams();
    }

    /** Also what an import has superseded. */
    public Holdings withEarlierResults() {
        Holdings all = keeping(stream -> true);
        all.withSuperseded = true;
        return all;
    }

    /** Without the streams that surely ended before then. */
    public Holdings since(long millis) {
        return keeping(stream -> stream.isAmended() || stream.endMillis() + stream.doubtMillis(0) >= millis);
    }

    Holdings whoeverOwnsIt() {
        return new Holdings(sql, name, (owners, possible) -> true, streams, erasedMillis);
    }

    /** Throws if an erasure has begun since this was made, since what was read may then be only a part. */
    public void requireWhole() {
        erasedMillis.forEach((device, millis) -> {
            if (millis == Long.MAX_VALUE || Eraser.lastErasedMillis(sql, device) != millis) {
                throw new DeviceException("data of the device is being erased, or has been");
            }
        });
    }

    boolean claims(StoredStream stream, Span possible) {
        return claim.takes(stream.owners, possible);
    }

    /** The parts of a span that it takes in, with the dates of the stream around that sample. */
    List<Span> claimed(StoredStream stream, long sample, Span span) {
        long doubtMillis = stream.doubtMillis(sample);
        long[] edges = LongStream.concat(
                        LongStream.of(span.from(), span.to()),
                        stream.owners
                                .handovers()
                                .flatMap(millis -> LongStream.of(millis, millis - doubtMillis))
                                .filter(span::holds))
                .sorted()
                .distinct()
                .toArray();
        List<Span> parts = new ArrayList<>();
        for (int i = 0; i + 1 < edges.length; i++) {
            if (claims(stream, stream.possible(sample, edges[i], 0))) {
                boolean joins = !parts.isEmpty() && parts.get(parts.size() - 1).to() == edges[i];
                parts.add(new Span(joins ? parts.remove(parts.size() - 1).from() : edges[i], edges[i + 1]));
            }
        }
        return parts;
    }

    /** It only saves reading, so it keeps a stream where in doubt. */
    private Holdings withoutOthersStreams() {
        return keeping(stream -> {
            Span around = new Span(stream.startMillis() - MARGIN_MILLIS, stream.endMillis() + MARGIN_MILLIS);
            return !stream.isEmpty()
                    && (stream.isAmended()
                            || claims(stream, new Span(stream.startMillis(), stream.endMillis() + 1))
                            || claims(stream, stream.possible(0, 0, 0))
                            || !claimed(stream, 0, around).isEmpty());
        });
    }

    private Holdings keeping(Predicate<StoredStream> wanted) {
        return new Holdings(sql, name, claim, streams.stream().filter(wanted).toList(), erasedMillis);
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

    /** The events of these kinds in all streams, in the order sent. */
    public void events(List<String> kinds, Span span, Consumer<Held<JsonNode>> reader) {
        for (StoredStream stream : streams) {
            new Pager(sql, Table.EVENT, stream, kinds)
                    .read(0, lastSeq(Table.EVENT, stream), row -> passOn(event(stream, row), span, reader));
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
                .map(row -> event(stream, row))
                .filter(this::claims);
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
                        .filter(window -> span.holds(window.millis()) && claims(window))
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
                .map(row -> window(stream, row))
                .filter(this::claims);
    }

    public Optional<Held<JsonNode>> lastSummary(StoredStream stream) {
        return stream.tally(StoredStream.SUMMARIES)
                .flatMap(tally -> one(Table.EVENT, stream, tally.lastSeq()))
                .map(row -> event(stream, row))
                .filter(this::claims);
    }

    public List<String> summarisedChannels(StoredStream stream) {
        return sql.list(
                "SELECT DISTINCT channel FROM summary WHERE stream = ? ORDER BY channel",
                row -> row.getString(1),
                stream.id);
    }

    /** One channel of every summary, or all channels for null. The oldest first. */
    public List<Held<ChannelSummary>> summaries(@Nullable String channel) {
        String query = "SELECT " + ChannelSummary.COLUMNS
                + ", seq, first_sample, t, date_unsure, arrived FROM summary WHERE stream = ?";
        return streams.stream()
                .filter(stream -> stream.tally(StoredStream.SUMMARIES).isPresent() && !stream.isRepeat())
                .flatMap(stream -> (channel == null
                                ? sql.list(query, row -> summary(stream, row), stream.id)
                                : sql.list(
                                        query + " AND channel = ?",
                                        row -> summary(stream, row),
                                        stream.id,
                                        channel.replace('\0', ' ')))
                        .stream())
                .filter(this::claims)
                .sorted(Comparator.comparingLong(Held::millis))
                .toList();
    }

    private <T> void read(
            Table table,
            StoredStream stream,
            Span span,
            Function<Pager.Row, Held<T>> decoded,
            Consumer<Held<T>> reader) {
        Seqs seqs = bounds(table, stream, span);
        new Pager(sql, table, stream, List.of())
                .read(seqs.first, seqs.last, row -> passOn(decoded.apply(row), span, reader));
    }

    private boolean claims(Held<?> message) {
        return claims(message.stream(), message.possible()) && (withSuperseded || !message.isSuperseded());
    }

    private <T> void passOn(Held<T> message, Span span, Consumer<Held<T>> reader) {
        if (span.holds(message.millis()) && claims(message)) {
            reader.accept(message);
        }
    }

    private static long lastSeq(Table table, StoredStream stream) {
        return stream.tally(table.topic.label)
                .filter(tally -> !stream.repeats(table.topic))
                .map(StoredStream.Tally::lastSeq)
                .orElse(-1L);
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
        if (lastSeq(table, stream) >= 0) {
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
        long millis = stream.corrected(row.firstSample(), row.t());
        Span possible = stream.possible(row.firstSample(), millis, 0);
        return new Held<>(stream, row.seq(), row.firstSample(), millis, millis, false, possible, body);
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
                millis,
                !plausible || (toldUnsure && millis == row.t() && !stream.isMendedAt(row.firstSample())),
                stream.possible(row.firstSample(), millis, Math.round(1000 * seconds)),
                body);
    }

    private static Held<ChannelSummary> summary(StoredStream stream, ResultSet row) throws SQLException {
        ChannelSummary summary = ChannelSummary.of(row);
        Pager.Row dates = new Pager.Row(
                row.getLong("seq"), row.getLong("first_sample"), row.getLong("t"), row.getLong("arrived"), "");
        return ofWear(stream, dates, summary.durationSeconds(), row.getInt("date_unsure") == 1, summary);
    }
}
