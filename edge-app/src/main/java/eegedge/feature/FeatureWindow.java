package eegedge.feature;

import java.util.List;

/** The features of one window. The pipeline refills the same object every second. */
public final class FeatureWindow {
    public final double windowSeconds;
    public final double binHz;
    public final List<ChannelFeatures> channels;

    public long firstSample;
    /** ln(right alpha) - ln(left alpha), or NaN. */
    public double asymmetry = Double.NaN;

    public FeatureWindow(double windowSeconds, double binHz, List<ChannelFeatures> channels) {
        this.windowSeconds = windowSeconds;
        this.binHz = binHz;
        this.channels = List.copyOf(channels);
    }
}
