package eegedge.dsp.internal;

import eegedge.dsp.linear.Vectors;

/** The inverse of a covariance. A channel without variance has a row of zeros. */
public final class Precision {
    private final double[][] matrix;

    public Precision(int size) {
        matrix = new double[size][size];
    }

    /**
     * Inverts by Gauss-Jordan elimination, which a positive definite matrix allows without pivoting.
     *
     * @param loading the share of each variance that counts as the channel's own noise, which bounds the weights
     */
    public void invert(Covariance covariance, double loading) {
        covariance.copyTo(matrix);
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] *= 1 + loading;
        }
        for (int pivot = 0; pivot < matrix.length; pivot++) {
            double[] line = matrix[pivot];
            double inverse = line[pivot] > 1e-12 ? 1 / line[pivot] : 0;
            line[pivot] = 1;
            Vectors.scale(line, inverse, line.length);
            for (int row = 0; row < matrix.length; row++) {
                if (row != pivot) {
                    double factor = matrix[row][pivot];
                    matrix[row][pivot] = 0;
                    Vectors.addScaled(matrix[row], -factor, line, line.length);
                }
            }
        }
    }

    public void times(double[] vector, double[] out) {
        Vectors.dots(matrix, matrix.length, vector, matrix.length, out);
    }
}
