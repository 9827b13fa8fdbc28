package eegedge.hub.care.internal;

import eegedge.hub.watch.internal.StreamFile;
import eegedge.hub.messages.internal.Mark;
import eegedge.hub.messages.internal.Incoming;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.hub.store.internal.Frame;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import eegedge.message.Topic;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingWriter;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.edf.EdfWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A BDF+ file of stored frames. It keeps time over a gap of up to an hour within a stream. Anywhere else, and where
 * the device left frames out on purpose, the signal is joined, with an annotation that gives the true time and that MNE takes for a boundary.
 */
final class SignalFile implements AutoCloseable {
    /** An episode is dated at its start, so events are read from this long before the span. */
    private static final Duration LONGEST_EPISODE = Duration.ofDays(1);

    /** A run of one stream's samples, which lie in the file this far from their own index. */
    private record Stretch(StoredStream stream, long shift) {}

    private final Path path;
    private final Holdings held;
    /** By the index in the file at which each starts. */
    private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

    private @Nullable Open open;
    private long nextIndex;
    private long mostValues = Long.MAX_VALUE;

    private record Open(EdfWriter writer, StreamFormat format, SampleBlock block) {}

    SignalFile(Path path, Holdings held) {
        this.path = path;
        this.held = held;
    }

    /** Beyond so many samples of all channels together, adding throws InputException. */
    void limitTo(long values) {
        mostValues = values;
    }

    /** Throws InputException if its channels or rate differ from those before it. */
    void add(StoredStream stream, Span span) {
        held.frames(stream, span, this::write);
        if (open == null || current().stream != stream) {
            return;
        }
        Open file = open;
        long from = Math.max(Span.ALL.from(), span.from() - LONGEST_EPISODE.toMillis());
        held.events(stream, new Span(from, span.to()), event -> {
            Mark mark = Mark.of(new Incoming(held.device, Topic.EVENTS, event.body()));
            if (mark != null) {
                annotate(file, stream, mark);
            }
        });
    }

    /** Returns false, and leaves no file, if there were no frames. */
    boolean finish() {
        if (open != null) {
            open.writer.finish();
        }
        return open != null;
    }

    @Override
    public void close() {
        if (open != null) {
            open.writer.close();
        }
    }

    private void write(Held<Frame> message) {
        Frame frame = message.body();
        if (open == null) {
            open = create(message);
            begin(message);
        }
        StreamFormat format = open.format;
        boolean sameStream = current().stream == message.stream();
        if (frame.rateHz() != format.rateHz()
                || frame.flags().length != format.channelCount()
                || (!sameStream && !formatOf(message).channelNames().equals(format.channelNames()))) {
            throw new InputException("the channels or the rate change at " + Instant.ofEpochMilli(message.millis())
                    + ", and one file cannot hold both; ask for the time before and after it separately");
        }
        long gap = message.firstSample() + current().shift - nextIndex;
        if (!sameStream
                || (frame.leftOut() > 0 && nextIndex > 0)
                || gap < 0
                || gap / format.rateHz() >= RecordingWriter.LONGEST_FILLED_GAP_SECONDS) {
            begin(message);
            open.writer.annotate(new Annotation(
                    nextIndex / format.rateHz(), 0, "BAD_join, resumes at " + Instant.ofEpochMilli(message.millis())));
        }
        nextIndex = message.firstSample() + current().shift;
        if (nextIndex > mostValues / format.channelCount()) {
            throw new InputException("the hub's disk has room to prepare the signal only up to "
                    + Instant.ofEpochMilli(message.millis()) + "; ask for a shorter time");
        }
        SampleBlock block = open.block;
        for (int done = 0; done < frame.samples(); done += block.length) {
            block.firstSample = nextIndex;
            block.length = Math.min(block.capacity(), frame.samples() - done);
            for (int channel = 0; channel < block.channelCount(); channel++) {
                for (int i = 0; i < block.length; i++) {
                    double microvolts = frame.microvolts(channel, done + i);
                    block.counts[channel][i] = format.channel(channel).toCounts(microvolts);
                    block.flags[channel][i] = Double.isNaN(microvolts) ? Flags.GAP : 0;
                }
            }
            open.writer.write(block);
            nextIndex += block.length;
        }
    }

    private void annotate(Open file, StoredStream stream, Mark mark) {
        long end = nextIndex;
        for (Map.Entry<Long, Stretch> entry : stretches.descendingMap().entrySet()) {
            Stretch stretch = entry.getValue();
            if (stretch.stream != stream) {
                return;
            }
            long from = Math.max(mark.firstSample() + stretch.shift, entry.getKey());
            long to = Math.min(mark.firstSample() + stretch.shift + mark.samples(), end);
            if (from < to || (mark.samples() == 0 && from == to && from < end)) {
                double rateHz = file.format.rateHz();
                file.writer.annotate(new Annotation(from / rateHz, (to - from) / rateHz, mark.text()));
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

    private Open create(Held<Frame> first) {
        StreamFormat format = formatOf(first);
        String stages = StreamFile.stagesOf(first.stream().meta());
        Instant start = Instant.ofEpochMilli(first.millis());
        return new Open(
                new EdfWriter(path, EdfVariant.BDF, format, start, stages, held.device),
                format,
                new SampleBlock(format.channelCount()));
    }

    private static StreamFormat formatOf(Held<Frame> frame) {
        return StreamFile.formatOf(
                frame.stream().meta(), frame.body().flags().length, frame.body().rateHz());
    }
}
