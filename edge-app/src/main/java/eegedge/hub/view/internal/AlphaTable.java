package eegedge.hub.view.internal;

import static eegedge.hub.messages.internal.Printable.format;
import static eegedge.hub.messages.internal.Printable.number;
import static eegedge.hub.messages.internal.Printable.text;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.hub.terminal.internal.Screen;
import eegedge.hub.terminal.internal.Troubles;
import java.util.ArrayList;
import java.util.List;

/** Lays out a features message for people. */
public final class AlphaTable {
    private static final int BAR_WIDTH = 12;
    private static final int BAR_DECADES = 3;
    private static final int NAME_WIDTH = 10;

    private AlphaTable() {}

    public static List<String> rows(JsonNode features) {
        int width = features.path("channels")
                .valueStream()
                .mapToInt(channel -> name(channel).length())
                .reduce("channel".length(), Math::max);
        String layout = "%-" + width + "s %10s %s %5s %7s %s";
        List<String> rows = new ArrayList<>();
        rows.add(Screen.BOLD
                + format(layout, "channel", "alpha uV^2", "1  10 100 1k", "share", "peak Hz", "quality")
                + Screen.PLAIN);
        for (JsonNode channel : features.path("channels")) {
            String colour =
                    switch (channel.path("quality").asText()) {
                        case "good" -> withholdsAlpha(channel) ? Screen.YELLOW : Screen.GREEN;
                        case "corrected" -> Screen.YELLOW;
                        default -> Screen.RED;
                    };
            JsonNode share = channel.path("alpha_rel");
            rows.add(format(
                    layout,
                    name(channel),
                    number(channel.path("alpha_uv2"), 1),
                    colour + bar(channel.path("alpha_uv2").doubleValue()) + Screen.PLAIN,
                    share.isNumber() ? format("%.0f%%", 100 * share.doubleValue()) : "-",
                    number(channel.path("alpha_peak_hz"), 1),
                    colour + verdict(channel) + Screen.PLAIN));
        }
        JsonNode heart = features.path("heart_bpm");
        String trouble = Troubles.of(features);
        rows.add("asymmetry " + number(features.path("asymmetry"), 2)
                + (heart.isNumber() ? "   heart " + number(heart, 0) + " bpm" : "")
                + (trouble.isEmpty() ? "" : "   " + Screen.YELLOW + trouble + Screen.PLAIN));
        return rows;
    }

    /** One line without control codes. A missing or bad number comes with its reason. */
    public static String line(JsonNode features) {
        if (Troubles.isUnworn(features)) {
            return Troubles.UNWORN;
        }
        StringBuilder line = new StringBuilder("alpha uV^2:");
        for (JsonNode channel : features.path("channels")) {
            line.append("  ").append(name(channel)).append(' ').append(number(channel.path("alpha_uv2"), 1));
            if (!channel.path("alpha_uv2").isNumber()
                    || channel.path("quality").asText().equals("bad")) {
                line.append(" (").append(verdict(channel)).append(')');
            }
        }
        return line.toString();
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(item -> texts.add(item.asText()));
        return texts;
    }

    private static String name(JsonNode channel) {
        return text(channel.path("name").asText(), NAME_WIDTH);
    }

    private static boolean withholdsAlpha(JsonNode channel) {
        return texts(channel.path("withheld")).contains("alpha_uv2");
    }

    private static String verdict(JsonNode channel) {
        List<String> reasons = texts(channel.path("reasons"));
        reasons.remove("corrected");
        String word =
                withholdsAlpha(channel) ? "withheld" : channel.path("quality").asText();
        return text(word + (reasons.isEmpty() ? "" : ": " + String.join(", ", reasons)), 40);
    }

    private static String bar(double microvoltsSquared) {
        double share = microvoltsSquared > 1 ? Math.min(1, Math.log10(microvoltsSquared) / BAR_DECADES) : 0;
        int filled = (int) Math.round(share * BAR_WIDTH);
        return "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled);
    }
}
