package eegedge.os.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.DeviceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Runs the system's own tools, with no shell. */
public final class Programs {
    private Programs() {}

    /** Throws a DeviceException with its words if it fails. */
    public static void run(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new DeviceException(String.join(" ", command) + " failed: " + said);
            }
        } catch (IOException e) {
            throw new DeviceException(command[0] + " cannot be run; install it", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DeviceException(command[0] + " was interrupted", e);
        }
    }

    public static boolean succeeds(String... command) {
        try {
            run(command);
            return true;
        } catch (DeviceException e) {
            return false;
        }
    }

    public static boolean hasSystemd() {
        return Files.isDirectory(Path.of("/run/systemd/system"));
    }

    public static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Under sudo, it is who ran that. */
    public static String operator() {
        return Objects.requireNonNullElse(System.getenv("SUDO_USER"), System.getProperty("user.name"));
    }
}
