package eegedge.api;

import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.PipelineListener;
import java.util.Arrays;
import java.util.List;

/** Hands the pipeline's results to a {@link StreamListener}, with NaN in place of each gap. */
final class StreamOutlet implements PipelineListener {
    private final StreamFormat format;
    private final StreamListener listener;
    private final Samples samples;
    private final Window window = new Window(new FeatureWindow(0, 0, List.of()));
    private long nextSample;

    StreamOutlet(StreamFormat format, StreamListener listener) {
        this.format = format;
        this.listener = listener;
        samples = new Samples(format.channelCount(), SampleBlock.CAPACITY);
    }

    @Override
    public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        missingUpTo(cleaned.firstSample);
        for (int channel = 0; channel < format.channelCount(); channel++) {
            double microvoltsPerCount = format.channel(channel).microvoltsPerCount();
            int[] counts = cleaned.counts[channel];
            int[] after = cleaned.flags[channel];
            int[] before = uncleaned.flags[channel];
            double[] uv = samples.uv[channel];
            int[] flags = samples.flags[channel];
            for (int i = 0; i < cleaned.length; i++) {
                int missing = before[i] & Flags.GAP;
                uv[i] = missing != 0 ? Double.NaN : counts[i] * microvoltsPerCount;
                flags[i] = (after[i] & ~Flags.GAP) | missing;
            }
        }
        pass(cleaned.length);
    }

    @Override
    public void features(FeatureWindow features) {
        window.show(features);
        listener.window(window);
    }

    @Override
    public void episode(int flag, int channel, long firstSample, long length, boolean corrected) {
        if (length > 0) {
            listener.episode(Flag.of(flag), channel, firstSample, length, corrected);
        }
    }

    void missingUpTo(long endSample) {
        while (nextSample < endSample) {
            int length = (int) Math.min(SampleBlock.CAPACITY, endSample - nextSample);
            for (int channel = 0; channel < format.channelCount(); channel++) {
                Arrays.fill(samples.uv[channel], 0, length, Double.NaN);
                Arrays.fill(samples.flags[channel], 0, length, Flags.GAP);
            }
            pass(length);
        }
    }

    private void pass(int length) {
        samples.firstSample = nextSample;
        samples.length = length;
        nextSample += length;
        listener.samples(samples);
    }
}
