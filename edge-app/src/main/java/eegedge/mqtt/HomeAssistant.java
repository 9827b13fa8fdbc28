package eegedge.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.config.Version;
import eegedge.frontend.ChannelKind;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.output.StreamInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The retained messages by which Home Assistant discovers a device's sensors. */
final class HomeAssistant {
    private static final int EXPIRY_SECONDS = 60;

    private final DeviceTopics topics;
    private final StreamInfo stream;
    private final String discoveryPrefix;
    private final String node;
    private final Map<String, byte[]> messages = new LinkedHashMap<>();

    private HomeAssistant(Config config, StreamInfo stream) {
        this.stream = stream;
        topics = new DeviceTopics(config);
        discoveryPrefix = config.get(MqttKeys.DISCOVERY_PREFIX);
        // The bare id lets a broker's ACL name it by pattern.
        String name = topics.prefix().equals(MqttKeys.PREFIX.defaultValue()) ? topics.device() : topics.qualifiedName();
        String allowed = name.replaceAll("[^A-Za-z0-9_-]", "_");
        node = allowed.equals(name) ? name : allowed + "_" + Integer.toHexString(name.hashCode());
    }

    /** Payloads by topic. Channel names go only into display names, never into a topic or a template. */
    static Map<String, byte[]> discovery(Config config, StreamInfo stream) {
        HomeAssistant assistant = new HomeAssistant(config, stream);
        assistant.add("asymmetry", "Alpha asymmetry", "value_json.asymmetry", measurement(2));
        Map<String, Object> pulse = measurement(0);
        pulse.put("unit_of_measurement", "bpm");
        assistant.add("heart", "Pulse", "value_json.get('heart_bpm')", pulse);
        for (int i = 0; i < stream.output().channelCount(); i++) {
            if (stream.output().channel(i).kind() == ChannelKind.EEG) {
                assistant.addChannel(i, stream.output().channel(i).name());
            }
        }
        return assistant.messages;
    }

    private void addChannel(int index, String name) {
        String id = "ch" + (index + 1);
        String channel = "value_json.channels[" + index + "]";
        // "None" makes a sensor unknown, so a bad window never enters its history as a measurement.
        String unlessBad = " if " + channel + ".quality != 'bad' else None";
        Map<String, Object> alpha = measurement(1);
        alpha.put("unit_of_measurement", "µV²");
        add(id + "_alpha", name + " alpha", channel + ".alpha_uv2" + unlessBad, alpha);
        Map<String, Object> peak = measurement(1);
        peak.put("unit_of_measurement", "Hz");
        peak.put("device_class", "frequency");
        add(id + "_peak", name + " alpha peak", channel + ".alpha_peak_hz" + unlessBad, peak);
        add(
                id + "_quality",
                name + " quality",
                channel + ".quality",
                Map.of("device_class", "enum", "options", List.of("good", "corrected", "bad")));
        add(
                id + "_reasons",
                name + " reasons",
                channel + ".reasons | join(', ') or 'nothing'",
                Map.of("entity_category", "diagnostic"));
    }

    private static Map<String, Object> measurement(int decimals) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("state_class", "measurement");
        fields.put("suggested_display_precision", decimals);
        return fields;
    }

    private void add(String id, String name, String expression, Map<String, Object> more) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", name);
        fields.put("unique_id", "eeg-edge_" + node + "_" + id);
        fields.put("state_topic", topics.of(Topic.FEATURES));
        fields.put("value_template", "{{ " + expression + " }}");
        fields.put("expire_after", EXPIRY_SECONDS);
        fields.put("availability_topic", topics.of(Topic.STATUS));
        fields.put("availability_template", "{{ 'online' if value_json.state == 'online' else 'offline' }}");
        fields.putAll(more);
        fields.put(
                "device",
                Map.of(
                        "identifiers", List.of("eeg-edge_" + node),
                        "name", topics.device(),
                        "model", stream.output().frontEnd(),
                        "sw_version", Version.NUMBER));
        fields.put("origin", Map.of("name", "eeg-edge", "sw_version", Version.NUMBER));
        messages.put(
                discoveryPrefix + "/sensor/" + node + "/" + id + "/config",
                Json.write(fields).getBytes(UTF_8));
    }
}
