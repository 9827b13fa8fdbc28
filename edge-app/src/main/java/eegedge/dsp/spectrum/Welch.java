package eegedge.dsp.spectrum;

import eegedge.dsp.filter.Windows;
import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Welch's power density: Hann segments that overlap by half, each less its straight-line trend and padded to a power
 * of two. Up to {@link #LONGEST_FREE_SEGMENT} samples a segment, it allocates only when built.
 */
public final class Welch {
    /** Above this, JTransforms hands the work to a thread pool. */
    public static final int LONGEST_FREE_SEGMENT = 4096;

    private final double[] window;
    /** The distance of each sample from the segment's middle. */
    private final double[] ramp;

    private final double rampEnergy;
    private final double densityScale;
    private final double binHz;
    private final DoubleFFT_1D fft;
    private final double[] work;

    /** Takes segments of at least two samples. */
    public Welch(int segmentLength, double rateHz) {
        window = Windows.periodicHann(segmentLength);
        ramp = new double[segmentLength];
        Arrays.setAll(ramp, i -> i - (segmentLength - 1) / 2.0);
        rampEnergy = Arrays.stream(ramp).map(r -> r * r).sum();
        densityScale = 1 / (rateHz * Arrays.stream(window).map(w -> w * w).sum());
        work = new double[Integer.highestOneBit(2 * segmentLength - 1)];
        fft = new DoubleFFT_1D(work.length);
        binHz = rateHz / work.length;
    }

    /** The length of a spectrum, which runs from 0 Hz to half the rate. */
    public int bins() {
        return work.length / 2 + 1;
    }

    public double binHz() {
        return binHz;
    }

    /** How many segments fit in this many samples. */
    public int segments(int length) {
        return length < window.length ? 0 : 1 + (length - window.length) / hop();
    }

    /** Fills {@code density} with the one-sided spectrum, in the signal's unit squared per hertz. */
    public void density(double[] signal, int from, int length, double[] density) {
        int segments = segments(length);
        if (segments == 0) {
            throw new IllegalArgumentException(length + " samples are fewer than a segment of " + window.length);
        }
        int last = bins() - 1;
        double edgeScale = densityScale / segments;
        double scale = 2 * edgeScale;
        Arrays.fill(density, 0, last + 1, 0);
        for (int segment = 0; segment < segments; segment++) {
            taper(signal, from + segment * hop());
            fft.realForward(work);
            // JTransforms packs the two real bins into the first pair.
            density[0] += edgeScale * work[0] * work[0];
            density[last] += edgeScale * work[1] * work[1];
            for (int bin = 1; bin < last; bin++) {
                double re = work[2 * bin];
                double im = work[2 * bin + 1];
                density[bin] += scale * (re * re + im * im);
            }
        }
    }

    /** The power between two frequencies. A bin that straddles an edge counts by the part that lies inside. */
    public double bandPower(double[] density, double lowHz, double highHz) {
        return bandPower(density, bins(), binHz, lowHz, highHz);
    }

    /** The same for a whole spectrum that has left its transform behind. */
    public static double bandPower(double[] density, double binHz, double lowHz, double highHz) {
        return bandPower(density, density.length, binHz, lowHz, highHz);
    }

    private static double bandPower(double[] density, int bins, double binHz, double lowHz, double highHz) {
        double low = lowHz / binHz + 0.5;
        double high = highHz / binHz + 0.5;
        int first = (int) low;
        int last = (int) high;
        if (first > Math.min(last, bins - 1)) {
            return 0;
        }
        if (first == last) {
            return density[first] * (high - low) * binHz;
        }
        double sum = density[first] * (first + 1 - low);
        for (int bin = first + 1; bin < Math.min(last, bins); bin++) {
            sum += density[bin];
        }
        sum += last < bins ? density[last] * (high - last) : 0;
        return sum * binHz;
    }

    private int hop() {
        return window.length - window.length / 2;
    }

    private void taper(double[] signal, int from) {
        double[] work = this.work;
        double[] ramp = this.ramp;
        int length = window.length;
        System.arraycopy(signal, from, work, 0, length);
        Arrays.fill(work, length, work.length, 0);
        double sum = 0;
        double moment = 0;
        // Taking the samples in mirrored pairs halves the chains of additions.
        for (int i = 0; i < length / 2; i++) {
            double early = work[i];
            double late = work[length - 1 - i];
            sum += early + late;
            moment += (early - late) * ramp[i];
        }
        double mean = (length % 2 == 0 ? sum : sum + work[length / 2]) / length;
        double slope = moment / rampEnergy;
        for (int i = 0; i < length; i++) {
            work[i] = (work[i] - mean - slope * ramp[i]) * window[i];
        }
    }
}
