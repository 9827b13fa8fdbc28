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
    /** The samples of a stretch, which begins the reach before the span and ends as long after it. */
    private final int length;
    /** Stretches by row: the signal, its own estimate of the eyes, the model's, and what is left once that is out. */
    private final double[][] inputUv;

    private final double[][] ownUv;
    private final double[][] modelUv;
    private final double[][] leftUv;
    private final double[][] sourcesUv;
    private final Covariance[] brain = new Covariance[BANDS];
    private final Precision[] precisions = new Precision[BANDS];
    private final SpatialWiener wiener;
    private final double[] sum;
    private final double[][] restoredUv;
    private final double[][] bandValues;
    private final double[] variances = new double[EyePatterns.MOST];
    private final double[] recentByModelUv2;
    private final double[] recentAloneUv2;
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
        length = span + 2 * reach;
        sourcesUv = new double[EyePatterns.MOST][length];
        inputUv = new double[panel.size][length];
        ownUv = new double[panel.size][length];
        modelUv = new double[panel.size][length];
        leftUv = new double[panel.size][length];
        wiener = new SpatialWiener(EyePatterns.MOST, panel.size);
        sum = new double[length + 3];
        restoredUv = new double[EyePatterns.MOST][span];
        bandValues = new double[BANDS][panel.size];
        aloneUv2 = new double[panel.size];
        recentByModelUv2 = new double[panel.size];
        recentAloneUv2 = new double[panel.size];
        trust = new double[panel.size];
    }

    /** For a span without the eyes, which shows the brain as it is. */
    void rest(long first) {
        for (int row = 0; row < panel.own; row++) {
            signalUv[row].read(first - reach, length, leftUv[row]);
        }
        splitMiddle();
        learn();
    }

    void correct(long first, boolean byEog) {
        if (eyes.count() == 0 || areAllSources()) {
            return;
        }
        subtractSources(first);
        splitMiddle();
        double trusted = weighTrust();
        if (trusted > 0.5) {
            learn();
        }
        for (double[] restored : restoredUv) {
            Arrays.fill(restored, 0);
        }
        if (trusted > 0 && !byEog) {
            predictBrain();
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
        for (int row = 0; row < panel.size; row++) {
            signalUv[row].read(first - reach, length, inputUv[row]);
            foundUv[row].read(first - reach, length, ownUv[row]);
        }
        for (int k = 0; k < EyePatterns.MOST; k++) {
            Vectors.mix(sourcesUv[k], eyes.directions[k], ownUv, k < eyes.count() ? panel.size : 0, length);
        }
        for (int row = 0; row < panel.own; row++) {
            model(row, ownShare(row));
            subtract(inputUv[row], eyes.isLinked(row) ? modelUv[row] : ownUv[row], leftUv[row]);
        }
    }

    /** Glances sideways can be too weak beside the blinks to be a source, and then a channel's own estimate holds more. */
    private double ownShare(int row) {
        int at = length / 2;
        double byModel = inputUv[row][at] - pattern(0, row) * sourcesUv[0][at] - pattern(1, row) * sourcesUv[1][at];
        double alone = inputUv[row][at] - ownUv[row][at];
        recentByModelUv2[row] += (byModel * byModel - recentByModelUv2[row]) / RECENT_HOPS;
        recentAloneUv2[row] += (alone * alone - recentAloneUv2[row]) / RECENT_HOPS;
        return eyes.isSource(row)
                ? Ramp.between(FULL_MODEL_EXCESS, NO_MODEL_EXCESS, recentByModelUv2[row] / (recentAloneUv2[row] + 1e-9))
                : 0;
    }

    private double pattern(int source, int row) {
        return source < eyes.count() ? eyes.patterns[source][row] : 0;
    }

    private void model(int row, double ownShare) {
        double[] model = modelUv[row];
        double[] own = ownUv[row];
        double[] first = sourcesUv[0];
        double[] second = sourcesUv[1];
        double ofFirst = (1 - ownShare) * pattern(0, row);
        double ofSecond = (1 - ownShare) * pattern(1, row);
        for (int i = 0; i < model.length; i++) {
            model[i] = ofFirst * first[i] + ofSecond * second[i] + ownShare * own[i];
        }
    }

    private static void subtract(double[] whole, double[] part, double[] rest) {
        for (int i = 0; i < rest.length; i++) {
            rest[i] = whole[i] - part[i];
        }
    }

    private void splitMiddle() {
        for (int row = 0; row < panel.own; row++) {
            for (int band = 0; band < BANDS; band++) {
                bandValues[band][row] = panel.isMember(row) ? bands[band].after(leftUv[row], span / 2) : 0;
            }
        }
    }

    private void learn() {
        for (int band = 0; band < BANDS; band++) {
            brain[band].add(bandValues[band]);
        }
    }

    /** Sets each row's trust in the model, and gives the least among the sources: a pop there must not be spread. */
    private double weighTrust() {
        double trusted = 1;
        checks++;
        for (int row = 0; row < panel.own; row++) {
            double byModel = 0;
            double alone = 0;
            double[] input = inputUv[row];
            double[] estimate = ownUv[row];
            double[] left = leftUv[row];
            for (int at = reach; at < reach + span; at++) {
                double own = input[at] - estimate[at];
                byModel += left[at] * left[at];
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

    private void predictBrain() {
        boolean invert = ++hopsSinceInversion >= HOPS_PER_INVERSION;
        hopsSinceInversion = invert ? 0 : hopsSinceInversion;
        for (int band = 0; band < BANDS; band++) {
            if (invert) {
                precisions[band].invert(brain[band], LOADING);
            }
            for (int k = 0; k < eyes.count(); k++) {
                variances[k] = lostPower(band, k);
            }
            wiener.design(eyes.patterns, variances, eyes.count(), precisions[band]);
            for (int k = 0; k < eyes.count(); k++) {
                Vectors.mix(sum, wiener.weights[k], leftUv, panel.own, length);
                bands[band].filterInPlace(sum, span);
                Vectors.addScaled(restoredUv[k], 1, sum, span);
            }
        }
    }

    /** The error of a Wiener filter that knows the powers of the source and of the brain along it. */
    private double lostPower(int band, int source) {
        double eyePower = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            double value = bands[band].after(sourcesUv[source], quarter * (span - 1) / 3);
            eyePower += value * value / 4;
        }
        double brainPower = brain[band].along(eyes.directions[source]);
        return 1e-9 + LOST_BRAIN * brainPower * eyePower / (brainPower + eyePower + 1e-9);
    }

    private void write(int row, long first, double share) {
        Lane lane = panel.lanes[row];
        // The sources' error reaches a channel as weakly as the eyes do, and is no larger where they are large.
        double spread = eyes.isSource(row)
                ? SOURCE_DOUBT
                : Math.min(
                        SOURCE_DOUBT, SPREAD_DOUBT * Math.abs(eyes.patterns[0][row]) / eyes.largestOfFirst(panel.own));
        double ofFirst = pattern(0, row);
        double ofSecond = pattern(1, row);
        for (int offset = 0; offset < span; offset++) {
            double eye = modelUv[row][reach + offset];
            double restored = ofFirst * restoredUv[0][offset] + ofSecond * restoredUv[1][offset];
            double weight = share * stage.fade(offset);
            double found = ownUv[row][reach + offset];
            lane.subtract(first + offset, weight * (eye + restored - found), weight * (spread * eye - found), 0);
        }
    }
}
