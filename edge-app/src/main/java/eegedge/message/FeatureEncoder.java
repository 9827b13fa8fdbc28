package eegedge.message;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import java.util.List;

/** The body of a features message. */
final class FeatureEncoder {
    private static final List<Band> BANDS = List.of(Band.values());

    private FeatureEncoder() {}

    static JsonBuffer encode(Series series, FeatureWindow window) {
        JsonBuffer json = series.open(window.firstSample);
        json.name("window_s").measured(window.windowSeconds);
        json.name("asymmetry").measured(window.asymmetry);
        json.name("channels").open('[');
        for (int i = 0; i < window.channels.size(); i++) {
            writeChannel(json, window.channels.get(i));
        }
        return json.close(']').close('}');
    }

    private static void writeChannel(JsonBuffer json, ChannelFeatures channel) {
        json.open('{').name("name").text(channel.name);
        json.name("alpha_uv2").measured(channel.powerUv2(Band.ALPHA));
        json.name("alpha_rel").measured(channel.alphaRelative);
        json.name("alpha_peak_hz").measured(channel.alphaPeakHz);
        json.name("bands_uv2").open('{');
        for (int i = 0; i < BANDS.size(); i++) {
            json.name(BANDS.get(i).label).measured(channel.powerUv2(BANDS.get(i)));
        }
        json.close('}').name("blinks_per_min").measured(channel.blinksPerMinute);
        json.name("quality").text(channel.quality.label).name("reasons");
        Series.flagNames(json, channel.reasons);
        json.close('}');
    }
}
