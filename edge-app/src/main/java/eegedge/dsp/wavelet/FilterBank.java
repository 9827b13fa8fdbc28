package eegedge.dsp.wavelet;

import java.util.Arrays;

/**
 * One level of the transform and its inverse, with the signal mirrored at its ends (PyWavelets' "symmetric").
 *
 * <p>The loops over samples are the inner ones: they are long, and no step waits for the one before.
 */
final class FilterBank {
    private final Wavelet wavelet;
    private final double[] even;
    private final double[] odd;
    private final double[] shiftedX;
    private final double[] shiftedY;

    FilterBank(Wavelet wavelet, int longestSignal) {
        this.wavelet = wavelet;
        even = new double[longestSignal / 2 + 2 * wavelet.taps()];
        odd = new double[even.length];
        shiftedX = new double[even.length];
        shiftedY = new double[even.length];
    }

    /** Fills the first {@link Wavelet#halfLength} places of low and high. */
    void split(double[] signal, int length, double[] low, double[] high) {
        int taps = wavelet.taps();
        int half = wavelet.halfLength(length);
        deinterleave(signal, length, half + taps / 2 - 1);
        Arrays.fill(low, 0, half, 0);
        Arrays.fill(high, 0, half, 0);
        double[] lowTaps = wavelet.analysisLow;
        double[] highTaps = wavelet.analysisHigh;
        for (int shift = 0, k = taps - 1; k > 0; shift++, k -= 2) {
            accumulate(even, odd, shift, lowTaps[k], lowTaps[k - 1], highTaps[k], highTaps[k - 1], low, high, half);
        }
    }

    /** The inverse of {@link #split}. */
    void merge(double[] low, double[] high, double[] signal, int length) {
        int pairs = (length + 1) / 2;
        Arrays.fill(even, 0, pairs, 0);
        Arrays.fill(odd, 0, pairs, 0);
        double[] lowTaps = wavelet.synthesisLow;
        double[] highTaps = wavelet.synthesisHigh;
        for (int shift = 0, k = wavelet.taps() - 2; k >= 0; shift++, k -= 2) {
            accumulate(low, high, shift, lowTaps[k], highTaps[k], lowTaps[k + 1], highTaps[k + 1], even, odd, pairs);
        }
        for (int i = 0; i < length / 2; i++) {
            signal[2 * i] = even[i];
            signal[2 * i + 1] = odd[i];
        }
        if (length % 2 == 1) {
            signal[length - 1] = even[pairs - 1];
        }
    }

    /** Adds the matrix (a b; c d) times the shifted (x, y) to (u, v). */
    private void accumulate(
            double[] x,
            double[] y,
            int shift,
            double a,
            double b,
            double c,
            double d,
            double[] u,
            double[] v,
            int count) {
        // Java's compiler uses vector instructions only where all arrays share one index.
        System.arraycopy(x, shift, shiftedX, 0, count);
        System.arraycopy(y, shift, shiftedY, 0, count);
        for (int i = 0; i < count; i++) {
            double first = shiftedX[i];
            double second = shiftedY[i];
            u[i] += a * first + b * second;
            v[i] += c * first + d * second;
        }
    }

    private void deinterleave(double[] signal, int length, int pairs) {
        int lead = wavelet.taps() / 2 - 1;
        int inside = length / 2;
        for (int i = 0; i < inside; i++) {
            even[lead + i] = signal[2 * i];
            odd[lead + i] = signal[2 * i + 1];
        }
        for (int i = 0; i < lead; i++) {
            mirrorPair(signal, length, i, lead);
        }
        for (int i = lead + inside; i < pairs; i++) {
            mirrorPair(signal, length, i, lead);
        }
    }

    private void mirrorPair(double[] signal, int length, int pair, int lead) {
        even[pair] = signal[mirrored(2 * (pair - lead), length)];
        odd[pair] = signal[mirrored(2 * (pair - lead) + 1, length)];
    }

    private static int mirrored(int index, int length) {
        int at = index;
        while (at < 0 || at >= length) {
            at = at < 0 ? -1 - at : 2 * length - 1 - at;
        }
        return at;
    }
}
