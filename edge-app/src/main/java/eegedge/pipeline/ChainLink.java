package eegedge.pipeline;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;

/** Runs one stage, and passes on the samples that it has finished. */
final class ChainLink implements RangeSink {
    private final BlockStage stage;
    private final ChainBlock block;
    private final int channels;
    private final int delaySamples;
    private final RangeSink next;
    private long runLength;
    private long endSample;

    ChainLink(BlockStage stage, ChainBlock block, int channels, RangeSink next) {
        this.stage = stage;
        this.block = block;
        this.channels = channels;
        this.next = next;
        delaySamples = stage.delaySamples();
    }

    @Override
    public void accept(long firstSample, int count) {
        int skipped = (int) Math.min(count, Math.max(0, delaySamples - runLength));
        runLength += count;
        endSample = firstSample + count;
        stage.process(firstSample, count);
        if (skipped < count) {
            next.accept(firstSample - delaySamples + skipped, count - skipped);
        }
    }

    @Override
    public void flush() {
        if (runLength > 0) {
            pad();
            for (int left = delaySamples; left > 0; left -= SampleBlock.CAPACITY) {
                accept(endSample, Math.min(SampleBlock.CAPACITY, left));
            }
        }
        stage.reset();
        runLength = 0;
        next.flush();
    }

    /** A mirror image of the samples that it still holds pushes them out, and adds no step for it to react to. */
    private void pad() {
        long reach = Math.min(runLength, delaySamples) - 1;
        block.forget(endSample, delaySamples);
        for (int channel = 0; channel < channels; channel++) {
            for (int i = 0; i < delaySamples; i++) {
                long mirrored = endSample - 1 - Math.min(i + 1, reach);
                int flags = (block.flags.get(channel, mirrored) & ~Flags.RESTART) | Flags.FILLER;
                block.counts.set(channel, endSample + i, block.counts.get(channel, mirrored));
                block.flags.set(channel, endSample + i, flags);
            }
        }
    }
}
