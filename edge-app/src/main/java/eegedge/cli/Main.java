package eegedge.cli;

import eegedge.config.Version;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.log.Log;
import eegedge.os.StandardStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Runs a command and turns its failure into one line and an exit code. */
@Command(
        name = "eeg-edge",
        description = "Cleans EEG from an ADS1299 and publishes it over MQTT. Not a medical device.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.VersionText.class,
        usageHelpAutoWidth = true,
        sortOptions = false)
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        // JNA would otherwise make a folder in the user's home, which for the service is its state folder.
        System.getProperties().putIfAbsent("jna.tmpdir", System.getProperty("java.io.tmpdir"));
        int exitCode = execute(args);
        Log.STANDARD_ERROR.reportAllRepeats();
        System.exit(exitCode);
    }

    /** Gives the exit code. */
    static int execute(String[] args) {
        return commandLine(commandsFor(args)).execute(args);
    }

    /** The whole command line, for running in this process. */
    public static CommandLine commandLine() {
        return commandLine(Wiring.commands());
    }

    /** Reading a command's options takes time and memory, so those that were not named are left out. */
    private static List<Object> commandsFor(String[] args) {
        for (Object command : Wiring.commands()) {
            if (args.length > 0
                    && command.getClass().getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return Wiring.commands();
    }

    private static CommandLine commandLine(List<Object> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((e, args) -> badArguments(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command));
    }

    private static int badArguments(ParameterException e) {
        CommandLine command = e.getCommandLine();
        return report(
                command, e.getMessage() + "; see " + command.getCommandSpec().qualifiedName() + " --help", BAD_INPUT);
    }

    private static int failed(Exception e, CommandLine command) throws Exception {
        if (e instanceof InputException) {
            return report(command, String.valueOf(e.getMessage()), BAD_INPUT);
        }
        if (e instanceof DeviceException) {
            return report(command, String.valueOf(e.getMessage()), FAILED);
        }
        if (e instanceof IOException || e instanceof UncheckedIOException) {
            return report(command, e.toString(), FAILED);
        }
        throw e;
    }

    private static int report(CommandLine command, String message, int exitCode) {
        String journalsErrorLevel = StandardStream.ERROR.isJournal() ? "<3>" : "";
        command.getErr().println(journalsErrorLevel + "eeg-edge: " + message.replaceAll("\\p{Cc}+", " "));
        command.getErr().flush();
        return exitCode;
    }

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"eeg-edge " + Version.NUMBER + " (commit " + Version.COMMIT + ")"};
        }
    }
}
