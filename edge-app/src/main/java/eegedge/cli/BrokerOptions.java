package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.mqtt.MqttKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where messages go. */
final class BrokerOptions implements ConfigOptions.Overrides {
    @Option(names = "--broker", paramLabel = "URL", description = "tcp://, ssl://, ws://, wss://, or embedded.")
    private @Nullable String broker;

    @Option(names = "--device", paramLabel = "ID", description = "The device's name in topics.")
    private @Nullable String device;

    @Override
    public Config applyTo(Config config) {
        config = ConfigOptions.override(config, MqttKeys.BROKER, broker);
        return ConfigOptions.override(config, CommonKeys.DEVICE, device);
    }
}
