package eegedge.stage.internal.gait;

import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Phasor;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.linear.Vectors;
import eegedge.stage.internal.across.Panel;

/**
 * Follows the steps. The model is a phasor that turns at the pace and wanders a little, and that each channel shows
 * through the fundamental of its {@link MeanStep}. A Kalman filter estimates it against the brain's covariance.
 */
final class StepTracker {
    // Chosen on resting EEG with generated gaits whose steps vary in length and size.
    private static final double WANDER_PER_SECOND = 0.25;
    private static final double PACE_SECONDS = 1.3;
    private static final double PRESENCE_SECONDS = 0.15;

    /** The brain's slow waves stay alike for this long, so that is how much time makes one observation. */
    private static final double BRAIN_SECONDS = 0.32;

    private static final double BRAIN_MEMORY_SECONDS = 10;

    /** The shares of a usual step at which it counts as absent, as present, and as back after a halt. */
    private static final double ABSENT = 0.2;

    private static final double PRESENT = 0.5;
    private static final double BACK = 0.7;
    private static final double LOADING = 0.01;
    private static final int HOPS_PER_INVERSION = 6;

    /** At the end of the latest sample. A usual step has the size 1. */
    final Phasor phase = new Phasor();

    final Covariance brain;

    private final Panel panel;
    private final double rateHz;
    private final double hopSeconds;
    private final Precision precision;
    private final Phasor sampleTurn = new Phasor();
    private final Phasor halfHopTurn = new Phasor();
    private final double[] cosinesUv;
    private final double[] sinesUv;
    private final double[] errorUv;
    private final double[] weighted;
    private double paceHz;

    /** The variance of the phasor along each axis. It turns so fast that one figure serves for both. */
    private double variance;

    private double shown;
    private double expected;
    private double presence;
    private int hopsSinceInversion;

    StepTracker(Panel panel, double rateHz, double hopSeconds) {
        this.panel = panel;
        this.rateHz = rateHz;
        this.hopSeconds = hopSeconds;
        brain = new Covariance(panel.size, BRAIN_MEMORY_SECONDS / hopSeconds);
        precision = new Precision(panel.size);
        cosinesUv = new double[panel.size];
        sinesUv = new double[panel.size];
        errorUv = new double[panel.size];
        weighted = new double[panel.size];
    }

    void start(double hz) {
        setPace(hz);
        phase.set(1, 0);
        variance = WANDER_PER_SECOND * hopSeconds;
        shown = 0;
        expected = 0;
        presence = 1;
        hopsSinceInversion = HOPS_PER_INVERSION;
    }

    void drop(int row) {
        brain.drop(row);
        hopsSinceInversion = HOPS_PER_INVERSION;
    }

    void advance() {
        phase.multiply(sampleTurn);
    }

    /** From 0 while the wearer is still to 1 while they walk. */
    double presence() {
        return presence;
    }

    /** The multiple of the mean step that is to be taken out. The size that it follows is half noise. */
    double gain() {
        return presence * (1 + phase.size()) / 2;
    }

    /** Takes a hop's means of the signal and of the mean step. */
    void follow(double[] signalUv, double[] stepUv, MeanStep step) {
        if (++hopsSinceInversion >= HOPS_PER_INVERSION) {
            hopsSinceInversion = 0;
            precision.invert(brain, LOADING);
        }
        System.arraycopy(signalUv, 0, errorUv, 0, panel.size);
        Vectors.addScaled(errorUv, -phase.size(), stepUv, panel.size);
        judgePresence(whitened(stepUv, signalUv), whitened(stepUv, stepUv));
        step.fundamental(cosinesUv, sinesUv);
        correct(hopSeconds / BRAIN_SECONDS);
        brain.add(errorUv);
    }

    private void judgePresence(double product, double energy) {
        shown += hopSeconds / PRESENCE_SECONDS * (product - shown);
        expected += hopSeconds / PRESENCE_SECONDS * (energy - expected);
        double share = expected > 0 ? shown / expected : 0;
        presence = presence > 0 || (share > BACK && phase.size() > ABSENT) ? Ramp.between(ABSENT, PRESENT, share) : 0;
    }

    private void correct(double observations) {
        variance += WANDER_PER_SECOND * hopSeconds;
        precision.times(cosinesUv, weighted);
        double ofCosine = observations * Vectors.dot(weighted, cosinesUv, panel.size);
        double shared = observations * Vectors.dot(weighted, sinesUv, panel.size);
        double alongCosine = observations * Vectors.dot(weighted, errorUv, panel.size);
        precision.times(sinesUv, weighted);
        double ofSine = observations * Vectors.dot(weighted, sinesUv, panel.size);
        double alongSine = observations * Vectors.dot(weighted, errorUv, panel.size);
        double a = 1 / variance + ofCosine;
        double d = 1 / variance + ofSine;
        double determinant = a * d - shared * shared;
        double re = (d * alongCosine - shared * alongSine) / determinant;
        double im = (a * alongSine - shared * alongCosine) / determinant;
        variance = (a + d) / 2 / determinant;
        // The means belong to the middle of the hop.
        double laterRe = re * halfHopTurn.re - im * halfHopTurn.im;
        double laterIm = re * halfHopTurn.im + im * halfHopTurn.re;
        double leadRadians = (laterIm * phase.re - laterRe * phase.im) / Math.max(ABSENT, phase.size() * phase.size());
        phase.set(phase.re + laterRe, phase.im + laterIm);
        setPace(paceHz + presence * leadRadians / (2 * Math.PI * PACE_SECONDS));
    }

    private void setPace(double hz) {
        paceHz = Math.max(1 / StepRhythm.LONGEST_STEP_SECONDS, Math.min(1 / StepRhythm.SHORTEST_STEP_SECONDS, hz));
        sampleTurn.setTurn(2 * Math.PI * paceHz / rateHz);
        halfHopTurn.setTurn(Math.PI * paceHz * hopSeconds);
    }

    private double whitened(double[] a, double[] b) {
        precision.times(a, weighted);
        return Vectors.dot(weighted, b, panel.size);
    }
}
