package eegedge.os;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** The C calls that Java 17 has no API for. */
interface Libc extends Library {
    /** Empty where JNA cannot load, as on a system with no executable temporary folder. */
    Optional<Libc> INSTANCE = load();

    int socket(int domain, int type, int protocol);

    NativeLong sendto(int socket, byte[] data, NativeLong length, int flags, byte[] address, int addressLength);

    int close(int descriptor);

    int adjtimex(long[] timex);

    int sched_setscheduler(int thread, int policy, int[] priority);

    private static Optional<Libc> load() {
        try {
            // By its full name, which spares JNA a search that runs ldconfig.
            return Optional.of(Native.load("libc.so.6", Libc.class));
        } catch (LinkageError e) {
            LoggerFactory.getLogger(Libc.class)
                    .warn(
                            "The C library cannot be called, so there is no watchdog or real-time priority: {}",
                            e.getMessage());
            return Optional.empty();
        }
    }
}
