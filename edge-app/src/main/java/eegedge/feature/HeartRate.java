package eegedge.feature;

import eegedge.frontend.SampleBlock;
import eegedge.stage.internal.Plane;

/** The pulse, from the beats that a stage has marked in the last ten seconds. */
final class HeartRate implements Meter {
    static final Feature FEATURE =
            new Feature("heart_bpm", "Beats a minute. Null unless a heartbeat is found.", HeartRate::new);

    private static final double SPAN_SECONDS = 10;
    /** A value needs a beat this recent. */
    private static final double FRESH_SECONDS = 3;

    private static final int LEAST_INTERVALS = 4;
    /** An interval further than this share from the median holds a missed or a false beat. */
    private static final double STEADY_SHARE = 0.3;

    private final Plane marked;
    private final double rateHz;
    private final int windowSamples;
    private final long[] beats = new long[32];
    private final int[] intervals = new int[beats.length];
    private long count;

    private HeartRate(Context context) {
        marked = context.chain().beats;
        rateHz = context.format().rateHz();
        windowSamples = context.windowSamples();
    }

    @Override
    public void watch(SampleBlock block, int from, int to) {
        for (int i = from; i < to; i++) {
            int any = 0;
            for (int channel = 0; channel < block.channelCount(); channel++) {
                any |= marked.get(channel, block.firstSample + i);
            }
            if (any != 0) {
                beats[(int) (count++ % beats.length)] = block.firstSample + i;
            }
        }
    }

    @Override
    public double measure(FeatureWindow window) {
        long end = window.firstSample + windowSamples;
        int known = 0;
        for (; known + 1 < Math.min(count, beats.length) && end - latest(known + 1) < SPAN_SECONDS * rateHz; known++) {
            int interval = (int) (latest(known) - latest(known + 1));
            int at = known;
            for (; at > 0 && intervals[at - 1] > interval; at--) {
                intervals[at] = intervals[at - 1];
            }
            intervals[at] = interval;
        }
        if (known < LEAST_INTERVALS || end - latest(0) > FRESH_SECONDS * rateHz) {
            return Double.NaN;
        }
        double sum = 0;
        int steady = 0;
        for (int i = 0; i < known; i++) {
            if (Math.abs(intervals[i] - intervals[known / 2]) < STEADY_SHARE * intervals[known / 2]) {
                sum += intervals[i];
                steady++;
            }
        }
        return 3 * steady >= 2 * known ? 60 * rateHz * steady / sum : Double.NaN;
    }

    private long latest(int back) {
        return beats[(int) ((count - 1 - back) % beats.length)];
    }
}
