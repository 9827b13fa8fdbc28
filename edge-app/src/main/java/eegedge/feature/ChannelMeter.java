package eegedge.feature;

import eegedge.dsp.spectrum.Welch;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;

/** Judges a window of one channel, and measures it unless it is bad. */
final class ChannelMeter {
    private static final double SEGMENT_SECONDS = 2;
    private static final Band[] BANDS = Band.values();
    private static final int FOUND = Flags.BLINK | Flags.SPIKE;
    /** No scalp is this quiet: it is what is left of a dead input once its mains and drift are filtered off. */
    private static final double FLAT_POWER_UV2 = 0.1;

    private final Welch welch;
    private final AlphaPeak peak;
    private final double[] microvolts;
    private final boolean[] measurable = new boolean[BANDS.length];
    private final double halfRateHz;

    ChannelMeter(StreamFormat format, int windowSamples, FeatureExtractor.Chain chain) {
        welch = new Welch(Math.max(2, (int) (SEGMENT_SECONDS * format.rateHz()) & ~1), format.rateHz());
        peak = new AlphaPeak(welch, welch.segments(windowSamples));
        microvolts = new double[windowSamples];
        halfRateHz = format.rateHz() / 2;
        for (int i = 0; i < BANDS.length; i++) {
            double middleHz = (BANDS[i].lowHz + BANDS[i].highHz) / 2;
            measurable[i] = BANDS[i].highHz <= halfRateHz && middleHz > chain.lowHz() && middleHz < chain.highHz();
        }
    }

    Welch welch() {
        return welch;
    }

    /** The window is at the start of the arrays. */
    void measure(int[] counts, int[] flags, double microvoltsPerCount, ChannelFeatures out) {
        judge(flags, out);
        double total = Double.NaN;
        if (out.quality != Quality.BAD) {
            for (int i = 0; i < microvolts.length; i++) {
                microvolts[i] = counts[i] * microvoltsPerCount;
            }
            welch.density(microvolts, 0, microvolts.length, out.spectrumUv2PerHz);
            total = welch.bandPower(out.spectrumUv2PerHz, Band.DELTA.lowHz, Band.GAMMA.highHz);
            if (total < FLAT_POWER_UV2 && Band.DELTA.highHz <= halfRateHz) {
                out.quality = Quality.BAD;
                out.reasons |= Flags.FLAT;
            }
        }
        boolean usable = out.quality != Quality.BAD;
        if (!usable) {
            Arrays.fill(out.spectrumUv2PerHz, Double.NaN);
        }
        for (int i = 0; i < BANDS.length; i++) {
            out.setPowerUv2(
                    BANDS[i],
                    usable && measurable[i]
                            ? welch.bandPower(out.spectrumUv2PerHz, BANDS[i].lowHz, BANDS[i].highHz)
                            : Double.NaN);
        }
        out.alphaRelative = out.powerUv2(Band.ALPHA) / total;
        out.alphaPeakHz = Double.isNaN(out.alphaRelative) ? Double.NaN : peak.find(out.spectrumUv2PerHz, total);
    }

    private void judge(int[] flags, ChannelFeatures out) {
        int any = 0;
        int uncorrected = 0;
        for (int i = 0; i < microvolts.length; i++) {
            any |= flags[i];
            uncorrected |= (flags[i] & Flags.CORRECTED) == 0 ? flags[i] : 0;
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
