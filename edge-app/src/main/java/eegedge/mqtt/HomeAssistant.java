package eegedge.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.config.Version;
import eegedge.frontend.ChannelKind;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.summary.internal.Gate;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The retained messages by which Home Assistant discovers a device's sensors. Those that tell of a wear have retained
 * states beside their discovery, since events are not retained and a released hub does not let Home Assistant read them.
 */
final class HomeAssistant {
    private static final int EXPIRY_SECONDS = 60;
    private static final String WORN = "worn";
    private static final String SUMMARY = "summary";
    private static final String REST = "rest";

    /** As many as a PiEEG-16 or a Cyton with a Daisy has. */
    private static final int USUAL_CHANNELS = 16;

    private static final List<String> OF_A_CHANNEL = List.of(
            "alpha",
            "peak",
            "quality",
            "reasons",
            "summary_alpha",
            "summary_share",
            "summary_dominant",
            "summary_exponent",
            "summary_ratio",
            "summary_reactivity");

    private final Set<String> announced = new HashSet<>();
    private final DeviceTopics topics;
    private final StreamInfo stream;
    private final BiConsumer<String, byte[]> retain;
    private final String node;
    private final String root;

    /** Announces the sensors. Channel names go only into display names, never into a topic or a template. */
    HomeAssistant(Config config, StreamInfo stream, BiConsumer<String, byte[]> retain) {
        this.stream = stream;
        this.retain = retain;
        topics = new DeviceTopics(config);
        // The bare id lets a broker's ACL name it by pattern.
        String name = topics.prefix().equals(MqttKeys.PREFIX.defaultValue()) ? topics.device() : topics.qualifiedName();
        String allowed = name.replaceAll("[^A-Za-z0-9_-]", "_");
        node = allowed.equals(name) ? name : allowed + "_" + Integer.toHexString(name.hashCode());
        root = config.get(MqttKeys.DISCOVERY_PREFIX) + "/sensor/" + node + "/";

        List<Integer> eeg = IntStream.range(0, stream.output().channelCount())
                .filter(i -> stream.output().channel(i).kind() == ChannelKind.EEG)
                .boxed()
                .toList();
        if (!config.get(MqttKeys.FEATURES).equals(Gate.NEVER)) {
            addLive("asymmetry", "Alpha asymmetry", "value_json.asymmetry", measurement(2, ""));
            addLive("heart", "Pulse", "value_json.get('heart_bpm')", measurement(0, "bpm"));
            eeg.forEach(this::addLiveChannel);
        }
        // It is no binary_sensor, whose topics a released hub's ACL denies.
        add(
                WORN,
                "Worn",
                stateTopic(WORN),
                "'worn' if value_json.worn else 'not worn'",
                whileOnline(choice("worn", "not worn")));
        add(
                "summary_time",
                "Last summary",
                stateTopic(SUMMARY),
                "value_json.ended",
                Map.of("device_class", "timestamp"));
        addFigure(SUMMARY, "summary_asymmetry", "Summary alpha asymmetry", "value_json.asymmetry", measurement(2, ""));
        for (int position = 0; position < eeg.size(); position++) {
            addSummaryChannel(eeg.get(position), position);
        }
        withdrawOthers();
        tell(WORN, Map.of(WORN, false));
    }

    /** A device may not read what it once announced, so it clears all that it could have. */
    private void withdrawOthers() {
        Stream<String> ofChannels = IntStream.rangeClosed(
                        1, Math.max(USUAL_CHANNELS, stream.output().channelCount()))
                .boxed()
                .flatMap(number -> OF_A_CHANNEL.stream().map(ending -> "ch" + number + "_" + ending));
        Stream.concat(Stream.of("asymmetry", "heart"), ofChannels)
                .filter(id -> !announced.contains(id))
                .forEach(id -> retain.accept(root + id + "/config", new byte[0]));
    }

    void event(Event event) {
        switch (event.kind()) {
            case Summariser.WEAR_START -> tell(WORN, Map.of(WORN, true));
            case Summariser.WEAR_END -> tell(WORN, Map.of(WORN, false));
            case Summary.KIND -> {
                Map<String, Object> fields = new LinkedHashMap<>(event.details());
                double seconds = fields.get("duration_s") instanceof Number number ? number.doubleValue() : 0;
                fields.put(
                        "ended",
                        Instant.ofEpochSecond(
                                Math.round(stream.timeline().epochMillis(event.firstSample()) / 1000.0 + seconds)));
                tell(SUMMARY, fields);
                if (Summary.Cause.REST.label().equals(fields.get("cause"))) {
                    tell(REST, fields);
                }
            }
            default -> {}
        }
    }

    private void addLiveChannel(int index) {
        String id = "ch" + (index + 1);
        String name = stream.output().channel(index).name();
        String channel = "value_json.channels[" + index + "]";
        // "None" makes a sensor unknown, so a bad window never enters its history as a measurement.
        String unlessBad = " if " + channel + ".quality != 'bad' else None";
        addLive(id + "_alpha", name + " alpha", channel + ".alpha_uv2" + unlessBad, measurement(1, "µV²"));
        addLive(id + "_peak", name + " alpha peak", channel + ".alpha_peak_hz" + unlessBad, measurement(1, "Hz"));
        addLive(id + "_quality", name + " quality", channel + ".quality", choice("good", "corrected", "bad"));
        addLive(
                id + "_reasons",
                name + " reasons",
                channel + ".reasons | join(', ') or 'nothing'",
                Map.of("entity_category", "diagnostic"));
    }

    /** A summary lists only the EEG channels, so a channel's position there can differ from its index. */
    private void addSummaryChannel(int index, int position) {
        String id = "ch" + (index + 1) + "_summary_";
        String name = stream.output().channel(index).name();
        String channel = "value_json.channels[" + position + "].";
        addFigure(SUMMARY, id + "alpha", name + " summary alpha", channel + "alpha_uv2", measurement(1, "µV²"));
        addFigure(SUMMARY, id + "share", name + " summary alpha share", channel + "alpha_rel", measurement(2, ""));
        addFigure(
                SUMMARY,
                id + "dominant",
                name + " summary dominant rhythm",
                channel + "dominant_hz",
                measurement(1, "Hz"));
        addFigure(
                SUMMARY,
                id + "exponent",
                name + " summary aperiodic exponent",
                channel + "aperiodic_exponent",
                measurement(2, ""));
        addFigure(
                SUMMARY,
                id + "ratio",
                name + " summary theta over alpha",
                channel + "theta_alpha_ratio",
                measurement(2, ""));
        addFigure(
                REST, id + "reactivity", name + " alpha reactivity", channel + "alpha_reactivity", measurement(1, ""));
    }

    private static Map<String, Object> measurement(int decimals, String unit) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("state_class", "measurement");
        fields.put("suggested_display_precision", decimals);
        if (!unit.isEmpty()) {
            fields.put("unit_of_measurement", unit);
        }
        if (unit.equals("Hz")) {
            fields.put("device_class", "frequency");
        }
        return fields;
    }

    private static Map<String, Object> choice(String... options) {
        return Map.of("device_class", "enum", "options", List.of(options));
    }

    private Map<String, Object> whileOnline(Map<String, Object> more) {
        Map<String, Object> fields = new LinkedHashMap<>(more);
        fields.put("availability_topic", topics.of(Topic.STATUS));
        fields.put("availability_template", "{{ 'online' if value_json.state == 'online' else 'offline' }}");
        return fields;
    }

    private void addLive(String id, String name, String expression, Map<String, Object> more) {
        Map<String, Object> fields = whileOnline(more);
        // An entity that Home Assistant already knows stays as it is.
        fields.put("enabled_by_default", false);
        fields.put("expire_after", EXPIRY_SECONDS);
        add(id, name, topics.of(Topic.FEATURES), expression, fields);
    }

    /** It stays while the device is off, and has its interval as an attribute. */
    private void addFigure(String state, String id, String name, String figure, Map<String, Object> more) {
        Map<String, Object> fields = new LinkedHashMap<>(more);
        fields.put("json_attributes_topic", stateTopic(state));
        fields.put("json_attributes_template", "{{ {'interval_95': " + figure + "_ci} | tojson }}");
        add(id, name, stateTopic(state), figure, fields);
    }

    private void add(String id, String name, String stateTopic, String expression, Map<String, Object> more) {
        announced.add(id);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", name);
        fields.put("unique_id", "eeg-edge_" + node + "_" + id);
        fields.put("state_topic", stateTopic);
        fields.put("value_template", "{{ " + expression + " }}");
        fields.putAll(more);
        fields.put(
                "device",
                Map.of(
                        "identifiers", List.of("eeg-edge_" + node),
                        "name", topics.device(),
                        "model", stream.output().frontEnd(),
                        "sw_version", Version.NUMBER));
        fields.put("origin", Map.of("name", "eeg-edge", "sw_version", Version.NUMBER));
        retain.accept(root + id + "/config", Json.write(fields).getBytes(UTF_8));
    }

    private void tell(String state, Map<String, Object> fields) {
        retain.accept(stateTopic(state), Json.message(fields));
    }

    private String stateTopic(String state) {
        return root + state + "/state";
    }
}
