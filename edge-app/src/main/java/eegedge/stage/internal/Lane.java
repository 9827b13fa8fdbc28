package eegedge.stage.internal;

import eegedge.dsp.artifact.DriftBlocker;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Flags;
import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One channel's way through a stage, in microvolts. It gathers what the stage finds, and books that in the block as
 * each sample leaves. Every other sample stays exactly as it came. Indices count from the start of the run.
 */
public final class Lane {
    /** With no high-pass ahead, this corner takes the offset out of what the stage looks at. */
    private static final double OFFSET_HZ = 0.1;

    /** No flag has this bit. It is on each sample of which anything is known. */
    private static final int MARKED = Integer.MIN_VALUE;

    private static final ChainBlock UNATTACHED = new ChainBlock(0, 1, Set.of());

    /** The input, less any offset. */
    public final Trace inputUv;

    public final int channel;

    private final boolean applied;
    private final double microvoltsPerCount;
    private final double countsPerMicrovolt;
    private final @Nullable DriftBlocker offsetBlocker;
    private final Cause[] causes;
    private final int[] found;
    private final int[] mistaken;
    private final double[] artifactUv;
    private final double[] doubtUv;
    private final double[] leftInUv;
    private final int mask;
    private ChainBlock block = UNATTACHED;
    private long firstOfRun;
    private long lastMarked = Long.MIN_VALUE;

    /**
     * @param cause of what the stage finds, unless it {@linkplain #overwrite says otherwise}
     * @param keptSamples how far back the stage reads the input
     * @param openSamples its delay, plus how far ahead it writes, plus the most that it takes at once
     */
    public Lane(BlockContext context, int channel, Cause cause, int keptSamples, int openSamples) {
        JointContext place = context.place();
        this.channel = channel;
        applied = context.applied();
        double rateHz = place.format().rateHz();
        microvoltsPerCount = place.format().channel(channel).microvoltsPerCount();
        countsPerMicrovolt = 1 / microvoltsPerCount;
        boolean highPassed = Biquad.gain(place.filtersAhead(channel), 0, rateHz) < 1e-3;
        offsetBlocker = highPassed ? null : new DriftBlocker(OFFSET_HZ, rateHz);
        inputUv = new Trace(keptSamples);
        found = new int[2 * Integer.highestOneBit(Math.max(1, openSamples))];
        mistaken = new int[found.length];
        causes = new Cause[found.length];
        Arrays.fill(causes, cause);
        artifactUv = new double[found.length];
        doubtUv = new double[found.length];
        leftInUv = new double[found.length];
        mask = found.length - 1;
    }

    public void attach(ChainBlock chainBlock) {
        block = chainBlock;
    }

    /** Takes samples of the stream, of which the first has this index in the run. Gives all their flags together. */
    public int take(long firstSample, int count, long index) {
        firstOfRun = firstSample - index;
        int[] counts = block.counts.row(channel);
        int[] flags = block.flags.row(channel);
        int any = 0;
        for (int i = 0; i < count; i++) {
            int at = ((int) firstSample + i) & (counts.length - 1);
            any |= flags[at];
            double microvolts = counts[at] * microvoltsPerCount;
            inputUv.set(index + i, offsetBlocker == null ? microvolts : unbiased(offsetBlocker, microvolts, flags[at]));
        }
        return any;
    }

    /** Lets samples leave, from this index on. */
    public void give(long index, int count) {
        long end = Math.min(index + count, lastMarked + 1);
        for (long from = index; from < end; ) {
            int first = (int) from & mask;
            int most = first + (int) Math.min(from < 0 ? Math.min(0, end) - from : end - from, found.length - first);
            int last = first;
            while (last + 1 < most && (found[last + 1] ^ found[first]) >= 0 && causes[last + 1] == causes[first]) {
                last++;
            }
            if (found[first] != 0) {
                if (from >= 0) {
                    book(first, last + 1, firstOfRun + from);
                }
                forget(first, last + 1);
            }
            from += last + 1 - first;
        }
    }

    /** The flags that came with a sample that has not left yet. */
    public int flagsAt(long index) {
        return block.flags.get(channel, firstOfRun + index);
    }

    /** What the stages ahead took out of a sample that has not left yet. */
    public double removedUv(Cause cause, long index) {
        return block.removed(cause).get(channel, firstOfRun + index) * microvoltsPerCount;
    }

    /** Whether they took anything out of so many of them. */
    public boolean anyRemoved(Cause cause, long index, int count) {
        return !block.removed(cause).isZero(channel, firstOfRun + index, count);
    }

    /** Notes that a heartbeat peaks at a sample that has come, and has not left yet. */
    public void markBeat(long index, int intervalSamples) {
        block.beats.set(channel, firstOfRun + index, intervalSamples);
    }

    /** Adds to what is to be subtracted from a sample, to the doubt about that, and to its flags. */
    public void subtract(long index, double microvolts, double doubtfulUv, int flags) {
        artifactUv[(int) index & mask] += microvolts;
        doubtUv[(int) index & mask] += doubtfulUv;
        mark(index, flags);
    }

    /** Replaces all that was to be subtracted from a sample, doubted, or known to be left in it. */
    public void replace(long index, double microvolts, double doubtfulUv, double remainingUv, int flags) {
        artifactUv[(int) index & mask] = microvolts;
        doubtUv[(int) index & mask] = doubtfulUv;
        leftInUv[(int) index & mask] = remainingUv;
        mark(index, flags);
    }

    /** Replaces all that is known of a sample, for a stage that finds several causes and doubts all that it takes. */
    public void overwrite(long index, double microvolts, double remainingUv, int flags, Cause cause) {
        causes[(int) index & mask] = cause;
        found[(int) index & mask] = 0;
        replace(index, microvolts, microvolts, remainingUv, flags);
    }

    /** Puts back what a stage ahead took out by mistake, and takes the flags of that cause off. */
    public void restore(long index, double microvolts) {
        subtract(index, -microvolts, -microvolts, 0);
        mistaken[(int) index & mask] = causes[(int) index & mask].flags();
    }

    /** Drops the corrections and flags that have not left yet. */
    public void withdraw() {
        forget(0, found.length);
        lastMarked = Long.MIN_VALUE;
    }

    public void reset() {
        withdraw();
        inputUv.clear();
        if (offsetBlocker != null) {
            offsetBlocker.restart();
        }
    }

    private void mark(long index, int flags) {
        found[(int) index & mask] |= flags | MARKED;
        lastMarked = index > lastMarked ? index : lastMarked;
    }

    private static double unbiased(DriftBlocker blocker, double microvolts, int flags) {
        if ((flags & Flags.RESTART) != 0) {
            blocker.restart();
        }
        return blocker.next(microvolts);
    }

    private void forget(int fromSlot, int toSlot) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            found[slot] = 0;
            mistaken[slot] = 0;
            artifactUv[slot] = 0;
            doubtUv[slot] = 0;
            leftInUv[slot] = 0;
        }
    }

    /** Books marked samples that share a cause. */
    private void book(int fromSlot, int toSlot, long firstSample) {
        int count = toSlot - fromSlot;
        Plane suspected = block.suspected(causes[fromSlot]);
        int[] counts = block.counts.rowToWrite(channel, firstSample, count);
        int[] flags = block.flags.rowToWrite(channel, firstSample, count);
        int[] removed = block.removed(causes[fromSlot]).rowToWrite(channel, firstSample, count);
        int[] doubt = block.doubt.rowToWrite(channel, firstSample, count);
        for (int slot = fromSlot; slot < toSlot; slot++) {
            long sample = firstSample + slot - fromSlot;
            int at = (int) sample & (counts.length - 1);
            int after = (int) Math.rint(counts[at] - artifactUv[slot] * countsPerMicrovolt);
            long taken = (long) counts[at] - after;
            long left = (leftInUv[slot] == 0 ? 0 : (int) (leftInUv[slot] * countsPerMicrovolt)) + (applied ? 0 : taken);
            if (left != 0) {
                suspected.add(channel, sample, (double) left);
            }
            int news = found[slot] & ~MARKED;
            if (applied) {
                counts[at] = after;
                removed[at] = saturated(removed[at] + taken);
                doubt[at] = saturated((long) doubt[at] + (int) (doubtUv[slot] * countsPerMicrovolt));
                if (mistaken[slot] != 0) {
                    block.unflag(channel, sample, mistaken[slot]);
                }
                news |= taken == 0 ? 0 : Flags.CORRECTED;
            } else {
                news &= ~Flags.CORRECTED;
            }
            flags[at] |= news;
            if ((news & ChainBlock.TRANSIENTS) != 0) {
                block.flag(channel, sample, news);
            }
        }
    }

    private static int saturated(long sum) {
        return (int) sum == sum ? (int) sum : sum < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }
}
