package eegedge.stage.artifact;

import eegedge.stage.StageContext;

/**
 * The gate of the spike stages: a large peak that also stands out against its own flanks. The
 * right flank lets the onset of alpha through, and the left one a lasting rhythm such as spike-and-wave. It must also
 * be narrow or begin abruptly, which lets the K-complexes and vertex waves of sleep through. A peak that
 * repeats at a steady pace is not lone either, and is left for the stage of the heart. Its samples and ratios
 * are those of {@link Fixed}.
 */
final class LonePeaks {
    private static final double LEFT_FLANK_SECONDS = 0.7;
    private static final long FLANK_RATIO = Fixed.gain(1.7);
    /** A spike swings at most this often. Chewing swings more, and must be left for the muscle check to find. */
    private static final int MOST_SWINGS = 3;

    /** A spike of two phases uses up those swings, so the EEG beside it must not count as another. */
    private static final long SWING_SHARE = Fixed.gain(0.5);

    /** At half its height. The sharp waves of sleep are 80 ms wide or more. */
    private static final double WIDEST_SECONDS = 0.06;
    /** A pop rises from a quarter to three quarters of its height as fast as a low-pass at 30 Hz lets it. */
    private static final double SLOWEST_RISE_SECONDS = 0.012;

    /** A heart, or a periodic discharge of the brain, at 45 a minute or more. */
    private static final double LONGEST_INTERVAL_SECONDS = 1.35;

    private static final int STEADY_PERCENT = 15;
    /** The EEG under them makes the peaks of one train differ by this much. */
    private static final long ALIKE_RATIO = Fixed.gain(2.3);
    /** How far back it reads the input, with the longest look-ahead. */
    static final double KEPT_SECONDS = 3.5;

    /** Longer than any time that is measured, and still safe to add. */
    private static final long NEVER = Long.MAX_VALUE / 4;

    private final FixedTrace input;
    private final int core;
    private final int lookAhead;
    private final int leftFlank;
    private final int longestInterval;
    // These two are in samples, with the fraction of a gain.
    private final long widest;
    private final long slowestRise;
    private long quietFrom;

    LonePeaks(StageContext context, FixedTrace input, int coreSamples, int lookAheadSamples) {
        this.input = input;
        core = coreSamples;
        lookAhead = lookAheadSamples;
        leftFlank = context.samplesIn(LEFT_FLANK_SECONDS);
        longestInterval = context.samplesIn(LONGEST_INTERVAL_SECONDS);
        widest = Fixed.gain(WIDEST_SECONDS * context.rateHz());
        slowestRise = Fixed.gain(SLOWEST_RISE_SECONDS * context.rateHz());
    }

    /** Tells whether the large sample that lies the look-ahead before this one is a lone peak. */
    boolean found(long now) {
        long at = now - lookAhead;
        long size = Math.abs(input.get(at));
        boolean lone = at >= quietFrom
                && size >= Math.abs(input.get(at - 1))
                && size >= Math.abs(input.get(at + 1))
                && size >= input.peak(at - core, at + core)
                && size > Fixed.times(input.peak(at + core, now + 1), FLANK_RATIO)
                && size > Fixed.times(input.peak(at - leftFlank, at - core), FLANK_RATIO)
                && input.swings(at - core, now, Fixed.times(size, SWING_SHARE)) <= MOST_SWINGS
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
                int slack = STEADY_PERCENT * interval / 100;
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
        long size = Math.abs(input.get(at));
        long otherSize = Long.signum(input.get(at)) * input.get(other);
        return Fixed.times(otherSize, ALIKE_RATIO) > size && otherSize < Fixed.times(size, ALIKE_RATIO);
    }

    private boolean isSharp(long at) {
        if (samplesDownTo(2, at, -1) + samplesDownTo(2, at, 1) <= widest) {
            return true;
        }
        long foot = samplesDownTo(1, at, -1);
        return foot != NEVER && foot - samplesDownTo(3, at, -1) <= slowestRise;
    }

    /** How far from a peak, back or ahead, the signal falls to so many quarters of its height, within the core. */
    private long samplesDownTo(int quarters, long at, int way) {
        long last = Math.abs(input.get(at));
        long level = last * quarters / 4;
        for (int i = 1; i <= core; i++) {
            long next = Long.signum(input.get(at)) * input.get(at + (long) way * i);
            if (next < level) {
                return i * Fixed.ONE - Fixed.ratio(level - next, last - next);
            }
            last = next;
        }
        return NEVER;
    }

    void restart() {
        quietFrom = 0;
    }
}
