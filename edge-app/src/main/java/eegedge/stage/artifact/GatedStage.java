package eegedge.stage.artifact;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import java.util.Arrays;

/**
 * A delay line from which a subclass subtracts the artifacts that it finds. Every other sample leaves exactly as it
 * came. It works sample by sample, so the cut of the blocks cannot matter.
 */
abstract class GatedStage implements Stage {
    /** An earlier stage may flag a blink as movement because of a spike on it, and that spike can still go. */
    private static final int UNUSABLE = (Flags.BAD & ~Flags.MOVEMENT) | Flags.RESTART;

    private static final int UNTRUSTED = Flags.BAD | Flags.FILLER | Flags.RESTART;

    /** The subclass has nothing to subtract from this index on, so such samples leave without asking it. */
    long artifactEnd;

    private final int delaySamples;
    private final int[] counts;
    private final int[] pendingMarks;
    private final int mask;
    private long now = -1;
    private long lastUntrusted = -1;
    private long lastUnusable = -1;
    private long lastKeptBlink = -1;
    private long lastCorrected = -1;

    /** @param aheadSamples how far past the newest sample the subclass marks */
    GatedStage(int delaySamples, int aheadSamples) {
        this.delaySamples = delaySamples;
        counts = new int[2 * Integer.highestOneBit(delaySamples + aheadSamples)];
        pendingMarks = new int[counts.length];
        mask = counts.length - 1;
    }

    /** Takes the newest sample, at which the level may have jumped. */
    abstract void advance(long index, int count, boolean jumped);

    /**
     * A quick form of {@link #advance} for trusted samples, of which the first has this index. It takes them for as
     * long as none gives it anything to do, and says how many those were.
     */
    int coast(long index, int[] samples, int from, int to) {
        return 0;
    }

    /** Gives the count of the sample that leaves, less its artifact. It need not fit 32 bits. */
    abstract long release(long index, int count);

    /** Drops what belongs to the signal so far, but not what was learned from it. */
    abstract void restart();

    @Override
    public final int delaySamples() {
        return delaySamples;
    }

    @Override
    public final void reset() {
        now = -1;
        lastUntrusted = -1;
        lastUnusable = -1;
        lastKeptBlink = -1;
        lastCorrected = -1;
        Arrays.fill(counts, 0);
        Arrays.fill(pendingMarks, 0);
        restart();
    }

    @Override
    public final void process(SampleBlock in, int channel, int[] out, int[] marks) {
        int[] samples = in.counts[channel];
        int[] flags = in.flags[channel];
        for (int i = 0, sound = 0; i < in.length; ) {
            sound = Math.max(sound, i);
            while (sound < in.length && (flags[sound] & UNTRUSTED) == 0) {
                sound++;
            }
            for (int end = i + coast(now + 1, samples, i, sound); i < end; i++) {
                take(samples[i], flags[i]);
                int slot = (int) oldestOpen() & mask;
                out[i] = counts[slot];
                marks[i] = 0;
                if (pendingMarks[slot] != 0 || oldestOpen() < artifactEnd) {
                    settle(out, marks, i);
                }
            }
            if (i < in.length) {
                take(samples[i], flags[i]);
                advance(now, samples[i], (flags[i] & Flags.RESTART) != 0);
                settle(out, marks, i++);
            }
        }
    }

    private void take(int count, int flags) {
        counts[(int) ++now & mask] = count;
        if (flags != 0) {
            note(flags);
        }
    }

    private void settle(int[] out, int[] marks, int i) {
        int slot = (int) oldestOpen() & mask;
        out[i] = counts[slot];
        marks[i] = pendingMarks[slot];
        pendingMarks[slot] = 0;
        if (oldestOpen() >= artifactEnd) {
            return;
        }
        int before = out[i];
        long corrected = release(oldestOpen(), before);
        out[i] = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, corrected));
        marks[i] |= (out[i] == before ? 0 : Flags.CORRECTED) | (out[i] == corrected ? 0 : Flags.CLIPPED);
    }

    private void note(int flags) {
        if ((flags & Flags.CORRECTED) != 0) {
            lastCorrected = now;
        } else if ((flags & Flags.BLINK) != 0) {
            lastKeptBlink = now;
        }
        if ((flags & UNTRUSTED) != 0) {
            lastUntrusted = now;
            if ((flags & UNUSABLE) != 0) {
                lastUnusable = now;
            }
        }
    }

    /** The oldest sample that has not left yet. */
    final long oldestOpen() {
        return now - delaySamples;
    }

    /** Whether the samples from this one to the newest are all real and carry no bad flag. */
    final boolean trustedSince(long index) {
        return lastUntrusted < index;
    }

    /** Whether they carry no bad flag but movement. Filler will do as the far flank of an artifact. */
    final boolean usableSince(long index) {
        return lastUnusable < index;
    }

    /** Whether an earlier stage has found a blink among them and left it in. */
    final boolean keptBlinkSince(long index) {
        return lastKeptBlink >= Math.max(0, index);
    }

    /** Whether an earlier stage has changed any of them. */
    final boolean correctedSince(long index) {
        return lastCorrected >= Math.max(0, index);
    }

    /** Flags the samples from one index up to, but not including, another, as far as they have not left. */
    final void mark(long from, long to, int flags) {
        for (long index = Math.max(from, oldestOpen()); index < to; index++) {
            pendingMarks[(int) index & mask] |= flags;
        }
    }

    final void unmark(long index, int flags) {
        if (index >= oldestOpen()) {
            pendingMarks[(int) index & mask] &= ~flags;
        }
    }
}
