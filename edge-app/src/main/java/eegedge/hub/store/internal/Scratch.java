package eegedge.hub.store.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A folder that only its owner can read, and that is deleted with all in it unless it was moved. */
public final class Scratch implements AutoCloseable {
    private static final String PREFIX = ".eeg-hub-";

    public final Path path;

    /** In the system's temporary folder. */
    public Scratch() throws IOException {
        this(temporary());
    }

    /** Deletes those in the system's temporary folder that a hub which was killed has left. */
    public static void sweep(Duration olderThan) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(temporary(), PREFIX + "*")) {
            for (Path folder : folders) {
                if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                        && Files.getOwner(folder).getName().equals(System.getProperty("user.name"))
                        && Files.getLastModifiedTime(folder)
                                .toInstant()
                                .isBefore(Instant.now().minus(olderThan))) {
                    delete(folder);
                }
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Scratch.class).warn("An old temporary folder was left: {}", e.toString());
        }
    }

    private static Path temporary() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    public Scratch(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, PREFIX);
    }

    @Override
    public void close() throws IOException {
        delete(path);
    }

    private static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
