package eegedge.bench;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** A Hann-windowed amplitude spectrum in which a sine shows its peak value. NaN samples count as the mean. */
final class Spectrum {
    private final double[] amplitudes;

    Spectrum(double[] samples) {
        double[] padded = new double[4 * Integer.highestOneBit(samples.length)];
        double mean = Numbers.mean(samples);
        for (int i = 0; i < samples.length; i++) {
            double window = 1 - Math.cos(2 * Math.PI * i / samples.length);
            padded[i] = Double.isNaN(samples[i]) ? 0 : window * (samples[i] - mean);
        }
        new DoubleFFT_1D(padded.length).realForward(padded);
        padded[1] = 0; // The packed Nyquist term is no part of bin 0.
        amplitudes = new double[padded.length / 2];
        Arrays.setAll(amplitudes, bin -> 2 * Math.hypot(padded[2 * bin], padded[2 * bin + 1]) / samples.length);
    }

    double[] amplitudes() {
        return amplitudes;
    }

    double cyclesPerSamplePerBin() {
        return 0.5 / amplitudes.length;
    }

    /** All three frequencies are in cycles per sample. */
    double peakBetween(double low, double high) {
        int last = Math.min(amplitudes.length - 2, (int) (high / cyclesPerSamplePerBin()));
        int best = Math.min(last, (int) Math.ceil(low / cyclesPerSamplePerBin()));
        for (int bin = best; bin <= last; bin++) {
            best = amplitudes[bin] > amplitudes[best] ? bin : best;
        }
        return best * cyclesPerSamplePerBin();
    }
}
