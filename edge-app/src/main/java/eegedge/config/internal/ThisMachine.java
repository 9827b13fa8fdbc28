package eegedge.config.internal;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** What several commands must know alike of the machine that they run on. */
public final class ThisMachine {
    /** systemd gives the service this state folder. */
    public static final Path SERVICES_STATE = Path.of("/var/lib/eeg-edge");

    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?(::|(0:){7})1]?");

    private ThisMachine() {}

    /** Judged by its spelling alone: what a name resolves to can change after the check. */
    public static boolean is(String host) {
        return LOOPBACK.matcher(host).matches();
    }
}
