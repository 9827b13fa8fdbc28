package eegedge.summary.internal;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.stage.PassBand;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One channel's sums. Each figure has its own, over the windows in which all that it needs counts. */
final class ChannelTally {
    private static final int DELTA = Reading.BANDS.indexOf(Band.DELTA);
    private static final int THETA = Reading.BANDS.indexOf(Band.THETA);
    private static final int ALPHA = Reading.BANDS.indexOf(Band.ALPHA);
    private static final int BETA = Reading.BANDS.indexOf(Band.BETA);
    /**
     * Under a lasting artifact only the largest values are published, each of them right, and their mean is too high.
     * So a value counts only if its band was withheld in at most half of this many windows before it.
     */
    private static final int RECENT_WINDOWS = 8;
    /** Muscle tone in this share of the windows leaves no clean ones to measure from. */
    private static final double LASTING_SHARE = 0.8;
    /** If it also costs alpha this share of them, what it adds to the rest is over 1 dB. */
    private static final double DROWNING_SHARE = 0.2;
    /** How exactly a peak is placed between bins. */
    private static final double PLACING_HZ = 0.02;

    private final String name;
    private final double binHz;
    private final PassBand kept;
    private final Batches[] bands;
    private final Batches alphaAndRest;
    private final Batches thetaAndAlpha;
    /** A peak needs only its own bands: artifact beside them raises the slope, and makes no peak. */
    private final Batches peakSpectra;

    private final Batches slopeSpectra;
    private final List<Batches> all;
    /** By band, a bit for each recent window. */
    private final int[] withheld = new int[Reading.BANDS.size()];

    private final boolean[] counts = new boolean[withheld.length];
    private int judgedWindows;
    private int toneWindows;
    private int drownedWindows;

    ChannelTally(ChannelFeatures channel, FeatureWindow shape, int bins) {
        double seconds = shape.windowSeconds;
        name = channel.name;
        binHz = shape.binHz;
        kept = channel.kept.and(new PassBand(0, (channel.spectrumUv2PerHz.length - 1) * binHz));
        bands = Reading.BANDS.stream().map(band -> new Batches(1, seconds)).toArray(Batches[]::new);
        alphaAndRest = new Batches(2, seconds);
        thetaAndAlpha = new Batches(2, seconds);
        peakSpectra = new Batches(bins, seconds);
        slopeSpectra = new Batches(bins, seconds);
        all = Stream.concat(Stream.of(bands), Stream.of(alphaAndRest, thetaAndAlpha, peakSpectra, slopeSpectra))
                .toList();
    }

    static double logRatio(double[] pair) {
        return StrictMath.log(pair[0] / pair[1]);
    }

    /** Returns whether its alpha counted. */
    boolean add(Reading reading) {
        if (!reading.judged) {
            return false;
        }
        double[] powers = reading.bandsUv2;
        judgedWindows++;
        toneWindows += reading.muscleTone ? 1 : 0;
        drownedWindows += reading.muscleTone && Double.isNaN(powers[ALPHA]) ? 1 : 0;
        for (int band = 0; band < bands.length; band++) {
            boolean published = Double.isFinite(powers[band]);
            counts[band] = published && 2 * Integer.bitCount(withheld[band]) <= RECENT_WINDOWS;
            withheld[band] = (2 * withheld[band] + (published ? 0 : 1)) % (1 << RECENT_WINDOWS);
            if (counts[band]) {
                bands[band].add(powers[band]);
            }
        }
        if (counts[ALPHA] && reading.alphaRelative > 0) {
            alphaAndRest.add(powers[ALPHA], powers[ALPHA] / reading.alphaRelative - powers[ALPHA]);
        }
        if (counts[ALPHA] && counts[THETA]) {
            thetaAndAlpha.add(powers[THETA], powers[ALPHA]);
            peakSpectra.add(reading.spectrum);
            if (counts[BETA] && (counts[DELTA] || !kept.keeps(Band.DELTA.lowHz, Band.DELTA.highHz))) {
                slopeSpectra.add(reading.spectrum);
            }
        }
        return counts[ALPHA];
    }

    void clear() {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).clear();
        }
        Arrays.fill(withheld, 0);
        judgedWindows = 0;
        toneWindows = 0;
        drownedWindows = 0;
    }

    /** A window may be 3 dB wrong and still be published, but a mean claims more than that. */
    boolean isAlphaDrowned() {
        return toneWindows > LASTING_SHARE * judgedWindows && drownedWindows > DROWNING_SHARE * judgedWindows;
    }

    /** Windows start a second apart. */
    int usableSeconds() {
        return bands[ALPHA].rows();
    }

    /** @param eyesOpen the same channel with the eyes open, if this one is from a guided rest */
    Summary.OfChannel summary(@Nullable ChannelTally eyesOpen) {
        Map<Band, Estimate> powers = new EnumMap<>(Band.class);
        for (int band = 0; band < bands.length; band++) {
            powers.put(Reading.BANDS.get(band), logPower(band).map(StrictMath::exp));
        }
        SpectrumFit peaks = SpectrumFit.of(peakSpectra, binHz, kept);
        SpectrumFit slope = SpectrumFit.of(slopeSpectra, binHz, kept);
        boolean filtered = peaks != null && peaks.isFiltered();
        return new Summary.OfChannel(
                name,
                usableSeconds(),
                powers,
                logRatioWithAlpha(alphaAndRest).map(logOdds -> 1 / (1 + StrictMath.exp(-logOdds))),
                peaks == null ? Estimate.NONE : dominantHz(peaks),
                slope == null || filtered ? Estimate.NONE : slopeSpectra.estimate(slope::exponent),
                logRatioWithAlpha(thetaAndAlpha).map(StrictMath::exp),
                eyesOpen == null
                        ? null
                        : logPower(ALPHA).minus(eyesOpen.logPower(ALPHA)).map(StrictMath::exp),
                slope == null ? peaks : slope,
                filtered);
    }

    private Estimate logPower(int band) {
        return band == ALPHA && isAlphaDrowned()
                ? Estimate.NONE
                : bands[band].estimate(mean -> StrictMath.log(mean[0]));
    }

    private Estimate logRatioWithAlpha(Batches pairs) {
        return isAlphaDrowned() ? Estimate.NONE : pairs.estimate(ChannelTally::logRatio);
    }

    private Estimate dominantHz(SpectrumFit fit) {
        Estimate hz = fit.hasClearPeak() ? peakSpectra.estimate(fit::peakHz).widenedBy(PLACING_HZ) : Estimate.NONE;
        return hz.map(end -> Math.max(SpectrumFit.LOWEST_PEAK_HZ, Math.min(SpectrumFit.HIGHEST_PEAK_HZ, end)));
    }
}
