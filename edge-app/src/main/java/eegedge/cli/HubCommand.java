package eegedge.cli;

import eegedge.config.Config;
import eegedge.hub.Hub;
import eegedge.hub.store.internal.HubKeys;
import eegedge.mqtt.MqttKeys;
import eegedge.os.StopSignals;
import eegedge.os.SystemdNotifier;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hub",
        description =
                "Stores what every device on a broker sends, and serves the morning list and each person's trend.",
        subcommands = {
            HubEnrolment.Init.class,
            HubEnrolment.Enrol.class,
            HubEnrolment.Revoke.class,
            HubData.Import.class,
            HubPeople.Persons.class,
            HubPeople.Assign.class,
            HubPeople.Unassign.class,
            HubPeople.Retire.class,
            HubData.Export.class,
            HubData.Erase.class,
            HubData.ShowDigest.class,
            HubData.ShowAudit.class,
            HubUsers.class
        })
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
}
