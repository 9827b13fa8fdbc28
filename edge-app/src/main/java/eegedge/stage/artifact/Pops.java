package eegedge.stage.artifact;

import eegedge.dsp.filter.Biquad;
import java.util.Arrays;
import java.util.List;

/**
 * Fits an electrode pop: a step that decays exponentially, as the filters ahead pass it on. Its height, onset and decay
 * are those of least squares, after a leaky first difference has made the EEG about white. A short moving sum keeps
 * the exact form of the edge out of the fit, since that depends on the electrode and on the notch.
 *
 * <p>Samples are {@link Fixed} values, and the shapes are gains of at most 128. The height takes at most 8 guard bits at
 * 500 Hz.
 */
final class Pops {
    /** From what the wavelets rebuild as well, to what a high-pass of 0.5 Hz makes a plain step of: 14 to 450 ms. */
    private static final double SHORTEST_DECAY_SECONDS = 0.014;

    private static final int DECAYS = 11;
    /** A decay that falls between two of these is matched to within 1% of its energy. */
    private static final double DECAY_RATIO = StrictMath.sqrt(2);
    /** The EEG's spectrum is taken as level below this, and as falling with the square of the frequency above. */
    private static final double KNEE_HZ = 4;

    /** One period of mains, so the sum passes little from there up. */
    private static final double SUMMED_SECONDS = 0.02;

    private final long leak;
    private final int summed;
    private final int latestOnset;
    /** Each decay's start after whitening, with an energy of one. */
    private final int[][] patterns = new int[DECAYS][];
    /** The whole pop of each pattern. */
    private final int[][] shapes = new int[DECAYS][];

    private final long[] left;
    private final long[] whitened;

    /** The window runs from {@code before} samples ahead of the peak to {@code after} samples past it. */
    Pops(double rateHz, List<Biquad> filters, int before, int after, int tailSamples) {
        double keeps = StrictMath.exp(-2 * Math.PI * KNEE_HZ / rateHz);
        leak = Fixed.gain(keeps);
        latestOnset = before;
        summed = (int) Math.max(1, Math.round(SUMMED_SECONDS * rateHz));
        left = new long[before + after + 1];
        whitened = new long[left.length];
        for (int decay = 0; decay < DECAYS; decay++) {
            double decaySamples = SHORTEST_DECAY_SECONDS * StrictMath.pow(DECAY_RATIO, decay) * rateHz;
            double[] step = new double[tailSamples];
            Arrays.setAll(step, i -> StrictMath.exp(-i / decaySamples));
            double[] pop = Biquad.filter(filters, step);
            double[] white = new double[after + 1];
            double energy = 0;
            for (int i = 0; i < white.length; i++) {
                for (int at = Math.max(0, i + 1 - summed); at <= i; at++) {
                    white[i] += pop[at] - (at == 0 ? 0 : keeps * pop[at - 1]);
                }
                energy += white[i] * white[i];
            }
            double scale = 1 / StrictMath.sqrt(energy);
            patterns[decay] = Tails.gains(white, scale);
            shapes[decay] = Tails.gains(Tails.faded(pop), scale);
        }
    }

    /** Writes the pop that fits the window best, from the window's first sample to the end of its tail. */
    void fit(long[] window, long[] pop) {
        whiten(window);
        long height = 0;
        int bestOnset = 0;
        int bestDecay = 0;
        for (int onset = 1; onset <= latestOnset; onset++) {
            for (int decay = 0; decay < DECAYS; decay++) {
                int[] pattern = patterns[decay];
                long match = 0;
                for (int i = 0; i < pattern.length; i++) {
                    match += Fixed.times(whitened[onset + i], pattern[i]);
                }
                if (Math.abs(match) > Math.abs(height)) {
                    height = match;
                    bestOnset = onset;
                    bestDecay = decay;
                }
            }
        }
        Arrays.fill(pop, 0, bestOnset, 0);
        for (int i = bestOnset; i < pop.length; i++) {
            pop[i] = Fixed.times(height, shapes[bestDecay][i - bestOnset]);
        }
    }

    /** The whitened rms of what an estimate leaves of the window. */
    long misfit(long[] window, long[] estimate) {
        for (int i = 0; i < left.length; i++) {
            left[i] = window[i] - estimate[i];
        }
        whiten(left);
        return Fixed.rms(whitened);
    }

    private void whiten(long[] window) {
        for (int i = 1; i < window.length; i++) {
            whitened[i] = whitened[i - 1] + difference(window, i) - difference(window, i - summed);
        }
    }

    private long difference(long[] window, int i) {
        return i < 1 ? 0 : window[i] - Fixed.times(window[i - 1], leak);
    }
}
