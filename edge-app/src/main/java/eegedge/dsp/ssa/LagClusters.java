package eegedge.dsp.ssa;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;
import java.util.Random;

/**
 * k-means over the lagged vectors of a signal; vector v is the samples from v on. Every vector gets a cluster, but
 * only those that are wholly usable count as members and move the centres. The seed is fixed, so results repeat.
 */
final class LagClusters {
    private static final long SEED = 1299;
    private static final int MOST_ROUNDS = 30;
    private static final double SETTLED_SHARE = 0.005;

    private final int lags;
    private final int vectors;
    private final double[] signal;
    private final boolean[] learned;
    private final int[] clusterOf;
    private final double[][] centres;
    private final double[][] sums;
    private final int[] members;
    private final LagProducts lagProducts;
    // By vector.
    private final double[] energies;
    private final double[] products;
    private final double[] distances;
    private final int[] nearest;
    private final Random random = new Random(SEED);
    private int learnedCount;
    private int count;

    LagClusters(int length, int lags, int mostClusters) {
        this.lags = lags;
        vectors = length - lags + 1;
        signal = new double[length];
        learned = new boolean[vectors];
        clusterOf = new int[vectors];
        centres = new double[mostClusters][lags];
        sums = new double[mostClusters][lags];
        members = new int[mostClusters];
        lagProducts = new LagProducts(length, lags);
        energies = new double[vectors];
        products = new double[vectors];
        distances = new double[vectors];
        nearest = new int[vectors];
    }

    /** Takes a new signal, and gives the number of its vectors that are wholly usable. */
    int load(double[] samples, boolean[] usable) {
        System.arraycopy(samples, 0, signal, 0, signal.length);
        lagProducts.load(signal);
        learnedCount = 0;
        double energy = 0;
        for (int i = 0, run = 0; i < signal.length; i++) {
            run = usable[i] ? run + 1 : 0;
            energy += signal[i] * signal[i];
            int v = i - lags + 1;
            if (v >= 0) {
                learned[v] = run >= lags;
                learnedCount += run >= lags ? 1 : 0;
                energies[v] = energy;
                energy -= signal[v] * signal[v];
            }
        }
        return learnedCount;
    }

    /** Starts from k-means++ centres. */
    void form(int clusters) {
        count = clusters;
        random.setSeed(SEED);
        Arrays.fill(distances, 1);
        for (int cluster = 0; cluster < count; cluster++) {
            System.arraycopy(signal, drawByDistance(), centres[cluster], 0, lags);
            compareWith(cluster);
        }
        settle();
    }

    /** Takes over the signal and the clusters of another of the same sizes. */
    void copy(LagClusters other, boolean[] usable) {
        load(other.signal, usable);
        count = other.count;
        System.arraycopy(other.clusterOf, 0, clusterOf, 0, vectors);
        System.arraycopy(other.members, 0, members, 0, count);
        for (int cluster = 0; cluster < count; cluster++) {
            System.arraycopy(other.centres[cluster], 0, centres[cluster], 0, lags);
        }
    }

    /** One cluster fewer, starting from the other centres as they stand. */
    void dissolve(int cluster) {
        count--;
        System.arraycopy(centres[count], 0, centres[cluster], 0, lags);
        settle();
    }

    int count() {
        return count;
    }

    int vectors() {
        return vectors;
    }

    int members(int cluster) {
        return members[cluster];
    }

    int smallest() {
        int smallest = 0;
        for (int cluster = 1; cluster < count; cluster++) {
            smallest = members[cluster] < members[smallest] ? cluster : smallest;
        }
        return smallest;
    }

    int clusterOf(int vector) {
        return clusterOf[vector];
    }

    boolean isLearned(int vector) {
        return learned[vector];
    }

    /** The mean of the members. */
    double[] centre(int cluster) {
        return centres[cluster];
    }

    /** Writes a vector less the centre of its cluster. */
    void centred(int vector, double[] out) {
        double[] centre = centres[clusterOf[vector]];
        for (int lag = 0; lag < lags; lag++) {
            out[lag] = signal[vector + lag] - centre[lag];
        }
    }

    private int drawByDistance() {
        double total = 0;
        for (int v = 0; v < vectors; v++) {
            total += learned[v] ? Math.max(0, distances[v]) : 0;
        }
        double remaining = random.nextDouble() * total;
        int drawn = 0;
        for (int v = 0; v < vectors && remaining >= 0; v++) {
            if (learned[v]) {
                drawn = v;
                remaining -= Math.max(0, distances[v]);
            }
        }
        return drawn;
    }

    private void settle() {
        Arrays.fill(clusterOf, -1);
        Arrays.fill(members, 0);
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        int moved = learnedCount;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED_SHARE * learnedCount; round++) {
            for (int cluster = 0; cluster < count; cluster++) {
                compareWith(cluster);
            }
            moved = reassign();
            for (int cluster = 0; cluster < count; cluster++) {
                if (members[cluster] > 0) {
                    System.arraycopy(sums[cluster], 0, centres[cluster], 0, lags);
                    Vectors.scale(centres[cluster], 1.0 / members[cluster], lags);
                }
            }
        }
    }

    /** Notes the vectors that lie nearer to this centre than to those before it, and their squared distances. */
    private void compareWith(int cluster) {
        if (cluster == 0) {
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
        }
        lagProducts.with(centres[cluster], products);
        double centreEnergy = Vectors.dot(centres[cluster], centres[cluster], lags);
        for (int v = 0; v < vectors; v++) {
            double distance = energies[v] - 2 * products[v] + centreEnergy;
            if (distance < distances[v]) {
                distances[v] = distance;
                nearest[v] = cluster;
            }
        }
    }

    private int reassign() {
        int moved = 0;
        for (int v = 0; v < vectors; v++) {
            if (learned[v] && nearest[v] != clusterOf[v]) {
                if (clusterOf[v] >= 0) {
                    enrol(v, clusterOf[v], -1);
                }
                enrol(v, nearest[v], 1);
                moved++;
            }
            clusterOf[v] = nearest[v];
        }
        return moved;
    }

    private void enrol(int vector, int cluster, int sign) {
        members[cluster] += sign;
        double[] sum = sums[cluster];
        for (int lag = 0; lag < lags; lag++) {
            sum[lag] += sign * signal[vector + lag];
        }
    }
}
