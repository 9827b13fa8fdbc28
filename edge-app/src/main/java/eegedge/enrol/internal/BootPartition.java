package eegedge.enrol.internal;

import eegedge.config.internal.Enrolment;
import eegedge.error.InputException;
import eegedge.os.internal.SettingsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The part of a card that any computer can write, where an enrolment may have been left. */
public record BootPartition(List<Path> folders) {
    public static final BootPartition OF_PI = new BootPartition(List.of(Path.of("/boot/firmware"), Path.of("/boot")));

    /** What came of it is left there, for someone who has no screen. */
    private static final String OUTCOME = "eeg-edge-enrolment.txt";

    public interface Taker {
        void take(Enrolment enrolment, Consumer<String> say) throws IOException;
    }

    /** A file that was taken is removed, and any other stays. */
    public void offerTo(Taker taker, Consumer<String> say) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                // A Mac leaves a hidden twin of each file.
                files.filter(file -> file.getFileName().toString().matches("[^.].*\\.enrol"))
                        .forEach(found::add);
            }
        }
        if (found.isEmpty()) {
            say.accept("The boot partition holds no enrolment.");
            return;
        }
        List<String> words = new ArrayList<>();
        Path file = found.get(0);
        try {
            if (found.size() > 1) {
                throw new InputException("the boot partition holds " + found.size()
                        + " enrolments, so none was taken; leave only this device's");
            }
            taker.take(Enrolment.read(file), say.andThen(words::add));
            // Deleting alone would leave the password where anyone could recover it.
            Files.write(file, new byte[(int) Files.size(file)], StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.delete(file);
        } catch (InputException e) {
            words.add(String.valueOf(e.getMessage()));
            throw e;
        } finally {
            SettingsFile.secret(file.resolveSibling(OUTCOME)).write(String.join("\r\n", words) + "\r\n");
        }
    }
}
