package eegedge.feature;

import eegedge.dsp.spectrum.Welch;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;

/** Judges each window of one channel, and measures it unless it is bad. */
final class ChannelMeter {
    private static final Band[] BANDS = Band.values();
    private static final int FOUND = Flags.BLINK | Flags.SPIKE;
    /** No scalp is this quiet: it is what is left of a dead input once its mains and drift are filtered off. */
    private static final double FLAT_POWER_UV2 = 0.1;

    private final Welch welch;
    private final double[] microvolts;
    private final double microvoltsPerCount;
    private final double halfRateHz;
    private final boolean[] measurable = new boolean[BANDS.length];
    private final boolean blinksSought;
    private final AlphaPeak peak;
    private final BlinkRate blinkRate;

    /** The channels share {@code welch} and the scratch array {@code microvolts}, which is one window long. */
    ChannelMeter(StreamFormat format, int channel, FeatureExtractor.Chain chain, Welch welch, double[] microvolts) {
        this.welch = welch;
        this.microvolts = microvolts;
        microvoltsPerCount = format.channel(channel).microvoltsPerCount();
        halfRateHz = format.rateHz() / 2;
        for (int i = 0; i < BANDS.length; i++) {
            double middleHz = (BANDS[i].lowHz + BANDS[i].highHz) / 2;
            measurable[i] = BANDS[i].highHz <= halfRateHz && middleHz > chain.lowHz() && middleHz < chain.highHz();
        }
        blinksSought = chain.findsBlinks().test(channel);
        peak = new AlphaPeak(welch, welch.segments(microvolts.length));
        blinkRate = new BlinkRate(format.rateHz());
    }

    /** Sees each sample's flags once, as they arrive. */
    void watch(int[] flags, int from, int to) {
        blinkRate.add(flags, from, to);
    }

    /** Moves on to the window that starts so many seconds later. */
    void advance(long seconds) {
        peak.advance(seconds);
        blinkRate.advance(seconds);
    }

    void measure(int[] counts, int[] flags, ChannelFeatures out) {
        judge(flags, out);
        double[] spectrum = out.spectrumUv2PerHz;
        double total = Double.NaN;
        if (out.quality != Quality.BAD) {
            for (int i = 0; i < microvolts.length; i++) {
                microvolts[i] = counts[i] * microvoltsPerCount;
            }
            welch.density(microvolts, 0, microvolts.length, spectrum);
            total = welch.bandPower(spectrum, Band.DELTA.lowHz, Band.GAMMA.highHz);
            if (total < FLAT_POWER_UV2 && Band.DELTA.highHz <= halfRateHz) {
                out.quality = Quality.BAD;
                out.reasons = Flags.FLAT;
            }
        }
        boolean usable = out.quality != Quality.BAD;
        if (!usable) {
            Arrays.fill(spectrum, Double.NaN);
        }
        for (int i = 0; i < BANDS.length; i++) {
            Band band = BANDS[i];
            out.setPowerUv2(
                    band, usable && measurable[i] ? welch.bandPower(spectrum, band.lowHz, band.highHz) : Double.NaN);
        }
        out.alphaRelative = out.powerUv2(Band.ALPHA) / total;
        out.alphaPeakHz = Double.isNaN(out.alphaRelative) ? Double.NaN : peak.find(spectrum, total);
        out.blinksPerMinute = usable && blinksSought ? blinkRate.perMinute() : Double.NaN;
    }

    private static void judge(int[] flags, ChannelFeatures out) {
        int any = 0;
        int uncorrected = 0;
        for (int sample : flags) {
            any |= sample;
            uncorrected |= (sample & Flags.CORRECTED) == 0 ? sample : 0;
        }
        int faults = (any & Flags.BAD) | (uncorrected & FOUND);
        if (faults != 0) {
            out.quality = Quality.BAD;
            out.reasons = faults;
        } else if ((any & Flags.CORRECTED) != 0) {
            out.quality = Quality.CORRECTED;
            out.reasons = (any & FOUND) != 0 ? any & FOUND : Flags.CORRECTED;
        } else {
            out.quality = Quality.GOOD;
            out.reasons = 0;
        }
    }
}
