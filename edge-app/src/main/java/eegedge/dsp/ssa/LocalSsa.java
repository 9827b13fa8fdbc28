package eegedge.dsp.ssa;

import eegedge.dsp.linear.SymmetricEigen;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * Teixeira's local SSA: cluster the lagged vectors, keep each cluster's mean and leading principal directions, and
 * average the diagonals. What that rebuilds is the artifact. Allocation-free.
 *
 * <p>Clusters are dropped until each has more members than lags and keeps under half of its directions. That
 * needs a flat noise floor, and the paper does not say what to do without one. Taking the most directions allowed
 * would take the whole EEG, so the window is then done again with a small fixed number.
 */
public final class LocalSsa {
    /** Leaves the number of directions to the minimum description length criterion. */
    public static final int AUTOMATIC = 0;

    private final int lags;
    private final int mostClusters;
    private final int chosenDirections;
    private final int fallbackDirections;
    private final LagClusters clusters;
    private final SymmetricEigen eigen;
    /** A cluster's covariance, and then its projector. */
    private final double[][] matrix;

    private final double[] direction;
    private final double[] centred;
    private final double[] rebuilt;

    /** The length must be at least twice the lags, and the directions fewer than half the lags. */
    public LocalSsa(int length, int lags, int mostClusters, int directions, int fallbackDirections) {
        this.lags = lags;
        this.mostClusters = mostClusters;
        chosenDirections = directions;
        this.fallbackDirections = Math.min(fallbackDirections, mostDirections(lags));
        clusters = new LagClusters(length, lags, mostClusters);
        eigen = new SymmetricEigen(lags);
        matrix = new double[lags][lags];
        direction = new double[lags];
        centred = new double[lags];
        rebuilt = new double[lags];
    }

    public static int mostDirections(int lags) {
        return (lags - 1) / 2;
    }

    /** Learns from the usable samples alone. Gives false, and no valid artifact, if they are too few. */
    public boolean extract(double[] signal, boolean[] usable, double[] artifact) {
        int usableVectors = clusters.load(signal, usable);
        if (usableVectors <= lags) {
            return false;
        }
        int startingClusters = Math.min(mostClusters, usableVectors / (lags + 1));
        boolean automatic = chosenDirections == AUTOMATIC && formClusters(startingClusters, true);
        if (!automatic) {
            formClusters(startingClusters, false);
        }
        int fixedDirections = chosenDirections == AUTOMATIC ? fallbackDirections : chosenDirections;
        Arrays.fill(artifact, 0);
        for (int cluster = 0; cluster < clusters.count(); cluster++) {
            measureCovariance(cluster);
            if (!eigen.decompose(matrix, true)) {
                return false;
            }
            buildProjector(automatic ? describedDirections(cluster) : fixedDirections);
            addProjections(cluster, artifact);
        }
        for (int i = 0; i < artifact.length; i++) {
            artifact[i] /= Math.min(lags, Math.min(i + 1, artifact.length - i));
        }
        return true;
    }

    /** The clusters of the last extraction. */
    LagClusters clusters() {
        return clusters;
    }

    /** Gives false if not even a single cluster meets the conditions. */
    private boolean formClusters(int startingClusters, boolean limitDirections) {
        clusters.form(startingClusters);
        while (clusters.members(clusters.smallest()) <= lags || (limitDirections && !allKeepFewDirections())) {
            if (clusters.count() == 1) {
                return false;
            }
            clusters.dissolve(clusters.smallest());
        }
        return true;
    }

    private boolean allKeepFewDirections() {
        for (int cluster = 0; cluster < clusters.count(); cluster++) {
            measureCovariance(cluster);
            if (!eigen.decompose(matrix, false) || describedDirections(cluster) > mostDirections(lags)) {
                return false;
            }
        }
        return true;
    }

    private int describedDirections(int cluster) {
        return DescriptionLength.directions(eigen.values(), clusters.members(cluster));
    }

    private void measureCovariance(int cluster) {
        clearMatrix();
        double weight = 1.0 / clusters.members(cluster);
        for (int v = 0; v < clusters.vectors(); v++) {
            if (clusters.clusterOf(v) == cluster && clusters.isLearned(v)) {
                clusters.centred(v, centred);
                for (int row = 0; row < lags; row++) {
                    Vectors.addScaled(matrix[row], weight * centred[row], centred, row + 1);
                }
            }
        }
    }

    private void buildProjector(int directions) {
        clearMatrix();
        for (int rank = 0; rank < directions; rank++) {
            eigen.vector(rank, direction);
            for (int row = 0; row < lags; row++) {
                Vectors.addScaled(matrix[row], direction[row], direction, lags);
            }
        }
    }

    /** Equation 3, adding back the mean of the vectors; the paper prints the mean of the centred ones. */
    private void addProjections(int cluster, double[] artifact) {
        for (int v = 0; v < clusters.vectors(); v++) {
            if (clusters.clusterOf(v) == cluster) {
                clusters.centred(v, centred);
                System.arraycopy(clusters.centre(cluster), 0, rebuilt, 0, lags);
                for (int row = 0; row < lags; row++) {
                    Vectors.addScaled(rebuilt, centred[row], matrix[row], lags);
                }
                for (int lag = 0; lag < lags; lag++) {
                    artifact[v + lag] += rebuilt[lag];
                }
            }
        }
    }

    private void clearMatrix() {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
    }
}
