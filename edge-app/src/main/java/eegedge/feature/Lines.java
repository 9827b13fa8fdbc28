package eegedge.feature;

import eegedge.dsp.internal.Logarithm;
import eegedge.dsp.spectrum.Welch;
import java.util.Arrays;

/**
 * Finds steady lines in one channel, such as harmonics of mains that sampling has folded into the bands. The model of a rhythm
 * is narrow noise, whose power in a bin swings from window to window. That of a line stays as it is, so its geometric mean
 * is nearly its arithmetic one.
 */
final class Lines {
    private static final int WINDOWS = 16;

    /** The logarithm of one mean over the other. It is 0.58 for noise, and under this for a line of 7 times the noise. */
    private static final double STEADY = 0.15;

    /** Mains that has shown one harmonic has others, so there a line of 3 times the noise is enough. */
    private static final double STEADY_BESIDE_ANOTHER = 0.3;

    /** Until so many windows have come, noise may pass for steady, so only a harmonic of mains that is there counts. */
    private static final int SURE_WINDOWS = 8;

    private static final double PEAK_RATIO = 3;
    private static final double MAINS_PEAK_RATIO = 10;
    private static final int HARMONICS = 8;

    /** Mains strays by up to 0.1% in an ordinary hour, and so does a cheap clock. */
    private static final double STRAY_SHARE = 0.002;

    /** Below this a generator's sine over noise is a common test of alpha, so there a line must be of the mains. */
    private static final double ANY_LINE_HZ = 14;

    /** Under this density from 1 to 8 Hz there is no EEG for a line to spoil, and the lines are the signal. */
    private static final double LEAST_EEG_UV2_PER_HZ = 0.15;

    /** A line that has been found lasts while its bin keeps this share of its power. */
    private static final double LASTING_SHARE = 0.25;

    /** With over this share of a band's power, it leaves too little room under 3 dB. */
    private static final double HARMFUL_SHARE = 0.3;

    /** The width of the noise that has a bin's density, under the input's taper, in bins of 0.5 Hz. */
    private static final double LINE_WIDTH_HZ = 1.94 * 0.5;

    /** A generator's spectrum changes between windows by under this share of each band, beside an amplifier's noise. */
    private static final double UNCHANGED_SHARE = 0.05;

    private static final double NOISE_UV2 = 0.5;

    private final Welch welch;
    private final double rateHz;
    private final int flankBins;
    private final double[] logs;
    private final double[] last;
    private final double[] changes;
    private final Trail density;
    private final Trail logDensity;

    /** By bin, the density of the line there, or 0. */
    private final double[] found;

    Lines(Welch welch, double rateHz) {
        this.welch = welch;
        this.rateHz = rateHz;
        flankBins = (int) Math.round(InputSpectrum.LINE_HALF_WIDTH_HZ / welch.binHz());
        found = new double[(int) Math.min(welch.bins(), Band.GAMMA.highHz / welch.binHz() + 1)];
        logs = new double[found.length];
        last = new double[welch.bins()];
        changes = new double[welch.bins()];
        density = new Trail(welch.bins(), WINDOWS);
        logDensity = new Trail(found.length, WINDOWS);
    }

    void forget() {
        density.clear();
        logDensity.clear();
        Arrays.fill(found, 0);
    }

    void observe(double[] input) {
        for (int bin = 0; bin < logs.length; bin++) {
            logs[bin] = Logarithm.of(input[bin] + 1e-9);
        }
        for (int bin = 0; bin < last.length; bin++) {
            changes[bin] = Math.abs(input[bin] - last[bin]);
            last[bin] = input[bin];
        }
        density.add(input);
        logDensity.add(logs);
        boolean sure = density.count() >= SURE_WINDOWS;
        for (int bin = flankBins; bin < found.length; bin++) {
            double mean = density.means[bin];
            if (isPeak(bin, PEAK_RATIO)
                    && Logarithm.of(mean + 1e-9) - logDensity.means[bin]
                            < (hasAnother(bin) ? STEADY_BESIDE_ANOTHER : STEADY)
                    && isInterference(bin * welch.binHz(), sure)) {
                found[bin] = mean;
            } else if (density.count() <= SURE_WINDOWS || input[bin] < LASTING_SHARE * found[bin]) {
                found[bin] = 0;
            }
        }
    }

    /** Whether the input is nothing but lines, as from a generator with several tones. */
    boolean areAllThereIs() {
        for (Band band : BandMeter.BANDS) {
            if (welch.bandPower(changes, band.lowHz, band.highHz)
                    > UNCHANGED_SHARE * welch.bandPower(last, band.lowHz, band.highHz) + NOISE_UV2) {
                return false;
            }
        }
        return true;
    }

    /** Whether a line makes up much of this band of the cleaned signal. The stages may have taken it out. */
    boolean spoil(Band band, double[] cleaned) {
        double linesUv2 = 0;
        for (int bin = flankBins; bin < found.length; bin++) {
            if (found[bin] > 0
                    && found[bin] >= found[bin - 1]
                    && (bin + 1 == found.length || found[bin] > found[bin + 1])) {
                // Hann's main lobe reaches this far, and a line on an edge falls into both bands.
                double lowHz = Math.max(band.lowHz, bin * welch.binHz() - 1);
                double highHz = Math.min(band.highHz, bin * welch.binHz() + 1);
                linesUv2 += lowHz < highHz
                        ? Math.min(found[bin] * LINE_WIDTH_HZ, welch.bandPower(cleaned, lowHz, highHz))
                                * Math.min(1, highHz - lowHz)
                        : 0;
            }
        }
        return linesUv2 > 0 && linesUv2 > HARMFUL_SHARE * welch.bandPower(cleaned, band.lowHz, band.highHz);
    }

    private boolean hasAnother(int own) {
        for (int bin = 0; bin < found.length; bin++) {
            if (found[bin] > 0 && Math.abs(bin - own) > flankBins) {
                return true;
            }
        }
        return false;
    }

    private boolean isInterference(double hz, boolean sure) {
        boolean onAHarmonic = false;
        for (int mainsHz = 50; mainsHz <= 60; mainsHz += 10) {
            if (liesOnAHarmonic(hz, mainsHz)) {
                onAHarmonic = true;
                int bin = (int) Math.round(folded(mainsHz) / welch.binHz());
                if (isPeak(bin, MAINS_PEAK_RATIO)
                        || isPeak(bin - 1, MAINS_PEAK_RATIO)
                        || isPeak(bin + 1, MAINS_PEAK_RATIO)) {
                    return true;
                }
            }
        }
        // A file may have had its mains filtered out, and kept the harmonics.
        return sure && (hz > ANY_LINE_HZ || (onAHarmonic && hz < Band.ALPHA.lowHz - 1)) && holdsEeg();
    }

    private boolean liesOnAHarmonic(double hz, int mainsHz) {
        for (int multiple = 1; multiple <= HARMONICS; multiple++) {
            if (Math.abs(folded(multiple * mainsHz) - hz) < welch.binHz() / 2 + STRAY_SHARE * multiple * mainsHz) {
                return true;
            }
        }
        return false;
    }

    private double folded(double hz) {
        return Math.abs(hz - rateHz * Math.rint(hz / rateHz));
    }

    private boolean holdsEeg() {
        int first = (int) Math.ceil(1 / welch.binHz());
        int end = (int) Math.min(logs.length, Band.ALPHA.lowHz / welch.binHz());
        int above = 0;
        for (int bin = first; bin < end; bin++) {
            above += density.means[bin] > LEAST_EEG_UV2_PER_HZ ? 1 : 0;
        }
        return above > 0.9 * (end - first);
    }

    private boolean isPeak(int bin, double ratio) {
        double own = meanAt(bin);
        // The spectrum is its own mirror image beyond half the rate, so there one flank must do.
        boolean last = bin + flankBins >= welch.bins();
        return own >= meanAt(bin - 1)
                && own >= meanAt(bin + 1)
                && own > ratio * meanAt(bin - flankBins)
                && (last || own > ratio * meanAt(bin + flankBins));
    }

    private double meanAt(int bin) {
        return density.means[Math.min(welch.bins() - 1, Math.abs(bin))];
    }
}
