package eegedge.dsp.internal;

import eegedge.dsp.linear.Vectors;

/** The strongest directions of a covariance, one after another, by power iteration. */
public final class Components {
    /** Enough where the directions differ in strength. Where they do not, any mixture of them serves as well. */
    private static final int ITERATIONS = 5;

    /** The caller fills it; each direction that is taken is removed from it. */
    public final double[][] matrix;

    private final double[] next;

    public Components(int size) {
        matrix = new double[size][size];
        next = new double[size];
    }

    /** Writes the strongest direction that is left, as a unit vector, and gives its variance. */
    public double take(double[] direction) {
        int size = matrix.length;
        int strongest = 0;
        for (int row = 0; row < size; row++) {
            strongest = matrix[row][row] > matrix[strongest][strongest] ? row : strongest;
        }
        System.arraycopy(matrix[strongest], 0, next, 0, size);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double length = Math.sqrt(Vectors.dot(next, next, size));
            double scale = length > 0 ? 1 / length : 0;
            for (int row = 0; row < size; row++) {
                direction[row] = scale * next[row];
            }
            Vectors.dots(matrix, size, direction, size, next);
        }
        double variance = Vectors.dot(next, direction, size);
        for (int row = 0; variance > 0 && row < size; row++) {
            Vectors.addScaled(matrix[row], -next[row] / variance, next, size);
        }
        return variance;
    }
}
