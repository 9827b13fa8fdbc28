package eegedge.lsl.internal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import eegedge.config.Config;
import eegedge.error.InputException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** liblsl, loaded and set up. It reads its settings once, so a process has one. */
final class Lsl {
    private static @Nullable Lsl instance;

    final LibLsl library;
    /** Null if the config lets LSL reach other machines. */
    final @Nullable Loopback loopback;

    private Lsl(LibLsl library, @Nullable Loopback loopback) {
        this.library = library;
        this.loopback = loopback;
    }

    static synchronized Lsl start(Config config) {
        if (instance == null) {
            LibLsl library = load(config);
            instance = new Lsl(library, config.get(LslKeys.NETWORK) ? null : Loopback.confine(library));
        }
        return instance;
    }

    /** Refuses what {@link #start} would. It opens no socket, and liblsl reads no settings. */
    static void check(Config config) {
        LibLsl unused = load(config);
        if (!config.get(LslKeys.NETWORK)) {
            Loopback.check();
        }
    }

    private static LibLsl load(Config config) {
        String path = config.get(LslKeys.LIBRARY);
        try {
            LibLsl library = Native.load(
                    path.isEmpty() ? "lsl" : path, LibLsl.class, Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
            double unused = library.lsl_local_clock();
            return library;
        } catch (LinkageError e) {
            throw new InputException(
                    "LSL needs liblsl, which " + (path.isEmpty() ? "is not installed" : "cannot be loaded from " + path)
                            + "; install it from https://github.com/sccn/liblsl/releases,"
                            + " build it as docs/programme/other-programs.md says, or"
                            + " give the path of liblsl.so as lsl.library",
                    e);
        }
    }

    long aheadOfUtcNanos() {
        return aheadOf(() -> Duration.between(Instant.EPOCH, Instant.now()).toNanos());
    }

    /** LSL's clock minus another one, by the quickest of a few readings, which was not interrupted. */
    long aheadOf(LongSupplier otherNanos) {
        long shortest = Long.MAX_VALUE;
        long ahead = 0;
        for (int i = 0; i < 5; i++) {
            long before = otherNanos.getAsLong();
            double seconds = library.lsl_local_clock();
            long took = Math.abs(otherNanos.getAsLong() - before);
            ahead = took < shortest ? Math.round(seconds * 1e9) - before - took / 2 : ahead;
            shortest = Math.min(shortest, took);
        }
        return ahead;
    }

    /** The description, which is let go of. */
    String takeXml(Pointer info) {
        Pointer xml = library.lsl_get_xml(info);
        try {
            return xml.getString(0, "UTF-8");
        } finally {
            library.lsl_destroy_string(xml);
            library.lsl_destroy_streaminfo(info);
        }
    }
}
