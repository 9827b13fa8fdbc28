package eegedge.summary.internal;

import static eegedge.summary.internal.BandTally.ALPHA;
import static eegedge.summary.internal.BandTally.BANDS;
import static eegedge.summary.internal.BandTally.BETA;
import static eegedge.summary.internal.BandTally.DELTA;
import static eegedge.summary.internal.BandTally.THETA;

import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.stage.PassBand;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One channel's sums, and the figures that follow from them. */
final class ChannelTally {
    /** How exactly a peak is placed between bins. */
    private static final double PLACING_HZ = 0.03;

    /** Half of the range in which a peak is sought, and all of the range that brains' slopes have. */
    private static final double WIDEST_HZ = (SpectrumFit.HIGHEST_PEAK_HZ - SpectrumFit.LOWEST_PEAK_HZ) / 2;

    private static final double WIDEST_EXPONENT = 2;

    /** The slope rests on the ends of its fit, which lie about 3.5 and 21 Hz. */
    private static final double LEVER = StrictMath.log(6);

    private static final double[] MIDDLES_HZ =
            BANDS.stream().mapToDouble(band -> (band.lowHz + band.highHz) / 2).toArray();

    final BandTally bands;
    private final String name;
    private final double binHz;
    private final double topHz;
    private final int fewest;
    private final PassBand kept;

    /** Each row is a spectrum and then its weight. A peak needs only its own bands, and a slope all that it spans. */
    private final Batches peakSpectra;

    private final Batches slopeSpectra;
    private final int bins;

    ChannelTally(ChannelFeatures channel, FeatureWindow shape, int bins) {
        this.bins = bins;
        name = channel.name;
        binHz = shape.binHz;
        topHz = channel.spectrumUv2PerHz.length * binHz;
        fewest = Batches.fewestRows(shape.windowSeconds);
        kept = channel.kept.and(new PassBand(0, topHz - binHz));
        bands = new BandTally(shape.windowSeconds);
        peakSpectra = new Batches(bins + 1, shape.windowSeconds);
        slopeSpectra = new Batches(bins + 1, shape.windowSeconds);
    }

    void add(Reading reading) {
        bands.add(reading);
        if (reading.measured) {
            double[] risks = reading.estimates.risks;
            double ofPeak = Math.max(risks[THETA], risks[ALPHA]);
            double ofSlope = Math.max(Math.max(ofPeak, risks[BETA]), keeps(kept, Band.DELTA) ? risks[DELTA] : 0);
            addSpectrum(peakSpectra.at(reading.second), reading, 1 - ofPeak);
            addSpectrum(slopeSpectra.at(reading.second), reading, 1 - ofSlope);
        }
    }

    void clear() {
        bands.clear();
        peakSpectra.clear();
        slopeSpectra.clear();
    }

    boolean measuresAlpha() {
        return keeps(kept, Band.ALPHA) && Band.ALPHA.highHz < topHz;
    }

    /** @param eyesOpen the same channel with the eyes open, if this one is from a guided rest */
    Summary.OfChannel summary(@Nullable ChannelTally eyesOpen) {
        PassBand given = peakSpectra.total(bins) < fewest
                ? PassBand.ALL
                : InputFilter.passBand(meanOf(peakSpectra), binHz, kept);
        Map<Band, Estimate> powers = new EnumMap<>(Band.class);
        for (Band band : BANDS) {
            Estimate power = band.highHz >= topHz
                    ? Estimate.none(WhyNot.RULED_OUT)
                    : within(given, () -> bands.power(BANDS.indexOf(band)), band);
            powers.put(band, power.map(StrictMath::exp));
        }
        Estimate logOdds = keeps(kept, Band.GAMMA) || kept.highHz() >= topHz - binHz
                ? within(given, bands::alphaOverTheRest, Band.DELTA, Band.THETA, Band.ALPHA, Band.BETA)
                : Estimate.none(WhyNot.RULED_OUT);
        SpectrumFit peaks = fitOf(peakSpectra, given);
        SpectrumFit slope = fitOf(slopeSpectra, given);
        Estimate exponent = exponent(slope, given);
        return new Summary.OfChannel(
                name,
                bands.course(),
                powers,
                logOdds.map(log -> 1 / (1 + StrictMath.exp(-log))),
                dominantHz(peaks, given),
                exponent,
                within(given, bands::thetaOverAlpha, Band.THETA, Band.ALPHA).map(StrictMath::exp),
                eyesOpen == null
                        ? null
                        : within(given, () -> bands.power(ALPHA).minus(eyesOpen.bands.power(ALPHA)), Band.ALPHA)
                                .map(StrictMath::exp),
                exponent.exists() ? slope : peaks);
    }

    /** The gains run straight from the middle of one band to the next, since a step would look like a peak. */
    private void addSpectrum(double[] sums, Reading reading, double weight) {
        double[] gains = reading.estimates.gains;
        for (int bin = 0, band = 0; bin < bins; bin++) {
            band += band + 2 < MIDDLES_HZ.length && bin * binHz > MIDDLES_HZ[band + 1] ? 1 : 0;
            double along = (bin * binHz - MIDDLES_HZ[band]) / (MIDDLES_HZ[band + 1] - MIDDLES_HZ[band]);
            double gain = gains[band] + Math.max(0, Math.min(1, along)) * (gains[band + 1] - gains[band]);
            sums[bin] += weight * gain * reading.spectrum[bin];
        }
        sums[bins] += weight;
    }

    private Estimate within(PassBand given, Supplier<Estimate> figure, Band... needed) {
        if (!Arrays.stream(needed).allMatch(band -> keeps(kept, band))) {
            return Estimate.none(WhyNot.RULED_OUT);
        }
        return Arrays.stream(needed).allMatch(band -> keeps(given, band))
                ? figure.get()
                : Estimate.none(WhyNot.FILTERED);
    }

    private Estimate exponent(@Nullable SpectrumFit fit, PassBand given) {
        if (!SpectrumFit.allowsASlope(kept.and(given))) {
            return narrowed();
        }
        return fit == null
                ? Estimate.none(bands.whyTooFew(DELTA, THETA, ALPHA, BETA))
                : slopeSpectra
                        .estimate(fit::exponent, bins)
                        .widenedBy(StrictMath.hypot(bands.doubt(THETA), bands.doubt(BETA)) / LEVER)
                        .unlessWiderThan(WIDEST_EXPONENT, bands.whyUnsure(DELTA, THETA, ALPHA, BETA));
    }

    private Estimate dominantHz(@Nullable SpectrumFit fit, PassBand given) {
        if (fit == null) {
            return SpectrumFit.allowsAPeak(kept.and(given)) ? Estimate.none(bands.whyTooFew(THETA, ALPHA)) : narrowed();
        }
        double[] peaksHz = fit.leadingPeaksHz();
        if (peaksHz.length == 0) {
            return SpectrumFit.allowsASlope(kept.and(given)) ? Estimate.none(WhyNot.NO_PEAK) : narrowed();
        }
        Estimate hz = peakSpectra
                .estimate(spectrum -> fit.centreHz(spectrum, peaksHz[0]), bins)
                .widenedBy(PLACING_HZ);
        for (double rivalHz : peaksHz) {
            hz = hz.reaching(rivalHz);
        }
        return hz.unlessWiderThan(WIDEST_HZ, WhyNot.UNSTEADY)
                .map(end -> Math.max(SpectrumFit.LOWEST_PEAK_HZ, Math.min(SpectrumFit.HIGHEST_PEAK_HZ, end)));
    }

    private Estimate narrowed() {
        return Estimate.none(SpectrumFit.allowsASlope(kept) ? WhyNot.FILTERED : WhyNot.RULED_OUT);
    }

    private @Nullable SpectrumFit fitOf(Batches spectra, PassBand given) {
        double windows = spectra.total(bins);
        return windows < fewest || !SpectrumFit.allowsAPeak(kept.and(given))
                ? null
                : new SpectrumFit(meanOf(spectra), windows, binHz, kept.and(given));
    }

    private double[] meanOf(Batches spectra) {
        double[] total = spectra.total();
        return Arrays.stream(total, 0, bins).map(sum -> sum / total[bins]).toArray();
    }

    private static boolean keeps(PassBand passed, Band band) {
        return passed.keeps(band.lowHz, band.highHz);
    }
}
