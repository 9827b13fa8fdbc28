package eegedge.message.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.feature.Feature;
import eegedge.feature.Features;
import java.io.UncheckedIOException;
import java.util.Set;

/** Writes the JSON Schema of a features message, so that it cannot drift from the features. */
public final class FeatureSchema {
    private static final String FRAME = """
            {
              "$schema": "https://json-schema.org/draft/2020-12/schema",
              "title": "eeg-edge features",
              "description": "A message on PREFIX/DEVICE/features. Later releases may add fields.",
              "type": "object",
              "required": ["v", "stream", "seq", "first_sample", "t", "clock_synced", "window_s", "channels"],
              "properties": {
                "v": {"const": 1},
                "stream": {"type": "string", "description": "New at each start of acquisition."},
                "seq": {"type": "integer", "minimum": 0, "description": "From 0 for each stream and topic."},
                "first_sample": {"type": "integer", "minimum": 0, "description": "A 64-bit index at the output rate."},
                "t": {"type": "integer", "description": "The UTC time of first_sample, in epoch milliseconds."},
                "clock_synced": {"type": "boolean", "description": "Whether t comes from a clock set by a time server."},
                "left_out": {"type": "integer", "minimum": 1, "description": "Windows since the last one that were left out on purpose."},
                "window_s": {"type": "number", "exclusiveMinimum": 0},
                "channels": {
                  "type": "array",
                  "minItems": 1,
                  "items": {
                    "type": "object",
                    "required": ["name", "quality", "reasons"],
                    "properties": {
                      "name": {"type": "string"},
                      "quality": {"enum": ["good", "corrected", "bad"]},
                      "reasons": {"type": "array", "items": {"type": "string"}},
                      "withheld": {
                        "type": "array",
                        "items": {"type": "string"},
                        "description": "The values that are null although the window is not bad."
                      },
                      "risk": {
                        "type": "object",
                        "additionalProperties": {"type": ["number", "null"], "minimum": 0, "maximum": 1},
                        "description": "By the names that withheld uses, the chance of being over 3 dB wrong."
                      }
                    }
                  }
                }
              }
            }
            """;

    /** A hub may hear devices of any release, so only these are required. */
    private static final Set<String> FIRST_RELEASE =
            Set.of("asymmetry", "alpha_uv2", "alpha_rel", "alpha_peak_hz", "blinks_per_min");

    private FeatureSchema() {}

    public static String write() {
        try {
            ObjectNode schema = (ObjectNode) new ObjectMapper().readTree(FRAME);
            Features.OF_HEAD.forEach(feature -> add(feature, schema));
            Features.OF_CHANNEL.forEach(feature -> add(feature, schema.withObject("/properties/channels/items")));
            return schema.toPrettyString() + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(Feature feature, ObjectNode parent) {
        ObjectNode holder = feature.group().isEmpty()
                ? parent
                : member(parent, feature.group(), true).put("type", "object");
        ObjectNode field = member(
                holder,
                feature.name(),
                FIRST_RELEASE.contains(feature.name()) || !feature.group().isEmpty());
        field.putArray("type").add("number").add("null");
        if (Double.isFinite(feature.least())) {
            field.put("minimum", feature.least());
        }
        if (Double.isFinite(feature.most())) {
            field.put("maximum", feature.most());
        }
        field.put("description", feature.description());
    }

    private static ObjectNode member(ObjectNode object, String name, boolean required) {
        ObjectNode properties = object.withObjectProperty("properties");
        if (required && !properties.has(name)) {
            object.withArrayProperty("required").add(name);
        }
        return properties.withObjectProperty(name);
    }
}
