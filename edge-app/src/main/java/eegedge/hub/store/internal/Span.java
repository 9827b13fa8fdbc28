package eegedge.hub.store.internal;

/** A stretch of corrected time, in epoch milliseconds. It holds its start and not its end. */
public record Span(long from, long to) {
    /** Far enough from the ends of a long that a correction cannot overflow. */
    public static final Span ALL = new Span(Long.MIN_VALUE / 2, Long.MAX_VALUE / 2);

    public boolean holds(long millis) {
        return millis >= from && millis < to;
    }
}
