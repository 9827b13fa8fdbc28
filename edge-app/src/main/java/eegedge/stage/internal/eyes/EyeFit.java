package eegedge.stage.internal.eyes;

import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.internal.SpatialWiener;
import eegedge.dsp.internal.SymmetricFir;
import eegedge.dsp.linear.Vectors;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.across.AcrossStage;
import eegedge.stage.internal.across.Panel;
import java.util.Arrays;

/** The correction of {@link EyesStage} for one span of two hops. */
final class EyeFit {
    static final double REACH_SECONDS = 0.1;

    /** The EEG that is put back is predicted in two bands, since delta and theta spread differently. */
    private static final double[] CORNERS_HZ = {3, 11};

    private static final int BANDS = CORNERS_HZ.length;
    private static final double MEMORY_HOPS = 400;
    private static final double LOADING = 0.005;
    /** A channel's own estimate loses up to this many times the brain's power in a band. */
    private static final double LOST_BRAIN = 1.5;
    /** Where the model leaves a channel with this many times the power that it usually has, the model is wrong. */
    private static final double DOUBTFUL_EXCESS = 5;

    private static final double WRONG_EXCESS = 2.5 * DOUBTFUL_EXCESS;
    /** With the other channels' help, a source's own channels are in this much of the doubt that they were alone. */
    private static final double SOURCE_DOUBT = 0.7;
    /** The brain that a source took for the eyes shows on the other channels too, so there it costs more. */
    private static final double SPREAD_DOUBT = 2;

    /** What the model leaves of a source's channel, over what its own estimate leaves. That also takes some brain. */
    private static final double FULL_MODEL_EXCESS = 1.15;

    private static final double NO_MODEL_EXCESS = 1.45;
    private static final double RECENT_HOPS = 150;

    private static final int HOPS_PER_INVERSION = 8;

    private final AcrossStage stage;
    private final Panel panel;
    private final EyePatterns eyes;
    private final Trace[] signalUv;
    private final Trace[] foundUv;
    private final int reach;
    private final int span;
    private final SymmetricFir[] bands = new SymmetricFir[BANDS];
    /** The sources, and by row what is left once they are taken out. Both start the reach before the span. */
    private final Trace[] sourcesUv;

    private final Trace[] leftUv;
    private final Covariance[] brain = new Covariance[BANDS];
    private final Precision[] precisions = new Precision[BANDS];
    private final SpatialWiener wiener;
    private final Trace predictedUv;
    private final Trace predictedBandUv;
    private final double[] stretch;
    private final double[] sum;
    private final double[][] restoredUv;
    private final double[][] bandValues;
    private final double[] variances = new double[EyePatterns.MOST];
    private final double[] recentByModelUv2;
    private final double[] recentAloneUv2;
    private final double[] ownShares;
    private final double[] trust;
    private final double[] aloneUv2;
    private long checks;
    private int hopsSinceInversion = HOPS_PER_INVERSION;

    EyeFit(AcrossStage stage, EyePatterns eyes, Trace[] signalUv, Trace[] foundUv) {
        this.stage = stage;
        this.eyes = eyes;
        this.signalUv = signalUv;
        this.foundUv = foundUv;
        panel = stage.panel;
        reach = (int) Math.max(1, Math.round(REACH_SECONDS * stage.rateHz));
        span = 2 * stage.timing.hop();
        bands[0] = SymmetricFir.lowPass(CORNERS_HZ[0], reach, stage.rateHz);
        bands[1] = SymmetricFir.lowPass(CORNERS_HZ[1], reach, stage.rateHz).less(bands[0]);
        Arrays.setAll(brain, band -> new Covariance(panel.size, MEMORY_HOPS));
        Arrays.setAll(precisions, band -> new Precision(panel.size));
        sourcesUv = AcrossStage.traces(EyePatterns.MOST, span + 2 * reach);
        leftUv = AcrossStage.traces(panel.size, span + 2 * reach);
        wiener = new SpatialWiener(EyePatterns.MOST, panel.size);
        predictedUv = new Trace(span + 2 * reach);
        predictedBandUv = new Trace(span);
        stretch = new double[span + 2 * reach];
        sum = new double[stretch.length];
        restoredUv = new double[EyePatterns.MOST][span];
        bandValues = new double[BANDS][panel.size];
        aloneUv2 = new double[panel.size];
        recentByModelUv2 = new double[panel.size];
        recentAloneUv2 = new double[panel.size];
        ownShares = new double[panel.size];
        trust = new double[panel.size];
    }

    /** For a span without the eyes, which shows the brain as it is. */
    void rest(long first) {
        splitMiddle(signalUv, first);
        learn();
    }

    void correct(long first, boolean byEog) {
        if (eyes.count() == 0 || areAllSources()) {
            return;
        }
        subtractSources(first);
        splitMiddle(leftUv, first);
        double trusted = weighTrust(first);
        if (trusted > 0.5) {
            learn();
        }
        for (double[] restored : restoredUv) {
            Arrays.fill(restored, 0);
        }
        if (trusted > 0 && !byEog) {
            predictBrain(first);
        }
        for (int row = 0; trusted > 0 && row < panel.own; row++) {
            if (eyes.isLinked(row) && trust[row] > 0) {
                write(row, first, trusted * trust[row]);
            }
        }
    }

    void drop(int row) {
        for (Covariance covariance : brain) {
            covariance.drop(row);
        }
        hopsSinceInversion = HOPS_PER_INVERSION;
    }

    void clear() {
        checks = 0;
        for (Covariance covariance : brain) {
            covariance.clear();
        }
        hopsSinceInversion = HOPS_PER_INVERSION;
    }

    /** Then there is no channel to carry the eyes to, and none that knows the brain beneath them. */
    private boolean areAllSources() {
        for (int row = 0; row < panel.size; row++) {
            if (panel.isMember(row) && !eyes.isSource(row)) {
                return false;
            }
        }
        return true;
    }

    private void subtractSources(long first) {
        for (long at = first - reach; at < first + span + reach; at++) {
            for (int k = 0; k < eyes.count(); k++) {
                double source = 0;
                for (int row = 0; row < panel.size; row++) {
                    source += eyes.directions[k][row] * foundUv[row].get(at);
                }
                sourcesUv[k].set(at, source);
            }
        }
        weighOwnEstimates(first + span / 2);
        for (long at = first - reach; at < first + span + reach; at++) {
            for (int row = 0; row < panel.own; row++) {
                leftUv[row].set(
                        at, signalUv[row].get(at) - (eyes.isLinked(row) ? modelled(row, at) : foundUv[row].get(at)));
            }
        }
    }

    /** Glances sideways can be too weak beside the blinks to be a source, and then a channel's own estimate holds more. */
    private void weighOwnEstimates(long at) {
        for (int row = 0; row < panel.own; row++) {
            double byModel = signalUv[row].get(at) - ofSources(row, at);
            double alone = signalUv[row].get(at) - foundUv[row].get(at);
            recentByModelUv2[row] += (byModel * byModel - recentByModelUv2[row]) / RECENT_HOPS;
            recentAloneUv2[row] += (alone * alone - recentAloneUv2[row]) / RECENT_HOPS;
            ownShares[row] = eyes.isSource(row)
                    ? Ramp.between(
                            FULL_MODEL_EXCESS, NO_MODEL_EXCESS, recentByModelUv2[row] / (recentAloneUv2[row] + 1e-9))
                    : 0;
        }
    }

    private double modelled(int row, long at) {
        return (1 - ownShares[row]) * ofSources(row, at) + ownShares[row] * foundUv[row].get(at);
    }

    private double ofSources(int row, long at) {
        double first = eyes.patterns[0][row] * sourcesUv[0].get(at);
        return eyes.count() > 1 ? first + eyes.patterns[1][row] * sourcesUv[1].get(at) : first;
    }

    private void splitMiddle(Trace[] rows, long first) {
        for (int row = 0; row < panel.own; row++) {
            for (int band = 0; band < BANDS; band++) {
                bandValues[band][row] = panel.isMember(row) ? bands[band].at(rows[row], first + span / 2) : 0;
            }
        }
    }

    private void learn() {
        for (int band = 0; band < BANDS; band++) {
            brain[band].add(bandValues[band]);
        }
    }

    /** Sets each row's trust in the model, and gives the least among the sources: a pop there must not be spread. */
    private double weighTrust(long first) {
        double trusted = 1;
        checks++;
        for (int row = 0; row < panel.own; row++) {
            double byModel = 0;
            double alone = 0;
            for (long at = first; at < first + span; at++) {
                double own = signalUv[row].get(at) - foundUv[row].get(at);
                byModel += leftUv[row].get(at) * leftUv[row].get(at);
                alone += own * own;
            }
            // The brain's covariance is learned through the model, so it cannot be what checks the model.
            aloneUv2[row] += (alone / span - aloneUv2[row]) / Math.min((double) checks, MEMORY_HOPS);
            double usual = span * Math.min(aloneUv2[row], brain[0].get(row, row) + brain[1].get(row, row));
            trust[row] = panel.isMember(row)
                    ? Ramp.between(WRONG_EXCESS, DOUBTFUL_EXCESS, byModel / Math.max(alone, usual))
                    : 0;
            trusted = eyes.isSource(row) ? Math.min(trusted, trust[row]) : trusted;
        }
        return trusted;
    }

    private void predictBrain(long first) {
        boolean invert = ++hopsSinceInversion >= HOPS_PER_INVERSION;
        hopsSinceInversion = invert ? 0 : hopsSinceInversion;
        for (int band = 0; band < BANDS; band++) {
            if (invert) {
                precisions[band].invert(brain[band], LOADING);
            }
            for (int k = 0; k < eyes.count(); k++) {
                variances[k] = lostPower(band, k, first);
            }
            wiener.design(eyes.patterns, variances, eyes.count(), precisions[band]);
            for (int k = 0; k < eyes.count(); k++) {
                int length = span + 2 * reach;
                Arrays.fill(sum, 0);
                for (int row = 0; row < panel.own; row++) {
                    leftUv[row].read(first - reach, length, stretch);
                    Vectors.addScaled(sum, wiener.weights[k][row], stretch, length);
                }
                predictedUv.write(first - reach, length, sum);
                bands[band].filter(predictedUv, first, first + span, predictedBandUv);
                for (int offset = 0; offset < span; offset++) {
                    restoredUv[k][offset] += predictedBandUv.get(first + offset);
                }
            }
        }
    }

    /** The error of a Wiener filter that knows the powers of the source and of the brain along it. */
    private double lostPower(int band, int source, long first) {
        double eyePower = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            double value = bands[band].at(sourcesUv[source], first + (long) quarter * (span - 1) / 3);
            eyePower += value * value / 4;
        }
        double brainPower = 0;
        double[] direction = eyes.directions[source];
        for (int row = 0; row < panel.own; row++) {
            for (int column = 0; column < panel.own; column++) {
                brainPower += direction[row] * direction[column] * brain[band].get(row, column);
            }
        }
        return 1e-9 + LOST_BRAIN * brainPower * eyePower / (brainPower + eyePower + 1e-9);
    }

    private void write(int row, long first, double share) {
        Lane lane = panel.lanes[row];
        // The sources' error reaches a channel as weakly as the eyes do, and is no larger where they are large.
        double spread = eyes.isSource(row)
                ? SOURCE_DOUBT
                : Math.min(
                        SOURCE_DOUBT, SPREAD_DOUBT * Math.abs(eyes.patterns[0][row]) / eyes.largestOfFirst(panel.own));
        for (int offset = 0; offset < span; offset++) {
            long at = first + offset;
            double eye = modelled(row, at);
            double restored = 0;
            for (int k = 0; k < eyes.count(); k++) {
                restored += eyes.patterns[k][row] * restoredUv[k][offset];
            }
            double weight = share * stage.fade(offset);
            double found = foundUv[row].get(at);
            lane.subtract(at, weight * (eye + restored - found), weight * (spread * eye - found), 0);
        }
    }
}
