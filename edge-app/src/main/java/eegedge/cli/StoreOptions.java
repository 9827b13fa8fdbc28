package eegedge.cli;

import eegedge.config.Config;
import eegedge.hub.store.internal.HubKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says where the hub's data is. */
final class StoreOptions implements ConfigOptions.Overrides {
    @Option(
            names = "--store",
            paramLabel = "STORE",
            description = "A SQLite file, or jdbc:postgresql://HOST/DATABASE. Default: hub.db in the state directory.")
    private @Nullable String store;

    @Override
    public Config applyTo(Config config) {
        return ConfigOptions.override(config, HubKeys.STORE, store);
    }
}
