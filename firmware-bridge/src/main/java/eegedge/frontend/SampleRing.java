package eegedge.frontend;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Carries samples from one producer thread to one consumer thread, without locks or allocation. A position counts
 * the samples that went in; an index also counts those that were lost.
 */
public final class SampleRing {
    private final int channels;
    private final int mask;
    private final int[] counts;
    private final int[] flags;
    private final long[] indices;
    private final long[] stampNanos;
    private final @Nullable String[] gapCauses;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong taken = new AtomicLong();

    public SampleRing(int channels, int leastCapacity) {
        int capacity = Integer.highestOneBit(Math.max(1, leastCapacity - 1)) * 2;
        this.channels = channels;
        mask = capacity - 1;
        counts = new int[capacity * channels];
        flags = new int[capacity * channels];
        indices = new long[capacity];
        stampNanos = new long[capacity];
        gapCauses = new String[capacity];
    }

    /** Producer: adds a sample, with the cause of any gap before it. Returns false if the ring is full. */
    public boolean offer(long index, long nanos, int[] sampleCounts, int[] sampleFlags, @Nullable String gapCause) {
        long position = written.getPlain();
        if (position - taken.getAcquire() > mask) {
            return false;
        }
        int slot = (int) (position & mask);
        System.arraycopy(sampleCounts, 0, counts, slot * channels, channels);
        System.arraycopy(sampleFlags, 0, flags, slot * channels, channels);
        indices[slot] = index;
        stampNanos[slot] = nanos;
        gapCauses[slot] = gapCause;
        written.setRelease(position + 1);
        return true;
    }

    public long writtenPosition() {
        return written.getAcquire();
    }

    public long takenPosition() {
        return taken.getAcquire();
    }

    /**
     * Consumer: takes a run of consecutive samples, at least one, that lie before a position already written.
     *
     * @param nanos receives their timestamps
     * @return the cause of the gap before them, if there was one
     */
    public @Nullable String take(long beforePosition, SampleBlock block, long[] nanos) {
        long position = taken.getPlain();
        int most = (int) Math.min(block.capacity(), beforePosition - position);
        int slot = (int) (position & mask);
        String gapCause = gapCauses[slot];
        block.firstSample = indices[slot];
        int length = 0;
        while (length < most && indices[slot] == block.firstSample + length) {
            for (int channel = 0; channel < channels; channel++) {
                block.counts[channel][length] = counts[slot * channels + channel];
                block.flags[channel][length] = flags[slot * channels + channel];
            }
            nanos[length++] = stampNanos[slot];
            slot = (slot + 1) & mask;
        }
        block.length = length;
        taken.setRelease(position + length);
        return gapCause;
    }
}
