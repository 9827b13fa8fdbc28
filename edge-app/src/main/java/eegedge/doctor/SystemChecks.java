package eegedge.doctor;

import eegedge.config.Config;
import eegedge.os.internal.PiSetup;
import eegedge.source.internal.SpiLoad;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Java, the operating system, the supply and the clock. */
final class SystemChecks {
    private static final Pattern OS_NAME = Pattern.compile("(?m)^PRETTY_NAME=\"?([^\"\\n]+)");
    /** Before Linux 5.7, GPIO edges were dated by the wall clock. */
    private static final Pattern KERNEL_BEFORE_5_7 = Pattern.compile("^([0-4]\\.|5\\.[0-6](\\D|$))");

    private static final Pattern STORAGE = Pattern.compile("(?m)^\\s*Storage\\s*=\\s*(\\w+)");
    private static final int THROTTLING_CELSIUS = 80;

    private final Host host;

    SystemChecks(Host host) {
        this.host = host;
    }

    Result java(boolean boardOnHeader) {
        String java = "Java " + host.property("java.version") + " for " + host.property("os.arch");
        if (boardOnHeader && host.property("os.arch").equals("arm")) {
            return Result.fail("java", java + " is 32-bit", "install the 64-bit Raspberry Pi OS and its Java");
        }
        return Result.ok("java", java);
    }

    Result system(boolean boardOnHeader) {
        Matcher name = OS_NAME.matcher(host.read("/etc/os-release"));
        String kernel = host.property("os.name") + " " + host.property("os.version");
        String system = (host.model().isEmpty() ? "" : host.model() + ", ")
                + (name.find() ? name.group(1) + ", " : "")
                + kernel;
        if (boardOnHeader && !host.model().contains("Raspberry Pi")) {
            return Result.fail(
                    "system",
                    "this is not a Raspberry Pi: " + system,
                    "an SPI board needs a Pi 4 or 5; here, use --source cyton:PORT or --source sim");
        }
        if (boardOnHeader
                && KERNEL_BEFORE_5_7.matcher(host.property("os.version")).find()) {
            return Result.fail(
                    "system", kernel + " cannot time DRDY", "update to Linux 5.7 or later: sudo apt full-upgrade");
        }
        return Result.ok("system", system);
    }

    /** Pi4J, JNA and jSerialComm unpack their native libraries there, and run them. */
    Result tempFolder() {
        String folder = host.property("java.io.tmpdir");
        String cure = "name another: EEG_EDGE_JAVA_OPTS=\"-Djava.io.tmpdir=DIR -Djna.tmpdir=DIR\"";
        if (!Files.isDirectory(host.path(folder)) || !host.mayReadAndWrite(host.path(folder))) {
            return Result.warn("temp_folder", folder + " is not writable, so native libraries may not load", cure);
        }
        if (host.mountOf(folder)
                .filter(mount -> mount.options().contains("noexec"))
                .isPresent()) {
            return Result.warn("temp_folder", folder + " is mounted noexec, so native libraries may not load", cure);
        }
        return Result.ok("temp_folder", folder + " can hold native libraries");
    }

    /** What a Pi's firmware says of its supply and heat. Other computers give no results. */
    List<Result> supplyAndHeat() {
        List<Result> results = new ArrayList<>();
        for (String sensor : host.list("/sys/class/hwmon", "hwmon")) {
            if (host.read(sensor + "/name").equals("rpi_volt")) {
                results.add(
                        host.read(sensor + "/in0_lcrit_alarm").equals("1")
                                ? Result.warn(
                                        "supply",
                                        "the Pi reports under-voltage, which can reset the converter",
                                        "charge the battery, or use a stronger one with a short, thick cable")
                                : Result.ok("supply", "no under-voltage now"));
            }
        }
        String millidegrees = host.read("/sys/class/thermal/thermal_zone0/temp");
        if (host.model().contains("Raspberry Pi") && millidegrees.matches("-?\\d{1,6}")) {
            int celsius = Integer.parseInt(millidegrees) / 1000;
            String finding = "the processor is at " + celsius + " C";
            results.add(
                    celsius < THROTTLING_CELSIUS
                            ? Result.ok("temperature", finding)
                            : Result.warn("temperature", finding + " and slows down", "give it air, or a heat sink"));
        }
        return results;
    }

    Result spiClock(Config config) {
        PiSetup pi = new PiSetup(host.path("/"));
        double load = SpiLoad.whileIdle(config, pi);
        String finding =
                "while the Pi idles, reading takes " + Math.round(100 * load) + "% of the time between samples";
        if (load <= SpiLoad.MOST) {
            return Result.ok("spi_clock", finding);
        }
        return Result.warn(
                "spi_clock",
                finding,
                pi.hasOlderSpi() && !pi.coreIsSteady()
                        ? "SPI slows down with the core: add core_freq_min=" + pi.topCoreMhz()
                                + " to /boot/firmware/config.txt and reboot"
                        : "raise ads1299.spi_hz or lower ads1299.rate_hz");
    }

    /** Other computers give no result. Of journald's files the one with the last name wins, whichever folder it is in. */
    Optional<Result> journal() {
        Map<String, String> files = new TreeMap<>(Map.of("", "/etc/systemd/journald.conf"));
        Stream.of("/usr/lib", "/run", "/etc")
                .flatMap(top -> host.list(top + "/systemd/journald.conf.d", "").stream())
                .filter(file -> file.endsWith(".conf"))
                .forEach(file -> files.put(Path.of(file).getFileName().toString(), file));
        String storage = files.values().stream()
                .flatMap(file -> STORAGE.matcher(host.read(file)).results())
                .map(found -> found.group(1))
                .reduce("auto", (earlier, later) -> later);
        boolean kept = storage.equals("persistent")
                || (storage.equals("auto") && Files.isDirectory(host.path("/var/log/journal")));
        Result result = kept
                ? Result.ok("journal", "the log is kept on the card")
                : Result.warn(
                        "journal",
                        "the log is kept in memory, and lost at each power-off",
                        "put [Journal] and Storage=persistent in /etc/systemd/journald.conf.d/99-keep.conf and reboot");
        return Optional.of(result).filter(any -> host.model().contains("Raspberry Pi"));
    }

    Result clock() {
        String now = host.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return host.clockSynced()
                ? Result.ok("clock", now + ", set from a time server")
                : Result.warn(
                        "clock",
                        now + ", not set from a time server: times may be wrong, and TLS may fail",
                        "connect to the network and run sudo timedatectl set-ntp true");
    }
}
