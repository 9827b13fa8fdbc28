package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import eegedge.quality.Monitor;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lets a monitor on each channel add to the flags of the blocks that pass. */
final class MonitorLink implements BlockSink {
    private final Monitor[] monitors;
    private final BlockSink next;

    MonitorLink(int channels, IntFunction<Monitor> factory, BlockSink next) {
        monitors = IntStream.range(0, channels).mapToObj(factory).toArray(Monitor[]::new);
        this.next = next;
    }

    @Override
    public void accept(SampleBlock block) {
        for (int channel = 0; channel < monitors.length; channel++) {
            monitors[channel].inspect(block.counts[channel], block.flags[channel], block.length);
        }
        next.accept(block);
    }

    @Override
    public void flush() {
        for (Monitor monitor : monitors) {
            monitor.reset();
        }
        next.flush();
    }
}
