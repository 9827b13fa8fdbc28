package eegedge.recording.brainvision.internal;

import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingKeys;
import eegedge.recording.RecordingReader;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.Clipping;
import eegedge.recording.input.internal.NumberType;
import eegedge.recording.input.internal.RowReader;
import eegedge.recording.input.internal.SampleScaler;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a BrainVision recording, given its header. */
public final class VisionReader extends RowReader {
    private static final Pattern FIRST_LINE = Pattern.compile("(?im)^\\s*Brain ?Vision.*Header File");
    private static final int BUFFER_BYTES = 1 << 18;

    private final Input input;
    private final VisionHeader header;
    private final SampleScaler scaler;
    private final Queue<VisionMarker> markers;
    private final @Nullable Instant start;
    private final long samples;
    private final FileChannel file;
    /** One for a multiplexed file, and one for each signal of a vectorized one. */
    private final ByteBuffer[] buffers;

    private final double[] values;
    /** Empty unless the values are the converter's own 16 bits. */
    private final Clipping[] clipping;

    private long samplesRead;
    /** The samples that pauses have put between the file's and the recording's count. */
    private long paused;

    private @Nullable Instant segmentDate;
    private long segmentIndex;

    /** Whether these first bytes of a file are those of a header. */
    public static boolean detect(byte[] first) {
        return FIRST_LINE
                .matcher(Sections.text(first).replace("\u00ef\u00bb\u00bf", ""))
                .find();
    }

    public static RecordingReader open(Input input) throws IOException {
        return new VisionReader(input, new VisionHeader(input)).begin();
    }

    private VisionReader(Input input, VisionHeader header) throws IOException {
        super(input);
        this.input = input;
        this.header = header;
        scaler = new SampleScaler("BrainVision", header.rateHz, header.signals, input);
        markers = new ArrayDeque<>(header.markerFile == null ? List.of() : VisionMarker.read(header.markerFile, input));
        start = markers.stream()
                .filter(marker -> marker.startsSegment() && marker.sample() == 0)
                .findFirst()
                .map(VisionMarker::date)
                .orElse(null);
        values = new double[header.storedSignals];
        samples = countSamples(Files.size(header.dataFile));
        int sampleBytes = values.length * header.type.bytes;
        buffers = new ByteBuffer[header.vectorized ? values.length : 1];
        Arrays.setAll(
                buffers,
                i -> ByteBuffer.allocate(BUFFER_BYTES / sampleBytes * sampleBytes / buffers.length)
                        .order(header.order)
                        .limit(0));
        clipping =
                new Clipping[header.type == NumberType.INT16 ? scaler.format().channelCount() : 0];
        Arrays.setAll(clipping, c -> new Clipping(Short.MIN_VALUE, Short.MAX_VALUE, Short.SIZE, header.rateHz));
        file = FileChannel.open(header.dataFile);
    }

    @Override
    public StreamFormat format() {
        return scaler.format();
    }

    @Override
    public int auxiliaryCount() {
        return scaler.auxiliaryCount();
    }

    @Override
    public @Nullable Instant start() {
        return start;
    }

    @Override
    public double progress() {
        return (double) samplesRead / Math.max(1, samples);
    }

    @Override
    public void close() {
        FileErrors.discard(file);
    }

    @Override
    protected boolean nextSample() throws IOException {
        while (samplesRead < samples) {
            boolean broken = passMarkers(samplesRead);
            index = samplesRead + paused;
            readValues();
            if (scaler.convert(
                    values, counts, flags, text -> annotate(new Annotation(index / header.rateHz, 0, text)))) {
                for (int c = 0; c < flags.length; c++) {
                    boolean clipped = clipping.length > 0 && clipping[c].add((int) values[scaler.position(c)]) > 0;
                    flags[c] |= (clipped ? Flags.RAILED : 0) | (broken ? Flags.RESTART : 0);
                }
                return true;
            }
        }
        boolean unused = passMarkers(Long.MAX_VALUE);
        scaler.finish();
        return false;
    }

    private void readValues() throws IOException {
        for (int i = 0; i < buffers.length && !buffers[i].hasRemaining(); i++) {
            long at = (header.vectorized ? i * samples + samplesRead : samplesRead * values.length) * header.type.bytes;
            long left = (samples - samplesRead) * values.length * header.type.bytes / buffers.length;
            ByteBuffer buffer = buffers[i].clear().limit((int) Math.min(left, buffers[i].capacity()));
            while (buffer.hasRemaining()) {
                if (file.read(buffer, at + buffer.position()) < 0) {
                    throw input.refuse(
                            "its samples shrank while they were read; try again when nothing is changing them");
                }
            }
            buffer.flip();
        }
        for (int signal = 0; signal < values.length; signal++) {
            values[signal] = header.type.get(buffers[header.vectorized ? signal : 0]);
        }
        samplesRead++;
    }

    /** Returns whether a segment starts here whose place in time is unknown. */
    private boolean passMarkers(long untilSample) {
        boolean broken = false;
        while (!markers.isEmpty() && markers.element().sample() <= untilSample) {
            VisionMarker marker = markers.remove();
            if (marker.startsSegment()) {
                broken |= !pauseBefore(marker) && marker.sample() > 0;
            }
            if (!marker.startsSegment() || marker.sample() > 0) {
                annotate(new Annotation(
                        (marker.sample() + paused) / header.rateHz, marker.samples() / header.rateHz, marker.text()));
            }
        }
        if (broken) {
            input.noteOnce(
                    "segment",
                    "it has segments whose pauses are not dated; they are joined, and the stages start afresh at each");
        }
        return broken;
    }

    /** The recorder stores nothing while it is paused. Returns whether the dates show for how long that was. */
    private boolean pauseBefore(VisionMarker segment) {
        long pause = 0;
        if (segmentDate != null && segment.date() != null) {
            double seconds = Duration.between(segmentDate, segment.date()).toMillis() / 1e3;
            pause = seconds > Input.LONGEST_SECONDS
                    ? 0
                    : segmentIndex + Math.round(seconds * header.rateHz) - segment.sample() - paused;
        }
        paused += Math.max(0, pause);
        segmentDate = segment.date();
        segmentIndex = segment.sample() + paused;
        return pause > 0;
    }

    private long countSamples(long dataBytes) throws IOException {
        int sampleBytes = values.length * header.type.bytes;
        long whole = dataBytes / sampleBytes;
        boolean ragged = dataBytes % sampleBytes != 0;
        boolean otherCount = header.claimedSamples > 0 && header.claimedSamples != whole;
        String mismatch = header.dataFile.getFileName() + " holds " + whole + (ragged ? " and a part" : "") + " samples"
                + (otherCount ? " where the header claims " + header.claimedSamples : "");
        if (header.vectorized && (ragged || otherCount)) {
            throw input.refuse(mismatch + ", so its channels cannot be told apart; copy it again");
        }
        if (header.claimedSamples == 0) {
            refuseSignsOfACut(whole, mismatch);
        }
        if (header.claimedSamples > whole + 1 && !input.config.get(RecordingKeys.ALLOW_TRUNCATED)) {
            throw input.refuse(
                    mismatch + "; copy it again, or read what is there with --set input.allow_truncated=true");
        }
        if (ragged || otherCount) {
            input.note("warning: " + mismatch + "; the whole ones are read");
        }
        return whole;
    }

    /** Where the header states no length, only the markers and the samples themselves can show it. */
    private void refuseSignsOfACut(long whole, String holds) throws IOException {
        boolean markedBeyond = markers.stream().anyMatch(marker -> marker.sample() > whole);
        if (!header.vectorized || values.length == 1) {
            if (markedBeyond) {
                input.note("warning: " + holds + ", and there are markers beyond them; it may be cut short");
            }
        } else if (markedBeyond || ChannelSeams.runOn(header, whole)) {
            throw input.refuse(holds + ", but "
                    + (markedBeyond ? "there are markers beyond them" : "its channels run on into each other")
                    + ", so it was cut short and its channels cannot be told apart; copy it again or, if it is whole,"
                    + " add DataPoints=" + whole + " to the header's Common Infos");
        } else {
            input.note(
                    "the header gives no DataPoints, so the file is taken to be whole; a cut would shift its channels");
        }
    }
}
