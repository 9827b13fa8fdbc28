package eegedge.hub.messages.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.frontend.Flags;
import eegedge.message.Json;
import eegedge.message.Topic;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A device's message, parsed once, with the fields that subscribers rely on checked. Fields that they do not know are let be.
 * A field that its topic lacks is empty or 0.
 */
public record Incoming(
        String device,
        Topic topic,
        String stream,
        long seq,
        long firstSample,
        String kind,
        @Nullable Frame signal,
        JsonNode body) {
    /** The topics whose messages carry a seq. */
    public static final List<Topic> NUMBERED = List.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS);

    /** A summary has five levels. */
    private static final int DEEPEST = 20;

    private static final ObjectReader READER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    /** Two bytes of brackets take a hundred of the heap. */
    private static final int MOST_BRACKETS = 50_000;

    private static final int LONGEST_ID = 128;
    private static final int MOST_CHANNELS = 1024;
    private static final long LARGEST_INDEX = 1L << 53;

    /** Throws IllegalArgumentException saying what is wrong with it. */
    public static Incoming parse(String device, Topic topic, byte[] payload) {
        require(
                IntStream.range(0, payload.length)
                                .filter(i -> payload[i] == '{' || payload[i] == '[')
                                .count()
                        <= MOST_BRACKETS,
                "it holds too many lists and objects");
        JsonNode body;
        try {
            body = READER.readTree(payload);
        } catch (StreamConstraintsException e) {
            throw new IllegalArgumentException("it is nested too deeply, or holds an absurd number", e);
        } catch (IOException e) {
            throw new IllegalArgumentException("it is not JSON", e);
        }
        require(body.isObject(), "it is not a JSON object");
        require(body.path("v").isInt() && body.path("v").intValue() == Json.MESSAGE_VERSION, "its \"v\" is not 1");
        require(device.length() <= LONGEST_ID, "its device id is too long");
        boolean numbered = NUMBERED.contains(topic);
        String stream = numbered || topic == Topic.META ? text(body, "stream") : "";
        long seq = numbered ? index(body, "seq") : 0;
        long firstSample = numbered ? index(body, "first_sample") : 0;
        switch (topic) {
            case STATUS -> {
                var unused = text(body, "state");
            }
            case FEATURES, META -> requireChannels(body, "channels");
            case FRAMES -> requireChannels(body, "uv");
            default -> {}
        }
        return topic == Topic.FRAMES
                ? new Incoming(device, topic, stream, seq, firstSample, "", Frame.of(body), body)
                : new Incoming(
                        device,
                        topic,
                        stream,
                        seq,
                        firstSample,
                        topic == Topic.EVENTS ? text(body, "kind") : "",
                        null,
                        finite(body));
    }

    /** Only for a message of the topic frames. */
    public Frame frame() {
        return Objects.requireNonNull(signal);
    }

    /** The flags of one entry of a features message's channels. */
    public static int reasonsOf(JsonNode channel) {
        return flagsOf(channel.path("reasons"));
    }

    /** Names that this release does not know are passed over. */
    static int flagsOf(JsonNode names) {
        int flags = 0;
        for (JsonNode name : names) {
            int bit = Flags.NAMES.indexOf(name.asText());
            flags |= bit < 0 ? 0 : 1 << bit;
        }
        return flags;
    }

    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** A number such as 1e999 is no measurement, and becomes null. */
    private static JsonNode finite(JsonNode value) {
        if (value instanceof ObjectNode fields) {
            fields.properties().forEach(field -> field.setValue(finite(field.getValue())));
        } else if (value instanceof ArrayNode items) {
            for (int i = 0; i < items.size(); i++) {
                items.set(i, finite(items.get(i)));
            }
        }
        return value instanceof NumericNode && !Double.isFinite(value.doubleValue())
                ? JsonNodeFactory.instance.nullNode()
                : value;
    }

    private static String text(JsonNode body, String field) {
        JsonNode value = body.path(field);
        require(
                value.isTextual() && value.asText().length() <= LONGEST_ID,
                "its \"" + field + "\" is not a short text");
        return value.asText();
    }

    private static long index(JsonNode body, String field) {
        JsonNode value = body.path(field);
        require(
                value.isIntegralNumber() && value.doubleValue() >= 0 && value.doubleValue() < LARGEST_INDEX,
                "its \"" + field + "\" is not a count");
        return value.longValue();
    }

    private static void requireChannels(JsonNode body, String field) {
        JsonNode value = body.path(field);
        require(
                value.isArray() && !value.isEmpty() && value.size() <= MOST_CHANNELS,
                "its \"" + field + "\" is not a list of channels");
    }
}
