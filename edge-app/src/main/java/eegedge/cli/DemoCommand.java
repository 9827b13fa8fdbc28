package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.mqtt.MqttKeys;
import eegedge.os.StopSignals;
import eegedge.source.FrontEnds;
import eegedge.summary.internal.SummaryKeys;
import eegedge.web.WebKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description =
                "Runs everything here: an emulated ADS1299, the real driver, the pipeline, a broker and a subscriber.")
final class DemoCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A recording to play into the emulated chip.")
    private @Nullable Path recording;

    @Option(names = "--hub", description = "Run a hub instead, with several devices and weeks of generated history.")
    private boolean hub;

    @Mixin
    private DeviceOptions options;

    @Override
    public void run() {
        if (hub) {
            if (recording != null) {
                throw new InputException("demo --hub plays generated EEG only; leave out " + recording);
            }
            HubDemo.run(options.load(), spec.commandLine().getOut());
            return;
        }
        Config config = options.load()
                .withDefault(CommonKeys.SOURCE, "sim")
                .withDefault(CommonKeys.DEVICE, "demo")
                .withDefault(MqttKeys.BROKER, "embedded")
                .withDefault(SummaryKeys.INTERVAL_S, 60)
                .withDefault(WebKeys.ENABLED, true);
        FrontEnd frontEnd =
                recording == null ? FrontEnds.create(config) : FrontEnds.emulatedChipPlaying(config, recording);
        try (StopSignals signals = new StopSignals();
                Device device = new Device(config, frontEnd, true)) {
            device.show(spec.commandLine().getOut(), header(device));
            device.run(signals);
        }
    }

    private List<String> header(Device device) {
        List<String> lines = new ArrayList<>();
        String source = device.config().get(CommonKeys.SOURCE);
        lines.add("Source:    "
                + (recording != null
                        ? recording.getFileName() + ", through an emulated ADS1299"
                        : source.equals("sim") ? "generated EEG, through an emulated ADS1299" : source));
        lines.add("Broker:    " + device.config().get(MqttKeys.BROKER));
        if (device.pageUrl() != null) {
            lines.add("Live page: " + device.pageUrl());
        }
        lines.add("Ctrl-C stops.");
        return lines;
    }
}
