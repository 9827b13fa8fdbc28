package eegedge.stage.internal;

import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import eegedge.stage.StageTraits;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why a stage can have no effect where it stands.
 *
 * @param usual whether the default chain meets this on an ordinary headset, so that only {@code config} mentions it
 */
public record Idleness(String reason, boolean usual) {
    /** Gives null for a stage that has all that it needs. */
    public static @Nullable Idleness of(StageTraits traits, JointContext context, boolean fed) {
        int channels = context.channels().size() + context.auxiliaries().size();
        double rateHz = context.format().rateHz();
        if (context.channels().isEmpty()) {
            return new Idleness("there is no EEG channel", true);
        }
        if (channels > traits.mostChannels()) {
            return new Idleness(
                    "it takes at most " + traits.mostChannels() + " channels, and leaves these " + channels
                            + " alone; its key channels can choose some",
                    false);
        }
        if (channels < traits.fewestChannels()) {
            return new Idleness("it needs " + traits.fewestChannels() + " channels or more", true);
        }
        if (rateHz < traits.lowestRateHz()) {
            return new Idleness("it needs " + Math.round(traits.lowestRateHz()) + " Hz or more", false);
        }
        Cause needed = traits.needs();
        if (needed != null && !fed && context.auxiliaries().isEmpty()) {
            return new Idleness(
                    "no stage ahead of it takes out what comes from the "
                            + needed.name().toLowerCase(Locale.ROOT) + "; put it after one that does",
                    false);
        }
        return null;
    }
}
