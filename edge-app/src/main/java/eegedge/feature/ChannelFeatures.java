package eegedge.feature;

import java.util.Arrays;

/** One channel's part of a {@link FeatureWindow}. NaN stands for a value that could not be measured. */
public final class ChannelFeatures {
    public final String name;
    /** Power density of the cleaned signal from 0 Hz up, in steps of {@link FeatureWindow#binHz}; NaN if bad. */
    public final double[] spectrumUv2PerHz;

    public Quality quality = Quality.BAD;
    /** The Flags that explain the quality. */
    public int reasons;

    public double alphaRelative = Double.NaN;
    public double alphaPeakHz = Double.NaN;
    public double blinksPerMinute = Double.NaN;

    private final double[] bandsUv2 = new double[Band.values().length];

    public ChannelFeatures(String name, int spectrumBins) {
        this.name = name;
        spectrumUv2PerHz = new double[spectrumBins];
        Arrays.fill(bandsUv2, Double.NaN);
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box every value.
    public double powerUv2(Band band) {
        return bandsUv2[band.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    public void setPowerUv2(Band band, double power) {
        bandsUv2[band.ordinal()] = power;
    }
}
