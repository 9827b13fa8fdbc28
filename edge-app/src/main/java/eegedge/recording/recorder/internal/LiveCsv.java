package eegedge.recording.recorder.internal;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.table.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes whole rows only, since a row that is cut short would end in a wrong number. */
final class LiveCsv implements LiveRecording {
    private final Path path;
    private final FileChannel channel;
    private final StreamFormat format;
    private final boolean onDisk;
    private final ByteArrayOutputStream unstored = new ByteArrayOutputStream();
    private long storedBytes;

    LiveCsv(Path path, FileChannel channel, StreamFormat format) {
        this.path = path;
        this.channel = channel;
        this.format = format;
        onDisk = Files.isRegularFile(path);
        unstored.writeBytes(CsvWriter.header(format));
    }

    @Override
    public void write(SampleBlock block) throws IOException {
        CsvWriter.writeRows(format, block, unstored);
    }

    @Override
    public void annotate(Annotation annotation) {}

    @Override
    public void store() throws IOException {
        for (ByteBuffer rows = ByteBuffer.wrap(unstored.toByteArray()); rows.hasRemaining(); ) {
            channel.write(rows);
        }
        if (onDisk) {
            channel.force(false);
            if (storedBytes == 0) {
                GrowingEdf.syncFolderOf(path);
            }
        }
        storedBytes += unstored.size();
        unstored.reset();
    }

    @Override
    public List<String> finish() throws IOException {
        store();
        return List.of();
    }

    @Override
    public void close() {
        if (onDisk) {
            FileErrors.discard(() -> channel.truncate(storedBytes));
        }
        FileErrors.discard(channel);
    }
}
