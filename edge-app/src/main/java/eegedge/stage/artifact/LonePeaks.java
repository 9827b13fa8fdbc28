package eegedge.stage.artifact;

import eegedge.dsp.artifact.RunningScale;
import eegedge.dsp.artifact.Trace;
import eegedge.stage.StageContext;

/**
 * The gate of the spike stages: a peak that is large for the channel and also stands out against its own flanks. The
 * right flank lets the onset of alpha through, and the left one a lasting rhythm such as spike-and-wave. It must also
 * be narrow or begin abruptly, which lets the K-complexes and vertex waves of sleep through. A peak that
 * repeats at a steady pace is not lone either, and is left for the stage of the heart.
 */
final class LonePeaks {
    private static final double LEFT_FLANK_SECONDS = 0.7;
    private static final double FLANK_RATIO = 1.7;
    /** A spike swings at most this often. Chewing swings more, and must be left for the muscle check to find. */
    private static final int MOST_SWINGS = 3;

    private static final double SWING_SHARE = 0.4;

    /** At half its height. The sharp waves of sleep are 80 ms wide or more. */
    private static final double WIDEST_SECONDS = 0.06;
    /** A pop rises from a quarter to three quarters of its height as fast as a low-pass at 30 Hz lets it. */
    private static final double SLOWEST_RISE_SECONDS = 0.012;

    /** A heart, or a periodic discharge of the brain, at 45 a minute or more. */
    private static final double LONGEST_INTERVAL_SECONDS = 1.35;

    private static final double STEADY_SHARE = 0.15;
    /** The EEG under them makes the peaks of one train differ by this much. */
    private static final double ALIKE_RATIO = 2.3;
    /** How far back it reads the input, with the longest look-ahead. */
    static final double KEPT_SECONDS = 3.5;

    private final Trace input;
    private final double rateHz;
    private final double threshold;
    private final int core;
    private final int lookAhead;
    private final int leftFlank;
    private final int longestInterval;
    private final RunningScale scale;
    private long quietFrom;

    LonePeaks(StageContext context, Trace input, double thresholdSigmas, double coreSeconds, double lookAheadSeconds) {
        this.input = input;
        rateHz = context.rateHz();
        threshold = thresholdSigmas;
        core = context.samplesIn(coreSeconds);
        lookAhead = context.samplesIn(lookAheadSeconds);
        leftFlank = context.samplesIn(LEFT_FLANK_SECONDS);
        longestInterval = context.samplesIn(LONGEST_INTERVAL_SECONDS);
        scale = new RunningScale(context.rateHz());
    }

    /** The channel's usual rms. */
    double sigma() {
        return scale.sigma();
    }

    /** Call it for each sample. Tells whether a lone peak lies the look-ahead before this one. */
    boolean found(long now, boolean learnable) {
        if (learnable) {
            scale.add(input.get(now));
        }
        long at = now - lookAhead;
        double size = Math.abs(input.get(at));
        boolean lone = size > threshold * scale.sigma()
                && at >= quietFrom
                && size >= Math.abs(input.get(at - 1))
                && size >= Math.abs(input.get(at + 1))
                && size >= input.peak(at - core, at + core)
                && size > FLANK_RATIO * input.peak(at + core, now + 1)
                && size > FLANK_RATIO * input.peak(at - leftFlank, at - core)
                && input.swings(at - core, now, SWING_SHARE * size) <= MOST_SWINGS
                && isSharp(at);
        if (lone) {
            quietFrom = now + core;
        }
        return lone && !endsATrain(at);
    }

    /** Whether peaks of the same sign and a like size came one and two steady intervals before this one. */
    private boolean endsATrain(long at) {
        for (int interval = leftFlank; interval <= longestInterval; interval++) {
            if (isAlike(at, at - interval)) {
                int slack = (int) (STEADY_SHARE * interval);
                for (int before = interval - slack; before <= interval + slack; before++) {
                    if (isAlike(at, at - interval - before)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean isAlike(long at, long other) {
        double share = input.get(other) / input.get(at);
        return share > 1 / ALIKE_RATIO && share < ALIKE_RATIO;
    }

    private boolean isSharp(long at) {
        return secondsDownTo(0.5, at, -1) + secondsDownTo(0.5, at, 1) <= WIDEST_SECONDS
                || secondsDownTo(0.25, at, -1) - secondsDownTo(0.75, at, -1) <= SLOWEST_RISE_SECONDS;
    }

    /** How far from a peak, back or ahead, the signal falls to a share of its height. Infinite if not within the core. */
    private double secondsDownTo(double share, long at, int way) {
        double last = 1;
        for (int i = 1; i <= core; i++) {
            double next = input.get(at + (long) way * i) / input.get(at);
            if (next < share) {
                return (i - (share - next) / (last - next)) / rateHz;
            }
            last = next;
        }
        return Double.POSITIVE_INFINITY;
    }

    void restart() {
        quietFrom = 0;
    }
}
