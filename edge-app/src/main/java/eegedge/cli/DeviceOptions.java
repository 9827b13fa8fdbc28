package eegedge.cli;

import eegedge.config.Config;
import picocli.CommandLine.Mixin;

/** The options of the commands that run the service, or check that it would. */
final class DeviceOptions {
    @Mixin
    private SourceOptions source;

    @Mixin
    private BrokerOptions broker;

    @Mixin
    private StageOptions stages;

    @Mixin
    private FileOptions file;

    @Mixin
    private ConfigOptions options;

    Config load() {
        return options.load(source, broker, stages, file);
    }
}
