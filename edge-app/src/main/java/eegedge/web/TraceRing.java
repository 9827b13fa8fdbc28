package eegedge.web;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;

/** The last seconds of raw and cleaned samples. One thread writes, and any may read. */
final class TraceRing {
    static final int MOST_CHANNELS = 32;
    /** In place of a lost sample's flags. It lies above the published bits. */
    static final short MISSING = Short.MIN_VALUE;

    private static final double SECONDS = 11;

    private final SeqLock lock = new SeqLock();
    private final int capacity;
    private final Stretch ring;
    private long endSample;

    /** Consecutive samples, by channel and then by sample. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Stretch(long firstSample, int[][] raw, int[][] cleaned, short[][] flags) {
        static Stretch blank(long firstSample, int channels, int length) {
            return new Stretch(
                    firstSample, new int[channels][length], new int[channels][length], new short[channels][length]);
        }
    }

    TraceRing(StreamFormat format) {
        capacity = format.samplesIn(SECONDS);
        ring = Stretch.blank(0, Math.min(MOST_CHANNELS, format.channelCount()), capacity);
    }

    int capacity() {
        return capacity;
    }

    void add(SampleBlock cleaned, SampleBlock raw) {
        long stamp = lock.beginWrite();
        for (int channel = 0; channel < ring.flags.length; channel++) {
            for (long lost = Math.max(endSample, cleaned.firstSample - capacity); lost < cleaned.firstSample; lost++) {
                ring.flags[channel][slot(lost)] = MISSING;
            }
            int at = slot(cleaned.firstSample);
            for (int i = 0; i < cleaned.length; i++, at = at + 1 == capacity ? 0 : at + 1) {
                ring.raw[channel][at] = raw.counts[channel][i];
                ring.cleaned[channel][at] = cleaned.counts[channel][i];
                ring.flags[channel][at] = shown(cleaned.flags[channel][i]);
            }
        }
        endSample = cleaned.endSample();
        lock.endWrite(stamp);
    }

    /** What is still held, from this sample on. */
    Stretch since(long sample) {
        return lock.read(() -> {
            long end = endSample;
            long first = Math.min(end, Math.max(sample, Math.max(0, end - capacity)));
            int length = (int) (end - first);
            Stretch copy = Stretch.blank(first, ring.flags.length, length);
            for (int channel = 0; channel < ring.flags.length; channel++) {
                unwrap(ring.raw[channel], first, copy.raw[channel], length);
                unwrap(ring.cleaned[channel], first, copy.cleaned[channel], length);
                unwrap(ring.flags[channel], first, copy.flags[channel], length);
            }
            return copy;
        });
    }

    /** The page has 15 bits for flags, and draws every bad one alike. */
    private static short shown(int flags) {
        return (short) ((flags & Short.MAX_VALUE) | ((flags & Flags.NO_EEG) != 0 ? Flags.FLAT : 0));
    }

    private void unwrap(Object from, long first, Object to, int length) {
        int beforeWrap = Math.min(length, capacity - slot(first));
        System.arraycopy(from, slot(first), to, 0, beforeWrap);
        System.arraycopy(from, 0, to, beforeWrap, length - beforeWrap);
    }

    private int slot(long sample) {
        return Math.floorMod(sample, capacity);
    }
}
