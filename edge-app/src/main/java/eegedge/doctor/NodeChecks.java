package eegedge.doctor;

import eegedge.os.internal.PiSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The device nodes behind a front end, and the right to use them. Nothing is opened. */
final class NodeChecks {
    private static final String INSTALL_RULES = "copy hw/60-eeg-edge.rules to /etc/udev/rules.d/ and reboot";
    /** The systemd unit's SupplementaryGroups. */
    private static final Set<String> SERVICE_GROUPS = Set.of("spi", "gpio", "dialout");

    private static final String SERIAL_NAMES = "/dev/serial/by-id";
    private static final int MOST_LATENCY_MILLIS = 2;

    private final Host host;

    NodeChecks(Host host) {
        this.host = host;
    }

    Result spi(List<String> nodes) {
        for (String node : nodes) {
            if (node.matches("/dev/spidev[12]\\..*") && new PiSetup(host.path("/")).hasOlderSpi()) {
                return Result.fail(
                        "spi",
                        node + " lacks SPI mode 1 on this Pi, and the ADS1299 needs it",
                        "wire the board to SPI0, or on a Pi 4 to SPI3, 4, 5 or 6");
            }
            if (!Files.exists(host.path(node))) {
                List<String> others = host.list("/dev", "spidev0");
                return Result.fail(
                        "spi",
                        node + " does not exist",
                        others.isEmpty()
                                ? "add dtparam=spi=on to /boot/firmware/config.txt and reboot"
                                : "SPI is on (" + String.join(", ", others) + "): check ads1299.spi_device, and the"
                                        + " dtoverlay=spi lines of /boot/firmware/config.txt");
            }
        }
        return rights("spi", nodes, "spi");
    }

    /** The header's chip is found by its label, which takes opening them all. */
    Result gpio() {
        List<String> chips = host.list("/dev", "gpiochip");
        return chips.isEmpty()
                ? Result.fail(
                        "gpio",
                        "there is no /dev/gpiochip*",
                        "run on a Raspberry Pi; in a container, pass its GPIO chips in")
                : rights("gpio", chips, "gpio");
    }

    Result serialPort(String source, String port) {
        if (Files.exists(host.path(port))) {
            return rights("serial_port", List.of(port), "dialout");
        }
        String plugIn = source.equals("cyton") ? "plug in the Cyton's dongle" : "plug in the board";
        List<String> present = host.list(SERIAL_NAMES, "");
        return Result.fail(
                "serial_port",
                port + " does not exist",
                present.isEmpty()
                        ? plugIn + ", and look for its name in " + SERIAL_NAMES
                        : plugIn + ", or use --source " + source + ":" + String.join(" or " + source + ":", present));
    }

    Result latencyTimer(String port) {
        String timer;
        try {
            timer = "/sys/bus/usb-serial/devices/"
                    + host.path(port).toRealPath().getFileName() + "/latency_timer";
        } catch (IOException unplugged) {
            return Result.skip("latency_timer", "there is no port");
        }
        String millis = host.read(timer);
        if (!millis.matches("\\d{1,3}")) {
            return Result.skip("latency_timer", "only FTDI ports have one");
        }
        return Integer.parseInt(millis) <= MOST_LATENCY_MILLIS
                ? Result.ok("latency_timer", millis + " ms")
                : Result.warn(
                        "latency_timer",
                        millis + " ms, so packets arrive in lumps",
                        INSTALL_RULES + "; for now, echo 1 | sudo tee " + timer);
    }

    private Result rights(String check, List<String> nodes, String usualGroup) {
        String user = host.property("user.name");
        for (String node : nodes) {
            if (!host.mayReadAndWrite(host.path(node))) {
                return Result.fail(
                        check,
                        user + " may not use " + node,
                        groupWithAccess(node)
                                .map(group -> join(group, user))
                                .orElse(INSTALL_RULES + ", with " + user + " in the group " + usualGroup));
            }
        }
        // Under sudo everything may be used, which says nothing of the service.
        for (String node : nodes) {
            if (host.serviceIsInstalled() && !serviceMayUse(node)) {
                return Result.fail(check, "the service's user may not use " + node, INSTALL_RULES);
            }
        }
        return Result.ok(check, user + " may use " + String.join(", ", nodes));
    }

    private String join(String group, String user) {
        boolean listed = host.read("/etc/group")
                .lines()
                .map(line -> line.split(":", -1))
                .anyMatch(fields -> fields.length == 4
                        && fields[0].equals(group)
                        && List.of(fields[3].split(",", -1)).contains(user));
        return listed
                ? "log out and in again: this login began before " + user + " joined the group " + group
                : "run sudo usermod -aG " + group + " " + user + " and log in again";
    }

    /** Never root's group, which nobody should be told to join. */
    private Optional<String> groupWithAccess(String node) {
        return host.rights(node)
                .filter(file -> file.permissions()
                        .containsAll(Set.of(PosixFilePermission.GROUP_READ, PosixFilePermission.GROUP_WRITE)))
                .map(Host.Rights::group)
                .filter(group -> !group.equals("root"));
    }

    private boolean serviceMayUse(String node) {
        return groupWithAccess(node).filter(SERVICE_GROUPS::contains).isPresent()
                || host.rights(node)
                        .map(Host.Rights::permissions)
                        .filter(allowed -> allowed.contains(PosixFilePermission.OTHERS_WRITE))
                        .isPresent();
    }
}
