package eegedge.hub.watch.internal;

import static eegedge.hub.messages.internal.Printable.format;
import static eegedge.hub.messages.internal.Printable.number;
import static eegedge.hub.messages.internal.Printable.text;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.hub.terminal.internal.DeviceLog;
import eegedge.hub.terminal.internal.Ledger;
import eegedge.hub.terminal.internal.Troubles;
import eegedge.message.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lays out a ledger, a line for each device. */
public final class DeviceTable {
    private DeviceTable() {}

    /** If not all fit, those in trouble come first. */
    public static List<String> rows(Ledger ledger, int mostRows) {
        List<DeviceLog> shown = new ArrayList<>(ledger.devices());
        if (shown.size() > mostRows) {
            shown.sort(Comparator.comparing(
                    device -> device.state.equals("online") && device.counts.missingMessages == 0));
            shown = shown.subList(0, mostRows);
        }
        int width = shown.stream().mapToInt(device -> device.name.length()).reduce("device".length(), Math::max);
        String layout = "%-" + width + "s %-7s %7s %7s %5s %4s %10s %6s %9s %7s";
        List<String> rows = new ArrayList<>();
        rows.add(format(
                layout,
                "device",
                "state",
                "frames",
                "missing",
                "dups",
                "gaps",
                "alpha uV^2",
                "usable",
                "backlog s",
                "heard s"));
        for (DeviceLog device : shown) {
            double[] alphas = usableAlphas(device.features);
            rows.add(format(
                    layout,
                    text(device.name, width),
                    text(device.state, 7),
                    device.counts.frames,
                    ledger.shared() ? "-" : device.counts.missingMessages,
                    device.counts.duplicates,
                    device.counts.deviceGaps,
                    alphas.length == 0 ? "-" : format("%.1f", median(alphas)),
                    alphas.length + "/" + device.features.path("channels").size(),
                    number(device.health.path("waiting_s"), 0),
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - device.heardNanos)));
        }
        if (shown.size() < ledger.devices().size()) {
            rows.add("and " + (ledger.devices().size() - shown.size()) + " more");
        }
        return rows;
    }

    /** A line for each device whose headset needs attention. */
    public static List<String> troubles(Ledger ledger) {
        List<String> lines = new ArrayList<>();
        for (DeviceLog device : ledger.devices()) {
            String trouble = device.state.equals("online") ? Troubles.of(device.features) : "";
            if (!trouble.isEmpty()) {
                lines.add(text(device.name, device.name.length()) + ": " + trouble);
            }
        }
        return lines;
    }

    public static String totalLine(Ledger ledger) {
        StringBuilder line = new StringBuilder("total:");
        totals(ledger).forEach((name, value) -> line.append(" " + name + "=" + (value == null ? "unknown" : value)));
        return line.toString();
    }

    public static String json(Ledger ledger) {
        Map<String, Object> devices = new TreeMap<>();
        for (DeviceLog device : ledger.devices()) {
            Map<String, @Nullable Object> fields = device.counts.fields(ledger.shared());
            fields.put("state", device.state);
            devices.put(device.name, fields);
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("v", Json.MESSAGE_VERSION);
        summary.put("total", totals(ledger));
        summary.put("devices", devices);
        return Json.write(summary);
    }

    private static Map<String, @Nullable Object> totals(Ledger ledger) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("devices", ledger.devices().size());
        fields.putAll(ledger.total().fields(ledger.shared()));
        fields.put("malformed", ledger.malformed());
        return fields;
    }

    private static double[] usableAlphas(JsonNode features) {
        return features.path("channels")
                .valueStream()
                .filter(channel -> !channel.path("quality").asText().equals("bad"))
                .map(channel -> channel.path("alpha_uv2"))
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::doubleValue)
                .sorted()
                .toArray();
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
