package eegedge.message.internal;

import eegedge.summary.internal.Gate;

/**
 * What a device sends. Each text is a setting of a {@link Gate}.
 *
 * @param episodes the events that name a channel
 * @param raw the uncleaned samples in frames
 */
public record Sending(String frames, String features, String episodes, String raw, int healthSeconds) {
    public static final Sending EVERYTHING = new Sending(Gate.ALWAYS, Gate.ALWAYS, Gate.ALWAYS, Gate.NEVER, 10);
}
