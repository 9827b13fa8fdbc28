package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.store.internal.Held;

/** Numbers on their way into JSON. */
public final class Numbers {
    private Numbers() {}

    /** The message as it was sent, but for its date. */
    public static String corrected(Held<JsonNode> message) {
        ObjectNode copy = message.body().<ObjectNode>deepCopy().put("t", message.millis());
        return (message.dateUnsure() || copy.has("date_unsure") ? copy.put("date_unsure", message.dateUnsure()) : copy)
                .toString();
    }

    /** Null for NaN. */
    static JsonNode node(double value) {
        return Double.isFinite(value)
                ? JsonNodeFactory.instance.numberNode(value)
                : JsonNodeFactory.instance.nullNode();
    }

    static JsonNode node(JsonNode value) {
        return node(value.isNumber() ? value.doubleValue() : Double.NaN);
    }
}
