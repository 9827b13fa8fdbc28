package eegedge.pipeline;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Cause;
import eegedge.stage.JointStage;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Plane;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stage that knows only samples and flags on the block. What it changes in a sample that it flags as corrected
 * is booked as removed, and as doubt. A linear stage is also run once more for each plane that holds a signal.
 */
final class SampleStage implements BlockStage {
    private final Step step;
    private final JointStage stage;
    private final int[] channels;
    private final int delaySamples;
    private final Cause[] causes;
    private final SampleBlock in;
    private final SampleBlock result;

    /** By channel, the cause of the correction that is under way. */
    private final Cause[] ongoing;

    private @Nullable ChainBlock block;
    private Plane[] signals = {};
    private JointStage[] ofSignals = {};
    private long runLength;

    SampleStage(Step step, JointStage stage) {
        this.step = step;
        this.stage = stage;
        channels = step.channels().stream().mapToInt(Integer::intValue).toArray();
        delaySamples = stage.delaySamples();
        Set<Cause> declared = step.type.traits().gives();
        causes = (declared.isEmpty() ? Set.of(Cause.OTHER) : declared).toArray(Cause[]::new);
        in = new SampleBlock(step.format().channelCount());
        result = new SampleBlock(in.channelCount());
        ongoing = new Cause[in.channelCount()];
        Arrays.fill(ongoing, causes[0]);
    }

    @Override
    public int delaySamples() {
        return delaySamples;
    }

    @Override
    public void attach(ChainBlock chainBlock, int heldSamples) {
        block = chainBlock;
        if (step.type.traits().isLinear() && step.applied && !step.bookedAhead().isEmpty()) {
            List<Plane> planes = chainBlock.signalsOf(step.bookedAhead());
            signals = planes.toArray(Plane[]::new);
            ofSignals = planes.stream()
                    .map(plane -> step.type.jointFactory().apply(step))
                    .toArray(JointStage[]::new);
        }
    }

    @Override
    public void reset() {
        runLength = 0;
        stage.reset();
        for (JointStage twin : ofSignals) {
            twin.reset();
        }
    }

    @Override
    public void process(long firstSample, int count) {
        ChainBlock chain = Objects.requireNonNull(block);
        int skipped = (int) Math.min(count, Math.max(0, delaySamples - runLength));
        runLength += count;
        chain.read(firstSample, count, in);
        step.showRemoved(chain, firstSample, count);
        result.firstSample = firstSample - delaySamples;
        result.length = count;
        stage.process(in, result);
        for (int channel : channels) {
            book(chain, channel, skipped);
            if (step.applied) {
                write(chain.counts, channel, skipped);
            }
        }
        for (int k = 0; k < signals.length; k++) {
            for (int channel = 0; channel < in.channelCount(); channel++) {
                signals[k].read(channel, firstSample, count, in.counts[channel]);
            }
            ofSignals[k].process(in, result);
            for (int channel : channels) {
                write(signals[k], channel, skipped);
                Arrays.fill(result.flags[channel], 0, count, 0);
            }
        }
    }

    private void write(Plane plane, int channel, int skipped) {
        plane.write(channel, result.firstSample + skipped, result.length - skipped, result.counts[channel], skipped);
    }

    /** Moves the stage's flags into the block, which still holds the samples as they were. */
    private void book(ChainBlock chain, int channel, int skipped) {
        int[] marks = result.flags[channel];
        int any = 0;
        for (int i = 0; i < result.length; i++) {
            any |= marks[i];
        }
        ongoing[channel] = any == 0 ? causes[0] : ongoing[channel];
        for (int i = 0; any != 0 && i < result.length; i++) {
            int found = i < skipped ? 0 : marks[i];
            marks[i] = 0;
            if (found == 0) {
                ongoing[channel] = causes[0];
                continue;
            }
            long sample = result.firstSample + i;
            chain.flag(channel, sample, step.applied ? found : found & ~Flags.CORRECTED);
            // The ringing after an artifact has no flag of its own.
            for (Cause cause : causes) {
                ongoing[channel] = (found & cause.flags()) != 0 ? cause : ongoing[channel];
            }
            if ((found & Flags.CORRECTED) != 0) {
                double taken = (double) chain.counts.get(channel, sample) - result.counts[channel][i];
                if (step.applied) {
                    chain.removed(ongoing[channel]).add(channel, sample, taken);
                    chain.doubt.add(channel, sample, taken);
                } else {
                    chain.suspected(ongoing[channel]).add(channel, sample, taken);
                }
            }
        }
    }
}
