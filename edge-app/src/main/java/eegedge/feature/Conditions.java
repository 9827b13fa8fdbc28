package eegedge.feature;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Site;
import eegedge.stage.internal.gait.StepWatch;
import java.util.List;

/** Names the lasting conditions that a window shows and that no stage need have marked, for frames, events and reasons. */
final class Conditions {
    /** The brain's gamma band has at most this share of its beta band's power, and muscle's has about as much. */
    private static final double BRAIN_GAMMA_SHARE = 0.45;

    private static final double HARMLESS_MUSCLE_UV2 = 2;

    /** In deep sleep the forehead has about twice the delta of the middle of the head, and the eyes give it far more. */
    private static final double BRAIN_DELTA_RATIO = 5;

    /** By channel: its flags; whether it swings itself; and whether it repeats an earlier channel. */
    final int[] flags;

    final boolean[] swings;
    final boolean[] copies;

    private final StreamFormat format;
    private final ChainBlock chain;
    private final HardFacts facts;
    private final BandMeter meter;
    private final Bridges bridges;
    private final Site[] sites;

    Conditions(StreamFormat format, ChainBlock chain, HardFacts facts, BandMeter meter) {
        this.format = format;
        this.chain = chain;
        this.facts = facts;
        this.meter = meter;
        bridges = new Bridges(format);
        sites = format.channelNames().stream().map(Site::of).toArray(Site[]::new);
        flags = new int[sites.length];
        swings = new boolean[sites.length];
        copies = new boolean[sites.length];
    }

    /** The sound channels are worn, and not bad. */
    void find(SampleBlock cleaned, List<ChannelFeatures> channels, boolean[] sound) {
        int swinging = 0;
        double farDeltaUv2 = 0;
        for (int channel = 0; channel < sites.length; channel++) {
            // The block knows nothing of a window's missing samples.
            swings[channel] = facts.isWorn(channel)
                    && (channels.get(channel).reasons & HardFacts.UNREADABLE) == 0
                    && chain.steps.union(channel, cleaned.firstSample, cleaned.length) != 0;
            swinging += swings[channel] ? 1 : 0;
            if (sound[channel]) {
                bridges.take(
                        channel,
                        cleaned.counts[channel],
                        format.channel(channel).microvoltsPerCount());
            }
            if (sound[channel] && sites[channel].isFarFromTheEyes()) {
                farDeltaUv2 = Math.max(farDeltaUv2, powerUv2(channels.get(channel), Band.DELTA));
            }
        }
        boolean walking = StepWatch.isWalking(swinging, sites.length);
        for (int channel = 0; channel < sites.length; channel++) {
            flags[channel] = facts.absence[channel]
                    | (facts.isWorn(channel) && (walking || swings[channel]) ? Flags.RHYTHMIC_MOVEMENT : 0)
                    | (sound[channel] ? ofTheSpectrum(channel, channels.get(channel), farDeltaUv2) : 0)
                    | ofBridges(channel, sound);
        }
    }

    private int ofTheSpectrum(int channel, ChannelFeatures own, double farDeltaUv2) {
        boolean muscle = powerUv2(own, Band.GAMMA) - BRAIN_GAMMA_SHARE * powerUv2(own, Band.BETA) > HARMLESS_MUSCLE_UV2;
        boolean eyes = sites[channel] == Site.FOREHEAD
                && farDeltaUv2 > 0
                && powerUv2(own, Band.DELTA) > BRAIN_DELTA_RATIO * farDeltaUv2;
        return (muscle ? Flags.MUSCLE_TONE : 0) | (eyes ? Flags.EYE_MOVEMENT : 0);
    }

    private int ofBridges(int channel, boolean[] sound) {
        int found = 0;
        copies[channel] = false;
        for (int other = 0; sound[channel] && other < sites.length; other++) {
            if (other != channel && sound[other] && bridges.areJoined(channel, other)) {
                found = Flags.BRIDGED;
                copies[channel] |= other < channel;
            }
        }
        return found;
    }

    private double powerUv2(ChannelFeatures channel, Band band) {
        return meter.welch.bandPower(channel.spectrumUv2PerHz, band.lowHz, band.highHz);
    }
}
