package eegedge.compare;

import eegedge.dsp.filter.Windows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Welch's estimate for two signals at once: Hann segments of about 2 s, half overlapping, each less its mean. Only
 * segments in which every sample is scored count; with none, everything is NaN.
 */
final class CrossSpectrum {
    private static final double SEGMENT_SECONDS = 2;
    /** Over one segment any two signals are fully coherent, and over a few they still seem so. */
    private static final int FEWEST_SEGMENTS_FOR_COHERENCE = 8;

    final double binHz;
    /** One-sided densities in µV²/Hz, from 0 Hz up to but not including half the rate. */
    final double[] first;

    final double[] second;
    private final double[] crossReal;
    private final double[] crossImaginary;
    private int segments;

    CrossSpectrum(float[] a, float[] b, BitSet scored, double rateHz) {
        int size = 1 << Math.max(2, Math.round(Math.log(SEGMENT_SECONDS * rateHz) / Math.log(2)));
        binHz = rateHz / size;
        first = new double[size / 2];
        second = new double[size / 2];
        crossReal = new double[size / 2];
        crossImaginary = new double[size / 2];
        double[] window = Windows.periodicHann(size);
        DoubleFFT_1D fft = new DoubleFFT_1D(size);
        for (int start = scored.nextSetBit(0); start >= 0; ) {
            int runEnd = scored.nextClearBit(start);
            for (; start + size <= runEnd; start += size / 2) {
                add(transform(a, start, window, fft), transform(b, start, window, fft));
            }
            start = scored.nextSetBit(runEnd);
        }
        double windowEnergy = 3.0 * size / 8;
        for (int bin = 0; bin < first.length; bin++) {
            double scale = (bin == 0 ? 1 : 2) / (segments * rateHz * windowEnergy);
            first[bin] *= scale;
            second[bin] *= scale;
            crossReal[bin] *= scale;
            crossImaginary[bin] *= scale;
        }
    }

    /** The second signal's power in a band over the first's, in dB. Both edges count. */
    double changeDb(double lowHz, double highHz) {
        return 10
                * Math.log10(bins(lowHz, highHz).mapToDouble(bin -> second[bin]).sum()
                        / bins(lowHz, highHz).mapToDouble(bin -> first[bin]).sum());
    }

    /** The mean of the magnitude-squared coherence over a band. Where the second signal is silent, it is 0. */
    double meanCoherence(double lowHz, double highHz) {
        if (segments < FEWEST_SEGMENTS_FOR_COHERENCE) {
            return Double.NaN;
        }
        return bins(lowHz, highHz)
                .mapToDouble(bin -> first[bin] > 0 && second[bin] == 0
                        ? 0
                        : (crossReal[bin] * crossReal[bin] + crossImaginary[bin] * crossImaginary[bin])
                                / (first[bin] * second[bin]))
                .average()
                .orElse(Double.NaN);
    }

    private IntStream bins(double lowHz, double highHz) {
        return IntStream.range(0, first.length).filter(bin -> bin * binHz >= lowHz && bin * binHz <= highHz);
    }

    private void add(double[] a, double[] b) {
        segments++;
        for (int bin = 0, re = 0, im = 1; bin < first.length; bin++, re += 2, im += 2) {
            first[bin] += a[re] * a[re] + a[im] * a[im];
            second[bin] += b[re] * b[re] + b[im] * b[im];
            crossReal[bin] += a[re] * b[re] + a[im] * b[im];
            crossImaginary[bin] += a[re] * b[im] - a[im] * b[re];
        }
    }

    private static double[] transform(float[] signal, int start, double[] window, DoubleFFT_1D fft) {
        double[] segment = new double[window.length];
        Arrays.setAll(segment, i -> signal[start + i]);
        double mean = Arrays.stream(segment).average().orElseThrow();
        Arrays.setAll(segment, i -> (segment[i] - mean) * window[i]);
        fft.realForward(segment);
        segment[1] = 0; // JTransforms keeps the last bin where the first one's imaginary part would be.
        return segment;
    }
}
