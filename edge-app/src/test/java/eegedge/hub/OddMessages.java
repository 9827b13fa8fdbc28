package eegedge.hub;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** What a faulty device might send: right messages of every topic, with a few values changed. */
record OddMessages(Sent device, Random dice) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "0.5",
            "1e999",
            "-1e308",
            "1e-320",
            "2147483648",
            "4000000000000",
            "9007199254740991",
            "9223372036854775807",
            "-9223372036854775808",
            "1" + "0".repeat(40),
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "\"\"",
            "\"summary\"",
            "\"clock_step\"",
            "\"a\\u0000b\"",
            "\"\\ud800\"",
            "\"\\ud83d\\ude00\"",
            "\"" + "x".repeat(120) + "\"",
            "\"" + "x".repeat(3000) + "\"",
            "[".repeat(15) + "]".repeat(15),
            "[".repeat(999) + "]".repeat(999));

    Sent.Message next() throws JsonProcessingException {
        Sent.Message right = right();
        JsonNode body = JSON.readTree(right.payload());
        for (int changes = dice.nextInt(3); changes > 0; changes--) {
            change(body);
        }
        return new Sent.Message(right.topic(), body.toString());
    }

    private Sent.Message right() {
        int seq = dice.nextInt(40);
        Sent stream = new Sent(device.device(), "s" + dice.nextInt(3), device.startMillis());
        Map<String, ?> delivered = Map.of("stream", "s" + seq, "t", device.startMillis(), "frames", seq, "events", 1);
        return switch (dice.nextInt(11)) {
            case 0 -> stream.status("online");
            case 1 -> stream.plain("health", Map.of("stream", "s1", "t", 0, "worn", true, "waiting_s", 1));
            case 2 ->
                stream.plain(
                        "meta",
                        Map.of(
                                "stream",
                                stream.stream(),
                                "channels",
                                List.of("O1", "O2"),
                                "rail_uv",
                                List.of(1, 1),
                                "health_s",
                                10,
                                "stages",
                                List.of("notch"),
                                "pass_band_hz",
                                List.of(1, 40),
                                "front_end",
                                "x",
                                "delivered",
                                List.of(delivered)));
            case 3 -> stream.frame(seq, seq);
            case 4 -> stream.window(seq, "lead_off");
            case 5 -> stream.summary(seq, seq, dice.nextBoolean() ? "rest" : "wear_end", 9);
            case 6 -> stream.event(seq, seq, "clock_step", Map.of("step_ms", 1000, "cause", "wall_clock"));
            case 7 -> stream.event(seq, seq, "wear_start", Map.of());
            case 8 -> stream.event(seq, seq, "wear_end", Map.of("duration_s", 5));
            case 9 -> stream.event(seq, seq, "blink", Map.of("channel", "O1", "samples", 30, "corrected", true));
            default -> stream.event(seq, seq, "marker", Map.of("text", "tea"));
        };
    }

    private void change(JsonNode node) {
        RawValue odd = new RawValue(VALUES.get(dice.nextInt(VALUES.size())));
        List<String> names = new ArrayList<>();
        node.fieldNames().forEachRemaining(names::add);
        names.sort(null);
        int at = dice.nextInt(node.size());
        JsonNode child = node.isArray() ? node.get(at) : node.get(names.get(at));
        if (child instanceof ContainerNode && !child.isEmpty() && dice.nextInt(4) > 0) {
            change(child);
        } else if (node instanceof ArrayNode items) {
            items.setRawValue(at, odd);
        } else {
            ((ObjectNode) node).putRawValue(names.get(at), odd);
        }
    }
}
