package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import java.util.Arrays;

/** Adds up what the stages took out of each sample and left in it, until that sample reaches the end of the chain. */
final class Doubts {
    private final int channels;
    /** Laid out as a block of doubts is; see {@link FeatureSink#accept}. */
    private int[][] ring;

    private int mask;

    Doubts(int channels) {
        this.channels = channels;
        ring = new int[2 * channels][1];
    }

    /** Makes room for the samples that a chain with this delay can hold. */
    void holdFor(int delaySamples) {
        ring = new int[ring.length][2 * Integer.highestOneBit(delaySamples + SampleBlock.CAPACITY)];
        mask = ring[0].length - 1;
    }

    void add(int channel, long sample, double takenOut, double leftIn) {
        int slot = (int) sample & mask;
        ring[channel][slot] = (int) (ring[channel][slot] + takenOut);
        ring[channels + channel][slot] = (int) (ring[channels + channel][slot] + leftIn);
    }

    /** The reverse of {@link #take}, for samples about which there is no doubt yet. */
    void put(long firstSample, int length, SampleBlock from) {
        int at = (int) firstSample & mask;
        int beforeWrap = Math.min(length, mask + 1 - at);
        for (int row = 0; row < ring.length; row++) {
            System.arraycopy(from.counts[row], 0, ring[row], at, beforeWrap);
            System.arraycopy(from.counts[row], beforeWrap, ring[row], 0, length - beforeWrap);
        }
    }

    /** Moves the doubts about some samples into the counts of a block. */
    void take(long firstSample, int length, SampleBlock into) {
        int at = (int) firstSample & mask;
        int beforeWrap = Math.min(length, mask + 1 - at);
        for (int row = 0; row < ring.length; row++) {
            System.arraycopy(ring[row], at, into.counts[row], 0, beforeWrap);
            System.arraycopy(ring[row], 0, into.counts[row], beforeWrap, length - beforeWrap);
            Arrays.fill(ring[row], at, at + beforeWrap, 0);
            Arrays.fill(ring[row], 0, length - beforeWrap, 0);
        }
    }
}
