package eegedge.dsp.artifact;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * An autoregressive model of a channel's own EEG. Whitening with it weighs each frequency by how quiet the EEG is
 * there, which is what keeps alpha out of a fit.
 */
final class Background {
    static final int ORDER = 20;

    private static final double WINDOW_SECONDS = 2;
    private static final double FIRST_SECONDS = 1.5;
    private static final double UPDATE_SECONDS = 1.5;
    private static final double SCALE_SECONDS = 10;
    private static final double KEPT_PER_UPDATE = 0.93;
    /** The share of the usual power that a tapered window may hold before it counts as loud. */
    private static final double USUAL_WINDOW_SHARE = 0.6;
    /** White noise added to the model, as a share of the power, so that a pure tone leaves it well conditioned. */
    private static final double NOISE_FLOOR = 0.03;

    private final Timing timing;
    private final int updateTicks;
    private final Trace history;
    private final RunningScale scale;
    private final double[] window;
    private final double[] correlation = new double[ORDER + 1];
    private final double[] taps = new double[ORDER + 1];
    private final double[] previousTaps = new double[ORDER + 1];

    /** The taps, scaled and oldest first. */
    private final double[] whitener = new double[ORDER + 1];

    private long count;
    private long nextUpdate;
    private double sigma = Double.POSITIVE_INFINITY;

    private int version;

    Background(Timing timing) {
        this.timing = timing;
        updateTicks = timing.ticks(UPDATE_SECONDS);
        history = new Trace(timing.ticks(SCALE_SECONDS) + ORDER);
        scale = new RunningScale(timing.tickHz());
        window = new double[timing.ticks(WINDOW_SECONDS)];
        nextUpdate = (long) timing.ticks(FIRST_SECONDS) + ORDER;
        taps[0] = 1;
    }

    boolean ready() {
        return sigma < Double.POSITIVE_INFINITY;
    }

    /** The usual rms of the EEG. */
    double sigma() {
        return sigma;
    }

    /** Changes whenever {@link #whiten} does. */
    int version() {
        return version;
    }

    /** Takes a tick of EEG that is free of artifacts, as far as is known. */
    void learn(double value) {
        history.set(count++, value);
        if (count >= nextUpdate) {
            nextUpdate = count + updateTicks;
            if (correlateLatest()) {
                solveTaps();
                measureScales();
                version++;
            }
        }
    }

    /** The part of a tick that its past does not predict, scaled so that EEG has an rms of 1. */
    double whiten(Trace signal, long tick) {
        return signal.dot(tick - ORDER, whitener, whitener.length);
    }

    /** The same for the value that lies {@link #ORDER} places after the given one. */
    double whiten(double[] signal, int from) {
        return Vectors.dot(signal, from, whitener, 0, whitener.length);
    }

    /** The weight in {@link #whiten} of the value so many ticks back. */
    double tap(int lag) {
        return whitener[ORDER - lag];
    }

    /** Each window counts by its spectrum's shape alone, and a loud one for less, since it may hold an artifact. */
    private boolean correlateLatest() {
        int length = (int) Math.min(count, window.length);
        double energy = 0;
        for (int i = 0; i < length; i++) {
            window[i] = history.get(count - length + i) * Ramp.between(0, length / 2.0, Math.min(i + 1, length - i));
            energy += window[i] * window[i];
        }
        if (!(energy > 0)) {
            return false;
        }
        double weight = Math.min(1, USUAL_WINDOW_SHARE * length * sigma * sigma / energy) / energy;
        for (int lag = 0; lag <= ORDER; lag++) {
            double sum = Vectors.dot(window, lag, window, 0, length - lag);
            correlation[lag] = KEPT_PER_UPDATE * correlation[lag] + weight * sum;
        }
        return true;
    }

    /** The Levinson-Durbin recursion. */
    private void solveTaps() {

        Arrays.fill(taps, 1, taps.length, 0);
        double error = correlation[0] * (1 + NOISE_FLOOR);
        for (int order = 1; order <= ORDER; order++) {
            double sum = 0;
            for (int lag = 0; lag < order; lag++) {
                sum += taps[lag] * correlation[order - lag];
            }
            double reflection = -sum / error;
            System.arraycopy(taps, 0, previousTaps, 0, order + 1);
            for (int lag = 1; lag <= order; lag++) {
                taps[lag] += reflection * previousTaps[order - lag];
            }
            error *= 1 - reflection * reflection;
        }
    }

    private void measureScales() {
        long first = Math.max(0, count - timing.ticks(SCALE_SECONDS));
        scale.clear();
        for (long tick = first; tick < count; tick++) {
            scale.add(history.get(tick));
        }
        sigma = scale.sigma();
        for (int lag = 0; lag <= ORDER; lag++) {
            whitener[ORDER - lag] = taps[lag];
        }
        scale.clear();
        for (long tick = first; tick < count; tick++) {
            scale.add(whiten(history, tick));
        }
        for (int lag = 0; lag <= ORDER; lag++) {
            whitener[lag] /= scale.sigma();
        }
    }
}
