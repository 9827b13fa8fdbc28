package eegedge.web;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.Feature;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import java.util.ArrayList;
import java.util.List;

/** The newest features, and ten minutes of alpha and asymmetry. One thread writes, and any may read. */
final class FeatureLog {
    private static final int WINDOWS = 600;
    private static final double SPECTRUM_TOP_HZ = 65;

    private final SeqLock lock = new SeqLock();
    private final double rateHz;
    private final FeatureWindow newest;
    private final double[] endSeconds = new double[WINDOWS];
    private final double[] asymmetry = new double[WINDOWS];
    private final float[][] alphaUv2;
    private long count;

    /** Its first window gives it the shape of them all. */
    FeatureLog(FeatureWindow first, double rateHz) {
        this.rateHz = rateHz;
        newest = blankLike(first);
        alphaUv2 = new float[WINDOWS][first.channels.size()];
        add(first);
    }

    void add(FeatureWindow window) {
        long stamp = lock.beginWrite();
        copy(window, newest);
        int at = (int) (count++ % WINDOWS);
        endSeconds[at] = window.firstSample / rateHz + window.windowSeconds;
        asymmetry[at] = window.asymmetry;
        for (int channel = 0; channel < alphaUv2[at].length; channel++) {
            alphaUv2[at][channel] = (float) newest.channels.get(channel).powerUv2(Band.ALPHA);
        }
        lock.endWrite(stamp);
    }

    /** A copy in which a bad channel has no numbers. */
    FeatureWindow newest() {
        FeatureWindow copy = blankLike(newest);
        return lock.read(() -> copy(newest, copy));
    }

    /** A row for each window that ends after this time: its end in seconds, its asymmetry and this channel's alpha. */
    List<double[]> trendAfter(double seconds, int channel) {
        return lock.read(() -> {
            List<double[]> rows = new ArrayList<>();
            long end = count;
            for (long window = Math.max(0, end - WINDOWS); window < end; window++) {
                int at = (int) (window % WINDOWS);
                if (endSeconds[at] > seconds) {
                    rows.add(new double[] {endSeconds[at], asymmetry[at], alphaUv2[at][channel]});
                }
            }
            return rows;
        });
    }

    private static FeatureWindow blankLike(FeatureWindow window) {
        int mostBins = (int) (SPECTRUM_TOP_HZ / window.binHz) + 1;
        return new FeatureWindow(
                window.windowSeconds,
                window.binHz,
                window.channels.stream()
                        .map(channel ->
                                new ChannelFeatures(channel.name, Math.min(mostBins, channel.spectrumUv2PerHz.length)))
                        .toList());
    }

    private static FeatureWindow copy(FeatureWindow from, FeatureWindow to) {
        to.firstSample = from.firstSample;
        to.asymmetry = from.asymmetry;
        to.set(Features.HEART_BPM, from.value(Features.HEART_BPM));
        for (int channel = 0; channel < to.channels.size(); channel++) {
            ChannelFeatures source = from.channels.get(channel);
            ChannelFeatures target = to.channels.get(channel);
            boolean bad = source.quality == Quality.BAD;
            target.quality = source.quality;
            target.reasons = source.reasons;
            target.alphaPeakHz = bad ? Double.NaN : source.alphaPeakHz;
            target.setPowerUv2(Band.ALPHA, bad ? Double.NaN : source.powerUv2(Band.ALPHA));
            for (int i = 0; i < Features.OF_CHANNEL.size(); i++) {
                Feature feature = Features.OF_CHANNEL.get(i);
                target.setWithheld(feature, source.isWithheld(feature));
            }
            for (int bin = 0; bin < target.spectrumUv2PerHz.length; bin++) {
                target.spectrumUv2PerHz[bin] = bad ? Double.NaN : source.spectrumUv2PerHz[bin];
            }
        }
        return to;
    }
}
