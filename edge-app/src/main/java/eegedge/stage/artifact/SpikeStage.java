package eegedge.stage.artifact;

import eegedge.stage.StageContext;

/**
 * A stage that waits for a {@linkplain LonePeaks lone peak} that is large for the channel, and has a subclass estimate
 * what to subtract there.
 *
 * <p>It is integer from input to output, in the formats of {@link Fixed}. Any 32-bit input is safe, and every threshold
 * is relative, so the size of a count does not matter. Nothing wraps or saturates on the way. The output is rounded to
 * nearest and saturates, and is then flagged as clipped.
 */
abstract class SpikeStage extends GatedStage {
    /** A drift corner that takes the offset out and leaves the shape of a spike alone. */
    private static final double OFFSET_HZ = 0.05;

    /** At the lowest rates, a transform still needs this many. */
    static final int FEWEST_KEPT_SAMPLES = 16;

    /** The input less any offset, which is large if no band-pass runs ahead. It is under 2^48. */
    final FixedTrace input;

    /** The channel's usual rms. */
    final FixedScale scale;

    final int core;
    final int lookAhead;

    private final LonePeaks peaks;
    private final long threshold;
    private final FixedTrace artifact;
    private final long offsetPace;
    private long leastPeak = Long.MAX_VALUE;
    private long offset;
    private boolean primed;

    /**
     * @param coreSeconds how far a spike reaches on each side of its peak
     * @param writtenSamples how far past {@link #oldestOpen} the subclass subtracts, if further than the delay
     */
    SpikeStage(
            StageContext context,
            double thresholdSigmas,
            double coreSeconds,
            double lookAheadSeconds,
            int writtenSamples) {
        super(context.samplesIn(coreSeconds) + context.samplesIn(lookAheadSeconds), 0);
        core = context.samplesIn(coreSeconds);
        lookAhead = context.samplesIn(lookAheadSeconds);
        input = new FixedTrace(Math.max(FEWEST_KEPT_SAMPLES, context.samplesIn(LonePeaks.KEPT_SECONDS)));
        artifact = new FixedTrace(Math.max(delaySamples() + 1, writtenSamples));
        peaks = new LonePeaks(context, input, core, lookAhead);
        threshold = Fixed.gain(thresholdSigmas);
        scale = new FixedScale(context.rateHz());
        offsetPace = Fixed.gain(1 - StrictMath.exp(-2 * Math.PI * OFFSET_HZ / context.rateHz()));
    }

    /** Deals with the lone peak at this index, which is the core's length after {@link #oldestOpen}. */
    abstract void remove(long at);

    @Override
    final void advance(long now, int count, boolean jumped) {
        long value = Fixed.ofCount(count);
        if (jumped || !primed) {
            prime(now, value);
        }
        long excess = value - offset;
        offset += Fixed.times(excess, offsetPace);
        input.set(now, excess);
        if (trustedSince(now) && scale.add(excess)) {
            leastPeak = Fixed.times(scale.sigma(), threshold);
        }
        if (Math.abs(input.get(now - lookAhead)) > leastPeak) {
            examine(now);
        }
    }

    @Override
    final int coast(long index, int[] samples, int from, int to) {
        int most = primed ? Math.min(to - from, scale.room()) : 0;
        long level = offset;
        int taken = 0;
        for (; taken < most; taken++) {
            long excess = Fixed.ofCount(samples[from + taken]) - level;
            input.set(index + taken, excess);
            if (Math.abs(input.get(index + taken - lookAhead)) > leastPeak) {
                break;
            }
            level += Fixed.times(excess, offsetPace);
            scale.add(excess);
        }
        offset = level;
        return taken;
    }

    private void examine(long now) {
        if (peaks.found(now) && usableSince(oldestOpen()) && !keptBlinkSince(oldestOpen())) {
            remove(now - lookAhead);
        }
    }

    private void prime(long now, long level) {
        primed = true;
        offset = level;
        // The filters ahead have started afresh, so they no longer ring.
        while (artifactEnd > now) {
            artifact.set(--artifactEnd, 0);
        }
    }

    /** Takes a value out of a sample that has not left yet, or has not come yet. */
    final void subtract(long index, long value) {
        artifact.set(index, artifact.get(index) + value);
        artifactEnd = Math.max(artifactEnd, index + 1);
    }

    /** A sample that has not left yet, less what is already to be taken out of it. */
    final long remaining(long index) {
        return input.get(index) - artifact.get(index);
    }

    @Override
    final long release(long index, int count) {
        long value = artifact.get(index);
        artifact.set(index, 0);
        return Fixed.toCount(Fixed.ofCount(count) - value);
    }

    @Override
    final void restart() {
        primed = false;
        artifactEnd = 0;
        input.clear();
        artifact.clear();
        peaks.restart();
    }
}
