package eegedge.feature;

import java.util.Arrays;
import java.util.List;

/** The features of one window. The pipeline refills the same object every second. */
public final class FeatureWindow {
    public final double windowSeconds;
    public final double binHz;
    public final List<ChannelFeatures> channels;

    public long firstSample;
    /** ln(right alpha) - ln(left alpha), or NaN. */
    public double asymmetry = Double.NaN;

    private final double[] values = new double[Features.OF_HEAD.size()];

    public FeatureWindow(double windowSeconds, double binHz, List<ChannelFeatures> channels) {
        this.windowSeconds = windowSeconds;
        this.binHz = binHz;
        this.channels = List.copyOf(channels);
        Arrays.fill(values, Double.NaN);
    }

    /** Takes one of {@link Features#OF_HEAD}. */
    public double value(Feature feature) {
        return feature == Asymmetry.FEATURE ? asymmetry : values[Features.OF_HEAD.indexOf(feature)];
    }

    /** Takes one of {@link Features#OF_HEAD}. */
    public void set(Feature feature, double value) {
        values[Features.OF_HEAD.indexOf(feature)] = value;
        asymmetry = feature == Asymmetry.FEATURE ? value : asymmetry;
    }

    /** One to keep, which the pipeline will not refill. */
    public FeatureWindow copy() {
        FeatureWindow copy = new FeatureWindow(
                windowSeconds,
                binHz,
                channels.stream().map(ChannelFeatures::copy).toList());
        copy.firstSample = firstSample;
        Features.OF_HEAD.forEach(feature -> copy.set(feature, value(feature)));
        return copy;
    }
}
