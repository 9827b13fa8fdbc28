package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import eegedge.quality.Monitor;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets a monitor on each channel add to the flags of the blocks that pass. */
final class MonitorLink implements BlockSink {
    private final int[] watched;
    private final Monitor[] monitors;
    private final BlockSink next;

    /** The factory gives null for a channel that is not to be watched. */
    MonitorLink(int channels, IntFunction<? extends @Nullable Monitor> factory, BlockSink next) {
        @Nullable Monitor[] all = new Monitor[channels];
        Arrays.setAll(all, factory);
        watched = IntStream.range(0, channels)
                .filter(channel -> all[channel] != null)
                .toArray();
        monitors = Stream.of(all).filter(Objects::nonNull).toArray(Monitor[]::new);
        this.next = next;
    }

    @Override
    public void accept(SampleBlock block) {
        for (int i = 0; i < monitors.length; i++) {
            monitors[i].inspect(block.counts[watched[i]], block.flags[watched[i]], block.length);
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
