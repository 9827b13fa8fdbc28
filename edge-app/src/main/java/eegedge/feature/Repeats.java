package eegedge.feature;

import eegedge.dsp.linear.Vectors;

/**
 * How well one channel repeats itself at the pace of a heart, a jaw or a gait, too faintly for a stage to be sure. The measure is
 * the highest autocorrelation at such a lag, of the slow change of the signal and of the power of its fast change.
 */
final class Repeats {
    private static final double GRID_HZ = 32;
    private static final double SPAN_SECONDS = 2;
    private static final double SHORTEST_SECONDS = 0.36;
    private static final double LONGEST_SECONDS = 1.25;

    /** Over this time alpha comes back to where it was. */
    private static final double SLOW_SECONDS = 0.1;

    private static final int WINDOWS = 8;

    private final int slowSamples;
    private final int fastSamples;
    private final int stride;
    private final int shortest;
    private final double[] slow;
    private final double[] fast;
    private final double[] correlations;
    private final Trail ofSlow;
    private final Trail ofFast;

    Repeats(double rateHz, int fastSamples) {
        this.fastSamples = fastSamples;
        slowSamples = (int) Math.max(fastSamples, Math.round(SLOW_SECONDS * rateHz));
        stride = (int) Math.max(1, Math.round(rateHz / GRID_HZ));
        slow = new double[Math.max(0, ((int) (SPAN_SECONDS * rateHz) - slowSamples) / stride)];
        fast = new double[slow.length];
        shortest = (int) (SHORTEST_SECONDS * rateHz / stride);
        correlations =
                new double[Math.max(0, Math.min(slow.length, (int) (LONGEST_SECONDS * rateHz / stride)) - shortest)];
        ofSlow = new Trail(correlations.length, WINDOWS);
        ofFast = new Trail(correlations.length, WINDOWS);
    }

    void forget() {
        ofSlow.clear();
        ofFast.clear();
    }

    void give(double[] microvolts, Evidence evidence) {
        int at = microvolts.length - slow.length * stride;
        double sum = 0;
        for (int point = 0; point < slow.length; point++) {
            slow[point] = 0;
            fast[point] = 0;
            for (int i = 0; i < stride; i++, at++) {
                double change = microvolts[at] - microvolts[at - fastSamples];
                slow[point] += microvolts[at] - microvolts[at - slowSamples];
                fast[point] += change * change;
            }
            sum += fast[point];
        }
        for (int point = 0; point < fast.length; point++) {
            fast[point] -= sum / fast.length;
        }
        correlate(slow, ofSlow, evidence);
        correlate(fast, ofFast, evidence);
    }

    private void correlate(double[] signal, Trail trail, Evidence evidence) {
        double energy = Vectors.dot(signal, signal, signal.length) + Evidence.FLOOR_UV2;
        for (int i = 0; i < correlations.length; i++) {
            int lag = shortest + i;
            correlations[i] = Vectors.dot(signal, 0, signal, lag, signal.length - lag) / energy;
        }
        trail.add(correlations);
        evidence.put(highest(correlations));
        evidence.put(highest(trail.means));
    }

    /** Scaled to vary about as much as the other evidence. */
    private static double highest(double[] correlations) {
        double highest = 0;
        for (double correlation : correlations) {
            highest = correlation > highest ? correlation : highest;
        }
        return 4 * highest;
    }
}
