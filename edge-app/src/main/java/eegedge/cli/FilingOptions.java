package eegedge.cli;

import eegedge.bench.BenchKeys;
import eegedge.config.Config;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say whose report it is. */
final class FilingOptions implements ConfigOptions.Overrides {
    @Option(names = "--operator", paramLabel = "NAME", description = "Who makes the test. Default: the user's name.")
    private @Nullable String operator;

    @Option(
            names = "--serial",
            paramLabel = "NUMBER",
            description = "The board's serial number. Default: the Raspberry Pi's own.")
    private @Nullable String serial;

    @Override
    public Config applyTo(Config config) {
        return ConfigOptions.override(
                ConfigOptions.override(config, BenchKeys.OPERATOR, operator), BenchKeys.SERIAL, serial);
    }
}
