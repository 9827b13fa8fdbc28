package eegedge.message;

import eegedge.config.Version;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.message.internal.Sending;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.summary.internal.Gate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns one stream into messages. Any thread may call {@link #eventNow}; the rest is the processing thread's. */
public final class StreamEncoder {
    private final StreamInfo stream;
    private final Consumer<Message> sink;
    private final FrameEncoder frames;
    private final Series features;
    private final Series events;
    private final Sending sending;
    private final Gate frameGate;
    private final Gate rawGate;
    private final Gate featureGate;
    private final Gate episodeGate;

    private long latestSample;
    private long latestEpochMillis = System.currentTimeMillis();
    private boolean latestSynced;

    /** The sink must not wait. */
    public StreamEncoder(StreamInfo stream, double frameSeconds, Consumer<Message> sink) {
        this(stream, frameSeconds, Sending.EVERYTHING, sink);
    }

    /** One that leaves some messages out. They get no seq, so a hole is still a loss. */
    public StreamEncoder(StreamInfo stream, double frameSeconds, Sending sending, Consumer<Message> sink) {
        this.sending = sending;
        frameGate = new Gate(sending.frames());
        rawGate = new Gate(sending.raw());
        featureGate = new Gate(sending.features());
        episodeGate = new Gate(sending.episodes());
        this.stream = stream;
        this.sink = sink;
        frames = new FrameEncoder(stream, frameSeconds, rawGate, frame -> {
            noteTimeOf(frame.firstSample());
            sink.accept(frame);
        });
        features = new Series(Topic.FEATURES, stream);
        events = new Series(Topic.EVENTS, stream);
    }

    /** The description that goes just ahead of the stream's first message. */
    public Message meta(String device) {
        return new Message(Topic.META, stream.id(), 0, 0, 0, 0, Json.message(metaFields(device)));
    }

    /** The description for any other time, marked so that a subscriber does not expect seq 0 to follow. */
    public byte[] repeatedMeta(String device) {
        return repeatedMeta(device, List.of());
    }

    /** The same, with what the broker has taken of the latest streams. */
    public byte[] repeatedMeta(String device, List<Map<String, Object>> delivered) {
        Map<String, Object> fields = metaFields(device);
        if (!delivered.isEmpty()) {
            fields.put("delivered", delivered);
        }
        fields.put("repeat", true);
        return Json.message(fields);
    }

    private Map<String, Object> metaFields(String device) {
        StreamFormat format = stream.output();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("stream", stream.id());
        fields.put("device", device);
        fields.put("rate", format.rateHz());
        fields.put("input_rate", stream.input().rateHz());
        fields.put("channels", format.channelNames());
        fields.put(
                "types",
                format.channels().stream()
                        .map(channel -> channel.kind().name().toLowerCase(Locale.ROOT))
                        .toList());
        fields.put("stages", stream.stages());
        fields.put(
                "pass_band_hz", List.of(sending.kept().lowHz(), sending.kept().highHz()));
        fields.put("delay_s", stream.delaySeconds());
        fields.put("gain", format.channels().stream().map(Channel::gain).toList());
        fields.put(
                "rail_uv",
                format.channels().stream().map(Channel::railMicrovolts).toList());
        fields.put("front_end", format.frontEnd());
        fields.put("live", stream.live());
        fields.put("version", Version.NUMBER);
        fields.put("commit", Version.COMMIT);
        fields.put(
                "sends",
                new TreeMap<>(Map.of(
                        "frames", sending.frames(), "features", sending.features(), "episodes", sending.episodes())));
        fields.put("raw", sending.raw());
        fields.put("off_between_wears", sending.offBetweenWears());
        fields.put("health_s", sending.healthSeconds());
        return fields;
    }

    public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        if (frameGate.isOpen()) {
            frames.add(cleaned, uncleaned);
        } else {
            frames.leaveOut(cleaned.length);
            noteTimeOf(cleaned.firstSample);
        }
    }

    /** Sends a half-filled frame. */
    public void flush() {
        frames.flush();
    }

    public void features(FeatureWindow window) {
        if (featureGate.isOpen()) {
            FeatureEncoder.encode(features, window);
            sink.accept(features.message(0));
        } else {
            features.leaveOut(1);
        }
    }

    public void event(Event event) {
        event(event, message -> {});
    }

    /** Shows the event's message to someone before the sink gets it. */
    public synchronized void event(Event event, Consumer<Message> first) {
        frameGate.follow(event);
        rawGate.follow(event);
        featureGate.follow(event);
        episodeGate.follow(event);
        if (episodeGate.isOpen() || !event.details().containsKey("channel")) {
            Message message = finishEvent(events.open(event.firstSample()), event.kind(), event.details());
            first.accept(message);
            sink.accept(message);
        }
    }

    /** An event that belongs to no sample. It is dated at the latest frame. */
    public synchronized void eventNow(String kind, Map<String, Object> details) {
        sink.accept(finishEvent(events.open(latestSample, latestEpochMillis, latestSynced), kind, details));
    }

    private Message finishEvent(JsonBuffer json, String kind, Map<String, Object> details) {
        json.name("kind").text(kind);
        details.forEach((name, value) -> json.name(name).value(value));
        json.close('}');
        return events.message(0);
    }

    private synchronized void noteTimeOf(long sample) {
        latestSample = sample;
        latestEpochMillis = stream.timeline().epochMillis(sample);
        latestSynced = stream.timeline().syncedAt(sample);
    }
}
