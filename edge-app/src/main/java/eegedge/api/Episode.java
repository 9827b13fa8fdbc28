package eegedge.api;

/**
 * A stretch of one channel that carries a flag, such as one blink.
 *
 * @param flag what was found
 * @param channel the channel's position, from 0
 * @param firstSample where it starts
 * @param length in samples
 * @param corrected whether the samples were changed
 */
public record Episode(Flag flag, int channel, long firstSample, long length, boolean corrected) {}
