package eegedge.hub.store.internal;

import eegedge.error.InputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** A stretch of corrected time, in epoch milliseconds. It holds its start and not its end. */
public record Span(long from, long to) {
    /** Far enough from the ends of a long that a correction cannot overflow. */
    public static final Span ALL = new Span(Long.MIN_VALUE / 2, Long.MAX_VALUE / 2);

    /** An end that is null or empty is open. */
    public static Span parse(@Nullable String from, @Nullable String to) {
        Span span = new Span(time("from", from, ALL.from), time("to", to, ALL.to));
        if (span.from > span.to) {
            throw new InputException("from is later than to");
        }
        return span;
    }

    public static long time(String name, @Nullable String given, long otherwise) {
        // A plus sign in an address arrives as a space.
        String text = given == null ? "" : given.strip().replace(' ', '+');
        try {
            if (text.isEmpty()) {
                return otherwise;
            }
            if (text.matches("-?\\d{1,18}")) {
                return Long.parseLong(text);
            }
            OffsetDateTime time = OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00Z");
            return Math.max(ALL.from, Math.min(ALL.to, time.toInstant().toEpochMilli()));
        } catch (DateTimeException | ArithmeticException e) {
            throw new InputException(
                    name + " must be epoch milliseconds, a date such as 2026-03-01, or a time with its zone such as"
                            + " 2026-03-01T08:00Z",
                    e);
        }
    }

    public boolean holds(long millis) {
        return millis >= from && millis < to;
    }

    public boolean covers(Span other) {
        return other.from >= from && other.to <= to;
    }

    public boolean overlaps(Span other) {
        return other.from < to && other.to > from;
    }

    public boolean isOpen() {
        return to >= ALL.to;
    }

    /** As "from TIME to TIME", without an end that is open. */
    public String words() {
        return ((from > ALL.from ? "from " + Instant.ofEpochMilli(from) : "")
                        + (isOpen() ? "" : " to " + Instant.ofEpochMilli(to)))
                .strip();
    }
}
