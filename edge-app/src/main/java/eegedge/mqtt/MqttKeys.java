package eegedge.mqtt;

import eegedge.config.Key;
import java.util.List;

/** The settings of the link to the hub. */
public final class MqttKeys {
    public static final Key<String> BROKER = Key.text(
            "mqtt.broker",
            "tcp://127.0.0.1:1883",
            "The broker: tcp://, ssl://, ws:// or wss:// with host and port, or embedded.");
    public static final Key<String> PREFIX =
            Key.text("mqtt.prefix", "eeg", "Topics are PREFIX/DEVICE/frames and so on.");
    public static final Key<Integer> FRAME_MS =
            Key.integer("mqtt.frame_ms", 100, 4, 1000, "How much signal one frame holds.");

    public static final List<Key<?>> KEYS = List.of(BROKER, PREFIX, FRAME_MS);

    private MqttKeys() {}
}
