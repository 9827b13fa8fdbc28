package eegedge.summary.internal;

import eegedge.feature.Band;
import eegedge.feature.internal.BandEstimates;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The mean powers of one channel, as natural logarithms.
 *
 * <p>The model is that a window's power is the true one times an error, whose likely size the verdicts' network gives. Each
 * window is corrected by that, and weighs 1 - risk². The square keeps a strong rhythm, whose risk is a little raised, from
 * counting for less. What may be left of the errors does not average out, so it widens the interval of chance.
 */
final class BandTally {
    static final List<Band> BANDS = List.of(Band.values());
    static final int DELTA = BANDS.indexOf(Band.DELTA);
    static final int THETA = BANDS.indexOf(Band.THETA);
    static final int ALPHA = BANDS.indexOf(Band.ALPHA);
    static final int BETA = BANDS.indexOf(Band.BETA);

    /** Stands beside the bands' positions for alpha's share. */
    private static final int SHARE = BANDS.size();

    /** A window is usable if it is more likely right than wrong. */
    static final double USABLE_RISK = 0.5;

    /** An interval whose ends are tenfold apart says nothing. */
    static final double WIDEST = StrictMath.log(10);

    // The first column of each kind. The others follow by band.
    private static final int USABLE = 0;
    private static final int WEIGHT = SHARE + 1;
    private static final int POWER = WEIGHT + BANDS.size();
    private static final int DOUBT = POWER + BANDS.size();
    private static final int DISCOUNTED = DOUBT + BANDS.size();
    private static final int DISCOUNTED_WEIGHT = DISCOUNTED + BANDS.size();
    private static final int UNTOUCHED = DISCOUNTED_WEIGHT + BANDS.size();

    private final Batches sums;
    private final Losses[] losses =
            Stream.generate(Losses::new).limit(SHARE + 1).toArray(Losses[]::new);
    private final int fewest;

    BandTally(double windowSeconds) {
        sums = new Batches(UNTOUCHED + 1, windowSeconds);
        fewest = Batches.fewestRows(windowSeconds);
    }

    static double weightAt(double risk) {
        return 1 - risk * risk;
    }

    static boolean isAlphaUsable(Reading reading) {
        return reading.measured && reading.estimates.risks[ALPHA] < USABLE_RISK;
    }

    void add(Reading reading) {
        BandEstimates estimates = reading.estimates;
        double[] row = sums.at(reading.second);
        for (int band = 0; band <= SHARE; band++) {
            double risk = band == SHARE ? estimates.riskOfShare : estimates.risks[band];
            if (reading.measured && risk < USABLE_RISK) {
                row[USABLE + band]++;
                losses[band].kept();
            } else {
                losses[band].lost(reading.causeAt(risk));
            }
            if (reading.measured && band < SHARE) {
                row[WEIGHT + band] += weightAt(risk);
                row[POWER + band] += weightAt(risk) * estimates.powersUv2[band];
                row[DOUBT + band] += weightAt(risk) * estimates.doubts[band];
                row[DISCOUNTED + band] += risk < USABLE_RISK
                        ? estimates.powersUv2[band] * (1 / estimates.gains[band] - weightAt(risk))
                        : 0;
                row[DISCOUNTED_WEIGHT + band] += risk < USABLE_RISK ? 1 - weightAt(risk) : 0;
            }
        }
        row[UNTOUCHED] += reading.untouched && isAlphaUsable(reading) ? 1 : 0;
    }

    void clear() {
        sums.clear();
        for (Losses ofBand : losses) {
            ofBand.clear();
        }
    }

    /** Windows start a second apart. */
    int usableSeconds() {
        return (int) sums.total(USABLE + ALPHA);
    }

    Summary.Course course() {
        return new Summary.Course(
                sums.firstSecond(),
                sums.batchSeconds(),
                boxed(sums.course(USABLE + ALPHA)),
                boxed(sums.course(UNTOUCHED)));
    }

    Estimate power(int band) {
        return figure(total -> StrictMath.log(mean(total, band)), doubt(band), band)
                .alsoShiftedBy(ifAllBrain(band));
    }

    Estimate thetaOverAlpha() {
        return figure(
                total -> StrictMath.log(mean(total, THETA) / mean(total, ALPHA)),
                StrictMath.hypot(doubt(THETA), doubt(ALPHA)),
                scarcest(THETA, ALPHA));
    }

    Estimate alphaOverTheRest() {
        double[] total = sums.total();
        double ofTheRest =
                others().mapToDouble(band -> mean(total, band) * doubt(band)).sum() / rest(total);
        int[] needed = IntStream.concat(IntStream.of(SHARE, ALPHA), others().filter(band -> total[WEIGHT + band] == 0))
                .toArray();
        return figure(
                sum -> StrictMath.log(mean(sum, ALPHA) / rest(sum)),
                StrictMath.hypot(doubt(ALPHA), ofTheRest),
                scarcest(needed));
    }

    /** How the logarithm would move if the usable windows were right as measured, as those of a strong rhythm are. */
    double ifAllBrain(int band) {
        double[] total = sums.total();
        double asMeasured = (total[POWER + band] + total[DISCOUNTED + band])
                / (total[WEIGHT + band] + total[DISCOUNTED_WEIGHT + band]);
        return StrictMath.log(asMeasured / mean(total, band));
    }

    double doubt(int band) {
        return sums.total(DOUBT + band) / sums.total(WEIGHT + band);
    }

    /** Why a figure that needs all of these bands has too few windows. */
    WhyNot whyTooFew(int... bands) {
        return losses[scarcest(bands)].commonest(fewest / 2, WhyNot.TOO_SHORT);
    }

    /** Why one that has enough is too unsure. */
    WhyNot whyUnsure(int... bands) {
        int band = scarcest(bands);
        return losses[band].commonest((int) sums.total(USABLE + band) / 10 + 1, WhyNot.UNSTEADY);
    }

    private Estimate figure(ToDoubleFunction<double[]> ofSums, double doubt, int band) {
        return sums.total(USABLE + band) < fewest
                ? Estimate.none(whyTooFew(band))
                : sums.estimate(ofSums, band == SHARE ? USABLE + SHARE : WEIGHT + band)
                        .ofLogarithm()
                        .widenedBy(doubt)
                        .unlessWiderThan(WIDEST, whyUnsure(band));
    }

    private int scarcest(int... bands) {
        return IntStream.of(bands)
                .reduce((one, other) -> sums.total(USABLE + other) < sums.total(USABLE + one) ? other : one)
                .orElseThrow();
    }

    private static double mean(double[] total, int band) {
        return total[POWER + band] / total[WEIGHT + band];
    }

    private static double rest(double[] total) {
        return others().mapToDouble(band -> mean(total, band)).sum();
    }

    private static IntStream others() {
        return IntStream.range(0, BANDS.size()).filter(band -> band != ALPHA);
    }

    private static List<Integer> boxed(double[] counts) {
        return IntStream.range(0, counts.length).mapToObj(i -> (int) counts[i]).toList();
    }
}
