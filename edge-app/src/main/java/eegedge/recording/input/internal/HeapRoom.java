package eegedge.recording.input.internal;

import com.sun.management.ThreadMXBean;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.recording.Text;
import java.lang.management.ManagementFactory;

/** Refuses a stream whose pipeline would not fit in the heap. Running out cannot be caught: the launcher exits on it. */
public final class HeapRoom {
    /** A channel takes about a megabyte, so this many fit in any heap that the program starts in. */
    private static final int FEW_CHANNELS = 32;

    private static final int TRIAL_CHANNELS = 8;
    /** The rest is for the reader's record, the outputs, and the collector to work in. */
    private static final double USABLE_SHARE = 0.9;

    private HeapRoom() {}

    /** Weighs pipelines for a few of the channels, so that it holds for any chain of stages. */
    public static void require(Config config, StreamFormat format) {
        if (format.channelCount() <= FEW_CHANNELS) {
            return;
        }
        double needed;
        try {
            long unused = bytesFor(config, format, TRIAL_CHANNELS); // The first also loads classes and tables.
            long few = bytesFor(config, format, TRIAL_CHANNELS);
            double perChannel = (double) (bytesFor(config, format, 2 * TRIAL_CHANNELS) - few) / TRIAL_CHANNELS;
            needed = (few + perChannel * (format.channelCount() - TRIAL_CHANNELS)) / USABLE_SHARE;
        } catch (InputException namesAnotherChannel) {
            return;
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new InputException(format.channelCount() + " channels at " + Text.number(format.rateHz())
                    + " Hz need about " + megabytes(needed) + " MB of memory with these stages, and Java has "
                    + megabytes((double) heap) + " MB; choose fewer with --channels, or set EEG_EDGE_JAVA_OPTS=-Xmx"
                    + megabytes(1.5 * needed) + "m");
        }
    }

    /** A pipeline keeps nearly all that it allocates. */
    private static long bytesFor(Config config, StreamFormat format, int channels) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        var unused = new Pipeline(
                config,
                new StreamFormat(
                        format.frontEnd(), format.rateHz(), format.channels().subList(0, channels)),
                new PipelineListener() {});
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static long megabytes(double bytes) {
        return Math.round(bytes / (1 << 20));
    }
}
