package eegedge.hub.messages.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.recording.Annotation;
import org.jspecify.annotations.Nullable;

/** An event that a recording shows: a marker, or an episode that has ended. */
public record Mark(String device, String stream, long firstSample, long samples, String text) {
    /** Also the phases of a guided rest. */
    public static @Nullable Mark ofRestOrOther(String device, JsonNode body) {
        return body.path("kind").asText().equals("rest")
                ? new Mark(
                        device,
                        body.path("stream").asText(),
                        body.path("first_sample").longValue(),
                        0,
                        "rest " + body.path("phase").asText())
                : of(device, body);
    }

    /** Null for any other event. */
    public static @Nullable Mark of(String device, JsonNode body) {
        String stream = body.path("stream").asText();
        long firstSample = body.path("first_sample").longValue();
        String kind = body.path("kind").asText();
        if (body.has("channel") && body.has("samples")) {
            Annotation episode = Annotation.episode(
                    0,
                    0,
                    kind,
                    body.path("channel").asText(),
                    body.path("corrected").asBoolean());
            long samples = Math.max(0, body.path("samples").longValue());
            return new Mark(device, stream, firstSample, samples, episode.text());
        }
        return kind.equals("marker")
                ? new Mark(device, stream, firstSample, 0, body.path("text").asText())
                : null;
    }
}
