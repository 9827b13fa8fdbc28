package eegedge.hub.export.internal;

import eegedge.hub.store.internal.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Names a file by whose it is and by its period, in a form that is safe in a header and on any file system. */
public final class FileNames {
    private FileNames() {}

    /** Such as "p07_2026-03-01_2026-03-31_". The dates are those of the first and the last moment in the zone. */
    public static String prefix(String name, Span span, ZoneId zone) {
        String period = span.equals(Span.ALL)
                ? "all"
                : (span.from() <= 0 ? "start" : date(span.from(), zone)) + "_"
                        + (span.isOpen() ? "end" : date(span.to() - 1, zone));
        return plain(name) + "_" + period + "_";
    }

    public static String plain(String name) {
        return name.replaceAll("[^\\w.-]|^[.-]", "_");
    }

    private static String date(long millis, ZoneId zone) {
        return plain(LocalDate.ofInstant(Instant.ofEpochMilli(millis), zone).toString());
    }
}
