package eegedge.api;

import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;

/** Runs a {@link CustomStage}, which knows microvolts, on the pipeline's counts. */
final class CustomStageAdapter implements JointStage {
    private final StreamFormat format;
    private final int[] channels;
    private final CustomStage stage;
    private final double[][] uv;

    CustomStageAdapter(JointContext context, CustomStage.Factory factory) {
        format = context.format();
        channels = context.channels().stream().mapToInt(Integer::intValue).toArray();
        stage = factory.create(
                context.channels().stream().map(format.channelNames()::get).toList(), format.rateHz());
        if (stage.delaySamples() < 0) {
            throw new InputException("a stage's delay is " + stage.delaySamples() + " samples, but must be 0 or more");
        }
        uv = new double[channels.length][SampleBlock.CAPACITY];
    }

    @Override
    public int delaySamples() {
        return stage.delaySamples();
    }

    @Override
    public void reset() {
        stage.reset();
    }

    @Override
    public void process(SampleBlock in, SampleBlock out) {
        for (int row = 0; row < channels.length; row++) {
            Channel scale = format.channel(channels[row]);
            for (int i = 0; i < in.length; i++) {
                uv[row][i] = scale.toMicrovolts(in.counts[channels[row]][i]);
            }
        }
        stage.process(uv, in.length);
        for (int row = 0; row < channels.length; row++) {
            Channel scale = format.channel(channels[row]);
            for (int i = 0; i < in.length; i++) {
                out.counts[channels[row]][i] = scale.toCounts(uv[row][i]);
                out.flags[channels[row]][i] =
                        Math.abs(uv[row][i]) <= scale.toMicrovolts(Integer.MAX_VALUE) ? 0 : Flags.CLIPPED;
            }
        }
    }
}
