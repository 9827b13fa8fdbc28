package eegedge.message;

/**
 * An encoded message of a stream, with enough beside it to say what is lost if it is dropped.
 *
 * @param samples how many it carries; 0 unless it is a frame
 * @param signalMicros how long those samples last
 */
@SuppressWarnings("ArrayRecordComponent") // The payload is handed on, never compared or changed.
public record Message(
        Topic topic, String stream, long seq, long firstSample, int samples, int signalMicros, byte[] payload) {}
