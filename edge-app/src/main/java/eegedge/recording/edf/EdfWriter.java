package eegedge.recording.edf;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingWriter;
import eegedge.recording.Text;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a whole EDF+ or BDF+ file that starts at the first sample written. Everything waits in a scratch file until
 * the end, so that each channel's range fits its values: nothing clips, and no bit is wasted.
 */
public final class EdfWriter implements RecordingWriter {
    private static final double COARSE_STEP_MICROVOLTS = 0.2;
    private static final int LONGEST_TEXT_CHARS = 1000;
    private static final int AMPLE_ANNOTATION_BYTES = 1 << 16;
    private static final int USUAL_ANNOTATION_BYTES = 4000;
    /** In the scratch file, in place of a block's length. */
    private static final int ANNOTATION_FOLLOWS = -1;

    private final Path path;
    private final EdfVariant variant;
    private final StreamFormat format;
    private final @Nullable Instant start;
    private final String processing;
    private final String device;
    private final OutputFile file;
    private final FileChannel scratchFile;
    private final DataOutputStream scratch;
    private final ByteBuffer row =
            ByteBuffer.allocate(SampleBlock.CAPACITY * Integer.BYTES).order(ByteOrder.nativeOrder());
    private final IntBuffer rowValues = row.asIntBuffer();
    private final int[] lowest;
    private final int[] highest;
    private final List<String> notes = new ArrayList<>();

    private long entries;
    private long firstSample = -1;
    private long endSample;
    private long annotationBytes;
    private int longestTextBytes;

    public EdfWriter(Path path, EdfVariant variant, StreamFormat format, @Nullable Instant start, String processing) {
        this(path, variant, format, start, processing, "");
    }

    /** The same, with the header naming the device that recorded it. */
    public EdfWriter(
            Path path,
            EdfVariant variant,
            StreamFormat format,
            @Nullable Instant start,
            String processing,
            String device) {
        this.device = device;
        this.path = path;
        this.variant = variant;
        this.format = format;
        this.start = start;
        this.processing = processing;
        lowest = new int[format.channelCount()];
        highest = new int[format.channelCount()];
        Arrays.fill(lowest, Integer.MAX_VALUE);
        Arrays.fill(highest, Integer.MIN_VALUE);
        file = OutputFile.create(path);
        try {
            // Beside the output, since /tmp may be memory.
            scratchFile = FileChannel.open(
                    OutputFile.hiddenSibling(path),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            file.close();
            throw FileErrors.writing(path, e);
        }
        scratch = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(scratchFile), 1 << 16));
    }

    @Override
    public void write(SampleBlock block) {
        if (block.length == 0) {
            return;
        }
        double gapSeconds = (block.firstSample - endSample) / format.rateHz();
        if (firstSample < 0) {
            firstSample = block.firstSample;
        } else if (gapSeconds > LONGEST_FILLED_GAP_SECONDS) {
            throw new InputException("a gap of " + Text.number(gapSeconds) + " s is too long for " + path
                    + ", where gaps are filled, up to an hour each; write .csv instead");
        }
        endSample = block.endSample();
        try {
            for (int from = 0; from < block.length; from += SampleBlock.CAPACITY) {
                keep(block, from, Math.min(block.length, from + SampleBlock.CAPACITY));
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    @Override
    public void annotate(Annotation annotation) {
        String text = annotation.text();
        if (text.length() > LONGEST_TEXT_CHARS) {
            text = text.substring(0, LONGEST_TEXT_CHARS) + "...";
        }
        int textBytes = text.getBytes(UTF_8).length;
        longestTextBytes = Math.max(longestTextBytes, textBytes);
        annotationBytes += Tal.encode(annotation.onsetSeconds(), annotation.durationSeconds(), text).length;
        entries++;
        try {
            scratch.writeInt(ANNOTATION_FOLLOWS);
            scratch.writeDouble(annotation.onsetSeconds());
            scratch.writeDouble(annotation.durationSeconds());
            scratch.writeUTF(text);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    @Override
    public boolean keepsAnnotations() {
        return true;
    }

    @Override
    public OutputFile complete() {
        if (firstSample < 0) {
            throw new InputException("there are no samples to write to " + path);
        }
        try {
            scratch.flush();
            EdfLayout roomy = roomyLayout();
            EdfEncoder trial = new EdfEncoder(roomy, firstSample, EdfEncoder.TRIAL);
            long records = encode(trial);
            EdfLayout layout = withRoomForAnnotations(roomy, trial, records);
            // With other room, annotations may spill into a different number of records.
            if (layout.annotationBytes() < trial.mostBytesUsed()
                    || layout.annotationBytes() > roomy.annotationBytes()) {
                records = encode(new EdfEncoder(layout, firstSample, EdfEncoder.TRIAL));
            }
            file.stream().write(layout.header(records));
            EdfEncoder encoder = new EdfEncoder(
                    layout, firstSample, (index, record) -> file.stream().write(record));
            long unused = encode(encoder);
            noteLosses(layout, encoder);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        return file;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void close() {
        FileErrors.discard(scratchFile);
        file.close();
    }

    private void keep(SampleBlock block, int from, int to) throws IOException {
        entries++;
        scratch.writeInt(to - from);
        scratch.writeLong(block.firstSample + from);
        for (int c = 0; c < lowest.length; c++) {
            keepChannel(c, block.counts[c], block.flags[c], from, to);
        }
    }

    /** Of the flags only a gap matters, so they are kept only where there is one. */
    private void keepChannel(int c, int[] counts, int[] flags, int from, int to) throws IOException {
        int least = lowest[c];
        int most = highest[c];
        int any = 0;
        for (int i = from; i < to; i++) {
            least = Math.min(least, counts[i]);
            most = Math.max(most, counts[i]);
            any |= flags[i];
        }
        lowest[c] = least;
        highest[c] = most;
        keepRow(counts, from, to);
        boolean hasGap = (any & Flags.GAP) != 0;
        scratch.writeBoolean(hasGap);
        if (hasGap) {
            keepRow(flags, from, to);
        }
    }

    private void keepRow(int[] values, int from, int to) throws IOException {
        rowValues.put(0, values, from, to - from);
        scratch.write(row.array(), 0, (to - from) * Integer.BYTES);
    }

    private void readRow(DataInputStream in, int[] values, int length) throws IOException {
        in.readFully(row.array(), 0, length * Integer.BYTES);
        rowValues.get(0, values, 0, length);
    }

    private EdfLayout roomyLayout() {
        List<EdfRange> ranges = new ArrayList<>();
        for (int c = 0; c < lowest.length; c++) {
            ranges.add(EdfRange.covering(
                    format.channel(c).toMicrovolts(lowest[c]), format.channel(c).toMicrovolts(highest[c])));
        }
        return new EdfLayout(
                variant,
                format,
                ranges,
                RecordLength.choose(format, variant, endSample - firstSample),
                AMPLE_ANNOTATION_BYTES / variant.sampleBytes,
                start == null ? null : start.plusNanos(Math.round(firstSample * 1e9 / format.rateHz())),
                processing,
                device,
                "");
    }

    /** A trial shows what the fullest record needs. A rare burst spills into later records rather than swell all. */
    private EdfLayout withRoomForAnnotations(EdfLayout roomy, EdfEncoder trial, long records) {
        long meanBytes = annotationBytes / records;
        long forBursts = Math.min(USUAL_ANNOTATION_BYTES, (roomy.recordBytes() - roomy.annotationBytes()) / 8);
        long wanted = Math.min(trial.mostBytesUsed(), trial.mostBytesForHoles() + forBursts + 2 * meanBytes);
        return roomy.withAnnotationBytes(Math.max(wanted, EdfEncoder.RESERVED_ANNOTATION_BYTES + longestTextBytes));
    }

    /** Plays the scratch file into an encoder, and returns the number of records. */
    private long encode(EdfEncoder encoder) throws IOException {
        DataInputStream in =
                new DataInputStream(new BufferedInputStream(Channels.newInputStream(scratchFile.position(0)), 1 << 16));
        SampleBlock block = new SampleBlock(lowest.length);
        for (long entry = 0; entry < entries; entry++) {
            int length = in.readInt();
            if (length == ANNOTATION_FOLLOWS) {
                encoder.annotate(new Annotation(in.readDouble(), in.readDouble(), in.readUTF()));
                continue;
            }
            block.firstSample = in.readLong();
            for (int c = 0; c < lowest.length; c++) {
                readRow(in, block.counts[c], length);
                if (in.readBoolean()) {
                    readRow(in, block.flags[c], length);
                } else {
                    Arrays.fill(block.flags[c], 0);
                }
            }
            encoder.write(block, 0, length);
        }
        return encoder.finish();
    }

    private void noteLosses(EdfLayout layout, EdfEncoder encoder) {
        double step = layout.ranges().stream()
                .mapToDouble(range -> range.stepMicrovolts(variant))
                .max()
                .orElseThrow();
        if (step > COARSE_STEP_MICROVOLTS) {
            notes.add("the widest channel in " + path + " is stored in steps of "
                    + Text.number(Math.round(step * 100) / 100.0) + " uV; "
                    + (variant == EdfVariant.EDF ? ".bdf" : ".csv") + " is finer");
        }
        if (!layout.labels().equals(layout.typedNames())) {
            notes.add("labels are 16 ASCII characters in " + path + ", so they read " + Text.list(layout.labels()));
        }
        if (encoder.lostAnnotations() > 0) {
            notes.add(encoder.lostAnnotations() + " annotations came too densely to fit in " + path);
        }
    }
}
