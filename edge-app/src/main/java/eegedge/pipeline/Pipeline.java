package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.StageType;
import java.util.List;

/** Cleans a stream. It belongs to one thread and allocates only when built. */
public final class Pipeline {
    private final StreamFormat format;
    private final List<String> stageNames;
    private final BlockSink head;
    private final int delaySamples;
    private final SampleHistory uncleanedHistory;
    private long nextSample;

    public Pipeline(Config config, StreamFormat input, PipelineListener listener) {
        format = input;
        List<StageType> types = StageTable.chosen(config);
        stageNames = types.stream().map(StageType::name).toList();
        BlockSink sink = new Tail(listener, input.channelCount());
        int delay = 0;
        for (int i = types.size() - 1; i >= 0; i--) {
            ChainLink link = new ChainLink(types.get(i), config, format, sink);
            delay += link.delaySamples();
            sink = link;
        }
        head = sink;
        delaySamples = delay;
        uncleanedHistory = new SampleHistory(input.channelCount(), delay + SampleBlock.CAPACITY);
    }

    /** The input's format after decimation. */
    public StreamFormat outputFormat() {
        return format;
    }

    /** Output sample n belongs to input sample n times this. */
    public int decimation() {
        return 1;
    }

    public List<String> stageNames() {
        return stageNames;
    }

    /** How long a sample is held back. */
    public double delaySeconds() {
        return delaySamples / format.rateHz();
    }

    /** Takes up to {@link SampleBlock#CAPACITY} samples, leaving them unchanged. A jump of the index is a gap. */
    public void accept(SampleBlock block) {
        if (block.firstSample != nextSample) {
            head.flush();
        }
        nextSample = block.endSample();
        uncleanedHistory.write(block);
        head.accept(block);
    }

    /** Gives out everything held back. Samples that follow start a new run. */
    public void flush() {
        head.flush();
    }

    private final class Tail implements BlockSink {
        private final PipelineListener listener;
        private final SampleBlock uncleaned;

        Tail(PipelineListener listener, int channels) {
            this.listener = listener;
            uncleaned = new SampleBlock(channels);
        }

        @Override
        public void accept(SampleBlock cleaned) {
            uncleanedHistory.read(cleaned.firstSample, cleaned.length, uncleaned);
            listener.samples(cleaned, uncleaned);
        }

        @Override
        public void flush() {}
    }
}
