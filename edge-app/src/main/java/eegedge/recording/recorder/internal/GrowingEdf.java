package eegedge.recording.recorder.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An EDF+ or BDF+ file that can be read at any moment while it is written. Its last record is rewritten as it fills. */
public final class GrowingEdf {
    /** For a source that does not know its rail: steps of 31 nV in BDF. */
    private static final double DEFAULT_RANGE_MICROVOLTS = 262_144;

    /** What to do once the file holds a record, since readers refuse one without. */
    public interface FirstRecord {
        void written() throws IOException;
    }

    public final EdfEncoder encoder;

    private final FileChannel channel;
    private final EdfLayout layout;
    private final FirstRecord firstRecord;
    private long records;

    /** Takes over the channel of an empty file. */
    public GrowingEdf(FileChannel channel, EdfLayout layout, long firstSample, FirstRecord firstRecord) {
        this.channel = channel;
        this.layout = layout;
        this.firstRecord = firstRecord;
        encoder = new EdfEncoder(layout, firstSample, this::put);
    }

    public static EdfLayout layout(
            EdfVariant variant,
            StreamFormat format,
            List<EdfRange> ranges,
            @Nullable Instant start,
            String processing) {
        RecordLength length = RecordLength.choose(format, variant, 0);
        long annotationBytes = Math.round((300 + 30 * format.channelCount()) * Math.max(1, length.seconds()));
        return new EdfLayout(variant, format, ranges, length, 0, start, processing)
                .withAnnotationBytes(annotationBytes);
    }

    /** The converter's own ranges, so that a step of BDF is one ADS1299 code. */
    public static List<EdfRange> railToRail(StreamFormat format) {
        return format.channels().stream()
                .map(Channel::railMicrovolts)
                .map(rail -> Double.isFinite(rail) ? rail : DEFAULT_RANGE_MICROVOLTS)
                .map(rail -> EdfRange.covering(-rail, rail))
                .toList();
    }

    /** Cuts off a torn last record and states the count, without which strict readers refuse the file. */
    public static void seal(FileChannel file, int headerBytes, int recordBytes) throws IOException {
        long whole = Math.max(0, file.size() - headerBytes) / recordBytes;
        file.truncate(headerBytes + whole * recordBytes);
        file.force(false);
        writeCount(file, whole);
        file.force(false);
    }

    public static void syncFolderOf(Path file) throws IOException {
        try (FileChannel folder = FileChannel.open(file.toRealPath().resolveSibling(""))) {
            folder.force(true);
        }
    }

    public long bytes() {
        return records == 0 ? 0 : offsetOf(records);
    }

    /** For a file that nobody will seal after a crash. */
    public void stateCount() throws IOException {
        writeCount(channel, records);
    }

    public void sync() throws IOException {
        channel.force(false);
    }

    public void finish() throws IOException {
        long unused = encoder.finish();
        seal(channel, layout.headerBytes(), layout.recordBytes());
        channel.close();
    }

    /** After a failure, keeps the whole records that were written. */
    public void abandon() {
        FileErrors.discard(() -> {
            if (records == 0) {
                channel.truncate(0);
            } else {
                seal(channel, layout.headerBytes(), layout.recordBytes());
            }
        });
        FileErrors.discard(channel);
    }

    private long offsetOf(long record) {
        return layout.headerBytes() + record * layout.recordBytes();
    }

    private void put(long index, byte[] record) throws IOException {
        writeAt(channel, offsetOf(index), record);
        if (records == 0) {
            writeAt(channel, 0, layout.header(-1));
            sync();
            firstRecord.written();
        }
        records = index + 1;
    }

    private static void writeCount(FileChannel file, long count) throws IOException {
        writeAt(
                file,
                EdfVariant.RECORD_COUNT_OFFSET,
                EdfLayout.recordCount(count).getBytes(ISO_8859_1));
    }

    private static void writeAt(FileChannel file, long offset, byte[] content) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(content);
        while (buffer.hasRemaining()) {
            file.write(buffer, offset + buffer.position());
        }
    }
}
