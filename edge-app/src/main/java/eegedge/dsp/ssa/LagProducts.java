package eegedge.dsp.ssa;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The dot products of one pattern with every lagged vector of a signal. That is a cross-correlation, taken block by
 * block through the FFT. Allocation-free for up to 1024 lags.
 */
final class LagProducts {
    private final int lags;
    private final int vectorsPerBlock;
    private final DoubleFFT_1D fft;
    private final double[][] signalSpectra;
    private final double[] patternSpectrum;
    private final double[] block;

    LagProducts(int length, int lags) {
        this.lags = lags;
        int size = 4 * Integer.highestOneBit(2 * lags - 1);
        vectorsPerBlock = size - lags + 1;
        fft = new DoubleFFT_1D(size);
        signalSpectra = new double[(length - lags) / vectorsPerBlock + 1][size];
        patternSpectrum = new double[size];
        block = new double[size];
    }

    void load(double[] signal) {
        for (int index = 0; index < signalSpectra.length; index++) {
            int from = index * vectorsPerBlock;
            transform(signal, from, Math.min(block.length, signal.length - from), signalSpectra[index]);
        }
    }

    /** Writes the product with the vector that starts at sample v to {@code products[v]}. */
    void with(double[] pattern, double[] products) {
        transform(pattern, 0, lags, patternSpectrum);
        Vectors.scale(patternSpectrum, 2.0 / block.length, block.length); // Spares each inverse its own scaling.
        for (int index = 0; index < signalSpectra.length; index++) {
            multiplyByConjugate(signalSpectra[index], patternSpectrum, block);
            fft.realInverse(block, false);
            int from = index * vectorsPerBlock;
            System.arraycopy(block, 0, products, from, Math.min(vectorsPerBlock, products.length - from));
        }
    }

    private void transform(double[] samples, int from, int count, double[] spectrum) {
        System.arraycopy(samples, from, spectrum, 0, count);
        Arrays.fill(spectrum, count, spectrum.length, 0);
        fft.realForward(spectrum);
    }

    private static void multiplyByConjugate(double[] a, double[] b, double[] out) {
        // The first pair holds the two real bins, at 0 Hz and at half the rate.
        out[0] = a[0] * b[0];
        out[1] = a[1] * b[1];
        for (int i = 2; i < out.length; i += 2) {
            double aReal = a[i];
            double aImaginary = a[i + 1];
            double bReal = b[i];
            double bImaginary = b[i + 1];
            out[i] = aReal * bReal + aImaginary * bImaginary;
            out[i + 1] = aImaginary * bReal - aReal * bImaginary;
        }
    }
}
