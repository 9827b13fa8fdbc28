package eegedge.feature;

import eegedge.dsp.linear.Vectors;
import eegedge.frontend.StreamFormat;

/**
 * Finds channels that carry the same signal, because gel joins their electrodes or a program copied one. Neighbouring
 * electrodes share their slow waves, but not their detail, so it compares changes over 20 ms.
 */
final class Bridges {
    private static final int POINTS = 64;
    private static final double CHANGE_SECONDS = 0.02;
    /** What differs between two bridged channels is the amplifiers' own noise: under this share of their power. */
    private static final double MOST_DIFFERENCE = 0.01;
    /** Nor is that noise ever above this rms, so a large artifact that two channels share makes no bridge. */
    private static final double MOST_DIFFERENCE_UV = 1.5;

    private final int lag;
    private final double[][] changesUv;
    private final double[] limitsUv2;

    Bridges(StreamFormat format) {
        lag = format.samplesIn(CHANGE_SECONDS);
        changesUv = new double[format.channelCount()][POINTS];
        limitsUv2 = new double[format.channelCount()];
    }

    void take(int channel, int[] counts, double microvoltsPerCount) {
        double[] changes = changesUv[channel];
        for (int point = 0; point < POINTS; point++) {
            int at = Math.max(0, (counts.length - 1 - lag) * point / (POINTS - 1));
            changes[point] = ((double) counts[Math.min(at + lag, counts.length - 1)] - counts[at]) * microvoltsPerCount;
        }
        limitsUv2[channel] = Math.min(
                MOST_DIFFERENCE * Vectors.dot(changes, changes, POINTS),
                POINTS * MOST_DIFFERENCE_UV * MOST_DIFFERENCE_UV);
    }

    boolean areJoined(int one, int other) {
        double difference = 0;
        for (int point = 0; point < POINTS && difference < limitsUv2[one]; point++) {
            double apart = changesUv[one][point] - changesUv[other][point];
            difference += apart * apart;
        }
        return difference < limitsUv2[one];
    }
}
