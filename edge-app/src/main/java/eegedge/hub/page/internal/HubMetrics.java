package eegedge.hub.page.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Version;
import eegedge.hub.store.internal.StoreException;
import eegedge.message.Json;
import eegedge.web.internal.MetricText;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What /healthz and /metrics say. */
public final class HubMetrics {
    private final MetricText text = new MetricText();

    private HubMetrics() {}

    public static String health(Vitals vitals) {
        String problem = vitals.problem();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("v", Json.MESSAGE_VERSION)
                .put("ok", problem.isEmpty())
                .put("broker_connected", vitals.isConnected())
                .put("storing", vitals.isStoring());
        return (problem.isEmpty() ? json : json.put("problem", problem)) + "\n";
    }

    /** It answers while the store is away too, with what it knows of itself. */
    public static String of(Vitals vitals, Consumer<HubMetrics> fromStore) {
        HubMetrics metrics = new HubMetrics();
        boolean readable = true;
        try {
            fromStore.accept(metrics);
        } catch (StoreException e) {
            readable = false;
        }
        metrics.text.add("eeg_hub_info", MetricText.label("version", Version.NUMBER), 1, "Names the version.");
        metrics.add("broker_connected", vitals.isConnected() ? 1 : 0, "1 while subscribed.");
        metrics.add("storing", readable && vitals.isStoring() ? 1 : 0, "1 while the store works.");
        metrics.add("messages_stored_total", vitals.stored.doubleValue(), "Messages that this process has stored.");
        metrics.add("duplicates_total", vitals.duplicates.doubleValue(), "Messages that were already held.");
        metrics.add("malformed_total", vitals.malformed.doubleValue(), "Messages skipped as malformed or huge.");
        metrics.add("commits_total", vitals.commits.doubleValue(), "Batches committed.");
        metrics.add("commit_seconds_total", vitals.commitNanos.doubleValue() / 1e9, "Time spent committing.");
        return metrics.text.toString();
    }

    public void add(String metric, double value, String help) {
        text.add("eeg_hub_" + metric, "", value, help);
    }

    public void addOfPerson(String metric, String code, double value, String help) {
        text.add("eeg_hub_person_" + metric, MetricText.label("person", code), value, help);
    }

    public void addDevices(List<Standing> devices) {
        add("devices", devices.size(), "Devices in the store.");
        for (Standing device : devices) {
            for (Trouble trouble : Trouble.values()) {
                text.add(
                        "eeg_hub_device_trouble",
                        MetricText.label("device", device.device) + "," + MetricText.label("trouble", trouble.label()),
                        device.troubles.contains(trouble) ? 1 : 0,
                        "1 while the device has this trouble.");
            }
        }
        addEach(devices, "last_heard_timestamp_seconds", one -> one.heardMillis / 1e3, "When its last message came.");
        addEach(devices, "last_worn_timestamp_seconds", one -> one.lastWornMillis / 1e3, "When it was last worn.");
        addEach(devices, "backlog_seconds", one -> one.backlogSeconds, "Signal waiting on the device.");
        addEach(devices, "missing_messages", one -> (double) one.missingMessages, "Holes in seq.");
    }

    private void addEach(List<Standing> devices, String metric, Function<Standing, Double> value, String help) {
        for (Standing device : devices) {
            text.add("eeg_hub_device_" + metric, MetricText.label("device", device.device), value.apply(device), help);
        }
    }
}
