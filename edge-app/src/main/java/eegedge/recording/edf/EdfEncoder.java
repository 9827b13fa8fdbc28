package eegedge.recording.edf;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.recording.Annotation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Packs samples and annotations into EDF+ records. MNE reads a discontinuous file as if it had no gaps, so the file
 * is continuous: a gap holds the last value, under an annotation in the record where it starts.
 */
public final class EdfEncoder {
    /** Room for a record's time stamp, its padding, one gap, and the times of one more annotation. */
    static final int RESERVED_ANNOTATION_BYTES = 180;

    /** For a pass that only counts records and annotations, over values that are known to fit their ranges. */
    static final Sink TRIAL = (index, record) -> {};

    private static final int MOST_WAITING_ANNOTATIONS = 100_000;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final EdfLayout layout;
    private final Sink sink;
    private final List<String> labels;
    private final long originSample;
    private final int samplesPerRecord;
    private final byte[] record;
    private final double[] middles;
    private final double[] steps;
    private final int[] held;
    private final BitSet[] missing;
    private final BitSet[] clipped;
    /** The gaps that start in the open record. */
    private final List<Stretch> gaps = new ArrayList<>();

    private final Queue<byte[]> waiting = new ArrayDeque<>();

    private long recordIndex;
    private int filled;
    private long lostAnnotations;
    private long coveredSamples;
    private long coveredInOpenRecord;
    private int mostBytesUsed;
    private int mostBytesForHoles;

    /** Takes each record in order. The last one may come again, with more in it. */
    public interface Sink {
        void put(long index, byte[] record) throws IOException;
    }

    /** In samples from the file's start. */
    private record Stretch(long from, long to, String text) {}

    /** The file starts at the stream's sample {@code originSample}. */
    public EdfEncoder(EdfLayout layout, long originSample, Sink sink) {
        this.layout = layout;
        this.originSample = originSample;
        this.sink = sink;
        labels = layout.labels();
        samplesPerRecord = layout.length().samples();
        record = new byte[layout.recordBytes()];
        middles =
                layout.ranges().stream().mapToDouble(EdfRange::middleMicrovolts).toArray();
        steps = layout.ranges().stream()
                .mapToDouble(range -> range.stepMicrovolts(layout.variant()))
                .toArray();
        held = new int[labels.size()];
        missing = labels.stream().map(label -> new BitSet()).toArray(BitSet[]::new);
        clipped = labels.stream().map(label -> new BitSet()).toArray(BitSet[]::new);
    }

    /** The stream's index after the last sample. */
    public long endSample() {
        return originSample + position();
    }

    public long lostAnnotations() {
        return lostAnnotations;
    }

    /** Measured samples that are marked as a gap, because the gaps around them were too many to list. */
    public long coveredSamples() {
        return coveredSamples;
    }

    /** The most annotation bytes that any record has taken. */
    int mostBytesUsed() {
        return mostBytesUsed;
    }

    /** The same, for those alone that cannot wait for a later record. */
    int mostBytesForHoles() {
        return mostBytesForHoles;
    }

    public void write(SampleBlock block, int from, int to) throws IOException {
        fillGap(block.firstSample + from - endSample());
        for (int first = from, count; first < to; first += count) {
            makeRoom();
            count = Math.min(to - first, samplesPerRecord - filled);
            for (int c = 0; c < held.length; c++) {
                noteMissing(block.flags[c], c, first, count);
                if (!sink.equals(TRIAL)) {
                    putRun(block.counts[c], c, first, count);
                }
            }
            filled += count;
        }
    }

    private void noteMissing(int[] flags, int c, int first, int count) {
        for (int i = 0; i < count; i++) {
            if ((flags[first + i] & Flags.GAP) != 0) {
                missing[c].set(filled + i);
            }
        }
    }

    private void putRun(int[] counts, int c, int first, int count) {
        EdfVariant variant = layout.variant();
        Channel channel = layout.format().channel(c);
        int largest = variant.largestSample();
        for (int i = 0; i < count; i++) {
            long stored = Math.round((channel.toMicrovolts(counts[first + i]) - middles[c]) / steps[c]);
            held[c] = (int) Math.max(-largest, Math.min(largest, stored));
            if (Math.abs(stored - held[c]) > 1) {
                clipped[c].set(filled + i);
            }
            variant.put(record, (c * samplesPerRecord + filled + i) * variant.sampleBytes, held[c]);
        }
    }

    public void annotate(Annotation annotation) {
        if (waiting.size() == MOST_WAITING_ANNOTATIONS) {
            lostAnnotations++;
            return;
        }
        double onset =
                annotation.onsetSeconds() - originSample / layout.format().rateHz();
        waiting.add(Tal.encode(
                layout.firstOnsetSeconds() + onset, annotation.durationSeconds(), fitted(annotation.text())));
    }

    /** Gives out the open record as it stands, padded. It stays open. */
    public void checkpoint() throws IOException {
        int unused = emit();
    }

    /** Gives out all that is left, with further records of padding if the annotations need them. Returns the count. */
    public long finish() throws IOException {
        do {
            closeRecord();
        } while (!waiting.isEmpty());
        return recordIndex;
    }

    private long position() {
        return recordIndex * samplesPerRecord + filled;
    }

    private void fillGap(long samples) throws IOException {
        if (samples < 0) {
            throw new IllegalArgumentException("the sample index went back by " + -samples);
        }
        for (long i = 0; i < samples; i++) {
            makeRoom();
            if (i == 0) {
                gaps.add(new Stretch(position(), position() + samples, Tal.GAP));
            }
            putHeld(filled++);
        }
    }

    private void putHeld(int sample) {
        for (int c = 0; c < held.length; c++) {
            layout.variant().put(record, (c * samplesPerRecord + sample) * layout.variant().sampleBytes, held[c]);
        }
    }

    /** A full record stays open until the next sample, so that it can take late annotations. */
    private void makeRoom() throws IOException {
        if (filled == samplesPerRecord) {
            closeRecord();
        }
    }

    private void closeRecord() throws IOException {
        long first = recordIndex * samplesPerRecord;
        for (int c = 0; c < clipped.length; c++) {
            if (!clipped[c].isEmpty() && waiting.size() < MOST_WAITING_ANNOTATIONS) {
                waiting.add(encode(new Stretch(
                        first + clipped[c].nextSetBit(0), first + clipped[c].length(), Tal.CLIPPED + labels.get(c))));
            }
            clipped[c].clear();
        }
        for (int written = emit(); written > 0; written--) {
            waiting.remove();
        }
        Arrays.stream(missing).forEach(BitSet::clear);
        gaps.clear();
        coveredSamples += coveredInOpenRecord;
        filled = 0;
        recordIndex++;
    }

    /** Returns how many of the waiting annotations found room. */
    private int emit() throws IOException {
        for (int i = filled; i < samplesPerRecord; i++) {
            putHeld(i);
        }
        long first = recordIndex * samplesPerRecord;
        int areaStart = record.length - layout.annotationBytes();
        ByteBuffer area = ByteBuffer.wrap(record).position(areaStart);
        area.put(Tal.encode(
                layout.firstOnsetSeconds() + recordIndex * layout.length().seconds(), 0, ""));
        if (filled < samplesPerRecord) {
            area.put(encode(new Stretch(first + filled, first + samplesPerRecord, Tal.PADDING)));
        }
        putHoles(area, first);
        mostBytesForHoles = Math.max(mostBytesForHoles, area.position() - areaStart);
        int written = 0;
        for (byte[] annotation : waiting) {
            if (annotation.length > area.remaining()) {
                break;
            }
            area.put(annotation);
            written++;
        }
        mostBytesUsed = Math.max(mostBytesUsed, area.position() - areaStart);
        Arrays.fill(record, area.position(), record.length, (byte) 0);
        sink.put(recordIndex, record);
        return written;
    }

    /** Where there are too many to list, the closest are joined: filler must never pass for a measurement. */
    private void putHoles(ByteBuffer area, long first) {
        List<Stretch> holes = new ArrayList<>(gaps);
        for (int c = 0; c < missing.length; c++) {
            for (int from = missing[c].nextSetBit(0), to; from >= 0; from = missing[c].nextSetBit(to)) {
                to = missing[c].nextClearBit(from);
                holes.add(new Stretch(first + from, first + to, Tal.MISSING + labels.get(c)));
            }
        }
        coveredInOpenRecord = 0;
        if (bytesOf(holes) > area.remaining()) {
            holes = withoutOverlaps(holes);
            // The count alone rules most lists out, which saves encoding them.
            int most = area.remaining() / Tal.GAP.length();
            while (holes.size() > 1 && (holes.size() > most || bytesOf(holes) > area.remaining())) {
                coveredInOpenRecord += joinClosest(holes);
            }
        }
        holes.forEach(hole -> area.put(encode(hole)));
    }

    private long bytesOf(List<Stretch> holes) {
        return holes.stream().mapToLong(hole -> encode(hole).length).sum();
    }

    private static List<Stretch> withoutOverlaps(List<Stretch> holes) {
        List<Stretch> apart = new ArrayList<>();
        for (Stretch hole :
                holes.stream().sorted(Comparator.comparingLong(Stretch::from)).toList()) {
            boolean touches = !apart.isEmpty() && apart.get(apart.size() - 1).to >= hole.from;
            Stretch before = touches ? apart.remove(apart.size() - 1) : hole;
            apart.add(new Stretch(before.from, Math.max(before.to, hole.to), Tal.GAP));
        }
        return apart;
    }

    /** Returns how many samples lay between the two. */
    private static long joinClosest(List<Stretch> holes) {
        int later = IntStream.range(1, holes.size())
                .boxed()
                .min(Comparator.comparingLong(i -> holes.get(i).from - holes.get(i - 1).to))
                .orElseThrow();
        Stretch second = holes.remove(later);
        Stretch first = holes.get(later - 1);
        holes.set(later - 1, new Stretch(first.from, second.to, Tal.GAP));
        return second.from - first.to;
    }

    private byte[] encode(Stretch stretch) {
        double rateHz = samplesPerRecord / layout.length().seconds();
        return Tal.encode(
                layout.firstOnsetSeconds() + stretch.from / rateHz, (stretch.to - stretch.from) / rateHz, stretch.text);
    }

    /** Control characters would end the list, and a text must fit in one record. */
    private String fitted(String text) {
        CharBuffer plain =
                CharBuffer.wrap(new String(CONTROL.matcher(text).replaceAll(" ").getBytes(UTF_8), UTF_8));
        ByteBuffer room =
                ByteBuffer.allocate(Math.min(3 * plain.length(), layout.annotationBytes() - RESERVED_ANNOTATION_BYTES));
        boolean cut = UTF_8.newEncoder().encode(plain, room, true).isOverflow();
        return new String(room.array(), 0, room.position(), UTF_8) + (cut ? "..." : "");
    }
}
