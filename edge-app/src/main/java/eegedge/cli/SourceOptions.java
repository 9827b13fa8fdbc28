package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for running a front end. */
final class SourceOptions implements ConfigOptions.Overrides {
    @Option(
            names = "--source",
            paramLabel = "SOURCE",
            description = "pieeg8, pieeg16, ads1299, cyton:PORT, cerelog:PORT, lsl:NAME, sim or replay:FILE.")
    private @Nullable String source;

    @Option(names = "--speed", paramLabel = "N", description = "The pace of sim and replay, in multiples of real time.")
    private @Nullable String speed;

    @Option(names = "--duration", paramLabel = "SECONDS", description = "Stop after this much signal.")
    private @Nullable String duration;

    @Option(names = "--state-dir", paramLabel = "DIR", description = "The folder of the spool and recordings.")
    private @Nullable String stateDirectory;

    @Override
    public Config applyTo(Config config) {
        config = ConfigOptions.override(config, CommonKeys.SOURCE, source);
        config = ConfigOptions.override(config, CommonKeys.SPEED, speed);
        config = ConfigOptions.override(config, CommonKeys.DURATION, duration);
        return ConfigOptions.override(config, CommonKeys.STATE_DIR, stateDirectory);
    }
}
