package eegedge.clean;

import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.hub.export.internal.MessageTable;
import eegedge.message.StreamEncoder;
import eegedge.output.StreamInfo;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The features or the summaries of a recording: a message a line or, under a name in .csv, the hub's table. */
final class MessageFile implements AutoCloseable {
    final StreamEncoder encoder;

    private final Path path;
    private final OutputFile file;
    private final @Nullable Table table;

    private record Table(MessageTable rows, ObjectMapper json) {}

    MessageFile(Path path, MessageTable.Kind kind, StreamInfo stream) {
        this.path = path;
        file = OutputFile.create(path);
        table = path.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                ? new Table(new MessageTable(kind, file.stream()), new ObjectMapper())
                : null;
        encoder = new StreamEncoder(stream, 1, message -> write(message.payload()));
    }

    OutputFile complete() {
        try {
            if (table != null) {
                table.rows.flush();
            }
            return file;
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    private void write(byte[] message) {
        try {
            if (table != null) {
                table.rows.add(new MessageTable.Entry(table.json.readTree(message)));
            } else {
                file.stream().write(message);
                file.stream().write('\n');
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(path, Objects.requireNonNull(e.getCause()));
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
