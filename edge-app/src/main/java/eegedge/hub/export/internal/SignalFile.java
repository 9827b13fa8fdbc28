package eegedge.hub.export.internal;

import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Mark;
import eegedge.hub.messages.internal.Meta;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingWriter;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.edf.EdfWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A BDF+ file of stored frames of one shape. It keeps time over a gap within a stream, while the filling stays small beside the
 * signal. Anywhere else, and where the device left frames out on purpose, the signal is joined, with an annotation that gives the
 * true time and that MNE takes for a boundary.
 */
final class SignalFile implements AutoCloseable {
    /** An episode is dated at its start, so events are read from this long before the span. */
    private static final Duration LONGEST_EPISODE = Duration.ofDays(1);

    /** Events are written among the frames, this much at a time. All at the end, they would swell every record. */
    private static final long MARKED_MILLIS = 60_000;

    /** Beyond this, there is never more filling than signal. */
    private static final double FREE_FILLING_SECONDS = 300;

    /** A run of one stream's samples, which lie in the file this far from their own index. */
    private record Stretch(StoredStream stream, long shift) {}

    final Path path;
    final StreamFormat format;
    final long startMillis;
    final List<Annotation> annotations = new ArrayList<>();

    private final Holdings held;
    private final Signal signal;
    private final Span span;
    private final EdfWriter writer;
    private final SampleBlock block;
    private final long mostSamples;

    /** By the index in the file at which each starts. */
    private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

    /** Those that reach beyond what has been written. */
    private final List<Mark> waiting = new ArrayList<>();

    private long nextIndex;
    private long filledSamples;
    private long markedToMillis;

    /** It takes its shape from the first frame, which must still be written. Beyond so many values, writing throws InputException. */
    SignalFile(Path path, Holdings held, Signal signal, Span span, Held<Frame> first, long mostValues) {
        this.held = held;
        this.signal = signal;
        this.path = path;
        startMillis = first.millis();
        this.span = span;
        format = formatOf(first);
        mostSamples = mostValues / format.channelCount();
        block = new SampleBlock(format.channelCount());
        String done = signal.prefiltering(first.stream());
        writer = new EdfWriter(path, EdfVariant.BDF, format, Instant.ofEpochMilli(first.millis()), done, held.name);
        beginStream();
        begin(first);
    }

    boolean canHold(Held<Frame> message) {
        return message.body().rateHz() == format.rateHz()
                && message.body().channels() == format.channelCount()
                && (current().stream == message.stream()
                        || formatOf(message).channelNames().equals(format.channelNames()));
    }

    void write(Held<Frame> message) {
        Frame frame = message.body();
        boolean sameStream = current().stream == message.stream();
        if (!sameStream) {
            markTo(span.to(), true);
            beginStream();
        }
        long gap = message.firstSample() + current().shift - nextIndex;
        if (!sameStream || (frame.leftOut() > 0 && nextIndex > 0) || !mayFill(gap)) {
            begin(message);
            note(new Annotation(
                    nextIndex / format.rateHz(), 0, "BAD_join, resumes at " + Instant.ofEpochMilli(message.millis())));
        } else {
            filledSamples += gap;
            nextIndex += gap;
        }
        if (nextIndex > mostSamples) {
            throw new InputException("the hub's disk has room to prepare the signal only up to "
                    + Instant.ofEpochMilli(message.millis()) + "; ask for a shorter time");
        }
        for (int done = 0; done < frame.samples(); done += block.length) {
            block.firstSample = nextIndex;
            frame.copyInto(block, format, done);
            writer.write(block);
            nextIndex += block.length;
        }
        if (message.millis() > markedToMillis + MARKED_MILLIS) {
            markTo(message.millis(), false);
        }
    }

    void finish() {
        markTo(span.to(), true);
        writer.finish();
    }

    @Override
    public void close() {
        writer.close();
    }

    private void note(Annotation annotation) {
        annotations.add(annotation);
        writer.annotate(annotation);
    }

    private boolean mayFill(long gap) {
        double signalSamples = (double) (nextIndex - filledSamples);
        return gap >= 0
                && gap < RecordingWriter.LONGEST_FILLED_GAP_SECONDS * format.rateHz()
                && filledSamples + gap <= signalSamples + FREE_FILLING_SECONDS * format.rateHz();
    }

    private void beginStream() {
        markedToMillis = Math.max(Span.ALL.from(), span.from() - LONGEST_EPISODE.toMillis());
    }

    private void markTo(long millis, boolean streamIsOver) {
        Stretch now = current();
        held.events(now.stream, new Span(markedToMillis, millis), event -> {
            Mark mark = Mark.ofRestOrOther(now.stream.device, event.body());
            if (mark != null) {
                waiting.add(mark);
            }
        });
        markedToMillis = millis;
        waiting.removeIf(mark -> {
            boolean written = streamIsOver || mark.firstSample() + now.shift < nextIndex - mark.samples();
            if (written) {
                annotate(now.stream, mark);
            }
            return written;
        });
    }

    private void annotate(StoredStream stream, Mark mark) {
        long end = nextIndex;
        for (Map.Entry<Long, Stretch> entry : stretches.descendingMap().entrySet()) {
            Stretch stretch = entry.getValue();
            if (stretch.stream != stream) {
                return;
            }
            long from = Math.max(mark.firstSample() + stretch.shift, entry.getKey());
            long to = Math.min(mark.firstSample() + stretch.shift + mark.samples(), end);
            if (from < to || (mark.samples() == 0 && from == to && from < end)) {
                note(new Annotation(from / format.rateHz(), (to - from) / format.rateHz(), signal.annotation(mark)));
            }
            end = entry.getKey();
        }
    }

    private Stretch current() {
        return stretches.lastEntry().getValue();
    }

    private void begin(Held<Frame> first) {
        stretches.put(nextIndex, new Stretch(first.stream(), nextIndex - first.firstSample()));
    }

    private StreamFormat formatOf(Held<Frame> frame) {
        return new Meta(frame.stream().meta())
                .formatOf(
                        frame.body(),
                        held.channelNames(frame.stream(), frame.body().channels()));
    }
}
