package eegedge.clean;

import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.frontend.StreamFormat;

/** The pipeline's first channels, which go into the results. Those after them are only references. */
final class WrittenChannels {
    private final int count;

    WrittenChannels(int count) {
        this.count = count;
    }

    boolean include(int channel) {
        return channel < count;
    }

    StreamFormat of(StreamFormat format) {
        return new StreamFormat(
                format.frontEnd(), format.rateHz(), format.channels().subList(0, count));
    }

    FeatureWindow of(FeatureWindow window) {
        if (window.channels.size() == count) {
            return window;
        }
        FeatureWindow written =
                new FeatureWindow(window.windowSeconds, window.binHz, window.channels.subList(0, count));
        written.firstSample = window.firstSample;
        Features.OF_HEAD.forEach(feature -> written.set(feature, window.value(feature)));
        return written;
    }
}
