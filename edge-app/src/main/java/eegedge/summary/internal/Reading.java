package eegedge.summary.internal;

import eegedge.dsp.spectrum.Welch;
import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.Feature;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import java.util.List;

/** What a summary needs of one channel's window. NaN stands for a value that does not count. */
final class Reading {
    static final List<Band> BANDS = List.of(Band.values());

    private static final List<Feature> OF_BANDS =
            BANDS.stream().map(band -> named(band.label)).toList();
    private static final Feature OF_SHARE = named("alpha_rel");

    /**
     * Where nothing was corrected, a value is mostly withheld for being large. A mean that left all of those out would be
     * too low, so it leaves out only those that are most likely wrong.
     */
    private static final double UNLIKELY = 0.8;

    final double[] bandsUv2 = new double[BANDS.size()];
    final double[] spectrum;
    double alphaRelative;
    /** Whether the window is neither bad nor a tone. */
    boolean judged;

    boolean muscleTone;

    Reading(int bins) {
        spectrum = new double[bins];
    }

    static boolean isUsable(ChannelFeatures channel) {
        return channel.quality != Quality.BAD && (channel.reasons & Flags.TONE) == 0;
    }

    void take(ChannelFeatures channel, double binHz) {
        judged = isUsable(channel);
        muscleTone = (channel.reasons & Flags.MUSCLE_TONE) != 0;
        double totalUv2 = 0;
        for (int band = 0; band < bandsUv2.length; band++) {
            double measuredUv2 =
                    Welch.bandPower(channel.spectrumUv2PerHz, binHz, BANDS.get(band).lowHz, BANDS.get(band).highHz);
            bandsUv2[band] = counts(channel, OF_BANDS.get(band)) ? measuredUv2 : channel.powerUv2(BANDS.get(band));
            totalUv2 += measuredUv2;
        }
        alphaRelative = counts(channel, OF_SHARE) ? powerUv2(Band.ALPHA) / totalUv2 : channel.alphaRelative;
        System.arraycopy(channel.spectrumUv2PerHz, 0, spectrum, 0, spectrum.length);
    }

    /** Whether it counts although it was withheld. */
    private static boolean counts(ChannelFeatures channel, Feature feature) {
        return channel.quality == Quality.GOOD && channel.isWithheld(feature) && channel.risk(feature) < UNLIKELY;
    }

    private static Feature named(String name) {
        return Features.OF_CHANNEL.stream()
                .filter(feature -> feature.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    double powerUv2(Band band) {
        return bandsUv2[BANDS.indexOf(band)];
    }
}
