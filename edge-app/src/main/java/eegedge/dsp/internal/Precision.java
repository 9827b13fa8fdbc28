package eegedge.dsp.internal;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** The inverse of a covariance, from which channels can be left out. A channel that is out has a row of zeros. */
public final class Precision {
    private final double[][] matrix;
    private final double[] pivotRow;

    public Precision(int size) {
        matrix = new double[size][size];
        pivotRow = new double[size];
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

    public void copyFrom(Precision other) {
        for (int row = 0; row < matrix.length; row++) {
            System.arraycopy(other.matrix[row], 0, matrix[row], 0, matrix.length);
        }
    }

    /** Becomes the inverse of the covariance of the other channels. */
    public void leaveOut(int channel) {
        double pivot = matrix[channel][channel];
        if (pivot > 0) {
            System.arraycopy(matrix[channel], 0, pivotRow, 0, matrix.length);
            for (int row = 0; row < matrix.length; row++) {
                Vectors.addScaled(matrix[row], -pivotRow[row] / pivot, pivotRow, matrix.length);
                matrix[row][channel] = 0;
            }
            Arrays.fill(matrix[channel], 0);
        }
    }

    public void times(double[] vector, double[] out) {
        for (int row = 0; row < matrix.length; row++) {
            out[row] = Vectors.dot(matrix[row], vector, matrix.length);
        }
    }

    /** The square of how far a channel lies from what the others predict, in units of its usual error. */
    public double surprise(int channel, double[] values) {
        double pivot = matrix[channel][channel];
        double weighted = Vectors.dot(matrix[channel], values, matrix.length);
        return pivot > 0 ? weighted * weighted / pivot : 0;
    }
}
