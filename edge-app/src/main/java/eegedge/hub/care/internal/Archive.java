package eegedge.hub.care.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.page.internal.Standing;
import eegedge.hub.page.internal.Tables;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes all that is held for a device into a new folder, which has its name only once it is complete. */
public final class Archive {
    private Archive() {}

    public static void write(Holdings held, Config config, Path folder) throws IOException {
        if (Files.exists(folder)) {
            throw new InputException(folder + " exists, and an export never overwrites; name a new folder");
        }
        Path parent = Objects.requireNonNull(folder.toAbsolutePath().getParent());
        try (Scratch scratch = new Scratch(parent)) {
            for (String table : Tables.NAMES) {
                write(scratch.path.resolve(table), out -> Tables.write(table, held, Span.ALL, out));
            }
            ObjectNode device = new Standing(held, config, System.currentTimeMillis()).json();
            device.set("status", held.status);
            device.set("health", held.health);
            ArrayNode streams = device.putArray("streams");
            for (StoredStream stream : held.streams) {
                String name = "signal-" + (streams.size() + 1) + ".bdf";
                try (SignalFile signal = new SignalFile(scratch.path.resolve(name), held)) {
                    signal.add(stream, Span.ALL);
                    streams.addObject()
                            .put("stream", stream.name)
                            .put("signal", signal.finish() ? name : null)
                            .set("meta", stream.meta());
                }
            }
            write(
                    scratch.path.resolve("device.json"),
                    out -> out.write((device.toPrettyString() + "\n").getBytes(UTF_8)));
            Files.move(scratch.path, folder);
        }
    }

    /** A name that is safe in a header and on any file system. */
    static String plainName(String device) {
        return device.replaceAll("[^\\w.-]|^[.-]", "_");
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static void write(Path path, Content content) throws IOException {
        try (OutputFile file = OutputFile.create(path)) {
            content.writeTo(file.stream());
            file.commit();
        }
    }
}
