package eegedge.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that tells what it does, a line at a time. */
abstract class SpeakingCommand {
    @Spec
    CommandSpec spec;

    void say(String line) {
        spec.commandLine().getOut().println(line);
        spec.commandLine().getOut().flush();
    }
}
