package eegedge.cli;

import eegedge.config.Config;
import eegedge.os.StopSignals;
import eegedge.source.FrontEnds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "rest",
        description =
                "Runs the service for one guided rest, with prompts in the terminal. While the service is running, use"
                        + " its live page or the MQTT command rest instead.")
final class RestCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DeviceOptions options;

    @Override
    public void run() {
        Config config = options.load();
        try (StopSignals signals = new StopSignals();
                Device device = new Device(config, FrontEnds.create(config), false)) {
            RestGuide guide = device.guide(spec.commandLine().getOut());
            device.run(signals);
            if (!signals.received()) {
                guide.requireDone();
            }
        }
    }
}
