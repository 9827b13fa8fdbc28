package eegedge.hub.terminal.internal;

import static eegedge.hub.messages.internal.Printable.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** What a features message says of the headset that someone could cure, in the live page's words. */
public final class Troubles {
    public static final String UNWORN = "Nobody is wearing it: no electrode shows EEG";

    private static final int MOST_NAMES = 4;
    private static final int NAME_WIDTH = 10;

    private record Cause(String reason, String words) {}

    /** A cause comes before what it leads to. Those that pass in a few seconds are left out. */
    private static final List<Cause> CAUSES = List.of(
            new Cause("lead_off", "Loose"),
            new Cause("railed", "Not making contact"),
            new Cause("flat", "No signal"),
            new Cause("no_eeg", "Not touching the skin"),
            new Cause("mains", "Picking up mains hum"),
            new Cause("bridged", "Showing the same signal"),
            new Cause("rhythmic_movement", "Swaying, as in walking"),
            new Cause("tone", "Carrying a generator's tone"));

    private Troubles() {}

    /** The most urgent trouble and its electrodes, or nothing. */
    public static String of(JsonNode features) {
        if (isUnworn(features)) {
            return UNWORN;
        }
        for (Cause cause : CAUSES) {
            List<String> names = new ArrayList<>();
            for (JsonNode channel : features.path("channels")) {
                if (has(channel, cause.reason)) {
                    names.add(text(channel.path("name").asText(), NAME_WIDTH));
                }
            }
            if (!names.isEmpty()) {
                return cause.words + ": "
                        + (names.size() > MOST_NAMES ? names.size() + " electrodes" : String.join(", ", names));
            }
        }
        return "";
    }

    public static boolean isUnworn(JsonNode features) {
        JsonNode channels = features.path("channels");
        return channels.valueStream().anyMatch(channel -> has(channel, "no_eeg"))
                && channels.valueStream().allMatch(one -> has(one, "no_eeg") || has(one, "railed") || has(one, "flat"));
    }

    private static boolean has(JsonNode channel, String reason) {
        return channel.path("reasons")
                .valueStream()
                .anyMatch(one -> one.asText().equals(reason));
    }
}
