package eegedge.lsl.internal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.util.Optional;

/** The C library's calls on the environment and on sockets that liblsl owns. */
interface Linux extends Library {
    /** Empty on another system. */
    Optional<Linux> INSTANCE = load();

    int setenv(String name, String value, int overwrite);

    int getsockname(int socket, byte[] address, int[] length);

    int getsockopt(int socket, int level, int option, int[] value, int[] length);

    int setsockopt(int socket, int level, int option, String value, int length);

    int shutdown(int socket, int how);

    private static Optional<Linux> load() {
        try {
            return Optional.of(Native.load("libc.so.6", Linux.class));
        } catch (LinkageError e) {
            return Optional.empty();
        }
    }
}
