package eegedge.hub.terminal.internal;

import static eegedge.hub.messages.internal.Printable.format;
import static eegedge.hub.messages.internal.Printable.number;
import static eegedge.hub.messages.internal.Printable.text;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.summary.internal.WhyNot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Lays out a summary event for people. */
public final class SummaryTable {
    private SummaryTable() {}

    public static String line(JsonNode summary) {
        return format(
                "summary of %s s (%s), asymmetry %s",
                number(summary.path("duration_s"), 0),
                text(summary.path("cause").asText(), 16),
                figure(summary, "asymmetry", 2));
    }

    /** That line, then a table with the 95% intervals in brackets. */
    public static List<String> rows(JsonNode summary) {
        return rows(summary, Integer.MAX_VALUE);
    }

    /** If not all channels fit, it keeps those with the most alpha. */
    public static List<String> rows(JsonNode summary, int mostChannels) {
        List<JsonNode> channels =
                new ArrayList<>(summary.path("channels").valueStream().toList());
        int all = channels.size();
        while (channels.size() > mostChannels) {
            channels.remove(Collections.min(
                    channels,
                    Comparator.comparingDouble(one -> one.path("alpha_uv2").doubleValue())));
        }
        String part = channels.size() < all ? "; " + channels.size() + " of " + all + " channels" : "";
        boolean rest = summary.path("cause").asText().equals("rest");
        String layout = "%-10s %8s  %-20s %-17s %s";
        List<String> rows = new ArrayList<>(List.of(line(summary) + part));
        rows.add(format(
                layout, "channel", "usable s", "alpha uV^2 (95%)", "dominant Hz", rest ? "reactivity" : "theta/alpha"));
        for (JsonNode channel : channels) {
            rows.add(format(
                    layout,
                    text(channel.path("name").asText(), 10),
                    number(channel.path("usable_s"), 0),
                    figure(channel, "alpha_uv2", 1),
                    figure(channel, "dominant_hz", 1),
                    figure(channel, rest ? "alpha_reactivity" : "theta_alpha_ratio", 2)));
        }
        channels.stream()
                .map(channel -> WhyNot.wordsFor(
                        channel.path("why_not").path("alpha_uv2").asText()))
                .filter(words -> !words.isEmpty() && mostChannels == Integer.MAX_VALUE)
                .distinct()
                .forEach(words -> rows.add("No alpha: " + words));
        return rows;
    }

    private static String figure(JsonNode holder, String name, int decimals) {
        JsonNode interval = holder.path(name + "_ci");
        return number(holder.path(name), decimals)
                + (interval.isArray()
                        ? " (" + number(interval.path(0), decimals) + ".." + number(interval.path(1), decimals) + ")"
                        : "");
    }
}
