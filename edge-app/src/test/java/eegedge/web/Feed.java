package eegedge.web;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.DeviceState;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Plays the processing thread. Raw sample n has the count n, and the cleaned one -n. */
final class Feed {
    static final int RATE_HZ = 250;
    static final double ALPHA_UV2 = 42.5;

    final FeatureWindow window;
    private final Output output;
    private final SampleBlock raw;
    private final SampleBlock cleaned;
    private long next;

    Feed(Output output, String... names) {
        this.output = output;
        StreamFormat format = new StreamFormat(
                "test", RATE_HZ, Stream.of(names).map(Channel::nanovolts).toList());
        raw = new SampleBlock(names.length);
        cleaned = new SampleBlock(names.length);
        window = new FeatureWindow(
                2,
                0.5,
                Stream.of(names).map(name -> new ChannelFeatures(name, 251)).toList());
        for (ChannelFeatures channel : window.channels) {
            channel.quality = Quality.GOOD;
            channel.setPowerUv2(Band.ALPHA, ALPHA_UV2);
            Arrays.fill(channel.spectrumUv2PerHz, 1);
        }
        output.begin(new StreamInfo("s1", format, format, List.of(), 0, true, Timeline.nominal(0, RATE_HZ)));
        output.state(DeviceState.ONLINE, "");
    }

    void flagSamples(int channel, int flags) {
        Arrays.fill(raw.flags[channel], flags);
    }

    void judge(int channel, Quality quality, int reasons) {
        window.channels.get(channel).quality = quality;
        window.channels.get(channel).reasons = reasons;
    }

    void lose(int samples) {
        next += samples;
    }

    /** Each second of samples is followed by a window. */
    void play(int seconds) {
        for (int second = 0; second < seconds; second++) {
            playSamples();
            window.firstSample = next - 2 * RATE_HZ;
            if (window.firstSample >= 0) {
                output.features(window);
            }
        }
    }

    void playSamples() {
        raw.firstSample = next;
        cleaned.firstSample = next;
        raw.length = RATE_HZ;
        cleaned.length = RATE_HZ;
        for (int channel = 0; channel < raw.channelCount(); channel++) {
            for (int i = 0; i < RATE_HZ; i++) {
                raw.counts[channel][i] = (int) (next + i);
                cleaned.counts[channel][i] = (int) -(next + i);
            }
        }
        next += RATE_HZ;
        output.raw(raw);
        output.cleaned(cleaned, raw);
    }
}
