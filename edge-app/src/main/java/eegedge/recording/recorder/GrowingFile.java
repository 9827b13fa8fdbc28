package eegedge.recording.recorder;

import eegedge.recording.FileErrors;
import eegedge.recording.edf.EdfEncoder;
import eegedge.recording.edf.EdfLayout;
import eegedge.recording.recorder.internal.GrowingEdf;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** One of the recorder's files, with its place in the folder and in the stream. */
final class GrowingFile {
    private static final long SYNC_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    final Path path;
    final EdfEncoder encoder;
    final long firstSample;
    /** The stream's index at which the file is full. */
    final long limitSample;

    private final RecordingFolder folder;
    private final GrowingEdf file;
    private long syncedNanos = System.nanoTime();

    GrowingFile(RecordingFolder folder, EdfLayout layout, String kind, Instant start, long firstSample, double seconds)
            throws IOException {
        this.folder = folder;
        this.firstSample = firstSample;
        long recordsInCap = (folder.largestFileBytes() - layout.headerBytes()) / layout.recordBytes();
        long records = Math.max(
                1, Math.min(recordsInCap, Math.round(seconds / layout.length().seconds())));
        limitSample = firstSample + records * layout.length().samples();
        path = folder.reserve(kind, start, layout.headerBytes() + records * layout.recordBytes());
        try {
            FileChannel channel = FileChannel.open(
                    RecordingFolder.draftOf(path), StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
            file = new GrowingEdf(channel, layout, firstSample, () -> name(channel));
        } catch (IOException e) {
            folder.release(path);
            throw e;
        }
        encoder = file.encoder;
    }

    long bytes() {
        return file.bytes();
    }

    /** Hands everything to the system, which outlives the process, and now and then to the disk. */
    void save(boolean toDisk) throws IOException {
        encoder.checkpoint();
        if (toDisk || System.nanoTime() - syncedNanos >= SYNC_NANOS) {
            file.sync();
            syncedNanos = System.nanoTime();
        }
    }

    void finish() throws IOException {
        file.finish();
        folder.release(path);
    }

    /** After a failure, keeps the whole records that were written. */
    void abandon() {
        file.abandon();
        FileErrors.discard(() -> Files.deleteIfExists(RecordingFolder.draftOf(path)));
        folder.release(path);
    }

    private void name(FileChannel channel) throws IOException {
        var unused = channel.tryLock(); // Tells another process that this file needs no mending.
        Files.move(RecordingFolder.draftOf(path), path);
        GrowingEdf.syncFolderOf(path);
    }
}
