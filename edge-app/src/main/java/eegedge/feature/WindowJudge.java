package eegedge.feature;

import eegedge.dsp.internal.network.RiskNetwork;
import eegedge.dsp.spectrum.Welch;
import eegedge.feature.internal.ChannelHistory;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Site;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Has the hard facts and the detectors look at a window, and hands their evidence to the fitted model. */
final class WindowJudge {
    private final StreamFormat format;
    private final BandMeter meter;
    private final HardFacts facts;
    private final Conditions conditions;
    private final SignalEvidence[] signals;
    private final StageEvidence[] stages;
    private final HeadEvidence head;
    private final RiskNetwork network = new RiskNetwork();
    private final boolean[] sound;

    /** By channel, the evidence that never changes. */
    private final double[][] settings;

    WindowJudge(
            StreamFormat format,
            Welch welch,
            int segmentSamples,
            int windowSamples,
            ChainBlock chain,
            IntFunction<ChannelHistory> histories) {
        this.format = format;
        int channels = format.channelCount();
        meter = new BandMeter(welch, windowSamples);
        facts = new HardFacts(format, chain, meter, segmentSamples);
        conditions = new Conditions(format, chain, facts, meter);
        sound = new boolean[channels];
        signals = new SignalEvidence[channels];
        Arrays.setAll(signals, channel -> new SignalEvidence(format.rateHz()));
        int[] counts = new int[windowSamples];
        stages = new StageEvidence[channels];
        Arrays.setAll(
                stages,
                channel -> new StageEvidence(
                        chain,
                        channel,
                        format.channel(channel).microvoltsPerCount(),
                        histories.apply(channel),
                        counts));
        head = new HeadEvidence(format, signals, sound, windowSamples);
        settings = new double[channels][];
        Arrays.setAll(settings, channel -> settingOf(channel, histories.apply(channel), windowSamples));
    }

    /** The conditions that the latest window showed, and that no stage has marked. */
    int standing(int channel) {
        return conditions.flags[channel];
    }

    void judge(WindowSamples samples, List<ChannelFeatures> channels) {
        facts.judge(samples, channels);
        for (int channel = 0; channel < sound.length; channel++) {
            sound[channel] = facts.isWorn(channel) && channels.get(channel).quality != Quality.BAD;
            observe(samples, channel, channels.get(channel));
        }
        conditions.find(samples.cleaned, channels, sound);
        head.gather(samples.cleaned);
        for (int channel = 0; channel < sound.length; channel++) {
            ChannelFeatures out = channels.get(channel);
            out.risks.setAll(0);
            if (sound[channel]) {
                weigh(samples, channel, out);
            }
            out.reasons |=
                    conditions.flags[channel] | (out.quality == Quality.BAD ? 0 : facts.flags[channel] & Flags.STEADY);
        }
    }

    /** Comes once the values are known. It names a cause for those that the model withheld. */
    static void explain(ChannelFeatures out, boolean doubted) {
        if (doubted) {
            int cause = out.risks.cause();
            int sayingAsMuch = cause == Flags.DISTURBED
                    ? HardFacts.FOUND | Flags.STEADY
                    : cause == Flags.EYE_MOVEMENT ? Flags.BLINK : 0;
            out.reasons |= (out.reasons & sayingAsMuch) == 0 ? cause : 0;
        }
        if (out.quality != Quality.BAD && (out.reasons & (HardFacts.FOUND | Flags.STEADY)) != 0) {
            out.reasons &= ~Flags.CORRECTED;
        }
    }

    private void observe(WindowSamples samples, int channel, ChannelFeatures out) {
        out.evidence.start();
        if (sound[channel]) {
            meter.load(samples.cleaned.counts[channel], format.channel(channel).microvoltsPerCount());
            signals[channel].give(meter, out.spectrumUv2PerHz, out.evidence);
            stages[channel].give(
                    samples.cleaned.firstSample, facts.flags[channel], signals[channel].powersUv2, meter, out.evidence);
        } else if (facts.isWorn(channel)) {
            signals[channel].skip();
        } else {
            signals[channel].forget();
            stages[channel].forget();
        }
    }

    private void weigh(WindowSamples samples, int channel, ChannelFeatures out) {
        head.give(channel, samples.cleaned.counts[channel], meter, out.evidence);
        out.evidence.put(conditions.swings[channel]);
        out.evidence.put((conditions.flags[channel] & Flags.RHYTHMIC_MOVEMENT) != 0);
        out.evidence.put(settings[channel]);
        out.risks.judge(network, out.evidence.values);
        boolean generated = facts.lines[channel].areAllThereIs();
        if (generated) {
            out.risks.setAll(0);
        }
        for (Band band : BandMeter.BANDS) {
            if (!generated && facts.lines[channel].spoil(band, out.spectrumUv2PerHz)) {
                conditions.flags[channel] |= Flags.LINE;
                out.risks.ruleOut(band);
            }
        }
        // One of the two is measured: a copy's original, or about the mean of two bridged neighbours.
        if (conditions.copies[channel]) {
            out.risks.setAll(Risks.CERTAIN);
        }
        out.risks.estimate(signals[channel].powersUv2, out.estimates);
    }

    private double[] settingOf(int channel, ChannelHistory history, int windowSamples) {
        Site site = Site.of(format.channel(channel).name());
        double topHz = Math.min(Band.GAMMA.highHz, Math.min(history.kept().highHz(), format.rateHz() / 2));
        return new double[] {
            site == Site.FOREHEAD ? 1 : 0,
            site.isFarFromTheEyes() ? 1 : 0,
            StrictMath.log(windowSamples / format.rateHz() / 2),
            StrictMath.log(Math.min(1, format.rateHz() / 250)),
            StrictMath.log(Math.max(1, history.kept().lowHz() / Band.DELTA.lowHz)),
            StrictMath.log(topHz / Band.GAMMA.highHz)
        };
    }
}
