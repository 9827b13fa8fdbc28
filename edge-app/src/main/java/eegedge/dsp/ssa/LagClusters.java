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
    private final double[][] closeness;
    private final double[] scratch;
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
        closeness = new double[mostClusters][vectors];
        scratch = new double[vectors];
    }

    /** Takes a new signal, and gives the number of its vectors that are wholly usable. */
    int load(double[] samples, boolean[] usable) {
        System.arraycopy(samples, 0, signal, 0, signal.length);
        learnedCount = 0;
        for (int i = 0, run = 0; i < signal.length; i++) {
            run = usable[i] ? run + 1 : 0;
            if (i >= lags - 1) {
                learned[i - lags + 1] = run >= lags;
                learnedCount += run >= lags ? 1 : 0;
            }
        }
        return learnedCount;
    }

    /** Starts from k-means++ centres. */
    void form(int clusters) {
        count = clusters;
        random.setSeed(SEED);
        double[] distances = scratch;
        for (int v = 0; v < vectors; v++) {
            distances[v] = learned[v] ? 1 : 0;
        }
        for (int cluster = 0; cluster < count; cluster++) {
            System.arraycopy(signal, draw(distances), centres[cluster], 0, lags);
            for (int v = 0; v < vectors; v++) {
                if (learned[v]) {
                    double distance = squaredDistance(v, centres[cluster]);
                    distances[v] = cluster == 0 ? distance : Math.min(distances[v], distance);
                }
            }
        }
        settle();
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
        System.arraycopy(signal, vector, out, 0, lags);
        Vectors.addScaled(out, -1, centres[clusterOf[vector]], lags);
    }

    private int draw(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double remaining = random.nextDouble() * total;
        int drawn = 0;
        for (int v = 0; v < vectors && remaining >= 0; v++) {
            if (learned[v]) {
                drawn = v;
                remaining -= weights[v];
            }
        }
        return drawn;
    }

    private double squaredDistance(int vector, double[] centre) {
        double sum = 0;
        for (int lag = 0; lag < lags; lag++) {
            double difference = signal[vector + lag] - centre[lag];
            sum += difference * difference;
        }
        return sum;
    }

    private void settle() {
        Arrays.fill(clusterOf, -1);
        Arrays.fill(members, 0);
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        int moved = learnedCount;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED_SHARE * learnedCount; round++) {
            measureCloseness();
            moved = reassign();
            for (int cluster = 0; cluster < count; cluster++) {
                if (members[cluster] > 0) {
                    System.arraycopy(sums[cluster], 0, centres[cluster], 0, lags);
                    Vectors.scale(centres[cluster], 1.0 / members[cluster], lags);
                }
            }
        }
    }

    /** The nearest centre c has the largest x.c - c.c / 2. Taken one lag at a time, that vectorises. */
    private void measureCloseness() {
        for (int cluster = 0; cluster < count; cluster++) {
            Arrays.fill(closeness[cluster], -Vectors.dot(centres[cluster], centres[cluster], lags) / 2);
        }
        for (int lag = 0; lag < lags; lag++) {
            System.arraycopy(signal, lag, scratch, 0, vectors);
            for (int cluster = 0; cluster < count; cluster++) {
                Vectors.addScaled(closeness[cluster], centres[cluster][lag], scratch, vectors);
            }
        }
    }

    private int reassign() {
        int moved = 0;
        for (int v = 0; v < vectors; v++) {
            int nearest = 0;
            for (int cluster = 1; cluster < count; cluster++) {
                nearest = closeness[cluster][v] > closeness[nearest][v] ? cluster : nearest;
            }
            if (learned[v] && nearest != clusterOf[v]) {
                if (clusterOf[v] >= 0) {
                    enrol(v, clusterOf[v], -1);
                }
                enrol(v, nearest, 1);
                moved++;
            }
            clusterOf[v] = nearest;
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
