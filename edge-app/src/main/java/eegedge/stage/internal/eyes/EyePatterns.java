package eegedge.stage.internal.eyes;

import eegedge.dsp.internal.Components;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * Learns how the eyes show on each channel. The sources are the one or two strongest directions of what was taken for
 * the eyes, and a channel's pattern is its regression on them. Both are worked out from changes over 0.1 s, in which
 * blinks and glances stand out and alpha cancels.
 */
final class EyePatterns {
    static final int MOST = 2;

    /** In observations of a full weight; a blink gives about four. */
    private static final double MEMORY = 200;

    private static final double LEAST_EVIDENCE = 3;
    /** An observation counts for no more than one this many times the usual size. */
    private static final double FREAK_RATIO = 1.5;
    /** A weaker second direction is only the error of the first. */
    private static final double SECOND_SHARE = 0.02;
    /** The model stands only if its first source explains this many times what chance would, in two channels. */
    private static final double PLAIN = 16;
    /** Successive observations overlap, so about so many make one that is independent. */
    private static final double OVERLAP = 2;
    /** A row with less than this share of a source's direction merely receives it. */
    private static final double SOURCE_SHARE = 0.1;

    /** By source, then row: the unit vectors that turn what was taken for the eyes into the sources. */
    final double[][] directions;
    /** By source, then row; 0 for a row that is not linked. */
    final double[][] patterns;

    private final int size;
    private final double[][] foundByFound;
    private final double[][] signalByFound;
    private final double[] signalPower;
    private final Components components;
    private final boolean[] linked;
    private final double[] variances = new double[MOST];
    private double usualUv;
    private double evidence;
    private double weights;
    private double energies;
    private double squaredEnergies;
    private int count;

    EyePatterns(int size) {
        this.size = size;
        directions = new double[MOST][size];
        patterns = new double[MOST][size];
        foundByFound = new double[size][size];
        signalByFound = new double[size][size];
        signalPower = new double[size];
        components = new Components(size);
        linked = new boolean[size];
    }

    /** How many sources are known. */
    int count() {
        return count;
    }

    boolean isLinked(int row) {
        return count > 0 && linked[row];
    }

    boolean isSource(int row) {
        double share = 0;
        for (int k = 0; k < count; k++) {
            share += directions[k][row] * directions[k][row];
        }
        return share > SOURCE_SHARE;
    }

    /** The largest size of the first source among the first so many rows. */
    double largestOfFirst(int rows) {
        double largest = 0;
        for (int row = 0; row < rows; row++) {
            largest = Math.max(largest, Math.abs(patterns[0][row]));
        }
        return largest;
    }

    /** Takes the changes of the signal and of what was found in it. Large ones count most, but no freak rules. */
    void observe(double[] signalUv, double[] foundUv) {
        double sizeUv = Math.sqrt(Vectors.dot(foundUv, foundUv, size));
        if (sizeUv == 0) {
            return;
        }
        double ratio = usualUv > 0 ? sizeUv / usualUv : 1;
        double share = Math.min(1, ratio * ratio * ratio);
        usualUv += (usualUv > 0 ? Math.max(0.02, 1 / (evidence + 2)) * share : 1) * (sizeUv - usualUv);
        double factor = share * Math.min(1, FREAK_RATIO * FREAK_RATIO * usualUv * usualUv / (sizeUv * sizeUv));
        double energy = factor * sizeUv * sizeUv;
        double kept = 1 - share / MEMORY;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                foundByFound[row][column] = kept * foundByFound[row][column] + factor * foundUv[row] * foundUv[column];
                signalByFound[row][column] =
                        kept * signalByFound[row][column] + factor * signalUv[row] * foundUv[column];
            }
            signalPower[row] = kept * signalPower[row] + factor * signalUv[row] * signalUv[row];
        }
        evidence = kept * evidence + share;
        energies = kept * energies + energy;
        squaredEnergies = kept * kept * squaredEnergies + factor * energy;
        weights = kept * weights + factor;
    }

    /** Works the patterns out from what has been observed. */
    void update() {
        for (int row = 0; row < size; row++) {
            System.arraycopy(foundByFound[row], 0, components.matrix[row], 0, size);
        }
        for (int k = 0; k < MOST; k++) {
            variances[k] = components.take(directions[k]);
        }
        count = 1;
        // If the strongest source shows on one channel alone, the channels may be different people.
        count = evidence >= LEAST_EVIDENCE && link() >= 2 ? 1 : 0;
        if (count == 1 && variances[1] > SECOND_SHARE * variances[0]) {
            count = 2;
            link();
            if (normalise()) {
                return;
            }
            // The second was only a channel on which the eyes are found now and then.
            count = 1;
            link();
        }
        count = count == 1 && normalise() ? 1 : 0;
    }

    void drop(int row) {
        if (count == 0 || isSource(row)) {
            clear();
            return;
        }
        for (int other = 0; other < size; other++) {
            foundByFound[row][other] = 0;
            foundByFound[other][row] = 0;
            signalByFound[row][other] = 0;
            signalByFound[other][row] = 0;
        }
        signalPower[row] = 0;
        update();
    }

    void clear() {
        for (int row = 0; row < size; row++) {
            Arrays.fill(foundByFound[row], 0);
            Arrays.fill(signalByFound[row], 0);
        }
        Arrays.fill(signalPower, 0);
        usualUv = 0;
        evidence = 0;
        weights = 0;
        energies = 0;
        squaredEnergies = 0;
        count = 0;
    }

    private int link() {
        double independent = weights * energies / squaredEnergies / OVERLAP;
        int links = 0;
        for (int row = 0; row < size; row++) {
            double explained = 0;
            for (int k = 0; k < count; k++) {
                patterns[k][row] = Vectors.dot(signalByFound[row], directions[k], size) / variances[k];
                explained += patterns[k][row] * patterns[k][row] * variances[k];
            }
            double chance = count * Math.max(0, signalPower[row] - explained) / independent;
            linked[row] = explained > chance;
            links += explained > PLAIN * chance ? 1 : 0;
            for (int k = 0; k < count; k++) {
                patterns[k][row] *= linked[row] ? 1 - chance / explained : 0;
            }
        }
        return links;
    }

    /** The brain under a blink biases the patterns' scale, so they are made to give back the sources themselves. */
    private boolean normalise() {
        double a = Vectors.dot(directions[0], patterns[0], size);
        double b = count > 1 ? Vectors.dot(directions[0], patterns[1], size) : 0;
        double c = count > 1 ? Vectors.dot(directions[1], patterns[0], size) : 0;
        double d = count > 1 ? Vectors.dot(directions[1], patterns[1], size) : 1;
        double determinant = a * d - b * c;
        boolean solvable = determinant > 0.25;
        for (int row = 0; solvable && row < size; row++) {
            double first = patterns[0][row];
            double second = count > 1 ? patterns[1][row] : 0;
            patterns[0][row] = (first * d - second * c) / determinant;
            patterns[1][row] = (second * a - first * b) / determinant;
        }
        return solvable;
    }
}
