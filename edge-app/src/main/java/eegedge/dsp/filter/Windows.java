package eegedge.dsp.filter;

/** Tapers for filter design and spectra. */
public final class Windows {
    private Windows() {}

    /** Symmetric, with a zero at each end: SciPy's {@code hann(length)}. */
    public static double[] hann(int length) {
        return raisedCosine(length, length - 1, 0.5);
    }

    /** For spectra: SciPy's {@code hann(length, sym=False)}. */
    public static double[] periodicHann(int length) {
        return raisedCosine(length, length, 0.5);
    }

    /** SciPy's {@code hamming(length)}. */
    public static double[] hamming(int length) {
        return raisedCosine(length, length - 1, 0.54);
    }

    /** SciPy's {@code kaiser(length, beta)}. */
    public static double[] kaiser(int length, double beta) {
        double[] window = new double[length];
        for (int i = 0; i < length; i++) {
            double position = length == 1 ? 0 : 2.0 * i / (length - 1) - 1;
            window[i] = besselI0(beta * Math.sqrt(1 - position * position)) / besselI0(beta);
        }
        return window;
    }

    private static double[] raisedCosine(int length, int period, double pedestal) {
        double[] window = new double[length];
        for (int i = 0; i < length; i++) {
            window[i] = length == 1 ? 1 : pedestal - (1 - pedestal) * StrictMath.cos(2 * Math.PI * i / period);
        }
        return window;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
