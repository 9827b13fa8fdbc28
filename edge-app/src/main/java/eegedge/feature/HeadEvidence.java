package eegedge.feature;

import static eegedge.feature.BandMeter.BANDS;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.Site;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What the other channels say of one. The brain's waves are shared in part, and about alike on either side. An electrode's
 * own fault is not shared at all, and one of the reference is shared whole.
 */
final class HeadEvidence {
    private final StreamFormat format;
    private final SignalEvidence[] signals;
    private final boolean[] sound;
    private final int[] twins;
    private final Trail[] usualDifferences;
    private final double[] sumUv;
    private final double[] sumOfLevels = new double[BANDS.length];
    private final double[] sumOfExcesses = new double[BANDS.length];
    private final double[] differences = new double[BANDS.length];
    private int soundChannels;

    /** The judge keeps the signals and their soundness up to date. */
    HeadEvidence(StreamFormat format, SignalEvidence[] signals, boolean[] sound, int windowSamples) {
        this.format = format;
        this.signals = signals;
        this.sound = sound;
        twins = Site.twins(format.channelNames());
        usualDifferences = Stream.generate(() -> new Trail(BANDS.length, SignalEvidence.LONG_WINDOWS))
                .limit(signals.length)
                .toArray(Trail[]::new);
        sumUv = new double[windowSamples];
    }

    /** Comes once for a window, after every sound channel's signal has given its evidence. */
    void gather(SampleBlock cleaned) {
        Arrays.fill(sumUv, 0);
        Arrays.fill(sumOfLevels, 0);
        Arrays.fill(sumOfExcesses, 0);
        soundChannels = 0;
        for (int channel = 0; channel < signals.length; channel++) {
            if (sound[channel]) {
                add(channel, cleaned.counts[channel]);
            }
        }
    }

    void give(int channel, int[] counts, BandMeter meter, Evidence evidence) {
        SignalEvidence own = signals[channel];
        int others = soundChannels - 1;
        int twin = twins[channel] >= 0 && sound[twins[channel]] ? twins[channel] : channel;
        Arrays.fill(differences, 0);
        if (others > 0) {
            measureDifferences(channel, counts, meter);
        }
        for (int band = 0; band < BANDS.length; band++) {
            evidence.put(others > 0 ? (soundChannels * own.levels[band] - sumOfLevels[band]) / others : 0);
            evidence.put(others > 0 ? (sumOfExcesses[band] - own.excesses[band]) / others : 0);
            evidence.put(others > 0 ? usualDifferences[channel].means[band] : 0);
        }
        evidence.put(differences);
        evidence.putDifferences(own.levels, signals[twin].levels);
        evidence.put(twin != channel);
        evidence.put(others > 0);
        // One more channel adds little to many.
        evidence.put(2 - 4.0 / (1 + soundChannels));
    }

    private void add(int channel, int[] counts) {
        double microvoltsPerCount = format.channel(channel).microvoltsPerCount();
        for (int i = 0; i < sumUv.length; i++) {
            sumUv[i] += counts[i] * microvoltsPerCount;
        }
        for (int band = 0; band < BANDS.length; band++) {
            sumOfLevels[band] += signals[channel].levels[band];
            sumOfExcesses[band] += signals[channel].excesses[band];
        }
        soundChannels++;
    }

    /** The level of what the channel does not share with the mean of the others, against its own. */
    private void measureDifferences(int channel, int[] counts, BandMeter meter) {
        meter.load(counts, format.channel(channel).microvoltsPerCount());
        double perOther = 1.0 / (soundChannels - 1);
        for (int i = 0; i < sumUv.length; i++) {
            meter.microvolts[i] -= (sumUv[i] - meter.microvolts[i]) * perOther;
        }
        meter.powers(differences);
        for (int band = 0; band < BANDS.length; band++) {
            differences[band] = Evidence.level(differences[band]) - signals[channel].levels[band];
        }
        usualDifferences[channel].add(differences);
    }
}
