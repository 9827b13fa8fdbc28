package eegedge.api;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.stage.StageType;
import java.util.List;
import java.util.Objects;

/**
 * Cleans samples as they come. It belongs to one thread, on which it also calls its listener. It allocates nothing
 * once it is open, and its results do not depend on how the samples are cut into blocks.
 */
public final class CleanerStream {
    private final StreamFormat format;
    private final Channel[] channels;
    private final StreamOutlet outlet;
    private final Pipeline pipeline;
    private final SampleBlock block;
    /** Each channel's latest value, which stands in for a missing one so that the filters meet no step. */
    private final int[] held;

    CleanerStream(List<StageType> stages, Config config, StreamFormat format, StreamListener listener) {
        this.format = format;
        channels = format.channels().toArray(Channel[]::new);
        outlet = new StreamOutlet(format, listener);
        pipeline = new Pipeline(stages, config, format, outlet);
        block = new SampleBlock(format.channelCount());
        held = new int[format.channelCount()];
    }

    /** Takes the next samples, any number of them, as {@code uv[channel][sample]}. */
    public void accept(double[][] uv) {
        for (int channel = 1; channel < uv.length; channel++) {
            if (uv[channel].length != uv[0].length) {
                throw new InputException("channel " + (channel + 1) + " has " + uv[channel].length
                        + " samples and the first has " + uv[0].length + "; fill what is missing with NaN");
            }
        }
        accept(uv, 0, uv.length == 0 ? 0 : uv[0].length);
    }

    /** Takes {@code count} samples of each channel, starting at {@code from}. */
    public void accept(double[][] uv, int from, int count) {
        if (uv.length != held.length) {
            throw new InputException("the block has " + uv.length + " channels and the stream " + held.length
                    + "; give the samples as uv[channel][sample]");
        }
        for (double[] channel : uv) {
            Objects.checkFromIndexSize(from, count, channel.length);
        }
        for (int i = from; i < from + count; i++) {
            if (!add(uv, i)) {
                pass();
                block.firstSample++;
            } else if (block.length == block.capacity()) {
                pass();
            }
        }
        pass();
    }

    /** Gives out what the stages hold back. Call it at the end; samples that follow make the filters settle again. */
    public void flush() {
        pipeline.flush();
        outlet.missingUpTo(outputSamples(block.firstSample));
    }

    /** The channels' names. */
    public List<String> names() {
        return format.channelNames();
    }

    /** The rate of the results. An input above 500 Hz is brought down by a whole factor. */
    public double rateHz() {
        return pipeline.outputFormat().rateHz();
    }

    /** How long a sample is held back before the listener gets it. */
    public double delaySeconds() {
        return pipeline.delaySeconds();
    }

    long outputSamples(long inputSamples) {
        return (inputSamples + pipeline.decimation() - 1) / pipeline.decimation();
    }

    /** Adds nothing, and says so, if every channel lacks this sample: that is a gap. */
    private boolean add(double[][] uv, int i) {
        boolean any = false;
        for (int channel = 0; channel < held.length; channel++) {
            int flags = Flags.GAP;
            if (!Double.isNaN(uv[channel][i])) {
                any = true;
                held[channel] = channels[channel].toCounts(uv[channel][i]);
                flags = held[channel] == Integer.MAX_VALUE || held[channel] == Integer.MIN_VALUE ? Flags.RAILED : 0;
            }
            block.counts[channel][block.length] = held[channel];
            block.flags[channel][block.length] = flags;
        }
        block.length += any ? 1 : 0;
        return any;
    }

    private void pass() {
        pipeline.accept(block);
        block.firstSample = block.endSample();
        block.length = 0;
    }
}
