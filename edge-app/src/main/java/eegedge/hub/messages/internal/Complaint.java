package eegedge.hub.messages.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;

/** What a device says is wrong with itself. It never tells of the wearer. */
public final class Complaint {
    private static final int LONGEST = 300;

    private Complaint() {}

    /** Empty for most messages. */
    public static String in(Incoming message) {
        JsonNode body = message.body();
        String text =
                switch (message.topic()) {
                    case STATUS ->
                        body.path("state").asText().equals("stalled")
                                ? "No signal from the EEG board. "
                                        + body.path("detail").asText("")
                                : "";
                    case HEALTH ->
                        body.propertyStream()
                                .filter(field -> field.getKey().endsWith("_problem")
                                        && field.getValue().isTextual())
                                // Each start says that.
                                .filter(field -> !field.getValue().asText().startsWith("connecting to"))
                                .map(field -> field.getKey().replace("_problem", ": ")
                                        + field.getValue().asText())
                                .collect(Collectors.joining("; "));
                    case EVENTS ->
                        switch (message.kind()) {
                            case "dropped" ->
                                "It gave up messages: " + body.path("cause").asText();
                            case "spool_damaged" -> "Its spool was damaged.";
                            case "overload" -> "Its processor could hardly keep up.";
                            default -> "";
                        };
                    default -> "";
                };
        return text.isEmpty() ? "" : Printable.text(text.strip(), LONGEST);
    }
}
