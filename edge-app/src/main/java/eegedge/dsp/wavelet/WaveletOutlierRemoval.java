package eegedge.dsp.wavelet;

/**
 * Takes large slow artifacts out: in each of the lower bands, a coefficient further from zero than so many of that
 * band's standard deviations is the artifact, and is set to zero. Allocation-free.
 */
public final class WaveletOutlierRemoval {
    private final WaveletTransform transform;
    private final int finestBand;
    private final double sigmas;

    /** It treats the approximation and the details from {@code finestLevel} (1 is the finest) to {@code levels}. */
    public WaveletOutlierRemoval(Wavelet wavelet, int finestLevel, int levels, int length, double sigmas) {
        transform = new WaveletTransform(wavelet, levels, length);
        finestBand = finestLevel - 1;
        this.sigmas = sigmas;
    }

    /**
     * Works in place on a signal without an offset.
     *
     * @param measured the samples that the standard deviations are taken over
     * @return false, with the signal unchanged, if they are too few
     */
    public boolean clean(double[] signal, boolean[] measured) {
        transform.decompose(signal);
        for (int band = finestBand; band <= transform.levels(); band++) {
            double limit = sigmas * rootMeanSquare(band, measured);
            if (Double.isNaN(limit)) {
                return false;
            }
            double[] coefficients = transform.band(band);
            for (int i = 0; i < coefficients.length; i++) {
                if (Math.abs(coefficients[i]) > limit) {
                    coefficients[i] = 0;
                }
            }
        }
        transform.reconstruct(signal);
        return true;
    }

    private double rootMeanSquare(int band, boolean[] measured) {
        double[] coefficients = transform.band(band);
        double energy = 0;
        int count = 0;
        for (int i = 0; i < coefficients.length; i++) {
            int sample = transform.sampleOf(band, i);
            if (sample >= 0 && sample < measured.length && measured[sample]) {
                energy += coefficients[i] * coefficients[i];
                count++;
            }
        }
        return count < 2 ? Double.NaN : Math.sqrt(energy / count);
    }
}
