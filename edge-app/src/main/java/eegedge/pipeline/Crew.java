package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Threads that each run a stretch of one {@link Pipeline}, which makes a long file faster. The results and their order
 * stay the same, but the listener is called on the last thread, and every block is copied for each hand-over.
 */
public final class Crew implements AutoCloseable {
    /** In the order of the chain, which is built from its end. */
    private final Deque<Worker> workers = new ArrayDeque<>();

    private Executor toListener = Runnable::run;

    /** Runs a task on the listener's thread, after the listener has heard of all samples so far. */
    public void inTurn(Runnable task) {
        toListener.execute(task);
    }

    /** Waits until the listener has heard everything, and throws what any thread has thrown. */
    public void finish() {
        workers.forEach(Worker::finish);
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
    }

    /** Gives the link that hands blocks and their doubts over to a new thread, which runs the links that follow. */
    BlockSink handOver(Doubts ahead, Doubts behind, BlockSink next) {
        Worker worker = new Worker();
        workers.addFirst(worker);
        Executor onward = toListener;
        toListener = task -> worker.give(() -> onward.execute(task));
        return new BlockSink() {
            @Override
            public void accept(SampleBlock block) {
                SampleBlock copy = copyOf(block);
                SampleBlock doubts = new SampleBlock(2 * block.channelCount(), block.length);
                ahead.take(block.firstSample, block.length, doubts);
                worker.give(() -> {
                    behind.put(copy.firstSample, copy.length, doubts);
                    next.accept(copy);
                });
            }

            @Override
            public void flush() {
                worker.give(next::flush);
            }
        };
    }

    /** Gives a tap that shows each block to a viewer on the listener's thread. */
    Consumer<SampleBlock> showing(Consumer<SampleBlock> viewer) {
        return block -> {
            SampleBlock copy = copyOf(block);
            inTurn(() -> viewer.accept(copy));
        };
    }

    private static SampleBlock copyOf(SampleBlock block) {
        SampleBlock copy = new SampleBlock(block.channelCount(), block.length);
        copy.copyFrom(block, 0, block.length);
        return copy;
    }
}
