package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The figures of a summary that have columns in the table summary, each followed by the ends of its interval. */
public final class Figures {
    public static final List<String> NAMES = List.of(
            "dominant_hz",
            "alpha_uv2",
            "alpha_rel",
            "theta_alpha_ratio",
            "aperiodic_exponent",
            "asymmetry",
            "alpha_reactivity");
    static final String COLUMNS = NAMES.stream()
            .map(name -> "%1$s, %1$s_low, %1$s_high".formatted(name))
            .collect(Collectors.joining(", "));

    private Figures() {}

    /** In the order of the columns. A figure of the whole head is the same for every channel. */
    static List<@Nullable Double> of(JsonNode summary, JsonNode channel) {
        List<@Nullable Double> values = new ArrayList<>();
        for (String name : NAMES) {
            JsonNode holder = channel.has(name) ? channel : summary;
            values.add(number(holder.path(name)));
            values.add(number(holder.path(name + "_ci").path(0)));
            values.add(number(holder.path(name + "_ci").path(1)));
        }
        return values;
    }

    /** As the column why_not holds them. */
    static String whyNot(JsonNode summary, JsonNode channel) {
        return NAMES.stream()
                .map(name -> (channel.has(name) ? channel : summary)
                        .path("why_not")
                        .path(name)
                        .asText(""))
                .map(label -> label.matches("[a-z_]{1,32}") ? label : "")
                .collect(Collectors.joining(","));
    }

    static @Nullable Double number(JsonNode value) {
        return value.isNumber() && Double.isFinite(value.doubleValue()) ? value.doubleValue() : null;
    }
}
