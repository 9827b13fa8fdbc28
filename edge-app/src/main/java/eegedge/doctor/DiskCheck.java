package eegedge.doctor;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.internal.ThisMachine;
import eegedge.mqtt.MqttKeys;
import eegedge.recording.RecordingKeys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Whether the state folder can take the spool and recordings. It writes nothing. */
final class DiskCheck {
    private static final String CHECK = "disk";
    private static final String SERVICE_FOLDER = ThisMachine.SERVICES_STATE.toString();
    private static final long LEAST_FREE_MEGABYTES = 20;

    private DiskCheck() {}

    static Result run(Config config, Host host) {
        boolean recording = config.get(RecordingKeys.ENABLED);
        if (!config.get(MqttKeys.SPOOL) && !recording) {
            return Result.skip(CHECK, "the spool and recording are both off");
        }
        // systemd makes the service's folder at its first start, and gives it to the service.
        boolean servicesOwn = config.get(CommonKeys.STATE_DIR).isEmpty()
                && (host.serviceIsInstalled() || Files.exists(host.path(SERVICE_FOLDER)));
        String name =
                servicesOwn ? SERVICE_FOLDER : CommonKeys.stateDirectory(config).toString();
        Path existing = host.path(name);
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !(servicesOwn || host.mayReadAndWrite(existing))) {
            return Result.fail(
                    CHECK,
                    name + " cannot be written by " + host.property("user.name"),
                    "name a writable folder in state_dir; if the card has gone read-only, dmesg says why");
        }
        long freeMegabytes = host.freeBytes(existing) / 1_000_000;
        double wantedMegabytes = (config.get(MqttKeys.SPOOL) ? config.get(MqttKeys.SPOOL_MAX_MB) : 0)
                + (recording ? config.get(RecordingKeys.MAX_MEGABYTES) : 0)
                - heldBytes(host.path(name)) / 1e6;
        return judge(config, host, name, freeMegabytes, wantedMegabytes).with(Map.of("free_mb", freeMegabytes));
    }

    private static Result judge(Config config, Host host, String name, long freeMegabytes, double wantedMegabytes) {
        String finding = name + " has " + freeMegabytes + " MB free";
        if (freeMegabytes < LEAST_FREE_MEGABYTES) {
            return Result.fail(CHECK, finding, "free some space, or name another disk in state_dir");
        }
        if (config.get(RecordingKeys.ENABLED) && freeMegabytes < config.get(RecordingKeys.MIN_FREE_MEGABYTES)) {
            return Result.fail(
                    CHECK, finding + ", so nothing is recorded", "free some space, or lower recording.min_free_mb");
        }
        String type = host.mountOf(name).map(Host.Mount::type).orElse("");
        if (type.equals("tmpfs") || (type.equals("overlay") && host.model().contains("Raspberry Pi"))) {
            return Result.warn(
                    CHECK,
                    name + " is on a temporary file system (" + type + "), so a restart can lose what waits there",
                    "name a folder on a disk in state_dir");
        }
        if (freeMegabytes < wantedMegabytes) {
            return Result.warn(
                    CHECK,
                    finding + ", but the spool and recordings may take " + Math.round(wantedMegabytes) + " MB more",
                    "free some space, or lower spool.max_mb and recording.max_mb");
        }
        return Result.ok(CHECK, finding);
    }

    /** What the spool and recordings take already; nothing, where this user cannot see them. */
    private static long heldBytes(Path stateFolder) {
        return Stream.of("spool", "recordings")
                .mapToLong(name -> {
                    try (Stream<Path> files = Files.walk(stateFolder.resolve(name))) {
                        return files.mapToLong(file -> file.toFile().length()).sum();
                    } catch (IOException | UncheckedIOException unseen) {
                        return 0;
                    }
                })
                .sum();
    }
}
