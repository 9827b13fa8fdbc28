package eegedge.recording;

import eegedge.frontend.Flags;

/** A note in a recording, timed from its sample 0. */
public record Annotation(double onsetSeconds, double durationSeconds, String text) {
    /**
     * A flagged stretch of one channel, such as "blink Fp1 corrected" or "BAD_muscle C3". MNE leaves out what starts
     * with BAD.
     *
     * @param kind one of {@link Flags#NAMES}
     */
    public static Annotation episode(
            double onsetSeconds, double durationSeconds, String kind, String channel, boolean corrected) {
        boolean bad = Flags.names(Flags.BAD).contains(kind);
        String text = (bad ? "BAD_" : "") + kind + " " + channel
                + (corrected && !bad && !kind.equals("corrected") ? " corrected" : "");
        return new Annotation(onsetSeconds, durationSeconds, text);
    }
}
