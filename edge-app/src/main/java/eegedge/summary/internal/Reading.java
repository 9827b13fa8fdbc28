package eegedge.summary.internal;

import eegedge.feature.ChannelFeatures;
import eegedge.feature.Quality;
import eegedge.feature.internal.BandEstimates;
import eegedge.frontend.Flags;

/** What a summary needs of one channel's window. */
final class Reading {
    final BandEstimates estimates = new BandEstimates();
    final double[] spectrum;

    /** Whether it has yet to be counted. */
    boolean waiting;

    long second;
    boolean measured;
    boolean untouched;
    int reasons;

    Reading(int bins) {
        spectrum = new double[bins];
    }

    static boolean isMeasured(ChannelFeatures channel) {
        return channel.quality != Quality.BAD && (channel.reasons & Flags.TONE) == 0;
    }

    void take(ChannelFeatures channel, long ofSecond) {
        waiting = true;
        second = ofSecond;
        measured = isMeasured(channel);
        untouched = channel.quality == Quality.GOOD;
        reasons = channel.reasons;
        estimates.copyFrom(channel.estimates);
        System.arraycopy(channel.spectrumUv2PerHz, 0, spectrum, 0, spectrum.length);
    }

    /** The flags that tell why a value of this risk is lost. */
    int causeAt(double risk) {
        return !measured ? reasons : risk == 1 ? reasons & (Flags.BRIDGED | Flags.LINE) : estimates.cause;
    }
}
