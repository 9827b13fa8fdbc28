package eegedge.stage.internal.muscle;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Components;
import eegedge.dsp.internal.Covariance;
import eegedge.stage.internal.across.Panel;
import java.util.Arrays;

/** Finds the muscles that are active now, as the strongest directions of the last three hops above 32 Hz. */
final class MuscleSources {
    static final int MOST = 4;

    /** Resting EEG stays under this in the top band, in any one channel. */
    private static final double BRAIN_UV2 = 2.5;
    /** The top band over beta: under 0.45 for a spectrum that falls as 1/f or faster, and about 1.1 for muscle. */
    private static final double BRAIN_RATIO = 0.45;

    private static final double MUSCLE_RATIO = 0.9;
    /** A muscle is first heard at this power. It is then followed down to the brain's own, for a while. */
    private static final double LOUD_UV2 = 20;

    /** Fast EEG can reach that for a moment, so a muscle must keep it up, or else be this loud. */
    private static final double BURST_UV2 = 35;

    private static final double HOLD_SECONDS = 2;
    /** A sine is the mean of its neighbours times a constant. Muscle leaves about a fifth of its power unexplained. */
    private static final double LEAST_UNEXPLAINED = 0.04;

    private static final double NEIGHBOUR_SECONDS = 0.008;
    /** Over two seconds, unrelated channels stay under half of this correlation. */
    private static final double SHARED_CORRELATION = 0.55;

    private static final double SHARING_SECONDS = 2;
    /** The band is narrow, so samples closer than this add little. */
    private static final double STRIDE_HZ = 110;

    /** By source, then row. They are unit vectors. */
    final double[][] patterns;

    final double[] powersUv2 = new double[MOST];

    private final Panel panel;
    private final int hop;
    private final int stride;
    private final int neighbour;
    private final Covariance[] recent = new Covariance[3];
    private final Covariance lasting;
    private final Components components;
    private final boolean[] eligible;
    private final double[][] values;
    private final double[] variances;
    private final int holdSamples;
    private long lastHeard = Integer.MIN_VALUE;
    private int hops;

    MuscleSources(Panel panel, int hop, double rateHz) {
        this.panel = panel;
        this.hop = hop;
        holdSamples = (int) (HOLD_SECONDS * rateHz);
        stride = (int) Math.max(1, rateHz / STRIDE_HZ);
        neighbour = (int) Math.max(1, Math.round(NEIGHBOUR_SECONDS * rateHz));
        Arrays.setAll(recent, i -> new Covariance(panel.size, hop));
        lasting = new Covariance(panel.size, SHARING_SECONDS * rateHz / stride);
        components = new Components(panel.size);
        patterns = new double[MOST][panel.size];
        eligible = new boolean[panel.size];
        values = new double[panel.size][(hop + stride - 1) / stride];
        variances = new double[panel.size];
    }

    /** Takes the top band's newest hop, and says whether it may hold muscle. */
    boolean listen(Trace[] top, long end) {
        hops = (hops + 1) % recent.length;
        recent[hops].clear();
        for (int row = 0; row < panel.size; row++) {
            for (int point = 0; point < values[row].length; point++) {
                values[row][point] = panel.isMember(row) ? top[row].get(end - hop + (long) point * stride) : 0;
            }
        }
        recent[hops].add(values, values[0].length);
        lasting.add(recent[hops]);
        for (int row = 0; row < panel.size; row++) {
            variances[row] = lasting.get(row, row);
        }
        boolean loud = false;
        for (int row = 0; row < panel.size; row++) {
            eligible[row] = panel.isMember(row) && isShared(row);
            loud |= !loud
                    && eligible[row]
                    && row < panel.own
                    && now(row, row) > (end - lastHeard < holdSamples ? BRAIN_UV2 : LOUD_UV2)
                    && isBroad(top[row], end);
        }
        return loud;
    }

    /** Gives how many muscles there are. */
    int find(Trace[] beta, long end) {
        for (int row = 0; row < panel.own; row++) {
            if (eligible[row] && now(row, row) > LOUD_UV2) {
                double ratio = now(row, row) / power(beta[row], end);
                boolean begins =
                        ratio > MUSCLE_RATIO && (now(row, row) > BURST_UV2 || lasting.get(row, row) > LOUD_UV2);
                boolean goesOn = ratio > BRAIN_RATIO && end - lastHeard < holdSamples;
                lastHeard = begins || goesOn ? end : lastHeard;
            }
        }
        if (end - lastHeard >= holdSamples) {
            return 0;
        }
        for (int row = 0; row < panel.size; row++) {
            for (int column = 0; column <= row; column++) {
                components.matrix[row][column] = eligible[row] && eligible[column] ? now(row, column) : 0;
                components.matrix[column][row] = components.matrix[row][column];
            }
        }
        int count = 0;
        while (count < Math.min(MOST, panel.members() / 2)) {
            double powerUv2 = components.take(patterns[count]);
            if (powerUv2 <= BRAIN_UV2) {
                break;
            }
            powersUv2[count++] = powerUv2 - BRAIN_UV2;
        }
        return count;
    }

    void restart() {
        lastHeard = Integer.MIN_VALUE;
    }

    void drop(int row) {
        lasting.drop(row);
    }

    private double now(int row, int column) {
        return (recent[0].get(row, column) + recent[1].get(row, column) + recent[2].get(row, column)) / 3;
    }

    private boolean isShared(int row) {
        double bound = SHARED_CORRELATION * SHARED_CORRELATION * variances[row];
        for (int other = 0; other < panel.size; other++) {
            double shared = lasting.get(row, other);
            if (other != row && shared * shared > bound * variances[other]) {
                return true;
            }
        }
        return false;
    }

    private boolean isBroad(Trace top, long end) {
        double own = 0;
        double shared = 0;
        double around = 0;
        for (long at = end - 3L * hop; at < end - neighbour; at++) {
            double neighbours = top.get(at - neighbour) + top.get(at + neighbour);
            own += top.get(at) * top.get(at);
            shared += top.get(at) * neighbours;
            around += neighbours * neighbours;
        }
        return around - shared * shared / own > LEAST_UNEXPLAINED * own;
    }

    private double power(Trace band, long end) {
        double sum = 0;
        for (long at = end - 3L * hop; at < end; at++) {
            sum += band.get(at) * band.get(at);
        }
        return sum / (3 * hop);
    }
}
