package eegedge.feature;

import eegedge.feature.internal.BandEstimates;
import eegedge.stage.PassBand;
import java.util.Arrays;

/** One channel's part of a {@link FeatureWindow}. NaN stands for a value that could not be measured. */
public final class ChannelFeatures {
    public final String name;
    /** Power density of the cleaned signal from 0 Hz up, in steps of {@link FeatureWindow#binHz}; NaN if bad. */
    public final double[] spectrumUv2PerHz;

    /** The frequencies that the stages have left in that spectrum. */
    public PassBand kept = PassBand.ALL;

    public Quality quality = Quality.BAD;
    /** The Flags that explain the quality. */
    public int reasons;

    public double alphaRelative = Double.NaN;
    public double alphaPeakHz = Double.NaN;
    public double blinksPerMinute = Double.NaN;

    /** For the summaries. It is not part of the API. */
    public final BandEstimates estimates = new BandEstimates();

    final boolean[] withheld = new boolean[Features.OF_CHANNEL.size()];

    final double[] chances = new double[Features.OF_CHANNEL.size()];
    final Evidence evidence = new Evidence();
    final Risks risks = new Risks();
    private final double[] values = new double[Features.OF_CHANNEL.size()];

    public ChannelFeatures(String name, int spectrumBins) {
        this.name = name;
        spectrumUv2PerHz = new double[spectrumBins];
        Arrays.fill(values, Double.NaN);
        Arrays.fill(chances, Double.NaN);
    }

    /** Takes one of {@link Features#OF_CHANNEL}. */
    public double value(Feature feature) {
        // The features that have a public field live there, since callers may set it.
        if (feature == RelativeAlpha.FEATURE) {
            return alphaRelative;
        }
        if (feature == AlphaPeak.FEATURE) {
            return alphaPeakHz;
        }
        return feature == BlinkRate.FEATURE ? blinksPerMinute : values[Features.OF_CHANNEL.indexOf(feature)];
    }

    /** Takes one of {@link Features#OF_CHANNEL}. */
    public void set(Feature feature, double value) {
        values[Features.OF_CHANNEL.indexOf(feature)] = value;
        alphaRelative = feature == RelativeAlpha.FEATURE ? value : alphaRelative;
        alphaPeakHz = feature == AlphaPeak.FEATURE ? value : alphaPeakHz;
        blinksPerMinute = feature == BlinkRate.FEATURE ? value : blinksPerMinute;
    }

    /** Whether one of {@link Features#OF_CHANNEL} is NaN because it cannot be trusted, although the window is not bad. */
    public boolean isWithheld(Feature feature) {
        return withheld[Features.OF_CHANNEL.indexOf(feature)];
    }

    /**
     * The chance that one of {@link Features#OF_CHANNEL} is over 3 dB wrong, whether or not it was withheld. It is NaN in a bad
     * window, and for a feature that has none or that the rate or the stages rule out.
     */
    public double risk(Feature feature) {
        return chances[Features.OF_CHANNEL.indexOf(feature)];
    }

    /** For a copy of a window. It leaves the value as it is. */
    public void setWithheld(Feature feature, boolean isWithheld) {
        withheld[Features.OF_CHANNEL.indexOf(feature)] = isWithheld;
    }

    public double powerUv2(Band band) {
        return value(BandPower.of(band));
    }

    public void setPowerUv2(Band band, double power) {
        set(BandPower.of(band), power);
        if (band == Band.ALPHA) {
            set(BandPower.ALPHA_UV2, power);
        }
    }

    ChannelFeatures copy() {
        ChannelFeatures copy = new ChannelFeatures(name, spectrumUv2PerHz.length);
        System.arraycopy(spectrumUv2PerHz, 0, copy.spectrumUv2PerHz, 0, spectrumUv2PerHz.length);
        copy.kept = kept;
        copy.estimates.copyFrom(estimates);
        copy.quality = quality;
        copy.reasons = reasons;
        System.arraycopy(withheld, 0, copy.withheld, 0, withheld.length);
        System.arraycopy(chances, 0, copy.chances, 0, chances.length);
        Features.OF_CHANNEL.forEach(feature -> copy.set(feature, value(feature)));
        return copy;
    }
}
