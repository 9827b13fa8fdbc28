package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.Covariance;
import eegedge.dsp.internal.Precision;
import eegedge.dsp.linear.Vectors;
import eegedge.stage.internal.across.Panel;
import java.util.Arrays;

/**
 * The running mean of each channel around a beat, and the part of it that is heart.
 *
 * <p>The mean of n beats still holds 1/n of the brain's power. The model is one waveform times the beat's pattern,
 * plus a rest. The waveform is estimated from all channels, which cancels most of that brain, and a channel's rest is
 * kept only as far as it exceeds what the brain would leave.
 */
final class MeanBeat {
    private static final int REMEMBERED_BEATS = 60;
    private static final double OBSERVATIONS_HZ = 25;
    private static final double MEMORY_SECONDS = 20;
    private static final double LOADING = 0.01;
    /** A blink must not enter the mean, so a sample counts for no more than this. */
    private static final double MOST_SIGMAS = 2.5;
    /** Slow EEG has few degrees of freedom within a beat, so the rest must exceed its expected power this often. */
    private static final double REST_MARGIN = 3;

    /** By row, then sample from the start of the beat. */
    final double[][] heartUv;

    private final Panel panel;
    private final Trace[] signalUv;
    private final int length;
    private final int sharpSamples;
    private final int stride;
    private final double[][] meanUv;
    private final int[] counts;
    private final Covariance brain;
    private final Precision precision;
    private final double[] values;
    private final double[] weights;
    private final double[] mostUv;
    private final double[] waveform;

    /** The first {@code sharpSamples} hold the QRS complex. */
    MeanBeat(Panel panel, Trace[] signalUv, int length, int sharpSamples, double rateHz) {
        this.panel = panel;
        this.signalUv = signalUv;
        this.length = length;
        this.sharpSamples = sharpSamples;
        stride = (int) Math.max(1, rateHz / OBSERVATIONS_HZ);
        heartUv = new double[panel.size][length];
        meanUv = new double[panel.size][length];
        counts = new int[length];
        brain = new Covariance(panel.size, MEMORY_SECONDS * OBSERVATIONS_HZ);
        precision = new Precision(panel.size);
        values = new double[panel.size];
        weights = new double[panel.size];
        mostUv = new double[panel.size];
        waveform = new double[length];
    }

    void clear() {
        Arrays.fill(counts, 0);
        brain.clear();
    }

    void drop(int row) {
        brain.drop(row);
    }

    /** Takes the beat that starts at one sample and gives way to the next at another. */
    void add(long first, long next) {
        boolean known = counts[0] >= 3;
        for (int row = 0; row < panel.size; row++) {
            mostUv[row] =
                    known && row < panel.own ? MOST_SIGMAS * Math.sqrt(brain.get(row, row)) : Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < Math.min(length, next - first); i++) {
            counts[i] = Math.min(counts[i] + 1, REMEMBERED_BEATS);
            for (int row = 0; row < panel.size; row++) {
                double excess =
                        panel.isMember(row) ? signalUv[row].get(first + i) - (counts[i] > 1 ? meanUv[row][i] : 0) : 0;
                values[row] = Math.abs(excess) < mostUv[row] ? excess : Math.copySign(mostUv[row], excess);
                meanUv[row][i] = (counts[i] > 1 ? meanUv[row][i] : 0) + values[row] / counts[i];
            }
            if (i % stride == 0 && counts[i] > 1) {
                brain.add(values);
            }
        }
    }

    /** Works out {@link #heartUv}, and gives how many of its samples are known. */
    int model(double[] pattern) {
        int known = 0;
        while (known < length && 3 * counts[known] > counts[0]) {
            known++;
        }
        precision.invert(brain, LOADING);
        precision.times(pattern, weights);
        double gain = Vectors.dot(weights, pattern, panel.size);
        Arrays.fill(waveform, 0);
        for (int row = 0; gain > 0 && row < panel.size; row++) {
            Vectors.addScaled(waveform, weights[row] / gain, meanUv[row], known);
        }
        for (int row = 0; row < panel.size; row++) {
            addRest(row, pattern[row], 0, Math.min(sharpSamples, known));
            addRest(row, pattern[row], sharpSamples, known);
        }
        return known;
    }

    private void addRest(int row, double size, int from, int to) {
        double energy = 0;
        double expected = 0;
        for (int i = from; i < to; i++) {
            double rest = meanUv[row][i] - size * waveform[i];
            energy += rest * rest;
            expected += 1.0 / counts[i];
        }
        double kept = energy > 0 ? Math.max(0, 1 - REST_MARGIN * expected * brain.get(row, row) / energy) : 0;
        for (int i = from; i < to; i++) {
            heartUv[row][i] = (1 - kept) * size * waveform[i] + kept * meanUv[row][i];
        }
    }
}
