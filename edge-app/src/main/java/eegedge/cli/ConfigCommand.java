package eegedge.cli;

import eegedge.config.ConfigTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "config", description = "Checks a config file and prints every setting with its meaning.")
final class ConfigCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigOptions options;

    @Override
    public void run() {
        spec.commandLine().getOut().print(ConfigTemplate.write(Wiring.keys(), options.load()));
        spec.commandLine().getOut().flush();
    }
}
