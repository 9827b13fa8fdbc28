package eegedge.stage.artifact;

import eegedge.dsp.artifact.DriftBlocker;
import eegedge.dsp.artifact.Trace;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import java.util.Arrays;

/**
 * A delay line from which a subclass subtracts the artifacts that it finds. Every other sample leaves exactly as it
 * came. It works sample by sample, so the cut of the blocks cannot matter.
 */
abstract class GatedStage implements Stage {
    /** A drift corner that takes the offset out and leaves the shape of a spike alone. */
    static final double OFFSET_HZ = 0.05;

    /** An earlier stage may flag a blink as movement because of a spike on it, and that spike can still go. */
    private static final int UNUSABLE = (Flags.BAD & ~Flags.MOVEMENT) | Flags.RESTART;

    /** The input in microvolts, less any offset, which is large if no band-pass runs ahead. */
    final Trace input;
    /** What to subtract, in microvolts. It may be written from {@link #oldestOpen} to the look-ahead. */
    final Trace artifact;

    private final int delaySamples;
    private final double microvoltsPerCount;
    private final DriftBlocker driftBlocker;
    private final int[] counts;
    private final int[] pendingMarks;
    private final int mask;
    private long now = -1;
    private long lastUntrusted = -1;
    private long lastUnusable = -1;
    private long lastKeptBlink = -1;

    /** @param reachSamples how far back the subclass reads the input, and how far ahead it writes */
    GatedStage(StageContext context, int delaySamples, int reachSamples, double driftHz) {
        driftBlocker = new DriftBlocker(driftHz, context.rateHz());
        this.delaySamples = delaySamples;
        microvoltsPerCount = context.channel().microvoltsPerCount();
        input = new Trace(reachSamples);
        artifact = new Trace(delaySamples + reachSamples);
        counts = new int[2 * Integer.highestOneBit(delaySamples + reachSamples)];
        pendingMarks = new int[counts.length];
        mask = counts.length - 1;
    }

    /** Looks at the sample that has just joined {@link #input}. */
    abstract void advance(long index);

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
        driftBlocker.restart();
        input.clear();
        artifact.clear();
        Arrays.fill(counts, 0);
        Arrays.fill(pendingMarks, 0);
        restart();
    }

    @Override
    public final void process(SampleBlock in, int channel, int[] out, int[] marks) {
        int[] samples = in.counts[channel];
        int[] flags = in.flags[channel];
        for (int i = 0; i < in.length; i++) {
            now++;
            counts[(int) now & mask] = samples[i];
            if ((flags[i] & (Flags.BLINK | Flags.CORRECTED)) == Flags.BLINK) {
                lastKeptBlink = now;
            }
            if ((flags[i] & (Flags.BAD | Flags.FILLER | Flags.RESTART)) != 0) {
                lastUntrusted = now;
                if ((flags[i] & UNUSABLE) != 0) {
                    lastUnusable = now;
                }
                if ((flags[i] & Flags.RESTART) != 0) {
                    driftBlocker.restart();
                }
            }
            input.set(now, driftBlocker.next(samples[i] * microvoltsPerCount));
            advance(now);

            long leaving = oldestOpen();
            int slot = (int) leaving & mask;
            out[i] = counts[slot];
            marks[i] = pendingMarks[slot];
            pendingMarks[slot] = 0;
            double microvolts = artifact.get(leaving);
            if (microvolts != 0) {
                artifact.set(leaving, 0);
                out[i] = (int) Math.rint(counts[slot] - microvolts / microvoltsPerCount);
                marks[i] |= out[i] == counts[slot] ? 0 : Flags.CORRECTED;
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
