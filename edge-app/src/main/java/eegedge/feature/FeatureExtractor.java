package eegedge.feature;

import eegedge.config.Config;
import eegedge.dsp.spectrum.Welch;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Cuts cleaned samples into windows that start at each whole second of the stream, and gives their features. A window
 * that lacks some samples is bad; one that lacks them all is left out.
 */
public final class FeatureExtractor {
    /**
     * What the stages do that bears on the features.
     *
     * @param lowHz the lower edge of the band that they keep
     * @param highHz its upper edge
     * @param findsBlinks says by channel whether a stage looks for blinks
     */
    public record Chain(double lowHz, double highHz, IntPredicate findsBlinks) {}

    private static final double SEGMENT_SECONDS = 2;

    private final StreamFormat format;
    private final Consumer<FeatureWindow> listener;
    private final AsymmetryPair pair;
    private final ChannelMeter[] meters;
    private final FeatureWindow window;
    /** The window being filled. */
    private final SampleBlock pending;

    private long second;

    public FeatureExtractor(Config config, StreamFormat format, Chain chain, Consumer<FeatureWindow> listener) {
        this.format = format;
        this.listener = listener;
        int windowSeconds = config.get(FeatureKeys.WINDOW_SECONDS);
        pending = new SampleBlock(format.channelCount(), Math.max(2, format.samplesIn(windowSeconds)));
        pair = AsymmetryPair.of(config, format);
        // An even length that is rounded down, so that the segments tile the window at fractional rates too.
        Welch welch = new Welch(Math.max(2, (int) (SEGMENT_SECONDS * format.rateHz()) & ~1), format.rateHz());
        double[] scratch = new double[pending.capacity()];
        meters = new ChannelMeter[format.channelCount()];
        Arrays.setAll(meters, channel -> new ChannelMeter(format, channel, chain, welch, scratch));
        window = new FeatureWindow(
                windowSeconds,
                welch.binHz(),
                format.channelNames().stream()
                        .map(name -> new ChannelFeatures(name, welch.bins()))
                        .toList());
    }

    /** Takes the next samples. A jump of the index is a gap. */
    public void accept(SampleBlock block) {
        if (block.firstSample != pending.endSample()) {
            skipTo(block.firstSample);
        }
        int done = 0;
        while (done < block.length) {
            int count = Math.min(block.length - done, pending.capacity() - pending.length);
            for (int channel = 0; channel < meters.length; channel++) {
                System.arraycopy(block.counts[channel], done, pending.counts[channel], pending.length, count);
                System.arraycopy(block.flags[channel], done, pending.flags[channel], pending.length, count);
                meters[channel].watch(block.flags[channel], done, done + count);
            }
            done += count;
            grow(count);
        }
    }

    private void skipTo(long sample) {
        long gapStart = pending.endSample();
        while (pending.firstSample < gapStart && pending.endSample() < sample) {
            addMissing(sample);
        }
        if (sample < gapStart || sample >= pending.firstSample + pending.capacity()) {
            long resumed = Math.max(0, (long) ((sample - pending.capacity()) / format.rateHz()));
            while (startOf(resumed) + pending.capacity() <= sample) {
                resumed++;
            }
            moveTo(resumed);
            pending.length = 0;
        }
        addMissing(sample);
    }

    private void addMissing(long upToSample) {
        int count = (int) Math.min(upToSample - pending.endSample(), pending.capacity() - pending.length);
        for (int[] flags : pending.flags) {
            Arrays.fill(flags, pending.length, pending.length + count, Flags.GAP);
        }
        grow(count);
    }

    private void grow(int count) {
        pending.length += count;
        while (pending.length == pending.capacity()) {
            publish();
            int hop = (int) (startOf(second + 1) - pending.firstSample);
            pending.copyFrom(pending, hop, pending.length - hop);
            moveTo(second + 1);
        }
    }

    private void moveTo(long newSecond) {
        for (ChannelMeter meter : meters) {
            meter.advance(Math.abs(newSecond - second));
        }
        second = newSecond;
        pending.firstSample = startOf(newSecond);
    }

    private long startOf(long wholeSecond) {
        return Math.round(wholeSecond * format.rateHz());
    }

    private void publish() {
        for (int channel = 0; channel < meters.length; channel++) {
            meters[channel].measure(pending.counts[channel], pending.flags[channel], window.channels.get(channel));
        }
        window.firstSample = pending.firstSample;
        window.asymmetry = pair.asymmetry(window.channels);
        listener.accept(window);
    }
}
