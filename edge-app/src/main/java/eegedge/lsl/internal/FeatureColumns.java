package eegedge.lsl.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.feature.Feature;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import eegedge.lsl.internal.Outlet.Column;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Lays a features message out as one row of numbers, so that LSL carries the very values that MQTT does. */
final class FeatureColumns {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> QUALITIES =
            List.of(Quality.GOOD.label, Quality.CORRECTED.label, Quality.BAD.label);

    private final List<String> channels;

    FeatureColumns(List<String> channels) {
        this.channels = channels;
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (String channel : channels) {
            for (Feature feature : Features.OF_CHANNEL) {
                String name = (feature.group().isEmpty() ? "" : feature.group() + "_") + feature.name();
                columns.add(new Column(
                        channel + "_" + name,
                        "Misc",
                        name.contains("uv2") ? "microvolts^2" : name.endsWith("_hz") ? "Hz" : ""));
            }
            columns.add(new Column(channel + "_quality", "Misc", ""));
        }
        Features.OF_HEAD.forEach(feature -> columns.add(new Column(feature.name(), "Misc", "")));
        return columns;
    }

    /** Null becomes NaN. */
    double[] row(byte[] message) {
        JsonNode window;
        try {
            window = JSON.readTree(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, JsonNode> byName = new HashMap<>();
        window.path("channels")
                .forEach(channel -> byName.put(channel.path("name").asText(), channel));
        DoubleStream.Builder row = DoubleStream.builder();
        for (String name : channels) {
            JsonNode channel = byName.getOrDefault(name, JSON.missingNode());
            Features.OF_CHANNEL.forEach(feature -> row.add(value(channel, feature)));
            int quality = QUALITIES.indexOf(channel.path("quality").asText());
            row.add(quality < 0 ? Double.NaN : quality);
        }
        Features.OF_HEAD.forEach(feature -> row.add(value(window, feature)));
        return row.build().toArray();
    }

    private static double value(JsonNode owner, Feature feature) {
        JsonNode value = (feature.group().isEmpty() ? owner : owner.path(feature.group())).path(feature.name());
        return value.isNumber() ? value.asDouble() : Double.NaN;
    }
}
