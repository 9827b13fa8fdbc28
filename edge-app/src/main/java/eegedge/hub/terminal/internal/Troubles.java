package eegedge.hub.terminal.internal;

import static eegedge.hub.messages.internal.Printable.text;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.feature.internal.Contact;
import eegedge.frontend.Flags;
import eegedge.hub.messages.internal.Incoming;
import java.util.ArrayList;
import java.util.List;

/** What a features message says of the headset that someone could cure, in the live page's words. */
public final class Troubles {
    public static final String UNWORN = "Nobody is wearing it: no electrode shows EEG";

    private static final int MOST_NAMES = 4;
    private static final int NAME_WIDTH = 10;

    private record Cause(int flag, String words) {}

    /** A cause comes before what it leads to. Those that pass in a few seconds are left out. */
    private static final List<Cause> CAUSES = List.of(
            new Cause(Flags.LEAD_OFF, "Loose"),
            new Cause(Flags.RAILED, "Not making contact"),
            new Cause(Flags.FLAT, "No signal"),
            new Cause(Flags.NO_EEG, "Not touching the skin"),
            new Cause(Flags.MAINS, "Picking up mains hum"),
            new Cause(Flags.BRIDGED, "Showing the same signal"),
            new Cause(Flags.RHYTHMIC_MOVEMENT, "Swaying, as in walking"),
            new Cause(Flags.TONE, "Carrying a generator's tone"));

    private Troubles() {}

    /** The most urgent trouble and its electrodes, or nothing. */
    public static String of(JsonNode features) {
        if (isUnworn(features)) {
            return UNWORN;
        }
        for (Cause cause : CAUSES) {
            List<String> names = new ArrayList<>();
            for (JsonNode channel : features.path("channels")) {
                if ((Incoming.reasonsOf(channel) & cause.flag) != 0) {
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
        return Contact.isUnworn(features.path("channels")
                .valueStream()
                .mapToInt(Incoming::reasonsOf)
                .toArray());
    }
}
