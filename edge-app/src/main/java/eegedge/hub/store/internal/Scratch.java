package eegedge.hub.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder that only its owner can read, and that is deleted with the files in it unless it was moved. */
public final class Scratch implements AutoCloseable {
    public final Path path;

    /** In the system's temporary folder. */
    public Scratch() throws IOException {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public Scratch(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, ".eeg-hub-");
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.list(path)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(path);
        }
    }
}
