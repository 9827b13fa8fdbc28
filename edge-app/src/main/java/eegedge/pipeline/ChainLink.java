package eegedge.pipeline;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.JointStage;
import java.util.Arrays;

/** Runs one stage on its channels and takes its delay out, so that samples leave under the index they came with. */
final class ChainLink implements BlockSink {
    private final JointStage stage;
    private final int[] channels;
    private final boolean apply;
    private final int delaySamples;
    private final BlockSink next;
    private final SampleHistory history;
    private final SampleBlock result;
    private final SampleBlock out;
    private final SampleBlock padding;
    private long runLength;
    private long endSample;

    ChainLink(Step step, BlockSink next) {
        this.next = next;
        stage = step.type().jointFactory().apply(step);
        channels = step.channels().stream().mapToInt(Integer::intValue).toArray();
        apply = step.applied();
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
        for (int channel : channels) {
            Arrays.fill(result.flags[channel], 0, in.length, 0);
        }
        result.firstSample = in.firstSample - delaySamples;
        result.length = in.length;
        stage.process(in, result);
        for (int channel : channels) {
            if (apply) {
                System.arraycopy(result.counts[channel], skipped, out.counts[channel], 0, out.length);
            }
            int kept = apply ? ~0 : ~Flags.CORRECTED;
            int[] marks = result.flags[channel];
            int[] flags = out.flags[channel];
            for (int i = 0; i < out.length; i++) {
                flags[i] |= marks[skipped + i] & kept;
            }
        }
        if (out.length > 0) {
            next.accept(out);
        }
    }

    /** Pushes the tail out with a mirror image of the input, which adds no step for the stage to react to. */
    @Override
    public void flush() {
        long lastSample = endSample - 1;
        long reach = runLength - 1;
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
