package eegedge.hub.export.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The CSV files of what the hub holds. */
public final class Tables {
    public static final List<String> NAMES = List.of("features.csv", "summaries.csv", "events.csv");

    private Tables() {}

    /** The name is one of {@link #NAMES}. The stream is left open. */
    public static void write(String name, Iterable<Holdings> all, Span span, OutputStream out) throws IOException {
        MessageTable.Kind kind =
                MessageTable.Kind.valueOf(name.replace(".csv", "").toUpperCase(Locale.ROOT));
        MessageTable table = new MessageTable(kind, out);
        Consumer<Held<JsonNode>> rows = message -> table.add(entry(message, kind));
        try {
            for (Holdings latest : all) {
                Holdings held = latest.withEarlierResults();
                switch (kind) {
                    case FEATURES -> held.streams.forEach(stream -> held.features(stream, span, rows));
                    case SUMMARIES -> held.events(List.of("summary"), span, rows);
                    case EVENTS -> held.streams.forEach(stream -> held.events(stream, span, rows));
                }
                latest.requireWhole();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        table.flush();
    }

    private static MessageTable.Entry entry(Held<JsonNode> message, MessageTable.Kind kind) {
        if (kind != MessageTable.Kind.EVENTS
                && message.body() instanceof ObjectNode fields
                && (message.dateUnsure() || fields.has("date_unsure"))) {
            fields.put("date_unsure", message.dateUnsure());
        }
        return new MessageTable.Entry(
                message.body(),
                message.millis(),
                message.stream().name,
                message.seq(),
                message.firstSample(),
                message.owner(),
                message.stream().device,
                message.isLeftOut(),
                message.stream().isMendedAt(message.firstSample()),
                message.isSuperseded());
    }
}
