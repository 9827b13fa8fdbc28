package eegedge.cli;

import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.config.Key;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class ConfigOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            defaultValue = "${env:EEG_EDGE_CONFIG}",
            description = "A TOML file of settings. Flags beat it.")
    private @Nullable Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One setting; repeat for more.")
    private List<String> assignments = new ArrayList<>();

    /** The file, then each --set, then the given groups of flags. */
    Config load(Overrides... groups) {
        ConfigReader reader = new ConfigReader(Wiring.keys());
        Config config = file == null ? Config.DEFAULTS : reader.read(file);
        for (String assignment : assignments) {
            config = reader.assign(config, assignment);
        }
        for (Overrides group : groups) {
            config = group.applyTo(config);
        }
        return config;
    }

    boolean isTheServices() {
        return Path.of("/etc/eeg-edge/eeg-edge.toml").equals(file);
    }

    static Config override(Config config, Key<?> key, @Nullable String flag) {
        return flag == null ? config : config.with(key, flag);
    }

    /** A group of flags that stand for config keys. */
    interface Overrides {
        Config applyTo(Config config);
    }
}
