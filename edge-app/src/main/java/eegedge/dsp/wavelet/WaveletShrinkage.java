package eegedge.dsp.wavelet;

/**
 * Takes broadband noise out of signals of one length by shrinking their small wavelet details. The noise level comes
 * from the finest details, and the approximation is left alone. Allocation-free; the output may be the input array.
 */
public final class WaveletShrinkage {
    private final WaveletTransform transform;
    private final NoiseEstimator noise;
    private final Threshold threshold;
    private final int length;

    public WaveletShrinkage(Wavelet wavelet, int levels, int length, Threshold threshold) {
        transform = new WaveletTransform(wavelet, levels, length);
        noise = new NoiseEstimator(wavelet, length);
        this.threshold = threshold;
        this.length = length;
    }

    public void denoise(double[] signal, double[] out) {
        transform.decompose(signal);
        shrink(noise.sigmaOfAll(transform.band(0)), out);
    }

    /** Measures the noise on the usable samples alone. If they are too few it gives false and writes nothing. */
    public boolean denoise(double[] signal, boolean[] usable, double[] out) {
        transform.decompose(signal);
        double sigma = noise.sigmaOfUsable(transform.band(0), usable);
        if (Double.isNaN(sigma)) {
            return false;
        }
        shrink(sigma, out);
        return true;
    }

    private void shrink(double sigma, double[] out) {
        for (int band = 0; band < transform.levels(); band++) {
            double[] details = transform.band(band);
            threshold.apply(details, details.length, sigma, length);
        }
        transform.reconstruct(out);
    }
}
