package eegedge.dsp.artifact;

import java.util.Arrays;

/** Solves symmetric positive definite systems up to a fixed size, without allocating. */
final class Cholesky {
    /** The caller fills the lower triangle; {@link #factorize} overwrites it. */
    final double[][] lower;

    private int size;

    Cholesky(int capacity) {
        lower = new double[capacity][];
        Arrays.setAll(lower, i -> new double[i + 1]);
    }

    /** The floor on the pivots holds off rounding when the system is near singular. */
    void factorize(int unknowns) {
        size = unknowns;
        for (int i = 0; i < size; i++) {
            double[] line = lower[i];
            for (int j = 0; j <= i; j++) {
                double[] above = lower[j];
                double sum = line[j];
                for (int k = 0; k < j; k++) {
                    sum -= line[k] * above[k];
                }
                line[j] = j < i ? sum / above[j] : Math.sqrt(Math.max(sum, 1e-12 * line[j]));
            }
        }
    }

    /** Replaces the right-hand side with the solution. */
    void solve(double[] values) {
        for (int i = 0; i < size; i++) {
            double[] line = lower[i];
            double sum = values[i];
            for (int k = 0; k < i; k++) {
                sum -= line[k] * values[k];
            }
            values[i] = sum / line[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] line = lower[i];
            double value = values[i] / line[i];
            values[i] = value;
            for (int k = 0; k < i; k++) {
                values[k] -= line[k] * value;
            }
        }
    }

    void inverseRow(int index, double[] row) {
        Arrays.fill(row, 0, size, 0);
        row[index] = 1;
        solve(row);
    }
}
