package eegedge.feature;

import eegedge.dsp.spectrum.Welch;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;

/** Gives one channel's window its quality, and its spectrum unless it is bad. */
final class WindowJudge {
    private static final int FOUND = Flags.BLINK | Flags.SPIKE;
    /** No scalp is this quiet: it is what is left of a dead input once its mains and drift are filtered off. */
    private static final double FLAT_POWER_UV2 = 0.1;

    private final StreamFormat format;
    private final Welch welch;
    private final double[] microvolts;

    WindowJudge(StreamFormat format, Welch welch, int windowSamples) {
        this.format = format;
        this.welch = welch;
        microvolts = new double[windowSamples];
    }

    void judge(SampleBlock samples, int channel, ChannelFeatures out) {
        judgeFlags(samples.flags[channel], out);
        double[] spectrum = out.spectrumUv2PerHz;
        if (out.quality != Quality.BAD) {
            double microvoltsPerCount = format.channel(channel).microvoltsPerCount();
            for (int i = 0; i < microvolts.length; i++) {
                microvolts[i] = samples.counts[channel][i] * microvoltsPerCount;
            }
            welch.density(microvolts, 0, microvolts.length, spectrum);
            double total = welch.bandPower(spectrum, Band.DELTA.lowHz, Band.GAMMA.highHz);
            if (total < FLAT_POWER_UV2 && Band.DELTA.highHz <= format.rateHz() / 2) {
                out.quality = Quality.BAD;
                out.reasons = Flags.FLAT;
            }
        }
        if (out.quality == Quality.BAD) {
            Arrays.fill(spectrum, Double.NaN);
        }
    }

    private static void judgeFlags(int[] flags, ChannelFeatures out) {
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
