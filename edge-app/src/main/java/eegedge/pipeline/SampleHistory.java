package eegedge.pipeline;

import eegedge.frontend.SampleBlock;

/** The most recent samples, found by their stream index. */
final class SampleHistory {
    private final SampleBlock ring;
    private final int mask;

    SampleHistory(int channels, int leastSamples) {
        ring = new SampleBlock(channels, Integer.highestOneBit(leastSamples) * 2);
        mask = ring.capacity() - 1;
    }

    void write(SampleBlock block) {
        int at = (int) (block.firstSample & mask);
        int beforeWrap = Math.min(block.length, mask + 1 - at);
        copy(block, 0, ring, at, beforeWrap);
        copy(block, beforeWrap, ring, 0, block.length - beforeWrap);
    }

    int counts(int channel, long sample) {
        return ring.counts[channel][(int) (sample & mask)];
    }

    int flags(int channel, long sample) {
        return ring.flags[channel][(int) (sample & mask)];
    }

    private static void copy(SampleBlock from, int fromAt, SampleBlock to, int toAt, int count) {
        for (int channel = 0; count > 0 && channel < from.channelCount(); channel++) {
            System.arraycopy(from.counts[channel], fromAt, to.counts[channel], toAt, count);
            System.arraycopy(from.flags[channel], fromAt, to.flags[channel], toAt, count);
        }
    }
}
