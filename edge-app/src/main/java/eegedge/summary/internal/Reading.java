package eegedge.summary.internal;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import java.util.List;

/** What a summary needs of one channel's window. NaN stands for a value that was not published. */
final class Reading {
    static final List<Band> BANDS = List.of(Band.values());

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

    void take(ChannelFeatures channel) {
        judged = isUsable(channel);
        muscleTone = (channel.reasons & Flags.MUSCLE_TONE) != 0;
        alphaRelative = channel.alphaRelative;
        for (int band = 0; band < bandsUv2.length; band++) {
            bandsUv2[band] = channel.powerUv2(BANDS.get(band));
        }
        System.arraycopy(channel.spectrumUv2PerHz, 0, spectrum, 0, spectrum.length);
    }

    double powerUv2(Band band) {
        return bandsUv2[BANDS.indexOf(band)];
    }
}
