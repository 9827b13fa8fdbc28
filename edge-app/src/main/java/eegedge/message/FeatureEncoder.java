package eegedge.message;

import eegedge.feature.ChannelFeatures;
import eegedge.feature.Feature;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import java.util.List;

/** The body of a features message. */
final class FeatureEncoder {
    private FeatureEncoder() {}

    static JsonBuffer encode(Series series, FeatureWindow window) {
        JsonBuffer json = series.open(window.firstSample);
        json.name("window_s").measured(window.windowSeconds);
        for (int i = 0; i < Features.OF_HEAD.size(); i++) {
            json.name(Features.OF_HEAD.get(i).name()).measured(window.value(Features.OF_HEAD.get(i)));
        }
        json.name("channels").open('[');
        for (int i = 0; i < window.channels.size(); i++) {
            writeChannel(json, window.channels.get(i));
        }
        return json.close(']').close('}');
    }

    private static void writeChannel(JsonBuffer json, ChannelFeatures channel) {
        json.open('{').name("name").text(channel.name);
        List<Feature> features = Features.OF_CHANNEL;
        for (int i = 0; i < features.size(); i++) {
            Feature feature = features.get(i);
            if (isEdgeOfGroup(feature, i - 1)) {
                json.name(feature.group()).open('{');
            }
            json.name(feature.name()).measured(channel.value(feature));
            if (isEdgeOfGroup(feature, i + 1)) {
                json.close('}');
            }
        }
        json.name("quality").text(channel.quality.label).name("reasons");
        Series.flagNames(json, channel.reasons);
        json.name("withheld").open('[');
        for (int i = 0; i < features.size(); i++) {
            if (channel.isWithheld(features.get(i))) {
                json.text(features.get(i).name());
            }
        }
        json.close(']').name("risk").open('{');
        for (int i = 0; i < features.size(); i++) {
            if (features.get(i).hasRisk()) {
                json.name(features.get(i).name()).measured(channel.risk(features.get(i)));
            }
        }
        json.close('}').close('}');
    }

    private static boolean isEdgeOfGroup(Feature feature, int neighbour) {
        List<Feature> features = Features.OF_CHANNEL;
        return !feature.group().isEmpty()
                && (neighbour < 0
                        || neighbour == features.size()
                        || !features.get(neighbour).group().equals(feature.group()));
    }
}
