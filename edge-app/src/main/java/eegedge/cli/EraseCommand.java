package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.enrol.internal.Card;
import eegedge.error.InputException;
import eegedge.os.internal.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "erase", description = "Deletes the spool and the recordings of this device, for good.")
final class EraseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--yes", description = "Confirms it. Without this, it only says what would go.")
    private boolean confirmed;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "Only what was kept under this name. Default: everything.")
    private @Nullable String device;

    @Option(names = "--state-dir", paramLabel = "FOLDER", description = "Default: the config's, or else the service's.")
    private @Nullable String stateFolder;

    @Mixin
    private ConfigOptions options;

    @Override
    public Integer call() throws IOException {
        Config config = ConfigOptions.override(options.load(), CommonKeys.STATE_DIR, stateFolder);
        boolean ofService = config.get(CommonKeys.STATE_DIR).isEmpty() && Files.isDirectory(Card.OF_SERVICE);
        Card card = new Card(ofService ? Card.OF_SERVICE : CommonKeys.stateDirectory(config));
        if (ofService && !Programs.isRoot()) {
            throw new InputException(Card.OF_SERVICE + " is the service's; run this with sudo");
        }
        Predicate<String> chosen = name -> device == null || device.equals(name);
        String what = card.holdings().entrySet().stream()
                .filter(entry -> chosen.test(entry.getKey()))
                .map(entry -> entry.getValue() + " of " + entry.getKey())
                .collect(Collectors.joining(", and "));
        if (!confirmed && !what.isEmpty()) {
            throw new InputException(
                    "this would delete " + what + " in " + card.stateFolder() + "; add --yes to go ahead");
        }
        boolean running = !what.isEmpty()
                && (ofService || (stateFolder == null && options.isTheServices()))
                && Programs.hasSystemd()
                && Programs.succeeds("systemctl", "--quiet", "is-active", "eeg-edge");
        if (running) {
            Programs.run("systemctl", "stop", "eeg-edge");
        }
        try {
            card.erase(chosen);
        } finally {
            if (running) {
                Programs.run("systemctl", "start", "eeg-edge");
            }
        }
        spec.commandLine()
                .getOut()
                .println(what.isEmpty() ? card.stateFolder() + " holds nothing to erase." : "Erased " + what + ".");
        spec.commandLine().getOut().flush();
        return 0;
    }
}
