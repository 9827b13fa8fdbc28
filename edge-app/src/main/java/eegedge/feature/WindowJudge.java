package eegedge.feature;

import eegedge.dsp.spectrum.Welch;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Plane;
import eegedge.stage.internal.Site;
import eegedge.stage.internal.gait.StepWatch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Gives each channel of a window its quality, its reasons, its spectrum, and the errors of its bands. */
final class WindowJudge {
    private static final Band[] BANDS = Band.values();
    private static final int FOUND = Flags.BLINK | Flags.SPIKE;
    private static final int STEPS_TAKEN_OUT = Flags.RHYTHMIC_MOVEMENT | Flags.CORRECTED;

    /** The monitors take a large tone for one of these. */
    private static final int OF_A_BODY = Flags.MUSCLE | Flags.MOVEMENT;
    /** With these, the input's spectrum says nothing of what is on the electrode. */
    private static final int UNREADABLE = Flags.GAP | Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.TEST_MODE;
    /** No scalp is this quiet: it is what is left of a dead input once its mains and drift are filtered off. */
    private static final double FLAT_POWER_UV2 = 0.1;
    /** The brain's gamma band has at most this share of its beta band's power, and muscle's has about as much. */
    private static final double BRAIN_GAMMA_SHARE = 0.45;

    private static final double HARMLESS_MUSCLE_UV2 = 2;
    /** In deep sleep the forehead has about twice the delta of the middle of the head, and the eyes give it far more. */
    private static final double BRAIN_DELTA_RATIO = 5;

    private final StreamFormat format;
    private final Welch welch;
    private final InputSpectrum input;
    private final ChainBlock chain;
    private final Bridges bridges;
    private final Presence[] presences;
    private final Site[] sites;
    private final BandErrors[] errors;
    private final int[] standing;
    private final RestlessEyes[] restlessEyes;
    private final double[] slowInputUv2;
    private final double[] microvolts;
    private final double[] doubtSpectrum;
    private final int[] counts;
    private long firstSample;
    private int soundChannels;

    WindowJudge(StreamFormat format, Welch welch, int segmentSamples, int windowSamples, ChainBlock chain) {
        this.format = format;
        this.welch = welch;
        int channels = format.channelCount();
        input = new InputSpectrum(welch, segmentSamples, format.rateHz());
        bridges = new Bridges(format);
        presences = Stream.generate(() -> new Presence(format.rateHz()))
                .limit(channels)
                .toArray(Presence[]::new);
        sites = format.channelNames().stream().map(Site::of).toArray(Site[]::new);
        this.chain = chain;
        errors = Stream.generate(BandErrors::new).limit(channels).toArray(BandErrors[]::new);
        standing = new int[channels];
        restlessEyes = Stream.generate(RestlessEyes::new).limit(channels).toArray(RestlessEyes[]::new);
        slowInputUv2 = new double[channels];
        microvolts = new double[windowSamples];
        counts = new int[windowSamples];
        doubtSpectrum = new double[welch.bins()];
    }

    BandErrors errorsOf(int channel) {
        return errors[channel];
    }

    /** The conditions that the latest window showed, and that no stage has marked. */
    int standing(int channel) {
        return standing[channel];
    }

    void judge(WindowSamples samples, List<ChannelFeatures> channels) {
        firstSample = samples.cleaned.firstSample;
        boolean worn = false;
        soundChannels = 0;
        for (int channel = 0; channel < presences.length; channel++) {
            judgeFlags(samples.cleaned.flags[channel], union(chain.unmended, channel), channels.get(channel));
            // Whether it is worn is still the last window's verdict.
            soundChannels += isWorn(channel) && channels.get(channel).quality != Quality.BAD ? 1 : 0;
            if (isEeg(channel)) {
                observeInput(samples, channel, channels.get(channel).reasons);
                worn |= presences[channel].isPlainlyEeg();
            }
        }
        int periodic = 0;
        for (int channel = 0; channel < presences.length; channel++) {
            ChannelFeatures out = channels.get(channel);
            standing[channel] = !isEeg(channel)
                    ? 0
                    : (out.reasons & Flags.LEAD_OFF) != 0 ? Flags.NO_EEG : presences[channel].verdict(worn);
            measure(samples, channel, out);
            periodic += swings(channel, out) ? 1 : 0;
        }
        boolean walking = StepWatch.isWalking(periodic, presences.length);
        for (int channel = 0; channel < presences.length; channel++) {
            if (isWorn(channel) && (walking || swings(channel, channels.get(channel)))) {
                standing[channel] |= Flags.RHYTHMIC_MOVEMENT;
                if ((union(samples.cleaned.flags[channel]) & STEPS_TAKEN_OUT) == STEPS_TAKEN_OUT) {
                    errors[channel].addRestOfGait();
                } else {
                    errors[channel].addGait(slowInputUv2[channel]);
                }
            }
            if (isWorn(channel) && channels.get(channel).quality != Quality.BAD) {
                findLeftovers(channel, union(samples.cleaned.flags[channel]), channels);
            }
        }
        for (int channel = 0; channel < presences.length; channel++) {
            explain(union(samples.cleaned.flags[channel]), channel, channels.get(channel));
        }
    }

    private boolean isEeg(int channel) {
        return format.channel(channel).kind() == ChannelKind.EEG;
    }

    private boolean isWorn(int channel) {
        return isEeg(channel) && (standing[channel] & (Flags.NO_EEG | Flags.TONE)) == 0;
    }

    /** The block knows nothing of a window's missing samples. */
    private boolean swings(int channel, ChannelFeatures out) {
        return isWorn(channel) && (out.reasons & UNREADABLE) == 0 && union(chain.steps, channel) != 0;
    }

    private void observeInput(WindowSamples samples, int channel, int reasons) {
        if ((reasons & UNREADABLE) != 0) {
            presences[channel].forget();
            return;
        }
        input.measure(samples.uncleaned.counts[channel], format.channel(channel).microvoltsPerCount());
        presences[channel].observe(input);
        slowInputUv2[channel] = input.powerUv2(Band.DELTA.lowHz, Band.DELTA.highHz);
    }

    private void measure(WindowSamples samples, int channel, ChannelFeatures out) {
        double[] spectrum = out.spectrumUv2PerHz;
        if (standing[channel] == Flags.TONE && out.quality == Quality.BAD && (out.reasons & ~OF_A_BODY) == 0) {
            out.quality = Quality.GOOD;
            out.reasons = 0;
        }
        if (out.quality != Quality.BAD) {
            spectrumOf(samples.cleaned.counts[channel], channel, spectrum);
            double total = welch.bandPower(spectrum, Band.DELTA.lowHz, Band.GAMMA.highHz);
            if (total < FLAT_POWER_UV2 && Band.DELTA.highHz <= format.rateHz() / 2) {
                out.quality = Quality.BAD;
                out.reasons = Flags.FLAT;
            }
        }
        if (standing[channel] == Flags.NO_EEG && out.quality != Quality.BAD) {
            out.quality = Quality.BAD;
            out.reasons = 0;
        }
        if (out.quality == Quality.BAD) {
            Arrays.fill(spectrum, Double.NaN);
            return;
        }
        errors[channel].start(welch, spectrum, soundChannels);
        bridges.take(
                channel,
                samples.cleaned.counts[channel],
                format.channel(channel).microvoltsPerCount());
        if (union(chain.doubt, channel) != 0) {
            chain.doubt.read(channel, firstSample, counts.length, counts);
            spectrumOf(counts, channel, doubtSpectrum);
            boolean muscle =
                    (union(samples.cleaned.flags[channel]) & (Flags.MUSCLE_TONE | Flags.SPIKE)) == Flags.MUSCLE_TONE;
            errors[channel].addTakenOut(welch, doubtSpectrum, muscle);
        }
        if (chain.readSuspected(channel, firstSample, counts)) {
            spectrumOf(counts, channel, doubtSpectrum);
            errors[channel].addLeftIn(welch, doubtSpectrum);
        }
    }

    private void spectrumOf(int[] signal, int channel, double[] spectrum) {
        double microvoltsPerCount = format.channel(channel).microvoltsPerCount();
        for (int i = 0; i < microvolts.length; i++) {
            microvolts[i] = signal[i] * microvoltsPerCount;
        }
        welch.density(microvolts, 0, microvolts.length, spectrum);
    }

    /** Looks for the steady artifacts that the stages have left in, or never looked for. */
    private void findLeftovers(int channel, int any, List<ChannelFeatures> channels) {
        BandErrors own = errors[channel];
        double muscleUv2 = own.powerUv2(Band.GAMMA) - BRAIN_GAMMA_SHARE * own.powerUv2(Band.BETA);
        if (muscleUv2 > HARMLESS_MUSCLE_UV2) {
            standing[channel] |= Flags.MUSCLE_TONE;
            own.addMuscle(muscleUv2 / (1 - BRAIN_GAMMA_SHARE));
        }
        if (own.addFadingMuscle() && (any & Flags.MUSCLE_TONE) == 0) {
            standing[channel] |= Flags.MUSCLE_TONE;
        }
        if (!sites[channel].isFarFromTheEyes()
                && restlessEyes[channel].observe(
                        any, shows(Cause.EYES, channel), BandErrors.isUnchecked(soundChannels))) {
            standing[channel] |= (any & Flags.EYE_MOVEMENT) == 0 ? Flags.EYE_MOVEMENT : 0;
            own.addSlowEyes(own.powerUv2(Band.DELTA));
        }
        double farDeltaUv2 = 0;
        for (int other = 0; other < presences.length; other++) {
            if (other == channel || !isWorn(other) || channels.get(other).quality == Quality.BAD) {
                continue;
            }
            farDeltaUv2 = sites[other].isFarFromTheEyes()
                    ? Math.max(farDeltaUv2, errors[other].powerUv2(Band.DELTA))
                    : farDeltaUv2;
            if (bridges.areJoined(channel, other)) {
                standing[channel] |= Flags.BRIDGED;
                // One of the two is measured: a copy's original, or about the mean of two bridged neighbours.
                if (other < channel) {
                    own.spoilAll();
                }
            }
        }
        if (sites[channel] == Site.FOREHEAD
                && farDeltaUv2 > 0
                && own.powerUv2(Band.DELTA) > BRAIN_DELTA_RATIO * farDeltaUv2) {
            standing[channel] |= Flags.EYE_MOVEMENT;
            own.addSlowEyes(own.powerUv2(Band.DELTA) - farDeltaUv2);
        }
    }

    /** Adds the steady artifacts to the reasons, and the cause of a doubt that no flag has named. */
    private void explain(int any, int channel, ChannelFeatures out) {
        out.reasons |= standing[channel];
        if (out.quality == Quality.BAD) {
            return;
        }
        out.reasons |= any & Flags.STEADY;
        boolean spoiled = false;
        for (Band band : BANDS) {
            spoiled |= errors[channel].spoils(band, band);
        }
        if (spoiled && (out.reasons & FOUND) == 0) {
            out.reasons |= (shows(Cause.EYES, channel) ? Flags.EYE_MOVEMENT : 0)
                    | (shows(Cause.ELECTRODE, channel) ? Flags.SPIKE : 0);
        }
        out.reasons &= (out.reasons & (FOUND | Flags.STEADY)) != 0 ? ~Flags.CORRECTED : ~0;
    }

    private boolean shows(Cause cause, int channel) {
        return chain.shows(cause, channel, firstSample, counts.length);
    }

    private int union(Plane plane, int channel) {
        return plane.union(channel, firstSample, counts.length);
    }

    private static int union(int[] bits) {
        int any = 0;
        for (int some : bits) {
            any |= some;
        }
        return any;
    }

    private static void judgeFlags(int[] flags, int unmended, ChannelFeatures out) {
        int any = 0;
        int uncorrected = unmended;
        for (int sample : flags) {
            any |= sample;
            uncorrected |= (sample & Flags.CORRECTED) == 0 ? sample : 0;
        }
        int faults = (any & Flags.BAD) | (uncorrected & FOUND);
        out.quality = faults != 0 ? Quality.BAD : (any & Flags.CORRECTED) != 0 ? Quality.CORRECTED : Quality.GOOD;
        out.reasons = faults != 0 ? faults : any & (FOUND | Flags.CORRECTED);
    }
}
