package eegedge.feature;

import java.util.Arrays;

/** Running means of some measures, over about so many windows. Until that many have come, they are plain means. */
final class Trail {
    final double[] means;

    private final int windows;
    private int count;

    Trail(int measures, int windows) {
        means = new double[measures];
        this.windows = windows;
    }

    void add(double[] measures) {
        count = Math.min(count + 1, windows);
        double share = 1.0 / count;
        for (int i = 0; i < means.length; i++) {
            means[i] += (measures[i] - means[i]) * share;
        }
    }

    /** It stops counting at the length of its memory. */
    int count() {
        return count;
    }

    void clear() {
        count = 0;
        Arrays.fill(means, 0);
    }
}
