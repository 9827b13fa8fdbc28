package eegedge.feature;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.internal.RunningFilter;
import eegedge.dsp.linear.Vectors;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds a swing that repeats at the pace of walking. The model is a periodic signal, whose correlation with itself is
 * near 1 a period later and two periods later; the brain's slow waves lose their phase within a cycle or two. It
 * watches the input of the stages, so it sees as far past a window as they hold samples back.
 */
final class GaitWatch {
    private static final double GRID_HZ = 42;
    private static final double LOW_HZ = 1;
    /** Low enough to keep alpha, and any mains that the grid would fold, from passing for a rhythm of the body. */
    private static final double HIGH_HZ = 4.5;

    private static final double SPAN_SECONDS = 3.5;
    /** From 150 down to 75 steps a minute. Spike-and-wave is faster. */
    private static final double SHORTEST_STEP_SECONDS = 0.4;

    private static final double LONGEST_STEP_SECONDS = 0.8;
    private static final double PERIODIC = 0.5;
    /** Slow waves of sleep can keep time for one span, but not for so many seconds in a row. */
    private static final int SURE_WINDOWS = 4;
    /** Among several channels one nearly always shows a gait plainly. A channel that is alone must do with less. */
    private static final double PERIODIC_ALONE = 0.45;

    private static final int SURE_WINDOWS_ALONE = 3;

    private static final double PLAINLY_PERIODIC = 0.9;
    /** Only a generator repeats itself this exactly. */
    private static final double MACHINE_MADE = 0.995;
    /** Someone who has just walked is likely to go on, and then less evidence will do. */
    private static final double PERIODIC_AGAIN = 0.3;

    private static final double AGAIN_SECONDS = 60;
    /** A step is a slow swing. If half a period later it is as it was, it is a faster rhythm. */
    private static final double MOST_AT_A_FRACTION = 0.3;

    private static final double BEAT_SHARE = 0.15;
    /** An estimate for a heartbeat of 50 µV on the scalp, checked on resting EEG with real ECGs added. */
    private static final double LARGEST_T_WAVE_RMS_UV = 8;

    private static final long NEVER = Long.MIN_VALUE / 2;

    private final StreamFormat format;
    private final boolean alone;
    private final int stride;
    private final int lookAhead;
    private final RunningFilter[] filters;
    private final Trace[] slowUv;
    private final double[] sums;
    private final double[] offsets;
    private final double[] span;
    private final int[] runs;
    private final long[] lastSure;
    private final long[] periodicUntil;
    private long nextSample = -1;
    private long runStart;
    private int period;

    GaitWatch(StreamFormat format, int lookAheadSamples, boolean alone) {
        this.format = format;
        this.alone = alone;
        stride = (int) Math.max(1, Math.round(format.rateHz() / GRID_HZ));
        lookAhead = Math.min(lookAheadSamples, format.samplesIn(SPAN_SECONDS - 1));
        double gridHz = format.rateHz() / stride;
        List<Biquad> design = new ArrayList<>();
        if (gridHz > 4 * HIGH_HZ) {
            design.addAll(IirDesign.butterworthLowPass(4, HIGH_HZ, format.rateHz()));
            design.addAll(IirDesign.butterworthHighPass(2, LOW_HZ, format.rateHz()));
        }
        int channels = format.channelCount();
        filters =
                Stream.generate(() -> new RunningFilter(design)).limit(channels).toArray(RunningFilter[]::new);
        span = new double[design.isEmpty() ? 0 : (int) (SPAN_SECONDS * gridHz)];
        int kept = span.length + (lookAheadSamples + 2 * SampleBlock.CAPACITY) / stride;
        slowUv = Stream.generate(() -> new Trace(kept)).limit(channels).toArray(Trace[]::new);
        sums = new double[channels];
        offsets = new double[channels];
        runs = new int[channels];
        lastSure = new long[channels];
        periodicUntil = new long[channels];
        Arrays.fill(lastSure, NEVER);
        Arrays.fill(periodicUntil, NEVER);
    }

    void preview(SampleBlock input) {
        boolean fresh = input.firstSample != nextSample;
        runStart = fresh ? input.firstSample : runStart;
        nextSample = input.endSample();
        for (int channel = 0; channel < sums.length; channel++) {
            int[] counts = input.counts[channel];
            if (fresh) {
                offsets[channel] = counts[0];
                sums[channel] = 0;
                filters[channel].reset();
            }
            int phase = (int) (input.firstSample % stride);
            for (int i = 0; i < input.length; i++) {
                sums[channel] += filters[channel].next(counts[i] - offsets[channel]);
                if (++phase == stride) {
                    slowUv[channel].set((input.firstSample + i) / stride, sums[channel]);
                    sums[channel] = 0;
                    phase = 0;
                }
            }
        }
    }

    /** Looks at one channel around the window that ends at this sample. The time between heartbeats may be NaN. */
    void inspect(int channel, long windowEnd, double beatSamples) {
        long end = Math.min(nextSample, windowEnd + lookAhead) / stride;
        if (span.length == 0 || (end - span.length) * stride < runStart) {
            return;
        }
        for (int i = 0; i < span.length; i++) {
            span[i] = slowUv[channel].get(end - span.length + i);
        }
        double periodicity = periodicity();
        // A fast heart's T waves keep time too, and are not for this watch. But steps can fall at the heart's pace.
        if (periodicity > 0
                && Math.abs(period * stride - beatSamples) < BEAT_SHARE * beatSamples
                && Math.sqrt(periodicity) * rmsUv(channel) < LARGEST_T_WAVE_RMS_UV) {
            runs[channel] = 0;
            lastSure[channel] = NEVER;
            return;
        }
        runs[channel] = periodicity > (alone ? PERIODIC_ALONE : PERIODIC) ? runs[channel] + 1 : 0;
        lastSure[channel] =
                runs[channel] >= (alone ? SURE_WINDOWS_ALONE : SURE_WINDOWS) || periodicity > PLAINLY_PERIODIC
                        ? windowEnd
                        : lastSure[channel];
        if (periodicity > PERIODIC_AGAIN && windowEnd - lastSure[channel] < format.samplesIn(AGAIN_SECONDS)) {
            periodicUntil[channel] = end * stride;
        }
    }

    boolean isPeriodic(int channel, long windowStart) {
        return periodicUntil[channel] > windowStart;
    }

    private double rmsUv(int channel) {
        return Math.sqrt(Vectors.dot(span, span, span.length) / span.length)
                * format.channel(channel).microvoltsPerCount()
                / stride;
    }

    private double periodicity() {
        double gridHz = format.rateHz() / stride;
        int shortest = (int) Math.round(SHORTEST_STEP_SECONDS * gridHz);
        period = shortest;
        double best = -1;
        for (int lag = shortest; lag <= LONGEST_STEP_SECONDS * gridHz; lag++) {
            double correlation = correlation(lag);
            period = correlation > best ? lag : period;
            best = Math.max(best, correlation);
        }
        if (best < PERIODIC_AGAIN
                || Math.max(correlation(period / 2), correlation((period + 1) / 3)) > MOST_AT_A_FRACTION) {
            return 0;
        }
        double twice =
                Math.max(correlation(2 * period), Math.max(correlation(2 * period - 1), correlation(2 * period + 1)));
        return best > MACHINE_MADE ? 0 : (best + twice) / 2;
    }

    private double correlation(int lag) {
        double shared = 0;
        double early = 0;
        double late = 0;
        for (int i = lag; i < span.length; i++) {
            shared += span[i] * span[i - lag];
            early += span[i - lag] * span[i - lag];
            late += span[i] * span[i];
        }
        return early * late > 0 ? shared / Math.sqrt(early * late) : 0;
    }
}
