package eegedge.hub.messages.internal;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import eegedge.message.Json;
import eegedge.message.Topic;
import java.io.IOException;
import java.util.List;

/** A device's message, with the fields that the hub relies on checked. Fields that it does not know are let be. */
public record Incoming(String device, Topic topic, JsonNode body) {
    /** The topics whose messages carry a seq. */
    public static final List<Topic> NUMBERED = List.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS);

    private static final ObjectReader READER =
            new ObjectMapper().reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final int LONGEST_ID = 128;
    private static final int MOST_CHANNELS = 1024;
    private static final long LARGEST_INDEX = 1L << 53;

    /** Throws IllegalArgumentException saying what is wrong with it. */
    public static Incoming parse(String device, Topic topic, byte[] payload) {
        JsonNode body;
        try {
            body = READER.readTree(payload);
        } catch (IOException e) {
            throw new IllegalArgumentException("it is not JSON", e);
        }
        require(body.isObject(), "it is not a JSON object");
        require(body.path("v").isInt() && body.path("v").intValue() == Json.MESSAGE_VERSION, "its \"v\" is not 1");
        require(device.length() <= LONGEST_ID, "its device id is too long");
        Incoming message = new Incoming(device, topic, body);
        message.check();
        return message;
    }

    public String stream() {
        return body.path("stream").asText();
    }

    public long seq() {
        return body.path("seq").longValue();
    }

    public long firstSample() {
        return body.path("first_sample").longValue();
    }

    /** How many samples a frame holds of each channel. */
    public int samples() {
        return body.path("uv").path(0).size();
    }

    /** How many samples the device had before this frame and left out on purpose. */
    public long leftOut() {
        return Math.max(0, body.path("left_out").longValue());
    }

    public double rateHz() {
        return body.path("rate").doubleValue();
    }

    private void check() {
        if (NUMBERED.contains(topic)) {
            requireText("stream");
            requireIndex("seq");
            requireIndex("first_sample");
        }
        switch (topic) {
            case STATUS -> requireText("state");
            case EVENTS -> requireText("kind");
            case FEATURES -> requireChannels("channels");
            case FRAMES -> checkFrame();
            case META -> {
                requireText("stream");
                requireChannels("channels");
            }
            default -> {}
        }
    }

    private void checkFrame() {
        require(rateHz() >= 1 && rateHz() <= 1e6, "its \"rate\" is not a sample rate");
        requireChannels("uv");
        for (JsonNode channel : body.path("uv")) {
            require(
                    channel.isArray() && !channel.isEmpty() && channel.size() == samples(),
                    "its channels are empty or differ in length");
            for (JsonNode value : channel) {
                require(
                        value.isNull() || (value.isNumber() && Double.isFinite(value.doubleValue())),
                        "a sample is not a number");
            }
        }
    }

    private void requireText(String field) {
        JsonNode value = body.path(field);
        require(
                value.isTextual() && value.asText().length() <= LONGEST_ID,
                "its \"" + field + "\" is not a short text");
    }

    private void requireIndex(String field) {
        JsonNode value = body.path(field);
        require(
                value.isIntegralNumber() && value.doubleValue() >= 0 && value.doubleValue() < LARGEST_INDEX,
                "its \"" + field + "\" is not a count");
    }

    private void requireChannels(String field) {
        JsonNode value = body.path(field);
        require(
                value.isArray() && !value.isEmpty() && value.size() <= MOST_CHANNELS,
                "its \"" + field + "\" is not a list of channels");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
