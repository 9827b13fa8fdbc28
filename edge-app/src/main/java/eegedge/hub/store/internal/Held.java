package eegedge.hub.store.internal;

/**
 * A stored message.
 *
 * @param millis its t, corrected for the later steps of its stream's clock
 * @param dateUnsure for the start, the end or the summary of a wear: its device could not vouch for t, or t was impossible and
 *     its arrival stands in for it
 */
public record Held<T>(StoredStream stream, long seq, long firstSample, long millis, boolean dateUnsure, T body) {}
