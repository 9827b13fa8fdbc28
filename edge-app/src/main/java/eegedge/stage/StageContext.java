package eegedge.stage;

import eegedge.config.Config;
import eegedge.frontend.Channel;
import eegedge.frontend.StreamFormat;

/** What a stage is built from. The format is the one after decimation. */
public record StageContext(Config config, StreamFormat format, int channelIndex) {
    public Channel channel() {
        return format.channel(channelIndex);
    }

    public double rateHz() {
        return format.rateHz();
    }

    public int samplesIn(double seconds) {
        return format.samplesIn(seconds);
    }
}
