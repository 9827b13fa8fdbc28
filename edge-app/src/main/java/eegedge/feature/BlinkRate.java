package eegedge.feature;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;

/** Counts one channel's blinks over the last minute, leaving out the time in which none could have been seen. */
final class BlinkRate implements Meter {
    static final Feature FEATURE = new Feature(
            "blinks_per_min",
            "Over the last minute. Null unless a stage looks for blinks.",
            context -> (context.history().sought() & Flags.BLINK) != 0
                    ? new BlinkRate(context.channel(), context.format().rateHz())
                    : NOTHING);

    private static final int SECONDS = 60;
    private static final double LEAST_WATCHED_SECONDS = 10;
    private static final int BLIND =
            Flags.GAP | Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.SETTLING | Flags.TEST_MODE;

    private final int channel;
    private final double rateHz;
    private final int[] blinks = new int[SECONDS];
    private final int[] watchedSamples = new int[SECONDS];
    private int slot;
    private int previousFlags;

    BlinkRate(int channel, double rateHz) {
        this.channel = channel;
        this.rateHz = rateHz;
    }

    @Override
    public void watch(SampleBlock block, int from, int to) {
        int[] flags = block.flags[channel];
        for (int i = from; i < to; i++) {
            if ((flags[i] & BLIND) == 0) {
                watchedSamples[slot]++;
                if ((flags[i] & ~previousFlags & Flags.BLINK) != 0) {
                    blinks[slot]++;
                }
            }
            previousFlags = flags[i];
        }
    }

    /** Moves on, forgetting what is now over a minute old. */
    @Override
    public void advance(long seconds) {
        for (long i = 0; i < Math.min(seconds, SECONDS); i++) {
            slot = (slot + 1) % SECONDS;
            blinks[slot] = 0;
            watchedSamples[slot] = 0;
        }
    }

    /** NaN until enough has been watched. */
    @Override
    public double measure(FeatureWindow window) {
        int count = 0;
        long samples = 0;
        for (int i = 0; i < SECONDS; i++) {
            count += blinks[i];
            samples += watchedSamples[i];
        }
        double seconds = samples / rateHz;
        return seconds < LEAST_WATCHED_SECONDS ? Double.NaN : count * 60 / seconds;
    }
}
