package eegedge.hub.messages.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.frontend.Channel;
import eegedge.frontend.StreamFormat;
import eegedge.message.Topic;
import eegedge.recording.internal.Prefiltering;
import eegedge.stage.PassBand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Reads a meta message, or the missing node that stands for one that has not come. */
public record Meta(JsonNode body) {
    private static final int MOST_STATED = 64;

    /**
     * What a device says that the broker has taken of one stream.
     *
     * @param sinceMillis when the broker took the first of them
     */
    public record Delivered(String stream, long sinceMillis, long frames, long features, long events) {
        public long count(Topic topic) {
            return topic == Topic.FRAMES ? frames : topic == Topic.FEATURES ? features : events;
        }
    }

    public List<Delivered> delivered() {
        return body.path("delivered")
                .valueStream()
                .limit(MOST_STATED)
                .filter(one -> one.path("stream").asText().matches("[\\w-]{1,128}"))
                .map(one -> new Delivered(
                        one.path("stream").asText(),
                        one.path("t").asLong(),
                        count(one, Topic.FRAMES),
                        count(one, Topic.FEATURES),
                        count(one, Topic.EVENTS)))
                .toList();
    }

    public String channelName(int index) {
        return body.path("channels").path(index).asText("ch" + (index + 1));
    }

    public StreamFormat formatOf(Frame frame, IntFunction<String> names) {
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < frame.channels(); i++) {
            Channel channel = Channel.nanovolts(names.apply(i));
            // At the lowest gains a signal can exceed what nanovolts span.
            double widest = body.path("rail_uv").path(i).doubleValue() / Integer.MAX_VALUE;
            channels.add(new Channel(
                    channel.name(), Math.max(channel.microvoltsPerCount(), widest), channel.railMicrovolts(), null));
        }
        return new StreamFormat(body.path("front_end").asText("MQTT"), frame.rateHz(), channels);
    }

    /** What a file's header says was done to the signal. Without a meta, that is only that it is a device's output. */
    public String prefiltering() {
        JsonNode band = body.path("pass_band_hz");
        return body.isMissingNode()
                ? "cleaned"
                : Prefiltering.of(
                        body.path("stages").valueStream().map(JsonNode::asText).toList(),
                        new PassBand(band.path(0).asDouble(0), band.path(1).asDouble(Double.POSITIVE_INFINITY)));
    }

    private static long count(JsonNode stream, Topic topic) {
        return Math.max(0, stream.path(topic.label).asInt());
    }
}
