package eegedge.pipeline;

import eegedge.frontend.SampleBlock;
import eegedge.stage.Cause;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Plane;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs a stage, and notes what it alone took out, for the deprecated {@code JointContext.removedAhead}. */
final class LatestRemoval implements BlockStage {
    private final BlockStage stage;
    private final int[][] taken;
    private final int[][] earlier;
    private Plane[] removed = {};
    private long runLength;

    /** The array receives the samples that the stage has just finished, as the next stage will be given them. */
    LatestRemoval(BlockStage stage, int[][] taken) {
        this.stage = stage;
        this.taken = taken;
        earlier = new int[taken.length][SampleBlock.CAPACITY];
    }

    @Override
    public int delaySamples() {
        return stage.delaySamples();
    }

    @Override
    public void attach(ChainBlock block, int heldSamples) {
        removed = Stream.of(Cause.values()).map(block::removed).toArray(Plane[]::new);
        stage.attach(block, heldSamples);
    }

    @Override
    public void reset() {
        runLength = 0;
        // What the next stage is given now is padding.
        for (int[] row : taken) {
            Arrays.fill(row, 0);
        }
        stage.reset();
    }

    @Override
    public boolean findsSteps() {
        return stage.findsSteps();
    }

    @Override
    public void process(long firstSample, int count) {
        int skipped = (int) Math.min(count, Math.max(0, delaySamples() - runLength));
        long finished = firstSample - delaySamples() + skipped;
        runLength += count;
        total(finished, count - skipped, earlier);
        stage.process(firstSample, count);
        total(finished, count - skipped, taken);
        for (int channel = 0; channel < taken.length; channel++) {
            for (int i = 0; i < count - skipped; i++) {
                taken[channel][i] -= earlier[channel][i];
            }
        }
    }

    private void total(long first, int count, int[][] into) {
        for (int channel = 0; channel < into.length; channel++) {
            for (int i = 0; i < count; i++) {
                int sum = 0;
                for (Plane plane : removed) {
                    sum += plane.get(channel, first + i);
                }
                into[channel][i] = sum;
            }
        }
    }
}
