package eegedge.stage;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Channel;
import eegedge.frontend.StreamFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a stage for one channel is built from.
 *
 * @param format the one after decimation
 * @param filtersAhead those that earlier stages apply to this channel; null for a stage that is built outside a chain
 */
public record StageContext(
        Config config,
        StreamFormat format,
        int channelIndex,
        @Nullable List<Biquad> filtersAhead) {
    public StageContext(Config config, StreamFormat format, int channelIndex) {
        this(config, format, channelIndex, null);
    }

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
