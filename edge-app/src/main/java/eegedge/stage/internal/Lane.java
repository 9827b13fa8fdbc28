package eegedge.stage.internal;

import eegedge.dsp.artifact.DriftBlocker;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.JointContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One channel's way through a stage: a delay line from which the stage subtracts what it finds. Every other sample
 * leaves exactly as it came. Indices count from the start of the run.
 */
public final class Lane {
    /** With no high-pass ahead, this corner takes the offset out of what the stage looks at. */
    private static final double OFFSET_HZ = 0.1;

    /** The input in microvolts, less any offset. */
    public final Trace inputUv;

    public final int channel;
    /** The doubt about the block that has just left, in counts; see {@link Doubting}. */
    public final int[] doubt = new int[SampleBlock.CAPACITY];

    public final int[] leftIn = new int[SampleBlock.CAPACITY];

    private final double microvoltsPerCount;
    private final @Nullable DriftBlocker offsetBlocker;
    private final int[] counts;
    private final int[] flags;
    private final int[] marks;
    private final double[] artifactUv;
    private final double[] doubtUv;
    private final double[] leftInUv;
    private final int mask;
    private long lastMarked = Long.MIN_VALUE;
    private int doubtedUpTo;

    /**
     * @param keptSamples how far back the stage reads the input
     * @param openSamples its delay, plus how far ahead it writes, plus the most that it takes at once
     */
    public Lane(JointContext context, int channel, int keptSamples, int openSamples) {
        this.channel = channel;
        double rateHz = context.format().rateHz();
        microvoltsPerCount = context.format().channel(channel).microvoltsPerCount();
        boolean highPassed = Biquad.gain(context.filtersAhead(channel), 0, rateHz) < 1e-3;
        offsetBlocker = highPassed ? null : new DriftBlocker(OFFSET_HZ, rateHz);
        inputUv = new Trace(keptSamples);
        counts = new int[2 * Integer.highestOneBit(Math.max(1, openSamples))];
        flags = new int[counts.length];
        marks = new int[counts.length];
        artifactUv = new double[counts.length];
        doubtUv = new double[counts.length];
        leftInUv = new double[counts.length];
        mask = counts.length - 1;
    }

    /** Takes some samples of a block, of which the first has this index in the run. Gives all their flags together. */
    public int take(SampleBlock in, int from, int to, long index) {
        int[] newCounts = in.counts[channel];
        int[] newFlags = in.flags[channel];
        int any = 0;
        for (int i = from, at = (int) index; i < to; i++, at++) {
            counts[at & mask] = newCounts[i];
            flags[at & mask] = newFlags[i];
            any |= newFlags[i];
            double microvolts = newCounts[i] * microvoltsPerCount;
            inputUv.set(at, offsetBlocker == null ? microvolts : unbiased(offsetBlocker, microvolts, newFlags[i]));
        }
        return any;
    }

    /** Lets samples leave into a part of a block, the first of them having this index. Call it in the block's order. */
    public void give(long index, SampleBlock out, int from, int to) {
        if (from == 0) {
            Arrays.fill(doubt, 0, doubtedUpTo, 0);
            Arrays.fill(leftIn, 0, doubtedUpTo, 0);
            doubtedUpTo = 0;
        }
        int start = (int) index & mask;
        int unwrapped = Math.min(to - from, counts.length - start);
        System.arraycopy(counts, start, out.counts[channel], from, unwrapped);
        if (from + unwrapped < to) {
            System.arraycopy(counts, 0, out.counts[channel], from + unwrapped, to - from - unwrapped);
        }
        if (index <= lastMarked) {
            correct(start, out.counts[channel], out.flags[channel], from, to);
        }
    }

    /** The flags that came with a sample that has not left yet. */
    public int flagsAt(long index) {
        return flags[(int) index & mask];
    }

    /** Marks a sample that has not left yet. Only what is marked is corrected or doubted. */
    public void mark(long index, int found) {
        marks[(int) index & mask] |= found;
        lastMarked = index > lastMarked ? index : lastMarked;
    }

    /** Adds to what is to be subtracted from a sample, and to the doubt about that. */
    public void subtract(long index, double microvolts, double doubtfulUv, int found) {
        artifactUv[(int) index & mask] += microvolts;
        doubtUv[(int) index & mask] += doubtfulUv;
        mark(index, found);
    }

    /** Replaces all that was to be subtracted from a sample, doubted, or known to be left in it. */
    public void replace(long index, double microvolts, double doubtfulUv, double remainingUv, int found) {
        artifactUv[(int) index & mask] = microvolts;
        doubtUv[(int) index & mask] = doubtfulUv;
        leftInUv[(int) index & mask] = remainingUv;
        mark(index, found);
    }

    public double toMicrovolts(int value) {
        return value * microvoltsPerCount;
    }

    /** Whether {@link #doubt} or {@link #leftIn} may hold anything. */
    public boolean isDoubted() {
        return doubtedUpTo > 0;
    }

    /** Drops the corrections and marks that have not left yet. */
    public void withdraw() {
        Arrays.fill(artifactUv, 0);
        Arrays.fill(doubtUv, 0);
        Arrays.fill(leftInUv, 0);
        Arrays.fill(marks, 0);
        lastMarked = Long.MIN_VALUE;
    }

    public void reset() {
        withdraw();
        inputUv.clear();
        Arrays.fill(flags, 0);
        if (offsetBlocker != null) {
            offsetBlocker.restart();
        }
    }

    private static double unbiased(DriftBlocker blocker, double microvolts, int flags) {
        if ((flags & Flags.RESTART) != 0) {
            blocker.restart();
        }
        return blocker.next(microvolts);
    }

    private void correct(int start, int[] values, int[] found, int from, int to) {
        double countsPerMicrovolt = 1 / microvoltsPerCount;
        for (int i = from, slot = start; i < to; i++, slot = (slot + 1) & mask) {
            int corrected = (int) Math.rint(values[i] - artifactUv[slot] * countsPerMicrovolt);
            found[i] = marks[slot] | (corrected == values[i] ? 0 : Flags.CORRECTED);
            values[i] = corrected;
            doubt[i] = (int) (doubtUv[slot] * countsPerMicrovolt);
            leftIn[i] = (int) (leftInUv[slot] * countsPerMicrovolt);
            marks[slot] = 0;
            artifactUv[slot] = 0;
            doubtUv[slot] = 0;
            leftInUv[slot] = 0;
        }
        doubtedUpTo = to;
    }
}
