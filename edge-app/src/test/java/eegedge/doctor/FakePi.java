package eegedge.doctor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files of a sound Raspberry Pi 5, laid out in a folder, for a test to break. */
final class FakePi extends Host {
    final Map<String, String> properties = new HashMap<>(Map.of(
            "java.version", "17.0.15",
            "os.arch", "aarch64",
            "os.name", "Linux",
            "os.version", "6.6.51+rpt-rpi-2712",
            "java.io.tmpdir", "/tmp",
            "user.name", "ada"));
    long freeMegabytes = 20_000;
    boolean synced = true;

    private final Set<Path> forbidden = new HashSet<>();
    private final Map<String, Rights> nodes = new HashMap<>();

    FakePi(Path root) {
        super(root);
        write("/proc/device-tree/model", "Raspberry Pi 5 Model B Rev 1.0\0");
        write("/proc/self/mounts", "/dev/mmcblk0p2 / ext4 rw,noatime 0 0\ntmpfs /run tmpfs rw,noexec 0 0\n");
        write("/etc/passwd", "ada:x:1000:1000::/home/ada:/bin/bash\neeg-edge:x:990:990::/var/lib/eeg-edge:\n");
        write("/etc/group", "spi:x:989:eeg-edge,adam\ngpio:x:993:ada\n");
        write("/sys/class/hwmon/hwmon3/name", "rpi_volt\n");
        write("/sys/class/hwmon/hwmon3/in0_lcrit_alarm", "0\n");
        write("/sys/class/thermal/thermal_zone0/temp", "51250\n");
        write("/proc/device-tree/serial-number", "10000000abcdef01\0");
        write("/usr/lib/systemd/journald.conf.d/40-rpi-volatile-storage.conf", "[Journal]\nStorage=volatile\n");
        write("/usr/lib/systemd/journald.conf.d/50-eeg-edge.conf", "[Journal]\nStorage=persistent\n");
        write("/tmp/other", "");
        write("/var/lib/eeg-edge/other", "");
        node("/dev/spidev0.0", "spi", "rw-rw----");
        node("/dev/spidev0.1", "spi", "rw-rw----");
        node("/dev/gpiochip0", "gpio", "rw-rw----");
    }

    void write(String name, String text) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.writeString(path(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void delete(String... names) throws IOException {
        for (String name : names) {
            Files.delete(path(name));
        }
    }

    void node(String name, String group, String mode) {
        write(name, "");
        nodes.put(name, new Rights(group, PosixFilePermissions.fromString(mode)));
    }

    /** Real permissions would not stop a test that runs as root. */
    void forbid(String name) {
        forbidden.add(path(name));
    }

    @Override
    Optional<Rights> rights(String name) {
        return Optional.ofNullable(nodes.get(name));
    }

    @Override
    String property(String name) {
        return properties.get(name);
    }

    @Override
    boolean mayReadAndWrite(Path file) {
        return !forbidden.contains(file);
    }

    @Override
    long freeBytes(Path folder) {
        return freeMegabytes * 1_000_000;
    }

    @Override
    boolean clockSynced() {
        return synced;
    }
}
