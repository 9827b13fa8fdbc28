package eegedge.pipeline;

import java.util.concurrent.Executor;

/** Hands samples over to another thread, which runs the links that follow. */
record HandOver(Executor thread, RangeSink next) implements RangeSink {
    @Override
    public void accept(long firstSample, int count) {
        thread.execute(() -> next.accept(firstSample, count));
    }

    @Override
    public void flush() {
        thread.execute(next::flush);
    }
}
