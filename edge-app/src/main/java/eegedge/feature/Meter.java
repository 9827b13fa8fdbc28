package eegedge.feature;

import eegedge.config.Config;
import eegedge.dsp.spectrum.Welch;
import eegedge.feature.internal.ChannelHistory;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChainBlock;

/** Measures one feature of one channel, or of the head. It allocates only when built. */
@FunctionalInterface
interface Meter {
    /** For a feature that the rate, the montage or the stages rule out. */
    Meter NOTHING = window -> Double.NaN;

    /**
     * What a meter is built from.
     *
     * @param channel its position; 0 for a feature of the head
     * @param welch gives the spectra, each over {@code windowSamples}
     * @param chain holds what the stages know of the window's samples
     */
    record Context(
            Config config,
            StreamFormat format,
            int channel,
            ChannelHistory history,
            Welch welch,
            int windowSamples,
            ChainBlock chain) {
        /** Whether the stages have left this band in. */
        boolean keeps(Band band) {
            return history.kept().keeps(band.lowHz, band.highHz);
        }

        /** Whether the rate reaches it too. */
        boolean measures(Band band) {
            return keeps(band) && band.highHz <= format.rateHz() / 2;
        }

        double[] spectrumIn(FeatureWindow window) {
            return window.channels.get(channel).spectrumUv2PerHz;
        }

        double powerUv2(FeatureWindow window, Band from, Band to) {
            return welch.bandPower(spectrumIn(window), from.lowHz, to.highHz);
        }
    }

    /** Gives the value, or NaN. The spectra and qualities are in place. A bad channel's meters are not asked. */
    double measure(FeatureWindow window);

    /** Sees each sample once, as it arrives. */
    default void watch(SampleBlock block, int from, int to) {}

    /** Moves on to the window that starts so many seconds later. */
    default void advance(long seconds) {}
}
