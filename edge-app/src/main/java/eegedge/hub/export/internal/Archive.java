package eegedge.hub.export.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Config;
import eegedge.hub.page.internal.Standing;
import eegedge.hub.store.internal.Assignment;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import eegedge.hub.store.internal.StoredStream;
import eegedge.hub.store.internal.Wears;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes all that is held for a device or a person into a new folder. */
public final class Archive {
    private Archive() {}

    public static void write(StoreSession store, DeviceRow device, Config config, Span span, Path folder) {
        ObjectNode about = Standing.of(store, device, config).json();
        about.set("status", device.status());
        about.set("health", device.health());
        store.assignments.ofDevice(device.name()).stream()
                .map(Assignment::json)
                .forEach(about.putArray("assignments")::add);
        Folders.create(folder, scratch -> {
            writeData(store.of(device), span, scratch, "", about, true);
            Folders.write(scratch.resolve("device.json"), about);
        });
    }

    public static void write(StoreSession store, Person person, Span span, Path folder) {
        ObjectNode about = JsonNodeFactory.instance
                .objectNode()
                .put("person", person.code())
                .put("label", person.label())
                .put("zone", person.zone().getId())
                .put("schedule", person.schedule().label());
        person.assignments().stream().map(Assignment::json).forEach(about.putArray("assignments")::add);
        about.set("notes", store.notes.of(person, span));
        Holdings held = store.of(person);
        ArrayNode amended = about.putArray("amended_wears");
        Wears.of(held, held.summaries(null)).stream()
                .filter(wear -> span.holds(wear.span().from()))
                .forEach(wear -> wear.amendment()
                        .ifPresent(amendment -> amended.addObject()
                                .put("t", wear.span().from())
                                .put("left_out", amendment.leftOut())
                                .put("moved_by_ms", amendment.shiftMillis())
                                .put("reason", amendment.reason())
                                .put("by", amendment.author())));
        String prefix = FileNames.prefix(person.code(), span, person.zone());
        Folders.create(folder, scratch -> {
            writeData(held, span, scratch, prefix, about, false);
            Folders.write(scratch.resolve(prefix + "person.json"), about);
        });
    }

    /** A person's export tells only of the streams that gave it a signal, and not what their metas say of other streams. */
    private static void writeData(
            Holdings held, Span span, Path folder, String prefix, ObjectNode about, boolean ofDevice)
            throws IOException {
        Folders.writeTables(held, span, folder, prefix);
        ArrayNode streams = about.putArray("streams");
        for (StoredStream stream : held.streams) {
            ObjectNode entry = streams.objectNode().put("stream", stream.name).put("device", stream.device);
            for (Signal signal : Signal.values()) {
                String stem = prefix + signal.stem + "-" + (streams.size() + 1);
                IntFunction<String> names = file -> stem + (file == 0 ? "" : "-" + (file + 1)) + ".bdf";
                AtomicLong leftOut = new AtomicLong();
                int files = SignalFiles.ofStream(
                                held, signal, span, stream, file -> folder.resolve(names.apply(file)), leftOut)
                        .size();
                entry.put(signal.stem, files > 0 ? names.apply(0) : null);
                IntStream.range(1, files)
                        .forEach(
                                file -> entry.withArrayProperty("other_signals").add(names.apply(file)));
                if (leftOut.get() > 0) {
                    entry.put("frames_left_out", leftOut.get());
                }
            }
            if (ofDevice || entry.hasNonNull(Signal.CLEANED.stem)) {
                streams.add(entry.set(
                        "meta",
                        !ofDevice && stream.meta() instanceof ObjectNode meta
                                ? meta.deepCopy().without("delivered")
                                : stream.meta()));
            }
        }
    }
}
