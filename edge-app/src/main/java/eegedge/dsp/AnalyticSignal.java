package eegedge.dsp;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The analytic signal of a window, as scipy.signal.hilbert gives it. Allocation-free at powers of two up to 4096. */
public final class AnalyticSignal {
    private final int size;
    private final DoubleFFT_1D fft;
    private final double[] complex;

    public AnalyticSignal(int size) {
        this.size = size;
        fft = new DoubleFFT_1D(size);
        complex = new double[2 * size];
    }

    public int size() {
        return size;
    }

    /** Takes the first {@link #size} samples, which it treats as one period. */
    public void transform(double[] samples) {
        for (int i = 0; i < size; i++) {
            complex[2 * i] = samples[i];
            complex[2 * i + 1] = 0;
        }
        fft.complexForward(complex);
        for (int i = 2; i < 2 * ((size + 1) / 2); i++) {
            complex[i] *= 2;
        }
        Arrays.fill(complex, 2 * (size / 2 + 1), 2 * size, 0);
        fft.complexInverse(complex, true);
    }

    /** The Hilbert transform. The real part is the input. */
    public double imaginary(int index) {
        return complex[2 * index + 1];
    }

    public double envelope(int index) {
        double real = complex[2 * index];
        double imaginary = complex[2 * index + 1];
        return Math.sqrt(real * real + imaginary * imaginary);
    }
}
