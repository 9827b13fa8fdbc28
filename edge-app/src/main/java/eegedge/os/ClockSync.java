package eegedge.os;

import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether the wall clock has been set from a time server. A Pi has no battery clock. */
public final class ClockSync {
    private static final int TIME_ERROR = 5;
    /** Larger than struct timex. All zeros asks for the state and changes nothing. */
    private static final int TIMEX_LONGS = 32;

    private ClockSync() {}

    public static boolean synced() {
        return timesyncdSynced(Path.of("/")) || kernelSynced();
    }

    /** Whether systemd-timesyncd has left its mark under this root folder. */
    public static boolean timesyncdSynced(Path root) {
        return Files.exists(root.resolve("run/systemd/timesync/synchronized"));
    }

    /** chrony and ntpd tell only the kernel. */
    public static boolean kernelSynced() {
        int state =
                Libc.INSTANCE.map(libc -> libc.adjtimex(new long[TIMEX_LONGS])).orElse(-1);
        return state >= 0 && state != TIME_ERROR;
    }
}
