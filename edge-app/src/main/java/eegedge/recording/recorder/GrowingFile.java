package eegedge.recording.recorder;

import eegedge.frontend.Channel;
import eegedge.frontend.StreamFormat;
import eegedge.recording.FileErrors;
import eegedge.recording.edf.EdfEncoder;
import eegedge.recording.edf.EdfLayout;
import eegedge.recording.edf.EdfRange;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.edf.RecordLength;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A BDF+ file that can be read at any moment while it is written. Its last record is rewritten as it fills. */
final class GrowingFile {
    /** For a source that does not know its rail: steps of 31 nV. */
    private static final double DEFAULT_RANGE_MICROVOLTS = 262_144;

    private static final long SYNC_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    final Path path;
    final EdfEncoder encoder;
    final long firstSample;
    /** The stream's index at which the file is full. */
    final long limitSample;

    private final RecordingFolder folder;
    private final EdfLayout layout;
    private final FileChannel channel;
    private boolean named;
    private long bytes;
    private long syncedNanos = System.nanoTime();

    GrowingFile(RecordingFolder folder, EdfLayout layout, String kind, Instant start, long firstSample, double seconds)
            throws IOException {
        this.folder = folder;
        this.layout = layout;
        this.firstSample = firstSample;
        long recordsInCap = (folder.largestFileBytes() - layout.headerBytes()) / layout.recordBytes();
        long records = Math.max(
                1, Math.min(recordsInCap, Math.round(seconds / layout.length().seconds())));
        limitSample = firstSample + records * layout.length().samples();
        encoder = new EdfEncoder(layout, firstSample, this::put);
        path = folder.reserve(kind, start, offsetOf(records));
        try {
            channel = FileChannel.open(
                    RecordingFolder.draftOf(path), StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            folder.release(path);
            throw e;
        }
    }

    /** The range is the converter's own, so a step is one ADS1299 code. */
    static EdfLayout layout(StreamFormat format, Instant start, String processing) {
        RecordLength length = RecordLength.choose(format, EdfVariant.BDF, 0);
        long annotationBytes = Math.round((300 + 30 * format.channelCount()) * Math.max(1, length.seconds()));
        return new EdfLayout(
                        EdfVariant.BDF,
                        format,
                        format.channels().stream().map(GrowingFile::range).toList(),
                        length,
                        0,
                        start,
                        processing)
                .withAnnotationBytes(annotationBytes);
    }

    long bytes() {
        return bytes;
    }

    /** Hands everything to the system, which outlives the process, and now and then to the disk. */
    void save(boolean toDisk) throws IOException {
        encoder.checkpoint();
        if (toDisk || System.nanoTime() - syncedNanos >= SYNC_NANOS) {
            channel.force(false);
            syncedNanos = System.nanoTime();
        }
    }

    void finish() throws IOException {
        long unused = encoder.finish();
        RecordingFolder.seal(channel, layout.headerBytes(), layout.recordBytes());
        channel.close();
        folder.release(path);
    }

    /** After a failure, keeps the whole records that were written. */
    void abandon() {
        FileErrors.discard(() -> RecordingFolder.seal(channel, layout.headerBytes(), layout.recordBytes()));
        FileErrors.discard(channel);
        FileErrors.discard(() -> Files.deleteIfExists(RecordingFolder.draftOf(path)));
        folder.release(path);
    }

    private static EdfRange range(Channel channel) {
        double rail = Double.isFinite(channel.railMicrovolts()) ? channel.railMicrovolts() : DEFAULT_RANGE_MICROVOLTS;
        return EdfRange.covering(-rail, rail);
    }

    private long offsetOf(long record) {
        return layout.headerBytes() + record * layout.recordBytes();
    }

    private void put(long index, byte[] record) throws IOException {
        writeAt(offsetOf(index), record);
        bytes = offsetOf(index + 1);
        if (!named) {
            var unused = channel.tryLock(); // Tells another process that this file needs no mending.
            writeAt(0, layout.header(-1));
            channel.force(false);
            Files.move(RecordingFolder.draftOf(path), path);
            named = true;
            try (FileChannel directory = FileChannel.open(folder.path)) {
                directory.force(true);
            }
        }
    }

    private void writeAt(long offset, byte[] content) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(content);
        while (buffer.hasRemaining()) {
            channel.write(buffer, offset + buffer.position());
        }
    }
}
