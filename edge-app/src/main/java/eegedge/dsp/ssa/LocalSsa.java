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
    /** Where fewer clusters are tried, so that the first ones are still there to fall back on. */
    private final LagClusters trial;

    private final Covariance covariance;
    private final SymmetricEigen eigen;
    private final double[][] directions;
    private final double[] centred;
    private final double[] rebuilt;

    /** The length must be at least twice the lags, and the directions fewer than half the lags. */
    public LocalSsa(int length, int lags, int mostClusters, int chosenDirections, int fallbackDirections) {
        this.lags = lags;
        this.mostClusters = mostClusters;
        this.chosenDirections = chosenDirections;
        this.fallbackDirections = Math.min(fallbackDirections, mostDirections(lags));
        clusters = new LagClusters(length, lags, mostClusters);
        eigen = new SymmetricEigen(lags);
        trial = new LagClusters(length, lags, mostClusters);
        covariance = new Covariance(lags);
        directions = new double[mostDirections(lags)][lags];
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
        clusters.form(Math.min(mostClusters, usableVectors / (lags + 1)));
        while (clusters.members(clusters.smallest()) <= lags) {
            clusters.dissolve(clusters.smallest());
        }
        boolean described = chosenDirections == AUTOMATIC && reduceUntilDescribed(usable);
        int fixedDirections = chosenDirections == AUTOMATIC ? fallbackDirections : chosenDirections;
        Arrays.fill(artifact, 0);
        for (int cluster = 0; cluster < clusters.count(); cluster++) {
            if (!eigen.decompose(covariance.of(clusters, cluster), true)) {
                return false;
            }
            int kept = described ? describedDirections(clusters, cluster) : fixedDirections;
            addProjections(cluster, Math.min(kept, directions.length), artifact);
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

    /** Gives false, leaving the clusters as they are, if not even a single one keeps few enough directions. */
    private boolean reduceUntilDescribed(boolean[] usable) {
        trial.copy(clusters, usable);
        while (!allTrialClustersAreDescribed()) {
            if (trial.count() == 1) {
                return false;
            }
            trial.dissolve(trial.smallest());
        }
        clusters.copy(trial, usable);
        return true;
    }

    /** Starts with the smallest, which is the quickest to judge. */
    private boolean allTrialClustersAreDescribed() {
        for (int i = 0; i < trial.count(); i++) {
            int cluster = (trial.smallest() + i) % trial.count();
            if (trial.members(cluster) <= lags
                    || !eigen.decompose(covariance.of(trial, cluster), false)
                    || describedDirections(trial, cluster) > mostDirections(lags)) {
                return false;
            }
        }
        return true;
    }

    private int describedDirections(LagClusters among, int cluster) {
        return DescriptionLength.directions(eigen.values(), among.members(cluster));
    }

    /** Equation 3, adding back the mean of the vectors; the paper prints the mean of the centred ones. */
    private void addProjections(int cluster, int kept, double[] artifact) {
        for (int rank = 0; rank < kept; rank++) {
            eigen.vector(rank, directions[rank]);
        }
        for (int v = 0; v < clusters.vectors(); v++) {
            if (clusters.clusterOf(v) == cluster) {
                clusters.centred(v, centred);
                System.arraycopy(clusters.centre(cluster), 0, rebuilt, 0, lags);
                for (int rank = 0; rank < kept; rank++) {
                    Vectors.addScaled(rebuilt, Vectors.dot(centred, directions[rank], lags), directions[rank], lags);
                }
                for (int lag = 0; lag < lags; lag++) {
                    artifact[v + lag] += rebuilt[lag];
                }
            }
        }
    }
}
