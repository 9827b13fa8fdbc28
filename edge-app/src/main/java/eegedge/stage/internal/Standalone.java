package eegedge.stage.internal;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a {@link BlockStage} on a block of its own, for a caller that builds a stage outside a chain. */
final class Standalone implements JointStage {
    /** A stage may read this far back from the samples that it is finishing. */
    private static final double KEPT_SECONDS = 4;

    private final @Nullable BlockStage stage;
    private final ChainBlock block;
    private final int[] channels;
    private final int[][] removedAhead;
    private final SampleBlock samples;
    private long seen;

    /** Without a stage, the samples pass as they are. */
    @SuppressWarnings("deprecation") // Such a caller has no other way to hand the eyes over.
    Standalone(@Nullable BlockStage stage, JointContext context) {
        this.stage = stage;
        int channelCount = context.format().channelCount();
        int held = delaySamples() + SampleBlock.CAPACITY + context.format().samplesIn(KEPT_SECONDS);
        block = new ChainBlock(channelCount, held, EnumSet.allOf(Cause.class));
        List<Integer> chosen = context.channels();
        channels = chosen.stream().mapToInt(Integer::intValue).toArray();
        removedAhead = context.removedAhead();
        samples = new SampleBlock(channelCount);
        if (stage != null) {
            stage.attach(block, stage.delaySamples());
        }
    }

    @Override
    public int delaySamples() {
        return stage == null ? 0 : stage.delaySamples();
    }

    @Override
    public void reset() {
        if (stage != null) {
            stage.reset();
        }
    }

    @Override
    public void process(SampleBlock in, SampleBlock out) {
        samples.copyFrom(in, 0, in.length);
        samples.firstSample = seen;
        block.admit(samples, 0, in.length);
        for (int channel : channels) {
            for (int i = 0; i < in.length; i++) {
                Cause cause = (in.flags[channel][i] & Flags.SPIKE) != 0 ? Cause.ELECTRODE : Cause.EYES;
                block.removed(cause).set(channel, seen + i, removedAhead[channel][i]);
            }
        }
        if (stage != null) {
            stage.process(seen, in.length);
        }
        long first = seen - delaySamples();
        block.readInput(first, in.length, samples);
        for (int channel : channels) {
            block.counts.read(channel, first, in.length, out.counts[channel]);
            for (int i = 0; i < in.length; i++) {
                out.flags[channel][i] = block.flags.get(channel, first + i) & ~samples.flags[channel][i];
            }
        }
        seen += in.length;
    }
}
