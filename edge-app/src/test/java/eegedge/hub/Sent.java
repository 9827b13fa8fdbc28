package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.message.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Messages of one made-up stream, of two channels at 100 Hz, as a topic and a payload each. */
record Sent(String device, String stream, long startMillis) {
    static final long DAY_MILLIS = 86_400_000;

    record Message(String topic, String payload) {}

    Sent(String device) {
        this(device, "s1", System.currentTimeMillis());
    }

    Message raw(String topic, String payload) {
        return new Message("eeg/" + device + "/" + topic, payload);
    }

    Message plain(String topic, Map<String, ?> fields) {
        return raw(topic, new String(Json.message(fields), UTF_8));
    }

    Message status(String state) {
        return plain("status", Map.of("state", state));
    }

    Message meta(String... channels) {
        return plain("meta", Map.of("stream", stream, "channels", List.of(channels), "live", true));
    }

    /** A second in which the first channel holds the second's number, and the other its negative. */
    Message frame(long seq, long second) {
        double[] values = new double[100];
        Arrays.fill(values, (double) second);
        return numbered(
                "frames",
                seq,
                second,
                Map.of(
                        "rate",
                        100,
                        "uv",
                        List.of(values, Arrays.stream(values).map(v -> -v).toArray())));
    }

    /** The window of that second, whose alpha is its seq. A channel with a reason is bad. */
    Message window(long seq, String... reasons) {
        List<Map<String, ?>> channels = new ArrayList<>();
        for (String name : List.of("O1", "O2")) {
            boolean bad = channels.size() < reasons.length;
            channels.add(Map.of(
                    "name", name,
                    "alpha_uv2", bad ? Double.NaN : (double) seq,
                    "quality", bad ? "bad" : "good",
                    "reasons", bad ? List.of(reasons[channels.size()]) : List.of()));
        }
        return numbered("features", seq, seq, Map.of("window_s", 2, "channels", channels));
    }

    Message event(long seq, long second, String kind, Map<String, ?> fields) {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.put("kind", kind);
        return numbered("events", seq, second, all);
    }

    Message summary(long seq, long second, String cause, double hz) {
        Map<String, ?> channel = Map.of(
                "name",
                "O1",
                "usable_s",
                45,
                "alpha_uv2",
                40,
                "dominant_hz",
                hz,
                "dominant_hz_ci",
                List.of(hz - 0.25, hz + 0.25));
        return event(
                seq,
                second,
                "summary",
                Map.of("cause", cause, "duration_s", 60, "asymmetry", -0.5, "channels", List.of(channel)));
    }

    /** Noon in UTC, so many days ago. */
    static long noon(int daysAgo) {
        return (System.currentTimeMillis() / DAY_MILLIS - daysAgo) * DAY_MILLIS + DAY_MILLIS / 2;
    }

    static Sent on(String device, int daysAgo) {
        return new Sent(device, "day" + daysAgo, noon(daysAgo));
    }

    /** A whole wear of a minute. Its alpha, its samples and its marker all show the given number, and NaN gives no figure. */
    List<Message> wear(double alphaUv2, String method) {
        double[][] samples = new double[2][100];
        Stream.of(samples).forEach(channel -> Arrays.fill(channel, alphaUv2));
        Map<String, ?> channel = Map.of(
                "name",
                "O1",
                "usable_s",
                45,
                "alpha_uv2",
                alphaUv2,
                "quality",
                "good",
                "why_not",
                Double.isNaN(alphaUv2) ? Map.of("alpha_uv2", "muscle") : Map.of());
        return List.of(
                meta("O1", "O2"),
                event(0, 0, "wear_start", Map.of()),
                numbered("frames", 0, 0, Map.of("rate", 100, "uv", List.of(samples), "raw_uv", List.of(samples))),
                numbered("features", 0, 0, Map.of("window_s", 2, "channels", List.of(channel))),
                event(1, 0, "marker", Map.of("text", "said " + alphaUv2)),
                event(2, 60, "wear_end", Map.of("duration_s", 60)),
                event(
                        3,
                        0,
                        "summary",
                        Map.of("cause", "wear_end", "duration_s", 60, "method", method, "channels", List.of(channel))));
    }

    /** As a device without a clock sends them. */
    static List<Message> unsure(List<Message> messages) {
        return messages.stream()
                .map(one -> new Message(
                        one.topic,
                        one.payload.replace("\"clock_synced\":true", "\"clock_synced\":false,\"date_unsure\":true")))
                .toList();
    }

    private Message numbered(String topic, long seq, long second, Map<String, ?> fields) {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.putAll(Map.of(
                "stream",
                stream,
                "seq",
                seq,
                "first_sample",
                second * 100,
                "t",
                startMillis + second * 1000,
                "clock_synced",
                true));
        return plain(topic, all);
    }
}
