package eegedge.feature;

import eegedge.dsp.filter.Windows;
import eegedge.dsp.linear.Vectors;
import eegedge.dsp.spectrum.Welch;
import java.util.stream.IntStream;

/**
 * The spectrum of one window of a channel's input, before any stage. Its taper is Hann's squared, whose side lobes
 * fall fast enough that 100 mV of mains does not reach the EEG's bands.
 */
final class InputSpectrum {
    /** The mean square of Hann's window over that of its square. */
    private static final double TAPER_GAIN = Math.sqrt((3 / 8.0) / (35 / 128.0));
    /** The main lobe of that taper over 2 s. */
    static final double LINE_HALF_WIDTH_HZ = 1.5;

    final double[] microvolts;
    final double[] density;
    double driftUvPerSecond;

    private final Welch welch;
    private final double rateHz;
    private final double[] taper;
    private final double[] tapered;
    /** The sum of the squared taper, and its second moment. */
    private final double weights;

    private final double spread;

    InputSpectrum(Welch welch, int segmentSamples, double rateHz) {
        this.welch = welch;
        this.rateHz = rateHz;
        taper = Windows.periodicHann(segmentSamples);
        microvolts = new double[segmentSamples];
        tapered = new double[segmentSamples];
        density = new double[welch.bins()];
        weights = Vectors.dot(taper, taper, segmentSamples);
        spread = IntStream.range(0, segmentSamples)
                .mapToDouble(i -> taper[i] * (i - segmentSamples / 2.0))
                .map(x -> x * x)
                .sum();
    }

    /** Takes the segment that ends the window. */
    void measure(int[] counts, double microvoltsPerCount) {
        int length = microvolts.length;
        double middle = (length - 1) / 2.0;
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < length; i++) {
            microvolts[i] = counts[counts.length - length + i] * microvoltsPerCount;
            // The line is fitted under the taper, or strong mains would tilt it.
            double weight = taper[i] * taper[i];
            double offset = i - middle - 0.5;
            sum += weight * microvolts[i];
            moment += weight * offset * microvolts[i];
        }
        double slope = spread > 0 ? moment / spread : 0;
        double mean = sum / weights;
        driftUvPerSecond = Math.abs(slope) * rateHz;
        for (int i = 0; i < length; i++) {
            tapered[i] = TAPER_GAIN * taper[i] * (microvolts[i] - mean - slope * (i - middle - 0.5));
        }
        welch.density(tapered, 0, length, density);
    }

    /** Without the mains, wherever sampling has folded it to. */
    double powerUv2(double lowHz, double highHz) {
        return Math.max(0, welch.bandPower(density, lowHz, highHz) - mainsUv2(lowHz, highHz));
    }

    double mainsUv2() {
        return mainsUv2(0, rateHz / 2);
    }

    double peakHz(double lowHz, double highHz) {
        int best = (int) Math.ceil(lowHz / welch.binHz());
        for (int bin = best; bin <= Math.min(density.length - 1, highHz / welch.binHz()); bin++) {
            best = density[bin] > density[best] && mainsUv2(bin * welch.binHz(), (bin + 0.5) * welch.binHz()) == 0
                    ? bin
                    : best;
        }
        return best * welch.binHz();
    }

    private double mainsUv2(double lowHz, double highHz) {
        double power = 0;
        for (int mainsHz = 50; mainsHz <= 60; mainsHz += 10) {
            double hz = Math.abs(mainsHz - rateHz * Math.rint(mainsHz / rateHz));
            double from = Math.max(lowHz, hz - 2 * LINE_HALF_WIDTH_HZ);
            double to = Math.min(highHz, hz + 2 * LINE_HALF_WIDTH_HZ);
            // As for the notch, a line that folds to below 20 Hz cannot be told from EEG.
            power += hz >= 20 && from < to ? welch.bandPower(density, from, to) : 0;
        }
        return power;
    }
}
