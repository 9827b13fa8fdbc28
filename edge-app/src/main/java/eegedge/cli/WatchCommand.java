package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.Watch;
import eegedge.mqtt.MqttKeys;
import eegedge.os.StandardStream;
import eegedge.os.StopSignals;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "watch", description = "Shows the devices on a broker, checks that nothing is missing, and can save.")
final class WatchCommand implements Callable<Integer> {
    private static final Duration UNTIL_STOPPED = Duration.ofDays(36_500);

    @Spec
    private CommandSpec spec;

    @Option(names = "--broker", paramLabel = "URL", description = "tcp://, ssl://, ws:// or wss://.")
    private @Nullable String broker;

    @Option(names = "--device", paramLabel = "ID", split = ",", description = "The devices to follow. Default: all.")
    private List<String> devices = new ArrayList<>();

    @Option(names = "--share", paramLabel = "GROUP", description = "Share the messages with the others of this group.")
    private @Nullable String shareGroup;

    @Option(
            names = "--session",
            paramLabel = "NAME",
            description = "Have the broker keep messages under this name while watch is away.")
    private @Nullable String session;

    @Option(names = "--save", paramLabel = "FILE", description = "Save one device's frames as .bdf, .edf or .csv.")
    private @Nullable Path saveTo;

    @Option(names = "--duration", paramLabel = "SECONDS", description = "Stop after this long.")
    private @Nullable String duration;

    @Option(names = "--json", description = "Print only the final summary, as JSON. The rest goes to standard error.")
    private boolean json;

    @Mixin
    private ConfigOptions configOptions;

    @Override
    public Integer call() throws InterruptedException {
        Config config = configOptions.load();
        config = ConfigOptions.override(config, MqttKeys.BROKER, broker);
        config = ConfigOptions.override(config, CommonKeys.DURATION, duration);
        List<String> ids = devices.stream()
                .map(id -> Config.DEFAULTS.with(CommonKeys.DEVICE, id).get(CommonKeys.DEVICE))
                .distinct()
                .toList();
        requireName("--share", shareGroup);
        requireName("--session", session);
        if (saveTo != null && (shareGroup != null || ids.size() > 1)) {
            throw new InputException("--save needs all the frames of one device; name one --device, without --share");
        }
        PrintWriter out = spec.commandLine().getOut();
        Watch watch = new Watch(
                config,
                new Watch.Options(ids, shareGroup, session, saveTo, !json && StandardStream.OUT.isTerminal()),
                json ? spec.commandLine().getErr() : out);
        double seconds = config.get(CommonKeys.DURATION);
        try (StopSignals signals = new StopSignals(watch::stop)) {
            watch.run(seconds > 0 ? Duration.ofMillis(Math.round(seconds * 1000)) : UNTIL_STOPPED);
        }
        if (json) {
            out.println(watch.summaryJson());
            out.flush();
        }
        return 0;
    }

    private static void requireName(String option, @Nullable String name) {
        if (name != null && !name.matches("[A-Za-z0-9_.-]{1,64}")) {
            throw new InputException(
                    option + " is \"" + name + "\", but must be 1 to 64 letters, digits, '-', '_' or '.'");
        }
    }
}
