package eegedge.pipeline;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.JointStage;
import eegedge.stage.internal.Doubting;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.Marks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Runs one stage on its channels and takes its delay out, so that samples leave under the index they came with. */
final class ChainLink implements BlockSink {
    private static final int[] NOTHING = new int[SampleBlock.CAPACITY];
    private static final int FOUND = Flags.BLINK | Flags.SPIKE;
    private static final int OF_THE_EYES = Flags.BLINK | Flags.EYE_MOVEMENT | Marks.OCULAR | Marks.WITHDRAWN;

    private final JointStage stage;
    private final int[] channels;
    private final boolean apply;
    private final int delaySamples;
    private final Doubts doubts;
    private final int[][] removed;
    private final int[][] removedAhead;
    private final BlockSink next;
    private final SampleHistory history;
    private final SampleBlock result;
    private final SampleBlock out;
    private final SampleBlock padding;
    private long runLength;
    private long endSample;

    ChainLink(Step step, Doubts doubts, BlockSink next) {
        this.doubts = doubts;
        removed = step.removed;
        removedAhead = step.removedAhead();
        this.next = next;
        stage = step.type.jointFactory().apply(step);
        channels = step.channels().stream().mapToInt(Integer::intValue).toArray();
        apply = step.applied;
        delaySamples = stage.delaySamples();
        int channelCount = step.format().channelCount();
        history = new SampleHistory(channelCount, 2 * delaySamples + SampleBlock.CAPACITY + 1);
        result = new SampleBlock(channelCount);
        out = new SampleBlock(channelCount);
        padding = new SampleBlock(channelCount);
    }

    int delaySamples() {
        return delaySamples;
    }

    @Override
    public void accept(SampleBlock in) {
        history.write(in);
        int skipped = (int) Math.min(in.length, Math.max(0, delaySamples - runLength));
        runLength += in.length;
        endSample = in.endSample();
        history.read(in.firstSample - delaySamples + skipped, in.length - skipped, out);
        result.firstSample = in.firstSample - delaySamples;
        result.length = in.length;
        stage.process(in, result);
        for (int channel : channels) {
            takeResult(channel, skipped);
        }
        if (out.length > 0) {
            next.accept(out);
        }
    }

    private void takeResult(int channel, int skipped) {
        Lane lane = stage instanceof Doubting doubting ? doubting.lane(channel) : null;
        if (lane != null ? lane.isDoubted() : isMarked(result.flags[channel], result.length)) {
            takeCorrections(channel, skipped, lane);
            Arrays.fill(result.flags[channel], 0, result.length, 0);
            return;
        }
        System.arraycopy(NOTHING, 0, removed[channel], 0, out.length);
        if (apply) {
            System.arraycopy(result.counts[channel], skipped, out.counts[channel], 0, out.length);
        }
    }

    private static boolean isMarked(int[] marks, int length) {
        int any = 0;
        for (int i = 0; i < length; i++) {
            any |= marks[i];
        }
        return any != 0;
    }

    private void takeCorrections(int channel, int skipped, @Nullable Lane lane) {
        int[] counts = out.counts[channel];
        int[] flags = out.flags[channel];
        int[] proposed = result.counts[channel];
        int[] marks = result.flags[channel];
        int[] taken = removed[channel];
        int[] takenOut = lane != null ? lane.doubt : null;
        int[] leftIn = lane != null ? lane.leftIn : null;
        for (int i = 0; i < out.length; i++) {
            int found = marks[skipped + i];
            double change = (double) counts[i] - proposed[skipped + i];
            boolean corrects = (found & Flags.CORRECTED) != 0;
            double correction = corrects ? change : 0;
            double doubted = !apply ? 0 : takenOut != null ? takenOut[skipped + i] : correction;
            double left = (apply ? 0 : correction) + (leftIn != null ? leftIn[skipped + i] : 0);
            if (doubted != 0 || left != 0) {
                doubts.add(channel, out.firstSample + i, doubted, left);
            }
            taken[i] = apply ? (int) correction : 0;
            counts[i] = apply ? proposed[skipped + i] : counts[i];
            if (found != 0) {
                flags[i] = merged(flags[i], apply ? found : found & ~(Flags.CORRECTED | Marks.WITHDRAWN));
            }
        }
    }

    private static int merged(int flags, int found) {
        int all = flags | found;
        if ((found & FOUND) != 0) {
            all = (found & Flags.CORRECTED) != 0 ? all & ~Marks.LEFT_IN : all | Marks.LEFT_IN;
        }
        return (found & Marks.WITHDRAWN) != 0 ? (all & ~OF_THE_EYES) | (found & Flags.EYE_MOVEMENT) : all;
    }

    /** Pushes the tail out with a mirror image of the input, which adds no step for the stage to react to. */
    @Override
    public void flush() {
        long lastSample = endSample - 1;
        long reach = runLength - 1;
        for (int[] counts : removedAhead) {
            Arrays.fill(counts, 0);
        }
        for (int done = 0; reach >= 0 && done < delaySamples; done += padding.length) {
            padding.firstSample = endSample;
            padding.length = Math.min(SampleBlock.CAPACITY, delaySamples - done);
            for (int channel = 0; channel < padding.channelCount(); channel++) {
                for (int i = 0; i < padding.length; i++) {
                    long mirrored = lastSample - Math.min(done + i + 1, reach);
                    padding.counts[channel][i] = history.counts(channel, mirrored);
                    padding.flags[channel][i] = (history.flags(channel, mirrored) & ~Flags.RESTART) | Flags.FILLER;
                }
            }
            accept(padding);
        }
        stage.reset();
        runLength = 0;
        next.flush();
    }
}
