package eegedge.hub.setup.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.InputException;
import eegedge.os.internal.Programs;
import eegedge.os.internal.SettingsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the files of a hub and its broker are: on the installed system, or all in one folder.
 *
 * @param own the hub's folder
 * @param broker the folder of the files that Mosquitto reads
 */
public record HubFiles(boolean installed, Path own, Path broker) {
    private static final Path MOSQUITTO = Path.of("/etc/mosquitto");

    /** Without a folder, it is the installed system. */
    public static HubFiles in(@Nullable Path folder) {
        if (folder != null) {
            if (folder.toString().chars().anyMatch(Character::isISOControl)) {
                throw new InputException(
                        "Mosquitto's settings cannot name that folder; choose one with a plainer name");
            }
            Path whole = folder.toAbsolutePath().normalize();
            return new HubFiles(false, whole, whole);
        }
        HubFiles system = new HubFiles(true, Path.of("/etc/eeg-edge-hub"), MOSQUITTO.resolve("eeg-edge"));
        if (!Files.exists(system.settings().path()) || !Files.isDirectory(MOSQUITTO)) {
            throw new InputException(
                    "the packages eeg-edge-hub and mosquitto are not both installed; install them, or give --dir");
        }
        if (!Programs.isRoot()) {
            throw new InputException("this changes the system's settings; run it with sudo, or give --dir");
        }
        return system;
    }

    public SettingsFile settings() {
        return SettingsFile.secret(own.resolve("hub.toml"));
    }

    SettingsFile ofHub(String name) {
        return installed
                ? new SettingsFile(own.resolve(name), "rw-r-----", null, "eeg-edge-hub")
                : SettingsFile.secret(own.resolve(name));
    }

    SettingsFile ofBroker(String name) {
        String user = installed ? "mosquitto" : null;
        return new SettingsFile(broker.resolve(name), "rw-------", user, user);
    }

    SettingsFile brokerSettings() {
        return new SettingsFile(
                installed ? MOSQUITTO.resolve("conf.d/eeg-edge.conf") : own.resolve("mosquitto.conf"),
                "rw-r--r--",
                null,
                null);
    }

    /** The last value of one of Mosquitto's settings, whoever wrote it. */
    Optional<String> brokerSetting(String name) throws IOException {
        return valueIn(
                installed
                        ? MOSQUITTO.resolve("mosquitto.conf")
                        : brokerSettings().path(),
                name);
    }

    private static Optional<String> valueIn(Path file, String name) throws IOException {
        Optional<String> value = Optional.empty();
        for (String line : Files.exists(file)
                ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
                : List.<String>of()) {
            String[] words = line.strip().split("\\s+", 2);
            if (words.length == 2 && words[0].equals(name)) {
                value = Optional.of(words[1]);
            } else if (words.length == 2 && words[0].equals("include_dir") && Files.isDirectory(Path.of(words[1]))) {
                try (Stream<Path> files = Files.list(Path.of(words[1]))) {
                    for (Path more : files.filter(one -> one.toString().endsWith(".conf") && !one.equals(file))
                            .sorted()
                            .toList()) {
                        Optional<String> later = valueIn(more, name);
                        value = later.isPresent() ? later : value;
                    }
                }
            }
        }
        return value;
    }

    /** Mosquitto then reads its logins and certificate again, and drops whoever could no longer log in. Returns whether it runs. */
    boolean reloadBroker() throws IOException {
        if (installed && Programs.hasSystemd()) {
            boolean running = Programs.succeeds("systemctl", "--quiet", "is-active", "mosquitto");
            if (running) {
                Programs.run("systemctl", "reload", "mosquitto");
            }
            return running;
        }
        Optional<Path> pidFile = brokerSetting("pid_file").map(Path::of).filter(Files::exists);
        String pid = pidFile.isEmpty() ? "" : Files.readString(pidFile.get()).strip();
        // The number of a broker that was killed may have gone to another program.
        Path program = Path.of("/proc", pid, "comm");
        return pid.matches("\\d+")
                && Files.exists(program)
                && Files.readString(program).strip().equals("mosquitto")
                && Programs.succeeds("sh", "-c", "kill -HUP \"$0\"", pid);
    }
}
