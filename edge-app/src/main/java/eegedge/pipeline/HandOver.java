package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Hands copies of the blocks, and the doubts about them, to another thread, which runs the links that follow. */
record HandOver(Executor thread, Doubts ahead, Doubts behind, BlockSink next) implements BlockSink {
    /** Gives a tap that shows a copy of each block to a viewer on another thread. */
    static Consumer<SampleBlock> showing(Executor thread, Consumer<SampleBlock> viewer) {
        return block -> {
            SampleBlock copy = copyOf(block);
            thread.execute(() -> viewer.accept(copy));
        };
    }

    @Override
    public void accept(SampleBlock block) {
        SampleBlock copy = copyOf(block);
        SampleBlock doubts = new SampleBlock(2 * block.channelCount(), block.length);
        ahead.take(block.firstSample, block.length, doubts);
        thread.execute(() -> {
            behind.put(copy.firstSample, copy.length, doubts);
            next.accept(copy);
        });
    }

    @Override
    public void flush() {
        thread.execute(next::flush);
    }

    private static SampleBlock copyOf(SampleBlock block) {
        SampleBlock copy = new SampleBlock(block.channelCount(), block.length);
        copy.copyFrom(block, 0, block.length);
        return copy;
    }
}
