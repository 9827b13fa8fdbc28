package eegedge.pipeline;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;

/**
 * Turns the input into runs of consecutive samples. A short gap is filled, so that one lost packet does not restart
 * the filters; a long one ends the run. It passes on copies, which the links after it may change.
 */
final class GapBridge implements BlockSink {
    private static final double LONGEST_BRIDGE_SECONDS = 0.2;
    /** The filler repeats the signal from this long before, which keeps both 50 and 60 Hz in phase. */
    private static final double REPEAT_SECONDS = 0.1;

    private final BlockSink next;
    private final long longestBridge;
    private final int repeatSamples;
    private final SampleHistory history;
    private final SampleBlock out;
    private long nextSample;
    private long runLength;

    GapBridge(StreamFormat format, BlockSink next) {
        this.next = next;
        longestBridge = Math.round(LONGEST_BRIDGE_SECONDS * format.rateHz());
        repeatSamples = format.samplesIn(REPEAT_SECONDS);
        history = new SampleHistory(format.channelCount(), (int) longestBridge + repeatSamples + SampleBlock.CAPACITY);
        out = new SampleBlock(format.channelCount());
    }

    @Override
    public void accept(SampleBlock block) {
        if (block.length == 0) {
            return;
        }
        long missing = block.firstSample - nextSample;
        if (missing > 0 && missing <= longestBridge && runLength > repeatSamples) {
            fillUpTo(block.firstSample);
        } else if (missing != 0) {
            flush();
        }
        for (int done = 0; done < block.length; done += SampleBlock.CAPACITY) {
            out.copyFrom(block, done, Math.min(SampleBlock.CAPACITY, block.length - done));
            pass();
        }
    }

    @Override
    public void flush() {
        if (runLength > 0) {
            runLength = 0;
            next.flush();
        }
    }

    private void fillUpTo(long endSample) {
        long last = nextSample - 1;
        while (nextSample < endSample) {
            out.firstSample = nextSample;
            out.length = (int) Math.min(SampleBlock.CAPACITY, endSample - nextSample);
            for (int channel = 0; channel < out.channelCount(); channel++) {
                // Each repeat is lifted by the drift, so that it joins the one before without a step.
                double drift = (double) history.counts(channel, last) - history.counts(channel, last - repeatSamples);
                for (int i = 0; i < out.length; i++) {
                    long repeats = (nextSample + i - last - 1) / repeatSamples + 1;
                    int repeated = history.counts(channel, nextSample + i - repeats * repeatSamples);
                    out.counts[channel][i] = (int) (repeated + repeats * drift);
                    out.flags[channel][i] = history.flags(channel, last) | Flags.GAP | Flags.FILLER;
                }
            }
            pass();
        }
    }

    private void pass() {
        history.write(out);
        nextSample = out.endSample();
        runLength += out.length;
        next.accept(out);
    }
}
