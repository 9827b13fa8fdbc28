package eegedge.recording.xdf.internal;

import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingReader;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.NumberType;
import eegedge.recording.input.internal.RowReader;
import eegedge.recording.input.internal.SampleScaler;
import eegedge.recording.input.internal.StampedSamples;
import eegedge.recording.xdf.internal.XdfIndex.Marker;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads one stream of an XDF file, with the markers of the others. */
public final class XdfReader extends RowReader {
    /** A clock's offset wanders by milliseconds. It changes by more only when the sender has started again. */
    private static final double RESET_SECONDS = 1;

    private static final double LARGEST_DRIFT = 0.02;
    private static final double LARGEST_JITTER_SECONDS = 1;
    private static final int FIRST_SAMPLES = 500;

    private final Input input;
    private final @Nullable Instant start;
    private final XdfStream stream;
    private final NumberType type;
    private final Queue<Marker> markers;
    private final SampleScaler scaler;
    private final StampedSamples stamped;
    private final Chunks chunks;
    private final double rateHz;
    /** Read ahead, to tell what the signals are. */
    private final Queue<double[]> first = new ArrayDeque<>();
    /** The stream's values, and after them the sample's steady time and what turns that into the recorder's. */
    private final double[] values;

    private long leftInChunk;
    private boolean exhausted;
    private double stampSeconds;
    private double offsetSeconds;
    /** Moves only at a reset, so that the offset's own noise does not look like a loss. */
    private double steadyOffsetSeconds;

    private double firstSeconds = Double.NaN;
    private double lastSeconds;

    public static RecordingReader open(Input input) throws IOException {
        return new XdfReader(input, new XdfIndex(input)).begin();
    }

    private XdfReader(Input input, XdfIndex contents) throws IOException {
        super(input);
        this.input = input;
        start = contents.start;
        stream = contents.choose();
        type = stream.type();
        markers = contents.markers();
        values = new double[stream.signalCount + 2];
        rateHz = stream.rateHz > 0
                ? stream.rateHz
                : input.requiredRate("the stream " + stream.name() + " does not state its rate");
        index = -1;
        chunks = new Chunks(input);
        try {
            while (first.size() < FIRST_SAMPLES && readSample()) {
                first.add(values.clone());
            }
            scaler = new SampleScaler("XDF", rateHz, stream.header.signals(), List.copyOf(first), input);
        } catch (IOException | RuntimeException e) {
            chunks.close();
            throw e;
        }
        stamped = new StampedSamples(
                rateHz, values.length, scaler.counterPosition(), StampedSamples.FILE_PATIENCE_SECONDS);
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
        return chunks.progress();
    }

    @Override
    public void close() {
        chunks.close();
    }

    @Override
    protected boolean nextSample() throws IOException {
        while (true) {
            if (stamped.next(exhausted)) {
                place();
                if (scaler.convert(
                        stamped.values(), counts, flags, text -> annotate(new Annotation(index / rateHz, 0, text)))) {
                    return true;
                }
            } else if (exhausted) {
                finish();
                return false;
            } else if (!first.isEmpty() || readSample()) {
                double[] sample = first.isEmpty() ? values : first.remove();
                stamped.add(sample[stream.signalCount], sample, 0);
            } else {
                exhausted = true;
            }
        }
    }

    private void place() {
        if (!((double) index + stamped.lostBefore() < Input.LONGEST_SECONDS * rateHz)) {
            throw input.refuse("the time stamps jump to over a year from the start; export the recording again");
        }
        index += 1 + stamped.lostBefore();
        lastSeconds = stamped.stampSeconds() + stamped.values()[stream.signalCount + 1];
        firstSeconds = index == 0 ? lastSeconds : firstSeconds;
        passMarkers(lastSeconds);
    }

    /** A marker is timed from the sample next to it, since the true rate is never quite the nominal one. */
    private void passMarkers(double untilSeconds) {
        while (!markers.isEmpty() && markers.element().seconds() <= untilSeconds) {
            Marker marker = markers.remove();
            double onset = index / rateHz + marker.seconds() - lastSeconds;
            if (Math.abs(onset) < Input.LONGEST_SECONDS) {
                annotate(new Annotation(onset, 0, marker.text()));
            } else {
                input.noteOnce(
                        "far",
                        "markers such as " + Text.quote(marker.text()) + " are on another clock and are left out");
            }
        }
    }

    private boolean readSample() throws IOException {
        boolean newChunk = leftInChunk == 0;
        while (leftInChunk == 0) {
            if (!chunks.next()) {
                return false;
            }
            leftInChunk = chunks.tag == Chunks.SAMPLES && chunks.take(4).getInt() == stream.id ? chunks.count() : 0;
        }
        double previous = stampSeconds;
        stampSeconds = chunks.stamp(stampSeconds + 1 / rateHz);
        if (newChunk || Math.abs(stampSeconds - previous) > RESET_SECONDS) {
            double change = stream.offsetSeconds(chunks.start(), stampSeconds) - offsetSeconds;
            offsetSeconds += change;
            steadyOffsetSeconds += Math.abs(change) < RESET_SECONDS ? 0 : change;
        }
        ByteBuffer bytes = chunks.take(stream.signalCount * type.bytes);
        for (int signal = 0; signal < stream.signalCount; signal++) {
            values[signal] = type.get(bytes);
        }
        if (--leftInChunk == 0) {
            chunks.requireEnd();
        }
        values[stream.signalCount] = stampSeconds + steadyOffsetSeconds;
        values[stream.signalCount + 1] = offsetSeconds - steadyOffsetSeconds;
        return true;
    }

    private void finish() {
        passMarkers(Double.POSITIVE_INFINITY);
        scaler.finish();
        double seconds = index / rateHz;
        if (Math.abs(lastSeconds - firstSeconds - seconds)
                > Math.max(LARGEST_DRIFT * seconds, LARGEST_JITTER_SECONDS)) {
            input.note(
                    "warning: the times span " + Text.number(lastSeconds - firstSeconds) + " s, but the samples span "
                            + Text.number(seconds) + " s at " + Text.number(rateHz)
                            + " Hz; the rate is wrong, or samples were lost unseen");
        }
    }
}
