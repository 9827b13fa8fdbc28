package eegedge.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The settings that several parts of the program read. */
public final class CommonKeys {
    private static final Pattern DEVICE_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

    public static final Key<String> DEVICE = Key.text(
                    "device", "eeg-edge", "This device's name in topics and file names. Give each device its own.")
            .checked(id -> {
                if (!DEVICE_ID.matcher(id).matches()) {
                    throw new IllegalArgumentException(
                            "1 to 64 letters, digits, '-', '_' or '.', starting with a letter or digit");
                }
                return id;
            });
    public static final Key<String> SOURCE = Key.text(
                    "source",
                    "pieeg8",
                    "Where samples come from: pieeg8, pieeg16, ads1299, cyton:PORT, cerelog:PORT, lsl:NAME, sim or replay:FILE.")
            .checked(CommonKeys::lowerCaseKind);
    public static final Key<Double> SPEED =
            Key.number("speed", 1, 0.01, 1e6, "The pace of sim and replay, in multiples of real time.");
    public static final Key<Double> DURATION =
            Key.number("duration_s", 0, 0, 1e9, "Stop after this much signal. 0 runs until stopped.");
    public static final Key<String> STATE_DIR = Key.text(
            "state_dir",
            "",
            "The folder of the spool and recordings. Empty means the one systemd gives, else ~/.local/state/eeg-edge.");

    public static final List<Key<?>> KEYS = List.of(DEVICE, SOURCE, SPEED, DURATION, STATE_DIR);

    private CommonKeys() {}

    public static Path stateDirectory(Config config) {
        if (!config.get(STATE_DIR).isEmpty()) {
            return Path.of(config.get(STATE_DIR));
        }
        String fromSystemd = System.getenv("STATE_DIRECTORY");
        return fromSystemd != null
                ? Path.of(fromSystemd)
                : Path.of(System.getProperty("user.home"), ".local", "state", "eeg-edge");
    }

    private static String lowerCaseKind(String source) {
        String[] parts = source.strip().split(":", 2);
        parts[0] = parts[0].toLowerCase(Locale.ROOT);
        return String.join(":", parts);
    }
}
