package eegedge.feature;

import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChainBlock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Gives each channel of a window its quality and its spectrum, from what needs no model: its flags, and whether it is EEG. */
final class HardFacts {
    static final int FOUND = Flags.BLINK | Flags.SPIKE;

    /** With these, the input's spectrum says nothing of what is on the electrode. */
    static final int UNREADABLE = Flags.GAP | Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.TEST_MODE;

    /** The monitors take a large tone for one of these. */
    private static final int OF_A_BODY = Flags.MUSCLE | Flags.MOVEMENT;

    /** No scalp is this quiet: it is what is left of a dead input once its mains and drift are filtered off. */
    private static final double FLAT_POWER_UV2 = 0.1;

    /** A blink, or plain EEG on any channel, shows a wearer for this long. */
    private static final int WEARER_WINDOWS = 5;

    /** By channel: all the flags of the window's samples; and TONE, NO_EEG or 0. */
    final int[] flags;

    final int[] absence;
    final Lines[] lines;

    private final StreamFormat format;
    private final ChainBlock chain;
    private final BandMeter meter;
    private final InputSpectrum input;
    private final Presence[] presences;
    private int sinceWearer = WEARER_WINDOWS;

    HardFacts(StreamFormat format, ChainBlock chain, BandMeter meter, int segmentSamples) {
        this.format = format;
        this.chain = chain;
        this.meter = meter;
        int channels = format.channelCount();
        input = new InputSpectrum(meter.welch, segmentSamples, format.rateHz());
        presences = Stream.generate(() -> new Presence(format.rateHz()))
                .limit(channels)
                .toArray(Presence[]::new);
        lines = Stream.generate(() -> new Lines(meter.welch, format.rateHz()))
                .limit(channels)
                .toArray(Lines[]::new);
        flags = new int[channels];
        absence = new int[channels];
    }

    void judge(WindowSamples samples, List<ChannelFeatures> channels) {
        sinceWearer = Math.min(sinceWearer + 1, WEARER_WINDOWS);
        for (int channel = 0; channel < presences.length; channel++) {
            judgeFlags(samples, channel, channels.get(channel));
            if (isEeg(channel)) {
                observeInput(samples, channel, channels.get(channel).reasons);
                boolean blink = (flags[channel] & (Flags.BLINK | Flags.BAD)) == Flags.BLINK;
                sinceWearer = blink || presences[channel].isPlainlyEeg() ? 0 : sinceWearer;
            }
        }
        for (int channel = 0; channel < presences.length; channel++) {
            ChannelFeatures out = channels.get(channel);
            absence[channel] = !isEeg(channel)
                    ? 0
                    : (out.reasons & Flags.LEAD_OFF) != 0
                            ? Flags.NO_EEG
                            : presences[channel].verdict(sinceWearer < WEARER_WINDOWS);
            measure(samples, channel, out);
        }
    }

    boolean isWorn(int channel) {
        return isEeg(channel) && absence[channel] == 0;
    }

    private boolean isEeg(int channel) {
        return format.channel(channel).kind() == ChannelKind.EEG;
    }

    private void judgeFlags(WindowSamples samples, int channel, ChannelFeatures out) {
        int any = 0;
        int uncorrected = chain.unmended.union(channel, samples.cleaned.firstSample, samples.cleaned.length);
        for (int sample : samples.cleaned.flags[channel]) {
            any |= sample;
            uncorrected |= (sample & Flags.CORRECTED) == 0 ? sample : 0;
        }
        flags[channel] = any;
        int faults = (any & Flags.BAD) | (uncorrected & FOUND);
        out.quality = faults != 0 ? Quality.BAD : (any & Flags.CORRECTED) != 0 ? Quality.CORRECTED : Quality.GOOD;
        out.reasons = faults != 0 ? faults : any & (FOUND | Flags.CORRECTED);
    }

    private void observeInput(WindowSamples samples, int channel, int reasons) {
        if ((reasons & UNREADABLE) != 0) {
            presences[channel].forget();
            return;
        }
        input.measure(samples.uncleaned.counts[channel], format.channel(channel).microvoltsPerCount());
        presences[channel].observe(input);
        if (absence[channel] != 0) {
            lines[channel].forget();
        }
        if ((reasons & OF_A_BODY) == 0) {
            lines[channel].observe(input.density);
        }
    }

    private void measure(WindowSamples samples, int channel, ChannelFeatures out) {
        double[] spectrum = out.spectrumUv2PerHz;
        if (absence[channel] == Flags.TONE && out.quality == Quality.BAD && (out.reasons & ~OF_A_BODY) == 0) {
            out.quality = Quality.GOOD;
            out.reasons = 0;
        }
        if (out.quality != Quality.BAD) {
            meter.load(samples.cleaned.counts[channel], format.channel(channel).microvoltsPerCount());
            meter.spectrum(spectrum);
            double total = meter.welch.bandPower(spectrum, Band.DELTA.lowHz, Band.GAMMA.highHz);
            if (total < FLAT_POWER_UV2 && Band.DELTA.highHz <= format.rateHz() / 2) {
                out.quality = Quality.BAD;
                out.reasons = Flags.FLAT;
            }
        }
        if (absence[channel] == Flags.NO_EEG && out.quality != Quality.BAD) {
            out.quality = Quality.BAD;
            out.reasons = 0;
        }
        if (out.quality == Quality.BAD) {
            Arrays.fill(spectrum, Double.NaN);
        }
    }
}
