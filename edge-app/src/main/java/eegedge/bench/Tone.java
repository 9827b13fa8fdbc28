package eegedge.bench;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A sine and its harmonics, fitted by least squares together with an offset and a drift. Unlike a spectrum's peak, it
 * needs no whole number of cycles, and steps over samples that are NaN. With too few samples its figures are NaN.
 *
 * @param cyclesPerSample the frequency
 * @param amplitude the fundamental's peak
 * @param harmonics the root of the summed squares of the harmonics' peaks
 * @param residualRms what the fit leaves
 */
record Tone(double cyclesPerSample, double amplitude, double harmonics, double residualRms) {
    private static final double SEARCH_RANGE = 0.2;
    private static final int SEARCH_STEPS = 24;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int TREND_TERMS = 2;

    /** The strongest sine within 20 % of the expected frequency. */
    static Tone find(double[] samples, double expectedCyclesPerSample, int highestHarmonic) {
        Spectrum spectrum = new Spectrum(samples);
        double peak = spectrum.peakBetween(
                expectedCyclesPerSample * (1 - SEARCH_RANGE), expectedCyclesPerSample * (1 + SEARCH_RANGE));
        double low = peak - spectrum.cyclesPerSamplePerBin();
        double high = peak + spectrum.cyclesPerSamplePerBin();
        for (int step = 0; step < SEARCH_STEPS; step++) {
            double lower = high - GOLDEN * (high - low);
            double upper = low + GOLDEN * (high - low);
            if (at(samples, lower, 1).residualRms < at(samples, upper, 1).residualRms) {
                high = upper;
            } else {
                low = lower;
            }
        }
        double found = (low + high) / 2;
        return at(samples, found, Math.max(1, Math.min(highestHarmonic, (int) (0.49 / found))));
    }

    /** What is left once offset and drift are taken out. */
    static double rmsAboutTrend(double[] samples) {
        return at(samples, 0, 0).residualRms;
    }

    static Tone at(double[] samples, double cyclesPerSample, int highestHarmonic) {
        int terms = TREND_TERMS + 2 * highestHarmonic;
        DMatrixRMaj gram = new DMatrixRMaj(terms, terms);
        DMatrixRMaj projections = new DMatrixRMaj(terms, 1);
        double[] basis = new double[terms];
        double mean = Numbers.mean(samples);
        double energy = 0;
        int used = 0;
        for (int i = 0; i < samples.length; i++) {
            if (Double.isNaN(samples[i])) {
                continue;
            }
            fillBasis(basis, (double) i / samples.length, 2 * Math.PI * cyclesPerSample * i);
            double value = samples[i] - mean;
            for (int row = 0; row < terms; row++) {
                projections.data[row] += basis[row] * value;
                for (int column = 0; column < terms; column++) {
                    gram.data[row * terms + column] += basis[row] * basis[column];
                }
            }
            energy += value * value;
            used++;
        }
        DMatrixRMaj weights = new DMatrixRMaj(terms, 1);
        if (used < Math.max(terms, samples.length / 2) || !CommonOps_DDRM.solve(gram, projections, weights)) {
            return new Tone(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        int fundamentalEnd = Math.min(terms, TREND_TERMS + 2);
        return new Tone(
                cyclesPerSample,
                norm(weights.data, TREND_TERMS, fundamentalEnd),
                norm(weights.data, fundamentalEnd, terms),
                Math.sqrt(Math.max(0, energy - CommonOps_DDRM.dot(weights, projections)) / used));
    }

    private static void fillBasis(double[] basis, double progress, double phase) {
        basis[0] = 1;
        basis[1] = progress - 0.5;
        for (int harmonic = 1; 2 * harmonic < basis.length; harmonic++) {
            basis[2 * harmonic] = Math.cos(harmonic * phase);
            basis[2 * harmonic + 1] = Math.sin(harmonic * phase);
        }
    }

    private static double norm(double[] values, int from, int to) {
        return Math.sqrt(Arrays.stream(values, from, to).map(x -> x * x).sum());
    }
}
