package eegedge.dsp.internal;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** The running covariance of some channels: a plain mean at first, and then one that forgets. */
public final class Covariance {
    /** Only the lower triangle is kept. */
    private final double[][] sums;

    private final double[] products;
    private final double memory;
    private double weight;

    /** It remembers about so many observations. */
    public Covariance(int size, double memory) {
        this.memory = memory;
        products = new double[size];
        sums = new double[size][];
        Arrays.setAll(sums, row -> new double[row + 1]);
    }

    /** Takes one observation of every channel. */
    public void add(double[] values) {
        addProduct(values, 1);
        count(1);
    }

    /** Takes all the observations of another. */
    public void add(Covariance other) {
        for (int row = 0; row < sums.length; row++) {
            Vectors.addScaled(sums[row], 1, other.sums[row], row + 1);
        }
        count(other.weight);
    }

    /** Takes so many observations of each channel, by row. */
    public void add(double[][] values, int count) {
        for (int row = 0; row < sums.length; row++) {
            Vectors.dots(values, row + 1, values[row], count, products);
            for (int column = 0; column <= row; column++) {
                sums[row][column] += products[column];
            }
        }
        count(count);
    }

    private void count(double observations) {
        weight += observations;
        // Forgetting in a few large steps costs less than at each observation, and does as well.
        if (weight > 1.1 * memory) {
            for (double[] row : sums) {
                Vectors.scale(row, memory / weight, row.length);
            }
            weight = memory;
        }
    }

    /** Adds a multiple of the values' outer product, which does not count as an observation. */
    public void addProduct(double[] values, double factor) {
        for (int row = 0; row < sums.length; row++) {
            Vectors.addScaled(sums[row], factor * values[row], values, row + 1);
        }
    }

    /** Adds a multiple of another covariance, which does not count as an observation. */
    public void plus(double factor, Covariance other) {
        for (int row = 0; other.weight > 0 && row < sums.length; row++) {
            Vectors.addScaled(sums[row], factor * weight / other.weight, other.sums[row], row + 1);
        }
    }

    public double observations() {
        return weight;
    }

    public double get(int row, int column) {
        return weight == 0 ? 0 : (row >= column ? sums[row][column] : sums[column][row]) / weight;
    }

    /** The variance of the channels' sum under these weights. */
    public double along(double[] weights) {
        double sum = 0;
        for (int row = 0; row < sums.length; row++) {
            sum += weights[row] * (2 * Vectors.dot(sums[row], weights, row) + sums[row][row] * weights[row]);
        }
        return weight == 0 ? 0 : sum / weight;
    }

    /** Writes the whole matrix. */
    public void copyTo(double[][] matrix) {
        double scale = weight == 0 ? 0 : 1 / weight;
        for (int row = 0; row < sums.length; row++) {
            for (int column = 0; column <= row; column++) {
                matrix[row][column] = scale * sums[row][column];
                matrix[column][row] = matrix[row][column];
            }
        }
    }

    public void drop(int channel) {
        Arrays.fill(sums[channel], 0);
        for (int row = channel; row < sums.length; row++) {
            sums[row][channel] = 0;
        }
    }

    public void clear() {
        for (double[] row : sums) {
            Arrays.fill(row, 0);
        }
        weight = 0;
    }
}
