package eegedge.hub.watch.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Mark;
import eegedge.hub.messages.internal.Meta;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingWriter;
import eegedge.recording.recorder.internal.LiveRecording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One recording made of a stream's frames. Its sample 0 is the first sample received. */
final class StreamFile implements AutoCloseable {
    final Path path;
    final String device;
    final String stream;

    private final StreamFormat format;
    private final LiveRecording writer;
    private final SampleBlock block;
    private final long origin;
    private long nextSample;
    private long storedSamples;

    /** The meta may be a missing node, and then the channels are numbered. */
    StreamFile(Path path, Incoming firstFrame, JsonNode meta) {
        Meta described = new Meta(meta);
        this.path = path;
        device = firstFrame.device();
        stream = firstFrame.stream();
        origin = firstFrame.firstSample();
        nextSample = origin;
        format = described.formatOf(firstFrame.frame(), described::channelName);
        JsonNode time = firstFrame.body().path("t");
        Instant start = time.isNumber() ? Instant.ofEpochMilli(time.longValue()) : null;
        try {
            if (path.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
                describeCsv(start, meta);
            }
            writer = LiveRecording.create(
                    path, new LiveRecording.Heading(format, device, start, described.prefiltering()));
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        block = new SampleBlock(format.channelCount());
    }

    /** A further line or column would break the CSV's readers, so a file beside it says whose signal it holds. */
    private void describeCsv(@Nullable Instant start, JsonNode meta) throws IOException {
        ObjectNode about = JsonNodeFactory.instance
                .objectNode()
                .put("device", device)
                .put("stream", stream)
                .put("first_sample", origin)
                .put("start", start == null ? null : start.toString());
        about.set("meta", meta.isMissingNode() ? null : meta);
        try (OutputFile file = OutputFile.create(path.resolveSibling(path.getFileName() + ".json"))) {
            file.stream().write((about.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
            file.commit();
        }
    }

    boolean continuesWith(Incoming frame) {
        return frame.stream().equals(stream) && isInReach(frame.firstSample());
    }

    long nextSample() {
        return nextSample;
    }

    /** Returns false for a frame that has no place in the file: too late, or of another shape. */
    boolean write(Incoming message) {
        Frame frame = message.frame();
        if (message.firstSample() < nextSample
                || frame.channels() != format.channelCount()
                || frame.rateHz() != format.rateHz()) {
            return false;
        }
        for (int done = 0; done < frame.samples(); done += block.length) {
            block.firstSample = message.firstSample() - origin + done;
            frame.copyInto(block, format, done);
            try {
                writer.write(block);
            } catch (IOException e) {
                throw FileErrors.writing(path, e);
            }
        }
        nextSample = message.firstSample() + frame.samples();
        return true;
    }

    void annotate(Mark mark) {
        if (mark.firstSample() >= origin && isInReach(mark.firstSample())) {
            writer.annotate(new Annotation(
                    (mark.firstSample() - origin) / format.rateHz(), mark.samples() / format.rateHz(), mark.text()));
        }
    }

    void store() {
        try {
            writer.store();
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        storedSamples = nextSample - origin;
    }

    /** Completes the file, and returns what the user should know about it. */
    List<String> finish() {
        store();
        try {
            return writer.finish();
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    double storedSeconds() {
        return storedSamples / format.rateHz();
    }

    @Override
    public void close() {
        writer.close();
    }

    private boolean isInReach(long sample) {
        return sample - nextSample < RecordingWriter.LONGEST_FILLED_GAP_SECONDS * format.rateHz();
    }
}
