package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.internal.ThisMachine;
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
import picocli.CommandLine.Option;

@Command(name = "erase", description = "Deletes the spool and the recordings of this device, for good.")
final class EraseCommand extends SpeakingCommand implements Callable<Integer> {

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
        boolean ofService = config.get(CommonKeys.STATE_DIR).isEmpty() && Files.isDirectory(ThisMachine.SERVICES_STATE);
        Card card = new Card(ofService ? ThisMachine.SERVICES_STATE : CommonKeys.stateDirectory(config));
        if (ofService && !Programs.isRoot()) {
            throw new InputException(ThisMachine.SERVICES_STATE + " is the service's; run this with sudo");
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
        say(what.isEmpty() ? card.stateFolder() + " holds nothing to erase." : "Erased " + what + ".");
        return 0;
    }
}
