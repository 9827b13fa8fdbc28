package eegedge.stage.published;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.StageContext;
import java.util.Arrays;

/** The latest samples of a channel, or those up to some lag ago. */
final class ChannelReference implements Reference {
    private final int channelIndex;
    private final Channel channel;
    private final Baseline baseline;
    // Newest first, and longer than the inputs by the lag.
    private final double[] recent;
    private final int[] recentFlags;
    private final double[] inputs;

    ChannelReference(StageContext context, int channelIndex, int taps, int lagSamples) {
        this.channelIndex = channelIndex;
        channel = context.format().channel(channelIndex);
        baseline = new Baseline(context.rateHz());
        recent = new double[lagSamples + taps];
        recentFlags = new int[recent.length];
        inputs = new double[taps];
        reset();
    }

    @Override
    public double[] inputs() {
        return inputs;
    }

    @Override
    public int advance(SampleBlock in, int index) {
        System.arraycopy(recent, 0, recent, 1, recent.length - 1);
        System.arraycopy(recentFlags, 0, recentFlags, 1, recent.length - 1);
        recentFlags[0] = in.flags[channelIndex][index];
        recent[0] = baseline.remove(channel.toMicrovolts(in.counts[channelIndex][index]), recentFlags[0]);
        int lag = recent.length - inputs.length;
        System.arraycopy(recent, lag, inputs, 0, inputs.length);
        int flags = 0;
        for (int i = lag; i < recent.length; i++) {
            flags |= recentFlags[i];
        }
        return flags;
    }

    @Override
    public void reset() {
        baseline.reset();
        Arrays.fill(recent, 0);
        Arrays.fill(recentFlags, Flags.FILLER);
    }
}
