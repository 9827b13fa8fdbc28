package eegedge.hub.watch.internal;

import eegedge.hub.messages.internal.Mark;
import eegedge.hub.messages.internal.Incoming;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingWriter;
import eegedge.recording.recorder.internal.LiveRecording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One recording made of a stream's frames. Its sample 0 is the first sample received. */
public final class StreamFile implements AutoCloseable {
    public final Path path;
    public final String device;
    public final String stream;

    private final StreamFormat format;
    private final LiveRecording writer;
    private final SampleBlock block;
    private final long origin;
    private long nextSample;
    private long storedSamples;

    /** The meta may be a missing node, and then the channels are numbered. */
    public StreamFile(Path path, Incoming firstFrame, JsonNode meta) {
        this.path = path;
        device = firstFrame.device();
        stream = firstFrame.stream();
        origin = firstFrame.firstSample();
        nextSample = origin;
        format = formatOf(meta, firstFrame.body().path("uv").size(), firstFrame.rateHz());
        JsonNode time = firstFrame.body().path("t");
        Instant start = time.isNumber() ? Instant.ofEpochMilli(time.longValue()) : null;
        try {
            if (path.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
                describeCsv(start, meta);
            }
            writer = LiveRecording.create(path, new LiveRecording.Heading(format, device, start, stagesOf(meta)));
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        block = new SampleBlock(format.channelCount());
    }

    public static StreamFormat formatOf(JsonNode meta, int channelCount, double rateHz) {
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < channelCount; i++) {
            Channel channel = Channel.nanovolts(meta.path("channels").path(i).asText("ch" + (i + 1)));
            // At the lowest gains a signal can exceed what nanovolts span.
            double widest = meta.path("rail_uv").path(i).doubleValue() / Integer.MAX_VALUE;
            channels.add(new Channel(
                    channel.name(), Math.max(channel.microvoltsPerCount(), widest), channel.railMicrovolts(), null));
        }
        return new StreamFormat(meta.path("front_end").asText("MQTT"), rateHz, channels);
    }

    public static String stagesOf(JsonNode meta) {
        List<String> stages = new ArrayList<>();
        meta.path("stages").forEach(stage -> stages.add(stage.asText()));
        return String.join(",", stages);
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

    public long nextSample() {
        return nextSample;
    }

    /** Returns false for a frame that has no place in the file: too late, or of another shape. */
    public boolean write(Incoming frame) {
        JsonNode values = frame.body().path("uv");
        if (frame.firstSample() < nextSample
                || values.size() != format.channelCount()
                || frame.rateHz() != format.rateHz()) {
            return false;
        }
        for (int done = 0; done < frame.samples(); done += block.length) {
            block.firstSample = frame.firstSample() - origin + done;
            block.length = Math.min(block.capacity(), frame.samples() - done);
            for (int channel = 0; channel < values.size(); channel++) {
                for (int i = 0; i < block.length; i++) {
                    JsonNode value = values.get(channel).get(done + i);
                    block.counts[channel][i] = format.channel(channel).toCounts(value.doubleValue());
                    block.flags[channel][i] = value.isNull() ? Flags.GAP : 0;
                }
            }
            try {
                writer.write(block);
            } catch (IOException e) {
                throw FileErrors.writing(path, e);
            }
        }
        nextSample = frame.firstSample() + frame.samples();
        return true;
    }

    public void annotate(Mark mark) {
        if (mark.firstSample() >= origin && isInReach(mark.firstSample())) {
            writer.annotate(new Annotation(
                    (mark.firstSample() - origin) / format.rateHz(), mark.samples() / format.rateHz(), mark.text()));
        }
    }

    public void store() {
        try {
            writer.store();
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        storedSamples = nextSample - origin;
    }

    /** Completes the file, and returns what the user should know about it. */
    public List<String> finish() {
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
