package eegedge.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.os.ClockSync;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The computer, as the checks see it. It only reads. Tests lay out a Raspberry Pi under another root. */
class Host {
    /** One line of the kernel's table of mounts. */
    record Mount(Path folder, String type, List<String> options) {}

    record Rights(String group, Set<PosixFilePermission> permissions) {}

    private static final int MOST_BYTES = 1 << 20;

    private final Path root;

    Host(Path root) {
        this.root = root;
    }

    Path path(String name) {
        return root.resolve(Path.of("/").relativize(Path.of(name).toAbsolutePath()));
    }

    /** A small file's text; empty if it cannot be read. */
    String read(String name) {
        try (InputStream in = Files.newInputStream(path(name))) {
            return new String(in.readNBytes(MOST_BYTES), UTF_8)
                    .replace('\0', ' ')
                    .strip();
        } catch (IOException absent) {
            return "";
        }
    }

    /** The full names of a folder's entries that begin so; none if it cannot be read. */
    List<String> list(String folder, String prefix) {
        try (Stream<Path> entries = Files.list(path(folder))) {
            return entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> name.startsWith(prefix))
                    .sorted()
                    .map(name -> folder + "/" + name)
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }

    Optional<Rights> rights(String name) {
        try {
            PosixFileAttributes file = Files.readAttributes(path(name), PosixFileAttributes.class);
            return Optional.of(new Rights(file.group().getName(), file.permissions()));
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }

    /** The innermost, and of those the latest, mount that holds a folder. */
    Optional<Mount> mountOf(String folder) {
        return read("/proc/self/mounts")
                .lines()
                .map(line -> line.split(" ", -1))
                .filter(words -> words.length > 3)
                .map(words ->
                        new Mount(Path.of(words[1].replace("\\040", " ")), words[2], List.of(words[3].split(",", -1))))
                .filter(mount -> Path.of(folder).toAbsolutePath().normalize().startsWith(mount.folder()))
                .sorted(Comparator.comparingInt(mount -> mount.folder().getNameCount()))
                .reduce((outer, inner) -> inner);
    }

    /** Such as "Raspberry Pi 5 Model B Rev 1.0"; empty on a PC. */
    String model() {
        return read("/proc/device-tree/model");
    }

    boolean serviceIsInstalled() {
        return read("/etc/passwd").lines().anyMatch(line -> line.startsWith("eeg-edge:"));
    }

    String property(String name) {
        return System.getProperty(name, "");
    }

    boolean mayReadAndWrite(Path file) {
        return Files.isReadable(file) && Files.isWritable(file);
    }

    long freeBytes(Path folder) {
        return folder.toFile().getUsableSpace();
    }

    boolean clockSynced() {
        return ClockSync.synced();
    }

    Instant now() {
        return Instant.now();
    }
}
