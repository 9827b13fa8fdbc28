package eegedge.hub.store.internal;

/**
 * A stored message.
 *
 * @param millis its t, corrected for the later steps of its stream's clock
 */
public record Held<T>(StoredStream stream, long seq, long firstSample, long millis, T body) {}
