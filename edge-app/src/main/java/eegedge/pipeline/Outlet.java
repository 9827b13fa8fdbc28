package eegedge.pipeline;

import eegedge.feature.internal.FeatureSink;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.Marks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The end of the chain: drops the filler, and gives the listener the samples that are left with their episodes and
 * features. It cuts blocks at the end of each window, so that the window's verdict is on the very next sample.
 */
final class Outlet implements BlockSink {
    private final PipelineListener listener;
    private final EpisodeTracker episodes;
    private final Doubts doubts;
    private final SampleBlock judged;
    private final SampleBlock cleaned;
    private final SampleBlock uncleaned;
    private final SampleBlock runDoubts;
    private @Nullable FeatureSink features;
    private SampleHistory uncleanedHistory;
    private long nextSample;

    Outlet(StreamFormat format, Doubts doubts, PipelineListener listener) {
        this.listener = listener;
        this.doubts = doubts;
        episodes = new EpisodeTracker(format, listener);
        judged = new SampleBlock(format.channelCount());
        cleaned = new SampleBlock(format.channelCount());
        uncleaned = new SampleBlock(format.channelCount());
        runDoubts = new SampleBlock(2 * format.channelCount());
        uncleanedHistory = new SampleHistory(format.channelCount(), 1);
    }

    /** Makes it ready for stages with this delay, and for the features that follow them. */
    void connect(int delaySamples, FeatureSink sink) {
        features = sink;
        uncleanedHistory = new SampleHistory(uncleaned.channelCount(), delaySamples + SampleBlock.CAPACITY);
    }

    /** Takes the input of the stages, and keeps it until its cleaned form arrives here. */
    void preview(SampleBlock block) {
        uncleanedHistory.write(block);
        Objects.requireNonNull(features).preview(block);
    }

    @Override
    public void accept(SampleBlock block) {
        FeatureSink sink = Objects.requireNonNull(features);
        int[] flags = block.flags[0];
        int from = 0;
        while (from < block.length) {
            if ((flags[from] & Flags.FILLER) != 0) {
                doubts.take(block.firstSample + from++, 1, runDoubts);
                continue;
            }
            int most = Math.min(block.length, from + sink.resumeAt(block.firstSample + from));
            int to = from;
            while (to < most && (flags[to] & Flags.FILLER) == 0) {
                to++;
            }
            judged.copyFrom(block, from, to - from);
            doubts.take(judged.firstSample, judged.length, runDoubts);
            pass(sink);
            from = to;
        }
    }

    @Override
    public void flush() {
        episodes.flush();
    }

    private void pass(FeatureSink sink) {
        uncleanedHistory.read(judged.firstSample, judged.length, uncleaned);
        for (int[] flags : judged.flags) {
            flags[0] |= judged.firstSample != nextSample ? Flags.GAP : 0;
        }
        nextSample = judged.endSample();
        cleaned.copyFrom(judged, 0, judged.length);
        for (int channel = 0; channel < cleaned.channelCount(); channel++) {
            int standing = sink.standing(channel);
            int[] after = cleaned.flags[channel];
            int[] before = uncleaned.flags[channel];
            for (int i = 0; i < cleaned.length; i++) {
                after[i] = (after[i] & ~(Flags.RESTART | Marks.ALL)) | standing;
                before[i] &= ~Flags.RESTART;
            }
        }
        listener.samples(cleaned, uncleaned);
        episodes.accept(cleaned, judged);
        sink.accept(judged, uncleaned, runDoubts);
    }
}
