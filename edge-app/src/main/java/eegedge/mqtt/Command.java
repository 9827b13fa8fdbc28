package eegedge.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import eegedge.message.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message from the cmd topic.
 *
 * @param id the sender's own text or whole number, which the reply repeats
 * @param refusal why it must not be obeyed, or empty
 */
record Command(@Nullable Object id, @Nullable String name, String text, String refusal) {
    private static final int LARGEST_BYTES = 4096;
    private static final int LONGEST_TEXT = 256;
    private static final List<String> NAMES = List.of("start", "stop", "marker", "impedance", "rest", "cancel_rest");
    private static final JsonFactory JSON = new JsonFactory().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    static Command parse(byte[] payload) {
        if (payload.length > LARGEST_BYTES) {
            return new Command(null, null, "", "the command is too large; the limit is " + LARGEST_BYTES + " bytes");
        }
        Map<String, Object> fields;
        try {
            fields = fields(payload);
        } catch (IOException e) {
            return new Command(
                    null, null, "", "the command is malformed; send a JSON object like {\"command\":\"stop\"}");
        }
        Object id = fields.get("id");
        String name = fields.get("command") instanceof String word && NAMES.contains(word) ? word : null;
        String text = fields.get("text") instanceof String words ? words : "";
        String refusal = "";
        if (!fields.getOrDefault("v", (long) Json.MESSAGE_VERSION).equals((long) Json.MESSAGE_VERSION)) {
            refusal = "\"v\" must be " + Json.MESSAGE_VERSION;
        } else if (name == null) {
            refusal = "\"command\" must be one of " + String.join(", ", NAMES);
        } else if (name.equals("marker") && (text.isBlank() || text.codePointCount(0, text.length()) > LONGEST_TEXT)) {
            refusal = "a marker needs a \"text\" of 1 to " + LONGEST_TEXT + " characters";
        }
        return new Command(id instanceof JsonToken ? null : id, name, text, refusal);
    }

    /** Text and whole numbers; any other value stands as its token. */
    private static Map<String, Object> fields(byte[] payload) throws IOException {
        Map<String, Object> fields = new HashMap<>();
        try (JsonParser parser = JSON.createParser(payload)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IOException("not an object");
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken token = parser.nextToken();
                fields.put(
                        name,
                        switch (token) {
                            case VALUE_STRING -> parser.getText();
                            case VALUE_NUMBER_INT -> Long.valueOf(parser.getLongValue());
                            default -> token;
                        });
                parser.skipChildren();
            }
            if (parser.nextToken() != null) {
                throw new IOException("more than one object");
            }
        }
        return fields;
    }
}
