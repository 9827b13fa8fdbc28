package eegedge.dsp.ssa;

import java.util.Arrays;

/** The covariance of a cluster's lagged vectors. Allocation-free. */
final class Covariance {
    /** So many vectors go into each pass over the matrix, which is what takes the time. */
    private static final int BATCH = 4;

    private final double[][] matrix;
    private final double[][] batch;

    Covariance(int lags) {
        matrix = new double[lags][lags];
        batch = new double[BATCH][lags];
    }

    /** Gives the lower triangle, which is valid until the next call. */
    double[][] of(LagClusters clusters, int cluster) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
        double weight = 1.0 / clusters.members(cluster);
        int held = 0;
        for (int v = 0; v < clusters.vectors(); v++) {
            if (clusters.clusterOf(v) == cluster && clusters.isLearned(v)) {
                clusters.centred(v, batch[held++]);
                if (held == BATCH) {
                    addBatch(weight);
                    held = 0;
                }
            }
        }
        for (; held < BATCH; held++) {
            Arrays.fill(batch[held], 0);
        }
        addBatch(weight);
        return matrix;
    }

    /** Two rows at a time, from the last up, which halves the loads. */
    private void addBatch(double weight) {
        double[] a = batch[0];
        double[] b = batch[1];
        double[] c = batch[2];
        double[] d = batch[3];
        int row = matrix.length - 1;
        for (; row > 0; row -= 2) {
            double[] lower = matrix[row];
            double[] upper = matrix[row - 1];
            double aLower = weight * a[row];
            double bLower = weight * b[row];
            double cLower = weight * c[row];
            double dLower = weight * d[row];
            double aUpper = weight * a[row - 1];
            double bUpper = weight * b[row - 1];
            double cUpper = weight * c[row - 1];
            double dUpper = weight * d[row - 1];
            for (int i = 0; i <= row; i++) {
                double ai = a[i];
                double bi = b[i];
                double ci = c[i];
                double di = d[i];
                lower[i] += (aLower * ai + bLower * bi) + (cLower * ci + dLower * di);
                upper[i] += (aUpper * ai + bUpper * bi) + (cUpper * ci + dUpper * di);
            }
        }
        if (row == 0) {
            matrix[0][0] += weight * (a[0] * a[0] + b[0] * b[0] + c[0] * c[0] + d[0] * d[0]);
        }
    }
}
