package eegedge.stage.internal.gait;

import eegedge.dsp.internal.Phasor;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** The running mean of each channel over a step, as a Fourier series in the step's phase. */
final class MeanStep {
    /** At a usual pace these reach about 14 Hz, and a step has little power beyond. */
    private static final int HARMONICS = 8;

    private static final int TERMS = 2 * HARMONICS;
    private static final double MEMORY_SECONDS = 12;

    /** The first fit counts for this long, and so does the guess of 0 for the overtones. */
    private static final double FIT_SECONDS = 3;

    private static final double GUESS_SECONDS = 1;

    /** By row: a cosine and a sine for each harmonic. */
    private final double[][] termsUv;

    private final double[][] errorsUv;
    private final double[] waves = new double[TERMS];
    private final Phasor unit = new Phasor();
    private final Phasor harmonic = new Phasor();
    private double learnedSeconds;

    MeanStep(int rows) {
        termsUv = new double[rows][TERMS];
        errorsUv = new double[rows][TERMS];
    }

    void start(double[] cosinesUv, double[] sinesUv) {
        for (int row = 0; row < termsUv.length; row++) {
            drop(row);
            termsUv[row][0] = cosinesUv[row];
            termsUv[row][1] = sinesUv[row];
        }
        learnedSeconds = 0;
    }

    void drop(int row) {
        Arrays.fill(termsUv[row], 0);
        Arrays.fill(errorsUv[row], 0);
    }

    /** Sets the phase to which {@link #uv} and {@link #compare} refer. */
    void turnTo(Phasor phase) {
        double size = phase.size();
        unit.set(size > 0 ? phase.re / size : 1, size > 0 ? phase.im / size : 0);
        harmonic.set(1, 0);
        for (int term = 0; term < TERMS; term += 2) {
            harmonic.multiply(unit);
            waves[term] = harmonic.re;
            waves[term + 1] = harmonic.im;
        }
    }

    double uv(int row) {
        return Vectors.dot(termsUv[row], waves, TERMS);
    }

    void fundamental(double[] cosinesUv, double[] sinesUv) {
        for (int row = 0; row < termsUv.length; row++) {
            cosinesUv[row] = termsUv[row][0];
            sinesUv[row] = termsUv[row][1];
        }
    }

    /** Notes by how much a sample exceeded the mean. */
    void compare(int row, double excessUv) {
        Vectors.addScaled(errorsUv[row], excessUv, waves, TERMS);
    }

    /** Moves toward the samples that were compared, which count for so much of their time. */
    void learn(int samples, double countedSeconds) {
        learnedSeconds += countedSeconds;
        double rate = 2 * countedSeconds / samples;
        double ofFundamental = rate / Math.min(MEMORY_SECONDS, FIT_SECONDS + learnedSeconds);
        double ofOvertones = rate / Math.min(MEMORY_SECONDS, GUESS_SECONDS + learnedSeconds);
        for (int row = 0; row < termsUv.length; row++) {
            for (int term = 0; term < TERMS; term++) {
                termsUv[row][term] += (term < 2 ? ofFundamental : ofOvertones) * errorsUv[row][term];
                errorsUv[row][term] = 0;
            }
        }
    }
}
