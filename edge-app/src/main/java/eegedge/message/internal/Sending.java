package eegedge.message.internal;

import eegedge.stage.PassBand;
import eegedge.summary.internal.Gate;

/**
 * What a device sends. Each text is a setting of a {@link Gate}.
 *
 * @param episodes the events that name a channel
 * @param raw the uncleaned samples in frames
 * @param kept the corners of the band-pass
 */
public record Sending(
        String frames,
        String features,
        String episodes,
        String raw,
        int healthSeconds,
        boolean offBetweenWears,
        PassBand kept) {
    public static final Sending EVERYTHING =
            new Sending(Gate.ALWAYS, Gate.ALWAYS, Gate.ALWAYS, Gate.NEVER, 10, false, PassBand.ALL);
}
