package eegedge.released;

import eegedge.testing.Listener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the folders of what has been released. */
final class Folders {
    static final Path RELEASED = Path.of("edge-app/src/test/released");
    /** In a state folder. */
    static final String SPOOL = "spool/released+simulated";

    private Folders() {}

    static List<Path> releases() throws IOException {
        return list(RELEASED).stream().filter(Files::isDirectory).toList();
    }

    /** The first release had no hub, and its messages are kept only as its backlog. */
    static List<Path> laterReleases() throws IOException {
        return releases().stream().filter(one -> !one.endsWith("1d8df75")).toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : list(from)) {
            Files.copy(file, to.resolve(file.getFileName()));
        }
    }

    /** Each line is a topic and a payload. */
    static List<Listener.Heard> messages(Path file) throws IOException {
        List<Listener.Heard> messages = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            String[] parts = line.split(" ", 2);
            messages.add(new Listener.Heard(parts[0], Kept.JSON.readTree(parts[1])));
        }
        return messages;
    }
}
