package eegedge.cli;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.Hub;
import eegedge.hub.store.internal.HubKeys;
import eegedge.mqtt.MqttKeys;
import eegedge.os.StopSignals;
import eegedge.os.SystemdNotifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "hub",
        description = "Stores what every device on a broker sends, and serves a page of their states and trends.",
        subcommands = {HubCommand.Export.class, HubCommand.Erase.class})
final class HubCommand implements Callable<Integer> {
    private static final Logger LOG = LoggerFactory.getLogger(HubCommand.class);
    private static final Duration STATUS_INTERVAL = Duration.ofSeconds(1);

    @Option(names = "--broker", paramLabel = "URL", description = "tcp://, ssl://, ws:// or wss://.")
    private @Nullable String broker;

    @Mixin
    private StoreOptions store;

    @Option(names = "--share", paramLabel = "GROUP", description = "Share the messages with the hubs of this group.")
    private @Nullable String shareGroup;

    @Option(names = "--session", paramLabel = "NAME", description = "The MQTT session. Default: the store's own.")
    private @Nullable String session;

    @Mixin
    private ConfigOptions options;

    @Override
    public Integer call() throws InterruptedException {
        Config config = ConfigOptions.override(options.load(store), MqttKeys.BROKER, broker);
        config = ConfigOptions.override(config, HubKeys.SHARE, shareGroup);
        config = ConfigOptions.override(config, HubKeys.SESSION, session);
        SystemdNotifier systemd = new SystemdNotifier(System.getenv());
        try (Hub hub = new Hub(config);
                StopSignals signals = new StopSignals(hub::stop)) {
            LOG.info("The hub's page is at {}", hub.url());
            systemd.ready();
            while (!hub.awaitEnd(STATUS_INTERVAL)) {
                systemd.status(hub.problem().isEmpty() ? "Storing" : "Not storing: " + hub.problem());
            }
            systemd.stopping();
        }
        return 0;
    }

    /** What export and erase share. */
    abstract static class OfDevice {
        @Spec
        CommandSpec spec;

        @Parameters(paramLabel = "DEVICE", description = "The device's id.")
        String device;

        @Mixin
        private StoreOptions store;

        @Mixin
        private ConfigOptions options;

        Config config() {
            // They would be ignored, and another store be used.
            if (!spec.parent().commandLine().getParseResult().matchedOptions().isEmpty()) {
                throw new InputException("give the options after the word " + spec.name());
            }
            return options.load(store);
        }

        void say(String line) {
            spec.commandLine().getOut().println(line);
            spec.commandLine().getOut().flush();
        }
    }

    @Command(name = "export", description = "Writes all that is held for a device into a new folder.")
    static final class Export extends OfDevice implements Runnable {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FOLDER",
                description = "The folder to make.")
        private Path folder;

        @Override
        public void run() {
            Hub.export(config(), device, folder);
            say("Wrote " + folder);
        }
    }

    @Command(name = "erase", description = "Deletes all that is held for a device, for good.")
    static final class Erase extends OfDevice implements Runnable {
        @Option(names = "--yes", description = "Confirms it.")
        private boolean confirmed;

        @Override
        public void run() {
            if (!confirmed) {
                throw new InputException("erasing " + device + " cannot be undone; add --yes to go ahead");
            }
            Hub.erase(config(), device);
            say("Erased " + device + ". If it sends again, that is stored.");
        }
    }
}
