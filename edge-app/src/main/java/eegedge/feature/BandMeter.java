package eegedge.feature;

import eegedge.dsp.spectrum.Welch;

/** Measures the spectrum and the bands of any signal that is as long as a window. One serves all channels in turn. */
final class BandMeter {
    static final Band[] BANDS = Band.values();

    final Welch welch;

    /** Put the signal here. */
    final double[] microvolts;

    private final double[] density;

    BandMeter(Welch welch, int windowSamples) {
        this.welch = welch;
        microvolts = new double[windowSamples];
        density = new double[welch.bins()];
    }

    void load(int[] counts, double microvoltsPerCount) {
        for (int i = 0; i < microvolts.length; i++) {
            microvolts[i] = counts[i] * microvoltsPerCount;
        }
    }

    void spectrum(double[] into) {
        welch.density(microvolts, 0, microvolts.length, into);
    }

    void powers(double[] intoUv2) {
        spectrum(density);
        powers(density, intoUv2);
    }

    void powers(double[] spectrum, double[] intoUv2) {
        for (int band = 0; band < BANDS.length; band++) {
            intoUv2[band] = welch.bandPower(spectrum, BANDS[band].lowHz, BANDS[band].highHz);
        }
    }
}
