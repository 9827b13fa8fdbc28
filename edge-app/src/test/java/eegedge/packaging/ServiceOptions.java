package eegedge.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What systemd/service.options says. */
final class ServiceOptions {
    private static final Pattern OPTIMISED = Pattern.compile("(?m)^-XX:CompileCommand=MaxNodeLimit,([\\w/]+/)\\*");

    private ServiceOptions() {}

    /** Whether the optimising compiler is given this class. */
    static boolean isOptimised(String className) {
        try {
            return OPTIMISED
                    .matcher(Files.readString(Path.of("systemd/service.options")))
                    .results()
                    .anyMatch(found -> className.startsWith(found.group(1).replace('/', '.')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
