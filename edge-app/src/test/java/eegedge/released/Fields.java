package eegedge.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import eegedge.testing.Listener;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The fields that some JSON has, each with the types of its values. A null says nothing of the type. */
final class Fields {
    private final Map<String, Set<JsonNodeType>> types = new TreeMap<>();

    /** Returns whether the message showed anything new. Which episodes come depends on the chain, so they count as one. */
    boolean add(Listener.Heard message) {
        JsonNode body = message.body();
        String kind = body.has("channel") ? "episode" : body.path("kind").asText("");
        return add((message.topic() + " " + kind).strip(), body);
    }

    boolean add(String path, JsonNode value) {
        boolean added = types.putIfAbsent(path, EnumSet.noneOf(JsonNodeType.class)) == null;
        if (!value.isNull()) {
            added |= types.get(path).add(value.getNodeType());
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            added |= add(path + "." + field.getKey(), field.getValue());
        }
        if (value.isArray()) {
            for (JsonNode element : value) {
                added |= add(path + "[]", element);
            }
        }
        return added;
    }

    /** The fields that have gone, or that now hold another type. An array may be empty. */
    List<String> brokenIn(Fields today) {
        List<String> broken = new ArrayList<>();
        types.forEach((path, released) -> {
            Set<JsonNodeType> now = today.types.get(path);
            if (now == null && !path.endsWith("[]")) {
                broken.add(path + " has gone");
            } else if (now != null && !released.isEmpty() && !released.containsAll(now)) {
                broken.add(path + " was " + released + " and is " + now);
            }
        });
        return broken;
    }
}
