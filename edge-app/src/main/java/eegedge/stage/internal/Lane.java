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
    /** What to subtract. It may be written for any sample that has not left. */
    public final Trace artifactUv;
    /** See {@link Doubting}. */
    public final Trace doubtUv;

    public final Trace leftInUv;

    public final int channel;
    /** The doubt about the block that has just left, in counts. */
    public final int[] doubt = new int[SampleBlock.CAPACITY];

    public final int[] leftIn = new int[SampleBlock.CAPACITY];

    private final double microvoltsPerCount;
    private final @Nullable DriftBlocker offsetBlocker;
    private final int[] counts;
    private final int[] flags;
    private final int[] marks;
    private final int mask;

    /**
     * @param keptSamples how far back the stage reads the input
     * @param openSamples its delay, plus how far ahead it writes
     */
    public Lane(JointContext context, int channel, int keptSamples, int openSamples) {
        this.channel = channel;
        double rateHz = context.format().rateHz();
        microvoltsPerCount = context.format().channel(channel).microvoltsPerCount();
        boolean highPassed = Biquad.gain(context.filtersAhead(channel), 0, rateHz) < 1e-3;
        offsetBlocker = highPassed ? null : new DriftBlocker(OFFSET_HZ, rateHz);
        inputUv = new Trace(keptSamples);
        artifactUv = new Trace(openSamples);
        doubtUv = new Trace(openSamples);
        leftInUv = new Trace(openSamples);
        counts = new int[2 * Integer.highestOneBit(Math.max(1, openSamples))];
        flags = new int[counts.length];
        marks = new int[counts.length];
        mask = counts.length - 1;
    }

    /** Takes sample {@code i} of a block as sample {@code index} of the run, and gives its flags. */
    public int take(SampleBlock in, int i, long index) {
        int slot = (int) index & mask;
        counts[slot] = in.counts[channel][i];
        flags[slot] = in.flags[channel][i];
        double microvolts = counts[slot] * microvoltsPerCount;
        if (offsetBlocker != null) {
            if ((flags[slot] & Flags.RESTART) != 0) {
                offsetBlocker.restart();
            }
            microvolts = offsetBlocker.next(microvolts);
        }
        inputUv.set(index, microvolts);
        return flags[slot];
    }

    /** Lets sample {@code index} of the run leave, as sample {@code i} of a block. */
    public void give(long index, SampleBlock out, int i) {
        int slot = (int) index & mask;
        int value = counts[slot];
        int found = marks[slot];
        marks[slot] = 0;
        double artifact = artifactUv.get(index);
        if (artifact != 0) {
            artifactUv.set(index, 0);
            value = (int) Math.rint(value - artifact / microvoltsPerCount);
            found |= value == counts[slot] ? 0 : Flags.CORRECTED;
        }
        doubt[i] = takeCounts(doubtUv, index);
        leftIn[i] = takeCounts(leftInUv, index);
        out.counts[channel][i] = value;
        out.flags[channel][i] = found;
    }

    /** The flags that came with a sample that has not left yet. */
    public int flagsAt(long index) {
        return flags[(int) index & mask];
    }

    public void mark(long index, int found) {
        marks[(int) index & mask] |= found;
    }

    public double toMicrovolts(int value) {
        return value * microvoltsPerCount;
    }

    /** Drops the corrections and marks that have not left yet. */
    public void withdraw() {
        artifactUv.clear();
        doubtUv.clear();
        leftInUv.clear();
        Arrays.fill(marks, 0);
    }

    public void reset() {
        withdraw();
        inputUv.clear();
        Arrays.fill(flags, 0);
        if (offsetBlocker != null) {
            offsetBlocker.restart();
        }
    }

    private int takeCounts(Trace microvolts, long index) {
        double value = microvolts.get(index);
        if (value == 0) {
            return 0;
        }
        microvolts.set(index, 0);
        return (int) (value / microvoltsPerCount);
    }
}
