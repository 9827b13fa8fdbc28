package eegedge.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Tells whether the wall clock has been set from a time server. A Pi has no battery clock. */
public final class ClockSync {
    private static final int TIME_ERROR = 5;
    /** Larger than struct timex. All zeros asks for the state and changes nothing. */
    private static final int TIMEX_LONGS = 32;

    private static final Instant BEFORE_ANY_RELEASE = Instant.parse("2025-01-01T00:00:00Z");
    private static final int CHIP_AGREES_SECONDS = 60;

    private ClockSync() {}

    public static boolean synced() {
        return timesyncdSynced(Path.of("/")) || kernelSynced();
    }

    /** Whether systemd-timesyncd has left its mark under this root folder. */
    public static boolean timesyncdSynced(Path root) {
        return Files.exists(root.resolve("run/systemd/timesync/synchronized"));
    }

    /** Whether a clock chip under this root folder shows the time that the system does. One without a battery starts in 1970. */
    public static boolean keptByChip(Path root, Instant now) {
        try {
            String seconds = Files.readString(root.resolve("sys/class/rtc/rtc0/since_epoch"));
            return now.isAfter(BEFORE_ANY_RELEASE)
                    && Math.abs(Long.parseLong(seconds.strip()) - now.getEpochSecond()) <= CHIP_AGREES_SECONDS;
        } catch (IOException | NumberFormatException noChip) {
            return false;
        }
    }

    /** chrony and ntpd tell only the kernel. */
    public static boolean kernelSynced() {
        int state =
                Libc.INSTANCE.map(libc -> libc.adjtimex(new long[TIMEX_LONGS])).orElse(-1);
        return state >= 0 && state != TIME_ERROR;
    }
}
