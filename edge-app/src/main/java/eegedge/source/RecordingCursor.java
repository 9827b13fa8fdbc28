package eegedge.source;

import eegedge.config.Config;
import eegedge.frontend.ChannelLists;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import eegedge.recording.input.internal.HeapRoom;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Steps through a recording one sample index at a time, gaps included. If it is used after being closed, it opens the
 * file again and carries on, so that a recovery never plays anything twice.
 */
final class RecordingCursor {
    static final String GAP_CAUSE = "recording_gap";

    private static final Logger LOG = LoggerFactory.getLogger(RecordingCursor.class);

    enum Step {
        SAMPLE,
        GAP,
        END
    }

    /** The latest sample. They stay as they are through a gap. */
    final int[] counts;

    final int[] flags;

    private final Path file;
    private final Config config;
    private final StreamFormat format;
    private final SampleBlock block;
    private final Set<String> notes = new HashSet<>();
    private final PriorityQueue<Annotation> annotations =
            new PriorityQueue<>(Comparator.comparingDouble(Annotation::onsetSeconds));
    private @Nullable RecordingReader reader;
    private long nextIndex;
    private long annotationsTaken;
    private long annotationsMet;
    private boolean ended;

    RecordingCursor(Path file, Config config) {
        this.file = file;
        this.config = config;
        StreamFormat own = reader().format();
        close();
        format = new StreamFormat(
                own.frontEnd(),
                own.rateHz(),
                ChannelLists.renamed(own.channels(), config.get(SourceKeys.CHANNEL_NAMES)));
        HeapRoom.require(config, format);
        block = new SampleBlock(format.channelCount());
        counts = new int[format.channelCount()];
        flags = new int[format.channelCount()];
    }

    StreamFormat format() {
        return format;
    }

    /** The number of steps taken, short of the end. */
    long nextIndex() {
        return nextIndex;
    }

    Step next() {
        while (!ended && nextIndex >= block.endSample()) {
            readBlock();
        }
        if (ended) {
            return Step.END;
        }
        long offset = nextIndex++ - block.firstSample;
        if (offset < 0) {
            return Step.GAP;
        }
        for (int channel = 0; channel < counts.length; channel++) {
            counts[channel] = block.counts[channel][(int) offset];
            flags[channel] = block.flags[channel][(int) offset];
        }
        return Step.SAMPLE;
    }

    /** Hands over the annotations that are nearer to this position, or an earlier one, than to the next sample. */
    void passAnnotations(double position, SampleSink sink) {
        while (!annotations.isEmpty() && annotations.element().onsetSeconds() * format.rateHz() < position + 0.5) {
            sink.annotation(annotations.remove().text());
        }
    }

    void close() {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }

    private void readBlock() {
        RecordingReader open = reader();
        ended = !open.read(block);
        for (Annotation annotation : open.takeAnnotations()) {
            if (++annotationsMet > annotationsTaken) {
                annotationsTaken++;
                annotations.add(annotation);
            }
        }
    }

    private RecordingReader reader() {
        if (reader == null) {
            annotationsMet = 0;
            reader = Recordings.open(file, config, note -> {
                if (notes.add(note)) {
                    LOG.info("{}", note);
                }
            });
        }
        return reader;
    }
}
