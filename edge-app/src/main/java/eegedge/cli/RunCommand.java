package eegedge.cli;

import eegedge.config.Config;
import eegedge.os.StopSignals;
import eegedge.source.FrontEnds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "The service: reads the front end, cleans, and publishes over MQTT.")
final class RunCommand implements Runnable {
    @Mixin
    private DeviceOptions options;

    @Override
    public void run() {
        Config config = options.load();
        try (StopSignals signals = new StopSignals();
                Device device = new Device(config, FrontEnds.create(config), false)) {
            device.run(signals);
        }
    }
}
