package eegedge.dsp.emd;

import eegedge.dsp.wavelet.NoiseEstimator;
import eegedge.dsp.wavelet.Threshold;
import eegedge.dsp.wavelet.Wavelet;
import java.util.Arrays;

/**
 * Takes broadband noise out by thresholding a signal's intrinsic modes. Each half wave is judged by its peak and
 * scaled whole, so that no step appears. Allocation-free.
 */
public final class ModeShrinkage {
    /** Sifting splits white noise like a bank of octave filters: the modes' shares of its variance, at 10 sifts. */
    private static final double FIRST_MODE_SHARE = 0.62;

    private static final double SECOND_MODE_SHARE = 0.2;
    private static final double SHARE_OF_MODE_BEFORE = 0.54;

    private final Sifter sifter;
    private final NoiseEstimator noise;
    private final Threshold threshold;
    private final int mostModes;
    private final double[] residue;
    private final double[] mode;
    private final int[] waveEnds;
    private final double[] peaks;
    private final double[] shrunkPeaks;

    public ModeShrinkage(int length, int mostModes, int sifts, Threshold threshold) {
        sifter = new Sifter(length, sifts);
        noise = new NoiseEstimator(Wavelet.named("sym5"), length);
        this.threshold = threshold;
        this.mostModes = mostModes;
        residue = new double[length];
        mode = new double[length];
        waveEnds = new int[length];
        peaks = new double[length];
        shrunkPeaks = new double[length];
    }

    /** Works in place. Gives false, with the signal unchanged, if too few samples are usable to measure the noise. */
    public boolean denoise(double[] signal, boolean[] usable) {
        double sigma = noise.sigma(signal, usable);
        if (Double.isNaN(sigma)) {
            return false;
        }
        System.arraycopy(signal, 0, residue, 0, residue.length);
        for (int index = 0; index < mostModes && sifter.takeMode(residue, mode); index++) {
            int waves = findHalfWaves();
            System.arraycopy(peaks, 0, shrunkPeaks, 0, waves);
            threshold.apply(shrunkPeaks, waves, sigma * Math.sqrt(noiseShare(index)), signal.length);
            for (int wave = 0, i = 0; wave < waves; wave++) {
                double removed = peaks[wave] > 0 ? 1 - shrunkPeaks[wave] / peaks[wave] : 0;
                for (; i < waveEnds[wave]; i++) {
                    signal[i] -= removed * mode[i];
                }
            }
        }
        return true;
    }

    static double noiseShare(int modeIndex) {
        return modeIndex == 0 ? FIRST_MODE_SHARE : SECOND_MODE_SHARE * Math.pow(SHARE_OF_MODE_BEFORE, modeIndex - 1);
    }

    private int findHalfWaves() {
        Arrays.fill(peaks, 0);
        int wave = 0;
        for (int i = 0; i < mode.length; i++) {
            if (i > 0 && (mode[i] < 0) != (mode[i - 1] < 0)) {
                wave++;
            }
            peaks[wave] = Math.max(peaks[wave], Math.abs(mode[i]));
            waveEnds[wave] = i + 1;
        }
        return wave + 1;
    }
}
