package eegedge.cli;

import eegedge.output.Output;
import eegedge.output.StreamInfo;

/**
 * Collects garbage between the steps of starting, and when a stream begins. Those make it faster than a concurrent
 * collector follows, and would set the peak of memory.
 */
final class GarbageDrop implements Output {
    /** The launcher sets this. Any other collector would stop the thread that reads the chip. */
    private static final boolean CONCURRENT = Boolean.getBoolean("eegedge.concurrent_collector");

    static void now() {
        if (CONCURRENT) {
            System.gc();
        }
    }

    @Override
    public void begin(StreamInfo stream) {
        now();
    }
}
