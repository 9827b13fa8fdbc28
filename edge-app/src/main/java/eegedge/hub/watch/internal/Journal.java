package eegedge.hub.watch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A file of lines that outlast a crash. If the disk fails it says so once and does no more, since frames come first. */
final class Journal {
    private final Path path;
    private final String harm;
    private final Consumer<String> notes;
    private long lines;
    private boolean broken;

    /** The harm is what the next run may do without the file. */
    Journal(Path path, String harm, Consumer<String> notes) {
        this.harm = harm;
        this.path = path;
        this.notes = notes;
    }

    /** The last line may be torn. */
    List<String> read() {
        try {
            return Files.exists(path)
                    ? new String(Files.readAllBytes(path), UTF_8).lines().toList()
                    : List.of();
        } catch (IOException e) {
            fail(FileErrors.reason(e));
            return List.of();
        }
    }

    /** How many lines this run has left in it. */
    long lines() {
        return lines;
    }

    void append(List<String> more) {
        try {
            if (!broken) {
                Files.write(path, bytesOf(more), StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
                lines += more.size();
            }
        } catch (IOException e) {
            fail(FileErrors.reason(e));
        }
    }

    void replace(List<String> all) {
        if (broken) {
            return;
        }
        try {
            Files.createDirectories(path.resolveSibling("..").normalize());
            Files.createDirectories(
                    path.resolveSibling(""),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            try (OutputFile file = OutputFile.create(path)) {
                file.stream().write(bytesOf(all));
                file.commit();
            }
            lines = all.size();
        } catch (IOException e) {
            fail(FileErrors.reason(e));
        } catch (DeviceException | InputException e) {
            fail(String.valueOf(e.getMessage()));
        }
    }

    private static byte[] bytesOf(List<String> lines) {
        return lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    private void fail(String reason) {
        broken = true;
        notes.accept("cannot keep " + path + " (" + reason + "), so the next run may " + harm);
    }
}
