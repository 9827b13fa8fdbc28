package eegedge.mqtt;

import eegedge.config.Key;
import java.util.List;
import java.util.regex.Pattern;

/** The settings of the link to the hub. */
public final class MqttKeys {
    private static final Pattern TOPIC_LEVELS =
            Pattern.compile("[\\p{L}\\p{N}_.-]{1,64}(/[\\p{L}\\p{N}_.-]{1,64}){0,7}");

    public static final Key<String> BROKER = Key.text(
            "mqtt.broker",
            "tcp://127.0.0.1:1883",
            "The broker: tcp://, ssl://, ws:// or wss:// with host and port, or embedded.");
    public static final Key<String> PREFIX = Key.text(
                    "mqtt.prefix", "eeg", "Topics are PREFIX/DEVICE/frames and so on.")
            .checked(MqttKeys::topicLevels);
    public static final Key<Integer> FRAME_MS =
            Key.integer("mqtt.frame_ms", 100, 4, 1000, "How much signal one frame holds.");
    public static final Key<Boolean> ALLOW_PLAINTEXT = Key.flag(
            "mqtt.allow_plaintext",
            false,
            "Allow tcp:// and ws://, which anyone on the way can read, beyond this machine.");
    public static final Key<String> CA_FILE = Key.text(
            "mqtt.ca_file",
            "",
            "A PEM file of the authority that signed the broker's certificate. Empty trusts Java's list.");
    public static final Key<String> CERT_FILE =
            Key.text("mqtt.cert_file", "", "A PEM file of this device's certificate, if the broker asks for one.");
    public static final Key<String> KEY_FILE = Key.text(
            "mqtt.key_file", "", "A PEM file of that certificate's private key. Empty means that cert_file holds it.");
    public static final Key<String> USERNAME = Key.text("mqtt.username", "", "The user name at the broker.");
    public static final Key<String> PASSWORD_FILE = Key.text(
            "mqtt.password_file",
            "",
            "A file that holds the password. Empty means the systemd credential mqtt-password, if there is one.");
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
    public static final Key<Boolean> COMMANDS = Key.flag(
            "mqtt.commands",
            false,
            "Obey start, stop, marker and impedance from whoever may publish to the cmd topic.");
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
            ALLOW_PLAINTEXT,
            CA_FILE,
            CERT_FILE,
            KEY_FILE,
            USERNAME,
            PASSWORD_FILE,
            CLIENT_ID,
            KEEPALIVE_S,
            COMMANDS,
            SPOOL,
            SPOOL_MAX_MB,
            DRAIN_SPEED,
            HOME_ASSISTANT,
            DISCOVERY_PREFIX);

    private MqttKeys() {}

    private static String topicLevels(String text) {
        if (!TOPIC_LEVELS.matcher(text).matches()) {
            throw new IllegalArgumentException("words of letters, digits, '-', '_' or '.', joined by '/'");
        }
        return text;
    }
}
