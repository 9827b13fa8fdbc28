package eegedge.hub.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Figures;
import eegedge.recording.table.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Messages as CSV. An empty cell is a value that is not known, and text is guarded so that no spreadsheet runs it. */
public final class MessageTable {
    private static final List<String> BANDS = List.of("delta", "theta", "alpha", "beta", "gamma");
    private static final List<String> COMMON_FIELDS =
            List.of("v", "stream", "seq", "first_sample", "t", "clock_synced");
    private static final List<String> OWN_COLUMNS = List.of("kind", "channel", "samples", "text");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneOffset.UTC);

    /** A message, and what the hub knows of it beside its fields. */
    public record Entry(
            JsonNode body,
            long millis,
            String stream,
            long seq,
            long firstSample,
            String person,
            String device,
            boolean leftOut,
            boolean dateMended,
            boolean superseded) {
        /** One that is in no store. */
        public Entry(JsonNode body) {
            this(
                    body,
                    body.path("t").asLong(),
                    body.path("stream").asText(),
                    body.path("seq").asLong(),
                    body.path("first_sample").asLong(),
                    "",
                    "",
                    false,
                    false,
                    false);
        }
    }

    public enum Kind {
        FEATURES,
        SUMMARIES,
        EVENTS
    }

    /** Takes its value from the message, or from the entry of the row's channel. */
    private record Column(String name, BiFunction<Entry, JsonNode, JsonNode> value) {
        Column(String name, boolean ofChannel, Function<JsonNode, JsonNode> value) {
            this(name, (message, channel) -> value.apply(ofChannel ? channel : message.body()));
        }
    }

    private final Writer out;
    private final List<Column> columns = new ArrayList<>();

    private final Kind kind;

    /** Writes the row of names. The stream is left open. */
    public MessageTable(Kind kind, OutputStream out) {
        this.kind = kind;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        switch (kind) {
            case FEATURES -> addFeatures();
            case SUMMARIES -> addSummaries();
            case EVENTS -> addEvents();
        }
        writeHeader();
    }

    /** An event takes a row, and the others one for each channel. */
    public void add(Entry message) {
        if (kind == Kind.EVENTS) {
            writeRow(message, message.body());
        } else {
            message.body().path("channels").forEach(channel -> writeRow(message, channel));
        }
    }

    public void flush() throws IOException {
        out.flush();
    }

    private void addFeatures() {
        columns.add(new Column("channel", true, channel -> channel.path("name")));
        addFields(true, "quality", "reasons", "withheld", "alpha_uv2", "alpha_rel", "alpha_peak_hz");
        BANDS.forEach(band -> columns.add(new Column(
                "band_" + band + "_uv2",
                true,
                channel -> channel.path("bands_uv2").path(band))));
        addFields(true, "blinks_per_min");
        addFields(false, "asymmetry", "heart_bpm", "window_s");
        Stream.concat(Stream.of("alpha_rel"), BANDS.stream())
                .forEach(name -> columns.add(new Column(
                        "risk_" + name, true, channel -> channel.path("risk").path(name))));
    }

    private void addSummaries() {
        columns.add(new Column("channel", true, channel -> channel.path("name")));
        addFields(false, "cause", "duration_s");
        addFields(true, "usable_s");
        for (String figure : Figures.NAMES) {
            addFigure(
                    figure,
                    !figure.equals("asymmetry"),
                    holder -> holder.path(figure),
                    holder -> holder.path(figure + "_ci"));
        }
        for (String band : BANDS) {
            addFigure(
                    "band_" + band + "_uv2",
                    true,
                    channel -> channel.path("bands_uv2").path(band),
                    channel -> channel.path("bands_uv2_ci").path(band));
        }
        addFields(false, "method", "wear_number", "date_unsure");
        columns.add(new Column("why_not", true, channel -> channel.path("why_not")));
    }

    private void addEvents() {
        addFields(false, OWN_COLUMNS.toArray(String[]::new));
        columns.add(new Column("other_fields", false, event -> {
            ObjectNode rest = event.<ObjectNode>deepCopy().remove(COMMON_FIELDS).remove(OWN_COLUMNS);
            return rest.isEmpty() ? MissingNode.getInstance() : rest;
        }));
    }

    private void addFields(boolean ofChannel, String... fields) {
        for (String field : fields) {
            columns.add(new Column(field, ofChannel, holder -> holder.path(field)));
        }
    }

    private void addFigure(
            String name, boolean ofChannel, Function<JsonNode, JsonNode> value, Function<JsonNode, JsonNode> interval) {
        columns.add(new Column(name, ofChannel, value));
        columns.add(new Column(name + "_low", ofChannel, interval.andThen(ends -> ends.path(0))));
        columns.add(new Column(name + "_high", ofChannel, interval.andThen(ends -> ends.path(1))));
    }

    private void writeHeader() {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        columns.add(new Column("person", (message, channel) -> nodes.textNode(message.person())));
        columns.add(new Column("device", (message, channel) -> nodes.textNode(message.device())));
        columns.add(new Column("left_out", (message, channel) -> nodes.booleanNode(message.leftOut())));
        columns.add(new Column("date_mended", (message, channel) -> nodes.booleanNode(message.dateMended())));
        columns.add(new Column("superseded", (message, channel) -> nodes.booleanNode(message.superseded())));
        put(columns.stream()
                .map(Column::name)
                .collect(Collectors.joining(",", "time,t,clock_synced,stream,seq,first_sample,", "\n")));
    }

    private void writeRow(Entry message, JsonNode channel) {
        StringBuilder row = new StringBuilder(TIME.format(Instant.ofEpochMilli(message.millis())));
        row.append(',').append(message.millis());
        row.append(',').append(cell(message.body().path("clock_synced")));
        row.append(',').append(CsvWriter.textCell(message.stream()));
        row.append(',').append(message.seq()).append(',').append(message.firstSample());
        for (Column column : columns) {
            row.append(',').append(cell(column.value.apply(message, channel)));
        }
        put(row.append('\n').toString());
    }

    private static String cell(JsonNode value) {
        if (value.isNumber() || value.isBoolean()) {
            return value.asText();
        }
        if (value.isArray()) {
            return CsvWriter.textCell(value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" ")));
        }
        return CsvWriter.textCell(value.isObject() ? value.toString() : value.asText(""));
    }

    private void put(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
