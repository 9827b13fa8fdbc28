package eegedge.hub.setup.internal;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.internal.Enrolment;
import eegedge.error.InputException;
import eegedge.hub.access.internal.Passwords;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.Scratch;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.os.internal.Programs;
import eegedge.os.internal.SettingsFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The logins in Mosquitto's password file, whether hub init or a person made it. */
public final class BrokerLogins {
    static final String HUB = "hub";
    /** The access list lets these read every device. */
    private static final List<String> NOT_DEVICES = List.of(HUB, "homeassistant");

    private final HubFiles files;
    private final Path passwords;

    public BrokerLogins(HubFiles files) throws IOException {
        this.files = files;
        passwords = files.brokerSetting("password_file")
                .map(Path::of)
                .filter(Files::exists)
                .orElseThrow(() -> new InputException("the broker has no password file; run hub init first"));
    }

    /** The file is written before the login changes, so that a failure shuts no device out. */
    public List<String> enrol(Config hub, String device, String profile, Path output) throws IOException {
        requireDevice(device);
        String broker =
                hub.get(HubKeys.DEVICE_BROKER).isEmpty() ? hub.get(MqttKeys.BROKER) : hub.get(HubKeys.DEVICE_BROKER);
        if (!broker.matches("(ssl|wss)://.*")) {
            throw new InputException(
                    "devices need the broker's encrypted address; set hub.device_broker, as in ssl://HOST:8883");
        }
        if (Files.exists(output) && !isEnrolment(output)) {
            throw new InputException(output + " exists, and is no enrolment; name another file");
        }
        String authority =
                hub.get(SecurityKeys.CA_FILE).isEmpty() ? "" : Files.readString(Path.of(hub.get(SecurityKeys.CA_FILE)));
        Enrolment enrolment =
                new Enrolment(device, broker, hub.get(MqttKeys.PREFIX), Passwords.random(), authority, profile);
        String line = hashed(device, enrolment.password());
        // Whoever ran sudo must be able to copy it.
        new SettingsFile(
                        output,
                        "rw-------",
                        Programs.isRoot() && !output.toAbsolutePath().startsWith("/boot")
                                ? System.getenv("SUDO_USER")
                                : null,
                        null)
                .write(enrolment.text());
        boolean replaced = replace(device, line);
        var unused = files.reloadBroker();
        return List.of(
                "Enrolled " + device + (replaced ? ". Its earlier login no longer works." : "."),
                output + " is a secret. On the device, run sudo eeg-edge enrol " + output.getFileName()
                        + ", and then delete every copy.");
    }

    public String revoke(String device) throws IOException {
        requireDevice(device);
        if (!replace(device, "")) {
            throw new InputException("the broker has no login for " + device);
        }
        return "Revoked " + device
                + (files.reloadBroker() ? ", and cut it off." : ". The broker is not running, and will refuse it.")
                + " Its data is kept.";
    }

    /** A line of the file, by Mosquitto's own tool. The password goes through a private file, since anyone can read arguments. */
    static String hashed(String name, String password) throws IOException {
        try (Scratch scratch = new Scratch()) {
            SettingsFile plain = SettingsFile.secret(scratch.path.resolve("login"));
            plain.write(name + ":" + password + "\n");
            Programs.run("mosquitto_passwd", "-U", plain.path().toString());
            return plain.read().strip() + "\n";
        }
    }

    /** Returns whether it had one. Two commands at once take turns. */
    private boolean replace(String name, String line) throws IOException {
        try (FileChannel turn = FileChannel.open(
                        files.own().resolve(".logins.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock unused = turn.lock()) {
            SettingsFile file = SettingsFile.asItIs(passwords);
            Map<Boolean, String> lines = file.read()
                    .lines()
                    .collect(Collectors.partitioningBy(
                            old -> old.startsWith(name + ":"),
                            Collectors.mapping(old -> old + "\n", Collectors.joining())));
            file.write(lines.getOrDefault(false, "") + line);
            return !lines.getOrDefault(true, "").isEmpty();
        }
    }

    private static void requireDevice(String device) {
        var unused = Config.DEFAULTS.with(CommonKeys.DEVICE, device);
        if (NOT_DEVICES.contains(device)) {
            throw new InputException("the login " + device + " can read every device; give the device another name");
        }
    }

    private static boolean isEnrolment(Path file) {
        try {
            var unused = Enrolment.read(file);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
