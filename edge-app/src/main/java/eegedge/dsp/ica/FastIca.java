package eegedge.dsp.ica;

import eegedge.dsp.linear.SymmetricEigen;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** Hyvärinen's fixed-point ICA with the log-cosh contrast, one component at a time (deflation). Allocation-free. */
final class FastIca {
    private static final int MOST_ROUNDS = 100;
    private static final double TOLERANCE = 1e-6;
    /** A direction with less than this share of the largest variance holds no signal of its own. */
    private static final double DEGENERATE = 1e-12;

    private final int size;
    private final int length;
    private final SymmetricEigen eigen;
    private final double[][] covariance;
    private final double[][] white;
    private final double[][] unmixing;
    private final double[] principalAxis;
    private final double[] next;
    private final double[] weights;
    private final double[] scratch;
    private int rank;

    FastIca(int size, int length) {
        this.size = size;
        this.length = length;
        eigen = new SymmetricEigen(size);
        covariance = new double[size][size];
        white = new double[size][length];
        unmixing = new double[size][size];
        principalAxis = new double[size];
        next = new double[size];
        weights = new double[length];
        scratch = new double[length];
    }

    /**
     * Learns from the usable samples, of which there must be some, and centres the mixtures in place.
     *
     * @return the number of components, which is less than that of the mixtures if those depend on each other
     */
    int fit(double[][] mixtures, boolean[] usable) {
        double count = 0;
        for (boolean good : usable) {
            count += good ? 1 : 0;
        }
        for (int i = 0; i < length; i++) {
            weights[i] = usable[i] ? 1 / count : 0;
        }
        whiten(mixtures);
        for (int component = 0; component < rank; component++) {
            find(component);
        }
        return rank;
    }

    /** Writes a component. It has unit variance and an arbitrary sign. */
    void component(int index, double[] out) {
        mix(unmixing[index], out);
    }

    /** The mean of a times b over the usable samples. */
    double meanProduct(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    private void whiten(double[][] mixtures) {
        for (int row = 0; row < size; row++) {
            double mean = Vectors.dot(mixtures[row], weights, length);
            for (int i = 0; i < length; i++) {
                mixtures[row][i] -= mean;
            }
            for (int column = 0; column <= row; column++) {
                covariance[row][column] = meanProduct(mixtures[row], mixtures[column]);
            }
        }
        rank = 0;
        if (!eigen.decompose(covariance, true)) {
            return;
        }
        double[] variances = eigen.values();
        for (; rank < size && variances[rank] > DEGENERATE * variances[0]; rank++) {
            Arrays.fill(white[rank], 0);
            eigen.vector(rank, principalAxis);
            for (int row = 0; row < size; row++) {
                double share = principalAxis[row] / Math.sqrt(variances[rank]);
                Vectors.addScaled(white[rank], share, mixtures[row], length);
            }
        }
    }

    private void find(int component) {
        double[] direction = unmixing[component];
        // Starts from the first principal axis that the earlier components have left room on.
        for (int axis = 0; axis < rank; axis++) {
            Arrays.fill(direction, 0);
            direction[(component + axis) % rank] = 1;
            if (deflate(direction, component) > 0.5 / size) {
                break;
            }
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            fixedPointStep(direction);
            if (deflate(next, component) == 0) {
                return;
            }
            double change = 1 - Math.abs(Vectors.dot(next, direction, rank));
            System.arraycopy(next, 0, direction, 0, rank);
            if (change < TOLERANCE) {
                return;
            }
        }
    }

    private void fixedPointStep(double[] direction) {
        mix(direction, scratch);
        double meanSlope = 0;
        for (int i = 0; i < length; i++) {
            double tanh = 1 - 2 / (Math.exp(2 * scratch[i]) + 1); // Several times faster than Math.tanh.
            meanSlope += weights[i] * (1 - tanh * tanh);
            scratch[i] = weights[i] * tanh;
        }
        for (int axis = 0; axis < rank; axis++) {
            next[axis] = Vectors.dot(white[axis], scratch, length) - meanSlope * direction[axis];
        }
    }

    /** Makes a direction a unit vector at right angles to the earlier ones, and gives how long it was left. */
    private double deflate(double[] direction, int earlier) {
        for (int other = 0; other < earlier; other++) {
            Vectors.addScaled(direction, -Vectors.dot(direction, unmixing[other], rank), unmixing[other], rank);
        }
        double norm = Math.sqrt(Vectors.dot(direction, direction, rank));
        Vectors.scale(direction, norm > 0 ? 1 / norm : 0, rank);
        return norm;
    }

    private void mix(double[] direction, double[] out) {
        Arrays.fill(out, 0);
        for (int axis = 0; axis < rank; axis++) {
            Vectors.addScaled(out, direction[axis], white[axis], length);
        }
    }
}
