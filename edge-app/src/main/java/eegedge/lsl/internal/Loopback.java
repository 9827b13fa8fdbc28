package eegedge.lsl.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Pointer;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import eegedge.recording.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings that keep liblsl's search for streams on this machine. {@link OutletSockets} does the rest. */
final class Loopback {
    private static final Pattern SETTING =
            Pattern.compile("\\s*(MulticastPort|BasePort|PortRange|SessionID)\\s*=\\s*(\\S.*?)\\s*");

    final int discoveryPort;
    final int basePort;
    final int portRange;

    private Loopback(Map<String, String> settings) {
        // liblsl's own defaults.
        discoveryPort = port(settings, "MulticastPort", 16571);
        basePort = port(settings, "BasePort", 16572);
        portRange = Math.min(port(settings, "PortRange", 32), 0x10000 - basePort);
        if (Linux.INSTANCE.isEmpty()) {
            throw new InputException(
                    "LSL can be kept on this machine only on Linux; to do without, set lsl.network=true");
        }
    }

    /** Has liblsl read settings that name no address but 127.0.0.1. The user's own ports and session stay. */
    static Loopback confine(LibLsl library) {
        try {
            Map<String, String> settings = usersSettings();
            Loopback loopback = new Loopback(settings);
            Path file = Files.createTempFile("lsl_api", ".cfg");
            try {
                Files.writeString(file, loopback.text(settings.getOrDefault("SessionID", "default")), ISO_8859_1);
                if (Linux.INSTANCE.orElseThrow().setenv("LSLAPICFG", file.toString(), 1) != 0) {
                    throw new IOException("the environment cannot be changed");
                }
                // Describing a stream makes it read them.
                Pointer info = library.lsl_create_streaminfo("settings", "", 1, 0, LibLsl.FORMAT_DOUBLE, "");
                library.lsl_destroy_streaminfo(Objects.requireNonNull(info));
            } finally {
                Files.delete(file);
            }
            return loopback;
        } catch (IOException e) {
            throw new DeviceException(
                    "cannot give liblsl its settings: " + FileErrors.reason(e) + "; check the temporary folder", e);
        }
    }

    private String text(String session) {
        return String.join(
                "\n",
                "[ports]",
                "MulticastPort = " + discoveryPort,
                "BasePort = " + basePort,
                "PortRange = " + portRange,
                "IPv6 = disable",
                "[multicast]",
                "ResolveScope = machine",
                "ListenAddress = 127.0.0.1",
                "MachineAddresses = {127.0.0.1}",
                "Interfaces = {127.0.0.1}",
                "[lab]",
                "KnownPeers = {127.0.0.1}",
                "SessionID = " + session,
                "[log]",
                "level = -3",
                "");
    }

    /** From the first of the places where liblsl looks. */
    private static Map<String, String> usersSettings() throws IOException {
        Optional<Path> file = Stream.of(
                        System.getenv("LSLAPICFG"),
                        "lsl_api.cfg",
                        System.getProperty("user.home") + "/lsl_api/lsl_api.cfg",
                        "/etc/lsl_api/lsl_api.cfg")
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(path -> Files.isRegularFile(path) && Files.isReadable(path))
                .findFirst();
        Map<String, String> settings = new HashMap<>();
        for (String line : file.isEmpty() ? List.<String>of() : Files.readAllLines(file.get(), ISO_8859_1)) {
            Matcher match = SETTING.matcher(line);
            if (match.matches()) {
                settings.put(match.group(1), match.group(2));
            }
        }
        return settings;
    }

    private static int port(Map<String, String> settings, String name, int usual) {
        String text = settings.getOrDefault(name, "" + usual);
        if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > 0xffff) {
            throw new InputException(name + " in lsl_api.cfg is " + Text.quote(text) + ", but must be from 1 to 65535");
        }
        return Integer.parseInt(text);
    }

    /** Refuses what {@link #confine} would, and changes nothing. */
    static void check() {
        try {
            var unused = new Loopback(usersSettings());
        } catch (IOException e) {
            throw FileErrors.reading(Path.of("lsl_api.cfg"), e);
        }
    }
}
