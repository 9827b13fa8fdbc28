package eegedge.api;

import eegedge.error.InputException;
import eegedge.feature.Band;
import eegedge.feature.Feature;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import java.util.List;
import java.util.Set;

/** The features of a few seconds of cleaned signal. A value that cannot be trusted or measured is NaN. */
public final class Window {
    private FeatureWindow features;

    Window(FeatureWindow features) {
        this.features = features;
    }

    void show(FeatureWindow next) {
        features = next;
    }

    /** The number of the window's first sample. */
    public long firstSample() {
        return features.firstSample;
    }

    /** The window's length, which is the setting {@code features.window_s}. */
    public double seconds() {
        return features.windowSeconds;
    }

    /** The verdict on a channel. All values of a bad one are NaN. */
    public Quality quality(int channel) {
        return features.channels.get(channel).quality;
    }

    /** The flags that explain a channel's quality, in a new set. */
    public Set<Flag> reasons(int channel) {
        return Flag.among(features.channels.get(channel).reasons);
    }

    /** The names of a channel's values that are NaN although its window is not bad, in a new list. */
    public List<String> withheld(int channel) {
        return Features.OF_CHANNEL.stream()
                .filter(features.channels.get(channel)::isWithheld)
                .map(Feature::name)
                .toList();
    }

    /**
     * The chance that a channel's value is over 3 dB wrong, by a name that {@link #withheld} uses. It is NaN in a bad window,
     * and for a value that the rate or the stages rule out.
     */
    public double risk(int channel, String name) {
        return features.channels.get(channel).risk(named(name, Features.OF_CHANNEL));
    }

    /** A channel's power in a band, in square microvolts. */
    public double powerUv2(int channel, Band band) {
        return features.channels.get(channel).powerUv2(band);
    }

    /** A channel's feature by its name in the messages, such as {@code alpha_rel} or {@code alpha_peak_hz}. */
    public double value(int channel, String name) {
        return features.channels.get(channel).value(named(name, Features.OF_CHANNEL));
    }

    /** A feature of the whole head by its name in the messages, such as {@code asymmetry}. */
    public double value(String name) {
        return features.value(named(name, Features.OF_HEAD));
    }

    /** A window that a stream will not reuse. */
    public Window copy() {
        return new Window(features.copy());
    }

    private static Feature named(String name, List<Feature> known) {
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).name().equals(name)) {
                return known.get(i);
            }
        }
        throw new InputException("there is no such feature as " + name + " here; use one of "
                + known.stream().map(Feature::name).toList());
    }
}
