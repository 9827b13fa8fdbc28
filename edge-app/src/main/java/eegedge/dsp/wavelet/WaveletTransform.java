package eegedge.dsp.wavelet;

/** The discrete wavelet transform of signals of one length, as PyWavelets' wavedec and waverec. Allocation-free. */
final class WaveletTransform {
    private final FilterBank bank;
    private final int length;
    private final double[][] approximations;
    private final double[][] details;
    private final double lowLag;
    private final double highLag;

    WaveletTransform(Wavelet wavelet, int levels, int length) {
        this.length = length;
        bank = new FilterBank(wavelet, length);
        approximations = new double[levels][];
        details = new double[levels][];
        for (int level = 0, size = length; level < levels; level++) {
            size = wavelet.halfLength(size);
            approximations[level] = new double[size];
            details[level] = new double[size];
        }
        lowLag = centreOfEnergy(wavelet.analysisLow);
        highLag = centreOfEnergy(wavelet.analysisHigh);
    }

    int levels() {
        return details.length;
    }

    void decompose(double[] signal) {
        bank.split(signal, length, approximations[0], details[0]);
        for (int level = 1; level < details.length; level++) {
            double[] above = approximations[level - 1];
            bank.split(above, above.length, approximations[level], details[level]);
        }
    }

    void reconstruct(double[] signal) {
        for (int level = details.length - 1; level > 0; level--) {
            double[] above = approximations[level - 1];
            bank.merge(approximations[level], details[level], above, above.length);
        }
        bank.merge(approximations[0], details[0], signal, length);
    }

    /** The coefficients, to be changed in place. Band 0 is the finest detail and band levels() the approximation. */
    double[] band(int band) {
        return band < details.length ? details[band] : approximations[band - 1];
    }

    /** The sample that a coefficient is centred on, which near the ends lies outside the signal. */
    int sampleOf(int band, int index) {
        boolean detail = band < details.length;
        int step = 1 << (detail ? band : band - 1);
        double inLevelAbove = 2 * index + 1 - (detail ? highLag : lowLag);
        return (int) Math.round(step * inLevelAbove + (step - 1) * (1 - lowLag));
    }

    private static double centreOfEnergy(double[] taps) {
        double moment = 0;
        double energy = 0;
        for (int k = 0; k < taps.length; k++) {
            moment += k * taps[k] * taps[k];
            energy += taps[k] * taps[k];
        }
        return moment / energy;
    }
}
