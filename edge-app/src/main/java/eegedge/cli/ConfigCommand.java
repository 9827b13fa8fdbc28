package eegedge.cli;

import eegedge.config.Config;
import eegedge.config.ConfigTemplate;
import eegedge.message.internal.FeatureSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "config", description = "Checks a config file and prints every setting with its meaning.")
final class ConfigCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigOptions options;

    @Option(names = "--features-schema", description = "Print the JSON Schema of a features message instead.")
    private boolean featuresSchema;

    @Override
    public void run() {
        Config config = options.load();
        Device.check(config);
        spec.commandLine()
                .getOut()
                .print(featuresSchema ? FeatureSchema.write() : ConfigTemplate.write(Wiring.keys(), config));
        spec.commandLine().getOut().flush();
    }
}
