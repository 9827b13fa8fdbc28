package eegedge.os.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a Raspberry Pi says of itself, and its config.txt. */
public final class PiSetup {
    /** Before the Pi 5, the controller rests for a clock after each byte. */
    private static final int CLOCKS_A_BYTE = 9;

    public final String model;
    /** Null if there is none. */
    public final @Nullable Path configFile;

    private final Path root;
    private final List<String> lines = new ArrayList<>();

    public PiSetup(Path root) {
        this.root = root;
        model = read("proc/device-tree/model");
        configFile = Stream.of("boot/firmware/config.txt", "boot/config.txt")
                .map(root::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
        boolean applies = true;
        for (String line : configFile == null
                ? List.<String>of()
                : read(root.relativize(configFile).toString()).lines().toList()) {
            String text = line.replaceFirst("#.*", "").strip().toLowerCase(Locale.ROOT);
            if (text.startsWith("[")) {
                applies = text.equals("[all]") || text.equals("[pi" + generation() + "]");
            } else if (applies) {
                lines.add(text);
            }
        }
    }

    /** Empty if it is not known. */
    public String serialNumber() {
        return read("proc/device-tree/serial-number");
    }

    /** Before the Pi 5, SPI is clocked from the core, and SPI1 and SPI2 are lesser controllers that lack mode 1. */
    public boolean hasOlderSpi() {
        return model.contains("Raspberry Pi") && generation() < 5;
    }

    public boolean spiIsOn() {
        return last("dtparam=(?:.*,)?spi=(\\w+).*")
                .filter(value -> value.matches("on|1|true|yes"))
                .isPresent();
    }

    /** The defaults are those of the maker's table of clocks. */
    public int topCoreMhz() {
        return last("core_freq=(\\d{1,4})").map(Integer::parseInt).orElse(generation() == 4 ? 500 : 400);
    }

    public boolean coreIsSteady() {
        return last("force_turbo=(\\d)").filter("1"::equals).isPresent() || idleCoreMhz() >= topCoreMhz();
    }

    /** How long a transfer takes while the Pi idles. The divider assumes the core's top speed. */
    public double idleTransferSeconds(int bytes, int spiHz) {
        return hasOlderSpi()
                ? (double) bytes * CLOCKS_A_BYTE / spiHz * (coreIsSteady() ? 1 : (double) topCoreMhz() / idleCoreMhz())
                : (double) bytes * Byte.SIZE / spiHz;
    }

    /** They hold from the next boot. */
    public void addSettings(List<String> settings) throws IOException {
        SettingsFile file = SettingsFile.asItIs(Objects.requireNonNull(configFile));
        file.write(file.read() + "\n# For eeg-edge.\n[all]\n" + String.join("\n", settings) + "\n");
    }

    private int idleCoreMhz() {
        return last("core_freq_min=(\\d{1,4})").map(Integer::parseInt).orElse(generation() == 4 ? 200 : 250);
    }

    private int generation() {
        Matcher number = Pattern.compile("Pi (?:Compute Module )?(\\d)").matcher(model);
        return number.find() ? Integer.parseInt(number.group(1)) : 3;
    }

    private Optional<String> last(String pattern) {
        return lines.stream()
                .map(Pattern.compile(pattern)::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .reduce((earlier, later) -> later);
    }

    private String read(String name) {
        try {
            return new String(Files.readAllBytes(root.resolve(name)), UTF_8)
                    .replace('\0', ' ')
                    .strip();
        } catch (IOException absent) {
            return "";
        }
    }
}
