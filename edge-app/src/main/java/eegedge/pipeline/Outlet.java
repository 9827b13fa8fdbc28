package eegedge.pipeline;

import eegedge.feature.internal.FeatureSink;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChainBlock;

/**
 * The end of the chain: drops the filler, and gives the listener the samples that are left with their episodes and
 * features. It cuts blocks at the end of each window, so that the window's verdict is on the very next sample.
 */
final class Outlet implements BlockSink {
    private final PipelineListener listener;
    private final EpisodeTracker episodes;
    private final ChainBlock chain;
    private final FeatureSink features;
    private final SampleBlock judged;
    private final SampleBlock cleaned;
    private final SampleBlock uncleaned;
    private long nextSample;

    Outlet(StreamFormat format, ChainBlock chain, FeatureSink features, PipelineListener listener) {
        this.listener = listener;
        this.chain = chain;
        this.features = features;
        episodes = new EpisodeTracker(format, listener);
        judged = new SampleBlock(format.channelCount());
        cleaned = new SampleBlock(format.channelCount());
        uncleaned = new SampleBlock(format.channelCount());
    }

    @Override
    public void accept(SampleBlock block) {
        int[] flags = block.flags[0];
        int from = 0;
        while (from < block.length) {
            if ((flags[from] & Flags.FILLER) != 0) {
                from++;
                continue;
            }
            int most = Math.min(block.length, from + features.resumeAt(block.firstSample + from));
            int to = from;
            while (to < most && (flags[to] & Flags.FILLER) == 0) {
                to++;
            }
            judged.copyFrom(block, from, to - from);
            pass();
            from = to;
        }
    }

    @Override
    public void flush() {
        episodes.flush();
    }

    private void pass() {
        chain.readInput(judged.firstSample, judged.length, uncleaned);
        for (int[] flags : judged.flags) {
            flags[0] |= judged.firstSample != nextSample ? Flags.GAP : 0;
        }
        nextSample = judged.endSample();
        cleaned.copyFrom(judged, 0, judged.length);
        for (int channel = 0; channel < cleaned.channelCount(); channel++) {
            int standing = features.standing(channel);
            int[] after = cleaned.flags[channel];
            int[] before = uncleaned.flags[channel];
            for (int i = 0; i < cleaned.length; i++) {
                after[i] = (after[i] & ~Flags.RESTART) | standing;
                before[i] &= ~Flags.RESTART;
            }
        }
        listener.samples(cleaned, uncleaned);
        episodes.accept(cleaned, judged);
        features.accept(judged, uncleaned);
    }
}
