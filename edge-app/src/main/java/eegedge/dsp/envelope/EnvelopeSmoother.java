package eegedge.dsp.envelope;

import java.util.Arrays;

/**
 * A linear-phase low-pass for an envelope: a Hann-windowed sinc that spans 1 / bandwidth seconds. No tap is negative,
 * so neither is the result, and unusable samples can simply be left out of the weighted mean.
 *
 * <p>The filter runs on means over ticks of a tenth of a second and is interpolated between them. Allocation-free.
 */
public final class EnvelopeSmoother {
    private static final double TICK_SECONDS = 0.1;
    /** The narrowest span, of about ten ticks, that the ticks can describe. */
    public static final double WIDEST_HZ = 1;

    private final double rateHz;
    private final double leastBandwidthHz;
    private final double boundShare;
    private final int tickSamples;
    private final int halfTicks;
    private final double[] taps;
    // By tick, oldest first. The last is still being filled.
    private final double[] sums;
    private final double[] counts;
    private final double[] steepestSteps;
    private double bandwidthHz;
    private int inTick;
    private double lastUsable;
    private double from;
    private double to;

    /** With a {@code boundShare} above 0 it widens to that share of the envelope's own bound, where that is wider. */
    public EnvelopeSmoother(double rateHz, double bandwidthHz, double boundShare) {
        this.rateHz = rateHz;
        leastBandwidthHz = bandwidthHz;
        this.boundShare = boundShare;
        tickSamples = (int) (TICK_SECONDS * rateHz) | 1; // Odd, so that a tick's centre is a sample.
        halfTicks = (int) (rateHz / (2 * bandwidthHz * tickSamples));
        taps = new double[2 * halfTicks + 1];
        sums = new double[taps.length];
        counts = new double[taps.length];
        steepestSteps = new double[taps.length];
        reset();
    }

    public int delaySamples() {
        return (halfTicks + 2) * tickSamples - 1 - tickSamples / 2;
    }

    public void reset() {
        Arrays.fill(sums, 0);
        Arrays.fill(counts, 0);
        Arrays.fill(steepestSteps, 0);
        inTick = 0;
        lastUsable = Double.NaN;
        from = Double.NaN;
        to = Double.NaN;
    }

    /** Gives the smoothed envelope of {@link #delaySamples} ago, or NaN if nothing usable lies near that. */
    public double next(double envelope, boolean usable) {
        int newest = taps.length - 1;
        if (usable) {
            sums[newest] += envelope;
            counts[newest]++;
            double step = Math.abs(envelope - lastUsable);
            if (step > steepestSteps[newest]) {
                steepestSteps[newest] = step;
            }
        }
        lastUsable = usable ? envelope : Double.NaN;
        if (++inTick == tickSamples) {
            inTick = 0;
            from = to;
            to = filter();
            advance(sums);
            advance(counts);
            advance(steepestSteps);
        }
        return from + (to - from) * inTick / tickSamples;
    }

    private double filter() {
        design(boundShare > 0 ? Math.max(leastBandwidthHz, shareOfBoundHz()) : leastBandwidthHz);
        double sum = 0;
        double weight = 0;
        for (int tick = 0; tick < taps.length; tick++) {
            sum += taps[tick] * sums[tick];
            weight += taps[tick] * counts[tick];
        }
        return weight > 0 ? sum / weight : Double.NaN;
    }

    private double shareOfBoundHz() {
        double sum = 0;
        double steepest = 0;
        for (int tick = 0; tick < taps.length; tick++) {
            sum += sums[tick];
            steepest = Math.max(steepest, steepestSteps[tick]);
        }
        return sum > 0
                ? Math.min(WIDEST_HZ, boundShare * EnvelopeBandwidth.boundHz(sum / rateHz, steepest * rateHz))
                : 0;
    }

    private void design(double wantedHz) {
        if (wantedHz == bandwidthHz) {
            return;
        }
        bandwidthHz = wantedHz;
        taps[halfTicks] = 1;
        for (int tick = 1; tick <= halfTicks; tick++) {
            double angle = 2 * Math.PI * wantedHz * tick * tickSamples / rateHz;
            double tap = angle < Math.PI ? Math.sin(angle) / angle * (1 + Math.cos(angle)) / 2 : 0;
            taps[halfTicks - tick] = tap;
            taps[halfTicks + tick] = tap;
        }
    }

    private static void advance(double[] ticks) {
        System.arraycopy(ticks, 1, ticks, 0, ticks.length - 1);
        ticks[ticks.length - 1] = 0;
    }
}
