package eegedge.recording.edf;

import eegedge.recording.Annotation;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Gives out a file's annotations in order of onset. Any record may hold them, so this reads ahead of the samples. */
final class EdfAnnotations {
    private static final int RECORDS_AHEAD = 3600;
    private static final int MOST_WAITING = 10_000;

    private final FileChannel file;
    private final EdfHeader header;
    private final long records;
    private final Input input;
    private final List<EdfHeader.Entry> signals;
    private final Queue<Waiting> waiting = new PriorityQueue<>(
            Comparator.comparingDouble(Waiting::onsetSeconds).thenComparingLong(Waiting::order));

    private long recordsScanned;
    private long count;

    private record Waiting(Annotation annotation, long order) {
        double onsetSeconds() {
            return annotation.onsetSeconds();
        }
    }

    EdfAnnotations(FileChannel file, EdfHeader header, long records, Input input) {
        this.file = file;
        this.header = header;
        this.records = records;
        this.input = input;
        signals = header.entries.stream()
                .filter(EdfHeader.Entry::holdsAnnotations)
                .toList();
    }

    /** The onset that a record gives itself, or NaN. */
    double timeOf(byte[] record) {
        List<Annotation> found = new ArrayList<>();
        for (EdfHeader.Entry signal : signals) {
            boolean unused = Tal.decode(record, signal.offset(), signal.offset() + size(signal), found);
        }
        return (!found.isEmpty() && found.get(0).text().isEmpty())
                ? found.get(0).onsetSeconds()
                : Double.NaN;
    }

    /** Those that start before the end of the record last read, and after the last record all the rest. */
    List<Annotation> takeDue(long recordsRead, double endSeconds) throws IOException {
        while (recordsScanned < recordsRead
                || (recordsScanned < Math.min(records, recordsRead + RECORDS_AHEAD) && waiting.size() < MOST_WAITING)) {
            scanRecord();
        }
        List<Annotation> due = new ArrayList<>();
        while (!waiting.isEmpty()
                && (waiting.element().onsetSeconds() < endSeconds
                        || recordsRead == records
                        || waiting.size() > 2 * MOST_WAITING)) {
            due.add(waiting.remove().annotation);
        }
        return due;
    }

    private void scanRecord() throws IOException {
        long recordAt = header.headerBytes + recordsScanned++ * header.recordBytes;
        List<Annotation> found = new ArrayList<>();
        for (EdfHeader.Entry signal : signals) {
            ByteBuffer bytes = ByteBuffer.allocate(size(signal));
            file.read(bytes, recordAt + signal.offset());
            if (!Tal.decode(bytes.array(), 0, bytes.position(), found)) {
                input.noteOnce(
                        "annotation", "an annotation in record " + recordsScanned + " is damaged and is left out");
            }
        }
        for (Annotation annotation : found) {
            if (!annotation.text().isBlank()) {
                waiting.add(new Waiting(annotation, count++));
            }
        }
    }

    private int size(EdfHeader.Entry signal) {
        return signal.samples() * header.variant.sampleBytes;
    }
}
