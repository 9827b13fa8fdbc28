package eegedge.hub.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.error.InputException;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.Span;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes a new folder, which has its name only once it is complete. */
final class Folders {
    interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    private Folders() {}

    static void create(Path folder, Content<Path> content) {
        if (Files.exists(folder)) {
            throw new InputException(folder + " exists, and an export never overwrites; name a new folder");
        }
        try (Scratch scratch =
                new Scratch(Objects.requireNonNull(folder.toAbsolutePath().getParent()))) {
            content.writeTo(scratch.path);
            Files.move(scratch.path, folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
    }

    static void writeTables(Holdings held, Span span, Path folder, String prefix) throws IOException {
        for (String table : Tables.NAMES) {
            write(folder.resolve(prefix + table), out -> Tables.write(table, List.of(held), span, out));
        }
    }

    static void write(Path path, JsonNode json) throws IOException {
        write(path, json.toPrettyString() + "\n");
    }

    static void write(Path path, String text) throws IOException {
        write(path, out -> out.write(text.getBytes(UTF_8)));
    }

    private static void write(Path path, Content<OutputStream> content) throws IOException {
        try (OutputFile file = OutputFile.create(path)) {
            content.writeTo(file.stream());
            file.commit();
        }
    }
}
