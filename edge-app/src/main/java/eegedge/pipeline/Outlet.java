package eegedge.pipeline;

import eegedge.feature.FeatureExtractor;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;

/** The end of the chain: drops the filler, and gives the listener the samples that are left with their episodes and features. */
final class Outlet implements BlockSink {
    private final PipelineListener listener;
    private final EpisodeTracker episodes;
    private final FeatureExtractor features;
    private final SampleBlock cleaned;
    private final SampleBlock uncleaned;
    private SampleHistory uncleanedHistory;
    private long nextSample;

    Outlet(StreamFormat format, FeatureExtractor features, PipelineListener listener) {
        this.listener = listener;
        this.features = features;
        episodes = new EpisodeTracker(format, listener);
        cleaned = new SampleBlock(format.channelCount());
        uncleaned = new SampleBlock(format.channelCount());
        uncleanedHistory = new SampleHistory(format.channelCount(), 1);
    }

    /** Gives the link that goes ahead of the stages, and keeps their input until its cleaned form arrives here. */
    BlockSink tapUncleaned(int delaySamples, BlockSink stages) {
        uncleanedHistory = new SampleHistory(uncleaned.channelCount(), delaySamples + SampleBlock.CAPACITY);
        return new BlockSink() {
            @Override
            public void accept(SampleBlock block) {
                uncleanedHistory.write(block);
                stages.accept(block);
            }

            @Override
            public void flush() {
                stages.flush();
            }
        };
    }

    @Override
    public void accept(SampleBlock block) {
        int[] flags = block.flags[0];
        int from = 0;
        while (from < block.length) {
            int to = from;
            while (to < block.length && (flags[to] & Flags.FILLER) == 0) {
                to++;
            }
            if (to > from) {
                cleaned.copyFrom(block, from, to - from);
                uncleanedHistory.read(cleaned.firstSample, cleaned.length, uncleaned);
                dropUnpublishedFlags(cleaned);
                dropUnpublishedFlags(uncleaned);
                markGap();
                listener.samples(cleaned, uncleaned);
                episodes.accept(cleaned);
                features.accept(cleaned);
            }
            from = to + 1;
        }
    }

    @Override
    public void flush() {
        episodes.flush();
    }

    private void markGap() {
        if (cleaned.firstSample != nextSample) {
            for (int[] flags : cleaned.flags) {
                flags[0] |= Flags.GAP;
            }
        }
        nextSample = cleaned.endSample();
    }

    private static void dropUnpublishedFlags(SampleBlock block) {
        for (int[] flags : block.flags) {
            for (int i = 0; i < block.length; i++) {
                flags[i] &= ~Flags.RESTART;
            }
        }
    }
}
