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

    /** The beats that count must follow each other for this share of the span. */
    private static final double LEAST_COVERED = 0.55;

    /** An interval further than this share from the stage's own pace holds a missed or a false beat. */
    private static final double STEADY_SHARE = 0.25;

    /** Beyond these, a wearer at rest is less likely than a mistake. */
    private static final double LOWEST_BPM = 38;

    private static final double HIGHEST_BPM = 160;

    private final Plane marked;
    private final double rateHz;
    private final int windowSamples;
    private final long[] beats = new long[32];
    private long count;
    private int paceSamples;

    private HeartRate(Context context) {
        marked = context.chain().beats;
        rateHz = context.format().rateHz();
        windowSamples = context.windowSamples();
    }

    @Override
    public void watch(SampleBlock block, int from, int to) {
        boolean any = false;
        for (int channel = 0; !any && channel < block.channelCount(); channel++) {
            any = !marked.isZero(channel, block.firstSample + from, to - from);
        }
        for (int i = from; any && i < to; i++) {
            int pace = 0;
            for (int channel = 0; pace == 0 && channel < block.channelCount(); channel++) {
                pace = marked.get(channel, block.firstSample + i);
            }
            if (pace != 0) {
                beats[(int) (count++ % beats.length)] = block.firstSample + i;
                paceSamples = pace;
            }
        }
    }

    @Override
    public double measure(FeatureWindow window) {
        long end = window.firstSample + windowSamples;
        long covered = 0;
        int steady = 0;
        for (int back = 1; back < Math.min(count, beats.length) && end - latest(back) < SPAN_SECONDS * rateHz; back++) {
            long interval = latest(back - 1) - latest(back);
            if (Math.abs(interval - paceSamples) < STEADY_SHARE * paceSamples) {
                covered += interval;
                steady++;
            }
        }
        double bpm = 60 * rateHz * steady / covered;
        return covered > LEAST_COVERED * SPAN_SECONDS * rateHz
                        && end - latest(0) <= FRESH_SECONDS * rateHz
                        && bpm >= LOWEST_BPM
                        && bpm <= HIGHEST_BPM
                ? bpm
                : Double.NaN;
    }

    private long latest(int back) {
        return beats[(int) ((count - 1 - back) % beats.length)];
    }
}
