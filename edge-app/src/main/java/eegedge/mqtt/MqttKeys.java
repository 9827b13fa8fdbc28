package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.error.InputException;
import eegedge.message.internal.Sending;
import eegedge.mqtt.client.Broker;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.output.StreamInfo;
import eegedge.pipeline.StageTable;
import eegedge.summary.internal.Gate;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** The settings of the link to the hub. */
public final class MqttKeys {
    private static final Pattern TOPIC_LEVELS =
            Pattern.compile("[\\p{L}\\p{N}_.-]{1,64}(/[\\p{L}\\p{N}_.-]{1,64}){0,7}");
    /** One for features, and one to spare for events and health. */
    private static final int MESSAGES_PER_S_BESIDE_FRAMES = 2;

    public static final Key<String> BROKER = Key.text(
            "mqtt.broker",
            "tcp://127.0.0.1:1883",
            "The broker: tcp://, ssl://, ws:// or wss:// with host and port, or embedded.");
    public static final Key<String> PREFIX = Key.text(
                    "mqtt.prefix", "eeg", "Topics are PREFIX/DEVICE/frames and so on.")
            .checked(MqttKeys::topicLevels);
    public static final Key<Integer> FRAME_MS =
            Key.integer("mqtt.frame_ms", 100, 4, 1000, "How much signal one frame holds.");
    public static final Key<String> FRAMES =
            Gate.key("mqtt.frames", "When frames are sent: always, worn (while someone wears the headset) or never.");
    public static final Key<String> FEATURES =
            Gate.key("mqtt.features", "When features are sent: always, worn or never.");
    public static final Key<String> EPISODES = Gate.key(
            "mqtt.episodes",
            "When the events of single channels, such as blink and lead_off, are sent: always, worn or never.");
    public static final Key<String> RAW = Key.choice(
            "mqtt.raw",
            Gate.NEVER,
            List.of(Gate.NEVER, Gate.WORN, Gate.ALWAYS),
            "When frames also carry the uncleaned signal, which doubles their size: never, worn or always.");
    public static final Key<Integer> HEALTH_S = Key.integer(
            "mqtt.health_s",
            Sending.EVERYTHING.healthSeconds(),
            10,
            3600,
            "The seconds between health messages. A change of state or a new problem is sent without waiting for that.");
    public static final Key<Boolean> OFF_BETWEEN_WEARS = Key.flag(
            "mqtt.off_between_wears", false, "Tells the hub that this device is switched on only for its wears.");
    public static final Key<String> CLIENT_ID = Key.text(
            "mqtt.client_id",
            "",
            "The device's MQTT client id. Empty means PREFIX-DEVICE. No two clients of a broker may share one.");
    public static final Key<Integer> KEEPALIVE_S = Key.integer(
            "mqtt.keepalive_s",
            15,
            1,
            600,
            "How long the broker may stay silent before the connection is made afresh.");
    public static final Key<Boolean> TRY_V5 = Key.flag(
            "mqtt.try_v5",
            true,
            "Speak MQTT 5 if the broker does. In MQTT 3.1.1 a message that the broker refuses is lost unnoticed.");
    public static final Key<Integer> MAX_MESSAGES_PER_S = Key.integer(
            "mqtt.max_messages_per_s",
            0,
            0,
            100_000,
            "The most messages that the device sends in a second, for a broker with a limit. 0 means no cap.");
    public static final Key<Boolean> COMMANDS = Key.flag(
            "mqtt.commands",
            false,
            "Obey start, stop, marker, impedance, rest and cancel_rest from whoever may publish to the cmd topic.");
    public static final Key<Boolean> SPOOL =
            Key.flag("spool.enabled", true, "Keep on disk what the broker has not taken. If off, 4 MB wait in memory.");
    public static final Key<Double> SPOOL_MAX_MB = Key.number(
            "spool.max_mb",
            1000,
            0.05,
            64_000,
            "The spool's cap. There the oldest frames go first, and features last.");
    public static final Key<Double> DRAIN_SPEED = Key.number(
            "spool.drain_speed",
            150,
            1,
            1e6,
            "How fast a backlog may catch up, in multiples of real time, so that subscribers are not flooded.");
    public static final Key<Boolean> HOME_ASSISTANT =
            Key.flag("home_assistant.enabled", false, "Announce this device's sensors through MQTT discovery.");
    public static final Key<String> DISCOVERY_PREFIX = Key.text(
                    "home_assistant.prefix", "homeassistant", "Home Assistant's discovery prefix.")
            .checked(MqttKeys::topicLevels);

    public static final List<Key<?>> KEYS = List.of(
            BROKER,
            PREFIX,
            FRAME_MS,
            FRAMES,
            FEATURES,
            EPISODES,
            RAW,
            HEALTH_S,
            OFF_BETWEEN_WEARS,
            SecurityKeys.ALLOW_PLAINTEXT,
            SecurityKeys.CA_FILE,
            SecurityKeys.CERT_FILE,
            SecurityKeys.KEY_FILE,
            SecurityKeys.USERNAME,
            SecurityKeys.PASSWORD_FILE,
            CLIENT_ID,
            KEEPALIVE_S,
            TRY_V5,
            MAX_MESSAGES_PER_S,
            COMMANDS,
            SPOOL,
            SPOOL_MAX_MB,
            DRAIN_SPEED,
            HOME_ASSISTANT,
            DISCOVERY_PREFIX);

    private MqttKeys() {}

    static Sending sending(Config config, StreamInfo stream) {
        return new Sending(
                config.get(FRAMES),
                config.get(FEATURES),
                config.get(EPISODES),
                config.get(RAW),
                config.get(HEALTH_S),
                config.get(OFF_BETWEEN_WEARS),
                StageTable.passBand(config, stream.stages(), stream.output().rateHz()));
    }

    /** Checks the settings, and opens no connection. */
    static Broker broker(Config config) {
        if (config.get(FRAMES).equals(Gate.NEVER) && !config.get(RAW).equals(Gate.NEVER)) {
            throw new InputException(RAW.name() + " needs frames to travel in, but " + FRAMES.name() + " is never");
        }
        int cap = config.get(MAX_MESSAGES_PER_S);
        long frames = config.get(FRAMES).equals(Gate.NEVER) ? 0 : (long) Math.ceil(1000.0 / config.get(FRAME_MS));
        long needed = frames + MESSAGES_PER_S_BESIDE_FRAMES;
        if (cap > 0 && cap < needed) {
            throw new InputException(MAX_MESSAGES_PER_S.name() + " is " + cap + ", but the device needs " + needed
                    + " to keep up; raise it, or raise " + FRAME_MS.name());
        }
        return new Broker(
                config.get(BROKER), Duration.ofSeconds(config.get(KEEPALIVE_S)), config.get(TRY_V5), cap, config);
    }

    private static String topicLevels(String text) {
        if (!TOPIC_LEVELS.matcher(text).matches()) {
            throw new IllegalArgumentException("words of letters, digits, '-', '_' or '.', joined by '/'");
        }
        return text;
    }
}
