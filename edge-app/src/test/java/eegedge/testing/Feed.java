package eegedge.testing;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.DeviceState;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import java.util.List;
import java.util.UUID;

/** Plays the service's part towards an output: a known signal at 250 Hz, with features every second. */
public final class Feed {
    public static final long START_MILLIS = 1_800_000_000_000L;

    public final StreamInfo stream;
    private final Output output;
    private final SampleBlock block;
    private final FeatureWindow window;

    /** The first channel is good, with 42.5 µV² of alpha at 10.25 Hz; the others are bad. */
    public Feed(Output output, boolean live, String... names) {
        this.output = output;
        List<Channel> channels = List.of(names).stream().map(Channel::nanovolts).toList();
        StreamFormat format = new StreamFormat("feed", 250, channels);
        String id = UUID.randomUUID().toString();
        stream = new StreamInfo(id, format, format, List.of("notch"), 0, live, Timeline.nominal(START_MILLIS, 250));
        block = new SampleBlock(names.length);
        window = new FeatureWindow(
                1,
                1,
                List.of(names).stream()
                        .map(name -> new ChannelFeatures(name, 1))
                        .toList());
        for (ChannelFeatures channel : window.channels) {
            boolean first = channel == window.channels.get(0);
            channel.setPowerUv2(Band.ALPHA, first ? 42.5 : 9000);
            channel.alphaPeakHz = first ? 10.25 : Double.NaN;
            channel.quality = first ? Quality.GOOD : Quality.BAD;
            channel.reasons = first ? 0 : Flags.MUSCLE;
        }
        output.state(DeviceState.ONLINE, "");
        output.begin(stream);
    }

    public static Feed eightChannels(Output output, boolean live) {
        return new Feed(output, live, "Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2");
    }

    public static int nanovoltsAt(int channel, long sample) {
        return (int) ((sample * 7919 + channel * 104_729L) % 100_001) - 50_000;
    }

    /** Ten frames and one features message for each second. */
    public void seconds(int seconds) {
        for (int i = 0; i < 10 * seconds; i++) {
            frame();
        }
    }

    public void frame() {
        block.length = 25;
        for (int channel = 0; channel < block.channelCount(); channel++) {
            for (int i = 0; i < block.length; i++) {
                block.counts[channel][i] = nanovoltsAt(channel, block.firstSample + i);
            }
        }
        output.cleaned(block, block);
        block.firstSample += block.length;
        if (block.firstSample % 250 == 0) {
            window.firstSample = block.firstSample - 250;
            output.features(window);
        }
    }

    public void skip(long samples) {
        block.firstSample += samples;
    }

    public long nextSample() {
        return block.firstSample;
    }
}
