package eegedge.feature;

import eegedge.dsp.internal.StepRhythm;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Says which channels swing at the pace of walking. It watches the input of the stages, so it sees as far past a
 * window as they hold samples back.
 */
final class GaitWatch {
    /** Among several channels one nearly always shows a gait plainly. A channel that is alone must do with less. */
    private static final double PERIODIC_ALONE = 0.45;

    private static final int SURE_WINDOWS_ALONE = 3;
    private static final double BEAT_SHARE = 0.15;

    /** An estimate for a heartbeat of 50 µV on the scalp, checked on resting EEG with real ECGs added. */
    private static final double LARGEST_T_WAVE_RMS_UV = 8;

    private static final long NEVER = Long.MIN_VALUE / 2;

    private final StreamFormat format;
    private final double periodic;
    private final int sureWindows;
    private final int lookAhead;
    private final StepRhythm[] rhythms;
    private final int[] runs;
    private final long[] lastSure;
    private final long[] periodicUntil;
    private long nextSample = -1;

    GaitWatch(StreamFormat format, int lookAheadSamples, boolean alone) {
        this.format = format;
        periodic = alone ? PERIODIC_ALONE : StepRhythm.PERIODIC;
        sureWindows = alone ? SURE_WINDOWS_ALONE : StepRhythm.SURE_SECONDS;
        lookAhead = Math.min(lookAheadSamples, format.samplesIn(StepRhythm.SPAN_SECONDS - 1));
        int channels = format.channelCount();
        rhythms = Stream.generate(() -> new StepRhythm(format.rateHz(), lookAheadSamples + 2 * SampleBlock.CAPACITY))
                .limit(channels)
                .toArray(StepRhythm[]::new);
        runs = new int[channels];
        lastSure = new long[channels];
        periodicUntil = new long[channels];
        Arrays.fill(lastSure, NEVER);
        Arrays.fill(periodicUntil, NEVER);
    }

    void preview(SampleBlock input) {
        for (int channel = 0; channel < rhythms.length; channel++) {
            StepRhythm rhythm = rhythms[channel];
            int[] counts = input.counts[channel];
            if (input.firstSample != nextSample) {
                rhythm.restart(input.firstSample, counts[0]);
            }
            for (int i = 0; i < input.length; i++) {
                rhythm.accept(counts[i]);
            }
        }
        nextSample = input.endSample();
    }

    /** Looks at one channel around the window that ends at this sample. The time between heartbeats may be NaN. */
    void inspect(int channel, long windowEnd, double beatSamples) {
        StepRhythm rhythm = rhythms[channel];
        long end = Math.min(nextSample, windowEnd + lookAhead);
        double periodicity = rhythm.periodicity(end);
        double swingUv =
                Math.sqrt(periodicity) * rhythm.rms() * format.channel(channel).microvoltsPerCount();
        // A fast heart's T waves keep time too, and are not for this watch. But steps can fall at the heart's pace.
        if (periodicity > 0
                && Math.abs(rhythm.periodSamples() - beatSamples) < BEAT_SHARE * beatSamples
                && swingUv < LARGEST_T_WAVE_RMS_UV) {
            runs[channel] = 0;
            lastSure[channel] = NEVER;
            return;
        }
        runs[channel] = periodicity > periodic ? runs[channel] + 1 : 0;
        if (runs[channel] >= sureWindows || periodicity > StepRhythm.PLAIN) {
            lastSure[channel] = windowEnd;
        }
        if (periodicity > StepRhythm.FAINT
                && windowEnd - lastSure[channel] < format.samplesIn(StepRhythm.AGAIN_SECONDS)) {
            periodicUntil[channel] = end;
        }
    }

    boolean isPeriodic(int channel, long windowStart) {
        return periodicUntil[channel] > windowStart;
    }
}
