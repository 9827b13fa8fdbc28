package eegedge.stage.internal.gait;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Components;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Phasor;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.linear.Vectors;
import eegedge.stage.internal.across.AcrossStage;
import eegedge.stage.internal.across.Panel;

/**
 * Fits the swing that the {@link StepWatch} has found. The model is a sine that several channels share, with an overtone
 * at twice its pace, which the brain's slow rhythms and a generator's waves lack. It sees one mean of each channel for
 * each hop.
 */
final class StepFit {
    private static final double FITTED_SECONDS = 5;

    /** A rhythm's period is known to about this share, and the fit tries so many paces to each side. */
    private static final double PACE_REACH = 0.09;

    private static final int PACE_STEPS = 9;

    /** The overtone must have this many times the power that lies beside it. Resting EEG gives about 1. */
    private static final double LEAST_OVERTONE = 4;

    private static final double BESIDE_OVERTONE = 0.3;

    /**
     * A swing of over this rms that is mostly one pattern on the scalp may be slow spike-and-wave, which must stay.
     * Against a far reference that has one sign, so a pattern of both signs must be twice as large.
     */
    private static final double DISCHARGE_RMS_UV = 30;

    private static final double DISCHARGE_SHARE = 0.85;
    private static final double LOADING = 0.01;

    /** By row, the swing at the pace itself, as a cosine and a sine whose phase is 0 at the end of the latest hop. */
    final double[] cosinesUv;

    final double[] sinesUv;

    private final Panel panel;
    private final double hopHz;
    private final StepWatch watch;
    private final Trace[] meansUv;
    private final double[] cosine;
    private final double[] sine;
    private final double[] values;
    private final double[] weighted;
    private final Covariance covariance;
    private final Precision precision;
    private final Components components;
    private final Phasor phase = new Phasor();
    private final Phasor turn = new Phasor();
    private long hops;
    private long spareUntil;
    private double paceHz;

    StepFit(Panel panel, StepWatch watch, double hopHz) {
        this.panel = panel;
        this.hopHz = hopHz;
        this.watch = watch;
        cosine = new double[(int) (FITTED_SECONDS * hopHz)];
        sine = new double[cosine.length];
        meansUv = AcrossStage.traces(panel.size, cosine.length);
        cosinesUv = new double[panel.size];
        sinesUv = new double[panel.size];
        values = new double[panel.size];
        weighted = new double[panel.size];
        covariance = new Covariance(panel.size, cosine.length);
        precision = new Precision(panel.size);
        components = new Components(panel.size);
    }

    double paceHz() {
        return paceHz;
    }

    void take(double[] hopMeansUv) {
        for (int row = 0; row < panel.size; row++) {
            meansUv[row].set(hops, hopMeansUv[row]);
        }
        hops++;
    }

    /** Whether enough members keep time, as the watch last saw them. */
    boolean hearsSteps() {
        int sure = 0;
        double best = 0;
        for (int row = 0; row < panel.size; row++) {
            int channel = panel.lanes[row].channel;
            sure += panel.isMember(row) && watch.isSure(channel) ? 1 : 0;
            if (panel.isMember(row) && watch.isSure(channel) && watch.periodicity(channel) > best) {
                best = watch.periodicity(channel);
                paceHz = watch.paceHz(channel);
            }
        }
        return StepWatch.isWalking(sure, panel.members()) && hops >= cosine.length;
    }

    /** Fits the swing that was just heard, and says whether it is a gait. If so, it gives the brain what is left. */
    boolean fit(Covariance brain) {
        covariance.clear();
        for (int i = 0; i < cosine.length; i++) {
            covariance.add(meansAt(i));
        }
        // The edge of a discharge is smaller than its middle, so the suspicion lasts.
        spareUntil = mayBeADischarge() ? hops + (long) (StepWatch.AGAIN_SECONDS * hopHz) : spareUntil;
        if (hops < spareUntil) {
            return false;
        }
        precision.invert(covariance, LOADING);
        double guessHz = paceHz;
        double best = 0;
        for (int step = -PACE_STEPS; step <= PACE_STEPS; step++) {
            double hz = guessHz * (1 + PACE_REACH * step / PACE_STEPS);
            double power = fitAt(hz);
            paceHz = power > best ? hz : paceHz;
            best = Math.max(best, power);
        }
        double beside = (fitAt((2 - BESIDE_OVERTONE) * paceHz) + fitAt((2 + BESIDE_OVERTONE) * paceHz)) / 2;
        if (fitAt(2 * paceHz) < LEAST_OVERTONE * beside) {
            return false;
        }
        fitAt(paceHz);
        brain.clear();
        for (int i = 0; i < cosine.length; i++) {
            Vectors.addScaled(meansAt(i), -cosine[i], cosinesUv, panel.size);
            Vectors.addScaled(values, -sine[i], sinesUv, panel.size);
            brain.add(values);
        }
        return true;
    }

    void restart() {
        hops = 0;
        spareUntil = 0;
        for (int row = 0; row < panel.size; row++) {
            drop(row);
        }
    }

    void drop(int row) {
        meansUv[row].clear();
    }

    private double[] meansAt(int position) {
        for (int row = 0; row < panel.size; row++) {
            values[row] = meansUv[row].get(hops - cosine.length + position);
        }
        return values;
    }

    private boolean isPeriodic(int row) {
        return watch.isPeriodic(panel.lanes[row].channel);
    }

    private boolean mayBeADischarge() {
        double total = 0;
        double largest = 0;
        for (int row = 0; row < panel.size; row++) {
            for (int column = 0; column < panel.size; column++) {
                components.matrix[row][column] =
                        isPeriodic(row) && isPeriodic(column) ? covariance.get(row, column) : 0;
            }
            total += components.matrix[row][row];
            largest = Math.max(largest, components.matrix[row][row]);
        }
        double share = components.take(weighted) / total;
        double sum = 0;
        double sizes = 0;
        for (double weight : weighted) {
            sum += weight;
            sizes += Math.abs(weight);
        }
        return share > DISCHARGE_SHARE && Math.sqrt(largest) > (2 - Math.abs(sum) / sizes) * DISCHARGE_RMS_UV;
    }

    /** Fits a sine of this frequency to each row, and gives its power in the whitened channels. */
    private double fitAt(double hz) {
        phase.setTurn(-Math.PI * hz / hopHz);
        turn.setTurn(-2 * Math.PI * hz / hopHz);
        for (int i = cosine.length - 1; i >= 0; i--) {
            cosine[i] = phase.re;
            sine[i] = phase.im;
            phase.multiply(turn);
        }
        for (int row = 0; row < panel.size; row++) {
            cosinesUv[row] = 2 * meansUv[row].dot(hops - cosine.length, cosine, cosine.length) / cosine.length;
            sinesUv[row] = 2 * meansUv[row].dot(hops - cosine.length, sine, cosine.length) / cosine.length;
        }
        precision.times(cosinesUv, weighted);
        double power = Vectors.dot(cosinesUv, weighted, panel.size);
        precision.times(sinesUv, weighted);
        return power + Vectors.dot(sinesUv, weighted, panel.size);
    }
}
