package eegedge.summary.internal;

import eegedge.config.Config;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.StreamFormat;
import eegedge.output.StreamInfo;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The channels that are summarised, and how they were measured.
 *
 * @param eeg their positions in a window
 * @param pair the left and the right channel of the asymmetry, as positions among those, or empty
 */
record Montage(List<Integer> eeg, List<Integer> pair, double rateHz, String method) {
    static Montage of(Config config, StreamInfo stream) {
        StreamFormat format = stream.output();
        List<Integer> eeg = IntStream.range(0, format.channelCount())
                .filter(channel -> format.channel(channel).kind() == ChannelKind.EEG)
                .boxed()
                .toList();
        List<Integer> pair = Features.asymmetryPair(config, format).stream()
                .map(eeg::indexOf)
                .toList();
        return new Montage(eeg, pair.contains(-1) ? List.of() : pair, format.rateHz(), Method.of(config, stream));
    }

    int size() {
        return eeg.size();
    }

    ChannelFeatures channel(FeatureWindow window, int position) {
        return window.channels.get(eeg.get(position));
    }
}
