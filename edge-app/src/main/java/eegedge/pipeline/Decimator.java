package eegedge.pipeline;

import eegedge.dsp.filter.FirDesign;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import java.util.Arrays;

/**
 * Low-passes and keeps every n-th sample, with Q30 taps and a 64-bit sum that is rounded and saturated. Output sample
 * k is centred on input sample k times n, and has the flags of every input that went into it.
 */
final class Decimator implements BlockSink {
    private static final double HIGHEST_RATE_HZ = 500;
    /** The band edges, as parts of the output rate. */
    private static final double PASS = 0.3;

    private static final double STOP = 0.5;
    private static final double DEPTH_DB = 90;
    private static final int TAP_BITS = 30;
    private static final int ABSENT = Flags.GAP | Flags.FILLER;

    private final int factor;
    private final BlockSink next;
    private final long[] taps;
    private final int half;
    private final SampleBlock buffer;
    private final SampleBlock out;
    private long nextOutput;

    Decimator(int factor, int channels, BlockSink next) {
        this.factor = factor;
        this.next = next;
        taps = Arrays.stream(FirDesign.kaiserLowPass(PASS, STOP, DEPTH_DB, factor))
                .mapToLong(tap -> Math.round(Math.scalb(tap, TAP_BITS)))
                .toArray();
        half = taps.length / 2;
        // An electrode's offset must pass exactly.
        taps[half] += (1L << TAP_BITS) - Arrays.stream(taps).sum();
        buffer = new SampleBlock(channels, taps.length + SampleBlock.CAPACITY);
        out = new SampleBlock(channels);
    }

    /** The least whole factor that brings a rate down to one the stages are made for. */
    static int factorFor(double rateHz) {
        return (int) Math.ceil(rateHz / HIGHEST_RATE_HZ);
    }

    /** In input samples. */
    int delaySamples() {
        return half;
    }

    @Override
    public void accept(SampleBlock block) {
        if (buffer.length == 0) {
            buffer.firstSample = block.firstSample - half;
            nextOutput = Math.floorDiv(block.firstSample + factor - 1, factor);
            repeat(block, 0, half);
        }
        for (int channel = 0; channel < buffer.channelCount(); channel++) {
            System.arraycopy(block.counts[channel], 0, buffer.counts[channel], buffer.length, block.length);
            System.arraycopy(block.flags[channel], 0, buffer.flags[channel], buffer.length, block.length);
        }
        buffer.length += block.length;
        drain();
    }

    @Override
    public void flush() {
        for (int left = half; buffer.length > 0 && left > 0; left -= SampleBlock.CAPACITY) {
            repeat(buffer, buffer.length - 1, Math.min(left, SampleBlock.CAPACITY));
            drain();
        }
        buffer.length = 0;
        next.flush();
    }

    /** Stands in for the samples beyond either end of a run. */
    private void repeat(SampleBlock source, int index, int count) {
        for (int channel = 0; channel < buffer.channelCount(); channel++) {
            Arrays.fill(buffer.counts[channel], buffer.length, buffer.length + count, source.counts[channel][index]);
            Arrays.fill(buffer.flags[channel], buffer.length, buffer.length + count, source.flags[channel][index]);
        }
        buffer.length += count;
    }

    private void drain() {
        out.firstSample = nextOutput;
        out.length = 0;
        int from = (int) (nextOutput * factor - half - buffer.firstSample);
        for (; from + taps.length <= buffer.length; from += factor) {
            for (int channel = 0; channel < buffer.channelCount(); channel++) {
                out.counts[channel][out.length] = convolve(buffer.counts[channel], from);
                out.flags[channel][out.length] = gather(buffer.flags[channel], from);
            }
            out.length++;
        }
        nextOutput += out.length;
        buffer.copyFrom(buffer, from, buffer.length - from);
        if (out.length > 0) {
            next.accept(out);
        }
    }

    private int convolve(int[] counts, int from) {
        long sum = (1L << (TAP_BITS - 1)) + taps[half] * counts[from + half];
        for (int i = 0; i < half; i++) {
            sum += taps[i] * ((long) counts[from + i] + counts[from + 2 * half - i]);
        }
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, sum >> TAP_BITS));
    }

    private int gather(int[] flags, int from) {
        int any = 0;
        for (int i = 0; i < taps.length; i++) {
            any |= flags[from + i];
        }
        // A value is missing only if the one at its centre is; its neighbours are merely disturbed.
        return (any & ~ABSENT) | (flags[from + half] & ABSENT) | ((any & ABSENT) != 0 ? Flags.SETTLING : 0);
    }
}
