package eegedge.summary.internal;

import eegedge.dsp.spectrum.Welch;
import eegedge.stage.PassBand;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a mean spectrum into its aperiodic slope and the rhythms that stand above it.
 *
 * <p>The model is a power law, density = c / f^exponent, plus peaks. A straight line is fitted to the logarithms, each
 * hump that rises clearly above it is left out down to its feet, and the line is fitted again until no hump is new.
 * Those bins then stay the same for the like spectra of a jackknife.
 */
public final class SpectrumFit {
    static final double TOP_HZ = 30;
    private static final double BOTTOM_HZ = 2;
    static final double LOWEST_PEAK_HZ = 5;
    static final double HIGHEST_PEAK_HZ = 14;
    /** A filter already bends the spectrum this near to its corner. */
    private static final double CORNER_RATIO = 1.3;
    /** A slope needs flanks on both sides of the peaks. */
    private static final double HIGHEST_BOTTOM_HZ = 4;

    private static final double LOWEST_TOP_HZ = 20;
    /** Of a bell, as its standard deviation. It is about a bin, and keeps apart two peaks 1.5 Hz from each other. */
    private static final double SMOOTHING_HZ = 0.4;
    /** Heights are natural logarithms of power, whose noise is about 1 / sqrt(windows). This one is 0.9 dB. */
    private static final double LEAST_HUMP = 0.2;

    private static final double HUMP_NOISES = 2.5;
    /** A peak falls by this much on both sides, within {@link #FLANK_HZ}. A bend in the slope does not. */
    private static final double LEAST_PROMINENCE = 0.3;
    /** A bare power law passes this in 1 or 2% of cases. */
    private static final double PROMINENCE_NOISES = 3.5;

    private static final double FLANK_HZ = 6;
    private static final double LEAST_SHARE_FITTED = 0.25;

    /** No brain's spectrum rises so steeply from 2 to 4 Hz, or falls so steeply from 18 to 28 Hz. */
    private static final double STEEPEST_RISE = 3;

    private static final double STEEPEST_FALL = 20;

    private final double[] mean;
    private final double binHz;
    private final int firstBin;
    private final double[] hz;
    private final double noise;
    private boolean[] onPeak;

    private record Peak(double hz, double height, boolean clear) {}

    private record Line(double offset, double exponent) {
        double densityAt(double hz) {
            return StrictMath.exp(offset - exponent * StrictMath.log(hz));
        }
    }

    private SpectrumFit(double[] mean, int windows, double binHz, int firstBin, int lastBin) {
        this.mean = mean;
        this.binHz = binHz;
        this.firstBin = firstBin;
        hz = IntStream.rangeClosed(firstBin, lastBin)
                .mapToDouble(bin -> bin * binHz)
                .toArray();
        noise = 1 / Math.sqrt(windows);
        onPeak = new boolean[hz.length];
        for (boolean[] more = withHumps(); !Arrays.equals(more, onPeak) && leavesEnough(more); more = withHumps()) {
            onPeak = more;
        }
    }

    /** Null if there are too few windows, or the rate or the stages leave too narrow a band. */
    static @Nullable SpectrumFit of(Batches spectra, double binHz, PassBand kept) {
        double bottomHz = Math.max(BOTTOM_HZ, kept.lowHz() * CORNER_RATIO);
        double topHz = Math.min(TOP_HZ, kept.highHz() / CORNER_RATIO);
        return !spectra.isEnough() || bottomHz > HIGHEST_BOTTOM_HZ || topHz < LOWEST_TOP_HZ
                ? null
                : new SpectrumFit(spectra.mean(), spectra.rows(), binHz, (int) Math.round(bottomHz / binHz), (int)
                        (topHz / binHz));
    }

    /** The frequencies that were fitted. */
    public double[] hz() {
        return hz.clone();
    }

    public double[] densityUv2PerHz() {
        return Arrays.copyOfRange(mean, firstBin, firstBin + hz.length);
    }

    public double[] slopeUv2PerHz() {
        return Arrays.stream(hz).map(line(mean)::densityAt).toArray();
    }

    double exponent(double[] spectrum) {
        return line(spectrum).exponent;
    }

    /** Whether the input had lost either end of the fitted range to a filter, whose slope this then is. */
    boolean isFiltered() {
        return (hz[0] < BOTTOM_HZ + binHz && densityAround(4, 0.5) > STEEPEST_RISE * densityAround(2, 0.5))
                || (hz[hz.length - 1] > TOP_HZ - 1 && densityAround(18, 1.5) > STEEPEST_FALL * densityAround(28, 1.5));
    }

    private double densityAround(double centreHz, double reachHz) {
        return Welch.bandPower(mean, binHz, centreHz - reachHz, centreHz + reachHz) / (2 * reachHz);
    }

    /** Whether any peak is more than chance or a bend in the slope. */
    boolean hasClearPeak() {
        return peaks(mean).anyMatch(Peak::clear);
    }

    /** The highest of the clear peaks. A jackknife's spectrum may have none, and then gives its highest summit. */
    double peakHz(double[] spectrum) {
        return peaks(spectrum)
                .max(Comparator.comparing(Peak::clear).thenComparingDouble(Peak::height))
                .map(Peak::hz)
                .orElse(Double.NaN);
    }

    /** A peak is found by its ratio to the slope, but placed by its excess, since a falling slope tilts the ratio. */
    private Stream<Peak> peaks(double[] spectrum) {
        Line line = line(spectrum);
        double[] heights = heights(spectrum);
        double[] excess = smoothed(i -> spectrum[firstBin + i] - line.densityAt(hz[i]));
        double[] logExcess = Arrays.stream(excess).map(StrictMath::log).toArray();
        return IntStream.range(2, hz.length - 2)
                .filter(i -> Double.isFinite(summitHz(heights, i)))
                .mapToObj(i -> new Peak(
                        DoubleStream.of(summitHz(logExcess, i), summitHz(logExcess, i - 1), summitHz(heights, i))
                                .filter(Double::isFinite)
                                .findFirst()
                                .orElseThrow(),
                        heights[i],
                        isClear(heights, i)))
                .filter(peak -> peak.hz >= LOWEST_PEAK_HZ && peak.hz <= HIGHEST_PEAK_HZ);
    }

    /** The top of a parabola, as a bell's logarithm is, or NaN if this bin is no summit. */
    private double summitHz(double[] logs, int at) {
        double rise = logs[at] - logs[at - 1];
        double fall = logs[at] - logs[at + 1];
        return rise > 0 && fall >= 0 ? hz[at] + (rise - fall) / (rise + fall) / 2 * binHz : Double.NaN;
    }

    private boolean isClear(double[] heights, int summit) {
        int reach = (int) (FLANK_HZ / binHz);
        double below = Arrays.stream(heights, Math.max(0, summit - reach), summit)
                .min()
                .orElseThrow();
        double above = Arrays.stream(heights, summit, Math.min(heights.length, summit + reach))
                .min()
                .orElseThrow();
        return heights[summit] > Math.max(LEAST_HUMP, HUMP_NOISES * noise)
                && heights[summit] - Math.max(below, above) > Math.max(LEAST_PROMINENCE, PROMINENCE_NOISES * noise);
    }

    private boolean[] withHumps() {
        double[] heights = heights(mean);
        boolean[] more = onPeak.clone();
        for (int from = 0, to; from < hz.length; from = to + 1) {
            double highest = 0;
            for (to = from; to < hz.length && heights[to] > 0; to++) {
                highest = Math.max(highest, heights[to]);
            }
            if (highest > Math.max(LEAST_HUMP, HUMP_NOISES * noise)) {
                Arrays.fill(more, from, to, true);
            }
        }
        return more;
    }

    private static boolean leavesEnough(boolean[] leftOut) {
        return IntStream.range(0, leftOut.length).filter(i -> !leftOut[i]).count()
                >= LEAST_SHARE_FITTED * leftOut.length;
    }

    private double[] heights(double[] spectrum) {
        Line line = line(spectrum);
        return Arrays.stream(smoothed(i -> spectrum[firstBin + i] / line.densityAt(hz[i])))
                .map(StrictMath::log)
                .toArray();
    }

    private Line line(double[] spectrum) {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (int i = 0; i < hz.length; i++) {
            if (!onPeak[i]) {
                double x = StrictMath.log(hz[i]);
                double y = StrictMath.log(spectrum[firstBin + i]);
                count++;
                sumX += x;
                sumY += y;
                sumXx += x * x;
                sumXy += x * y;
            }
        }
        double slope = (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
        return new Line((sumY - slope * sumX) / count, -slope);
    }

    private double[] smoothed(IntToDoubleFunction valueAt) {
        double[] values = IntStream.range(0, hz.length).mapToDouble(valueAt).toArray();
        double[] weights = IntStream.rangeClosed(0, (int) Math.ceil(3 * SMOOTHING_HZ / binHz))
                .mapToDouble(bins -> bins * binHz / SMOOTHING_HZ)
                .map(widths -> StrictMath.exp(-widths * widths / 2))
                .toArray();
        double[] smooth = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double total = 0;
            for (int j = Math.max(0, i + 1 - weights.length); j < Math.min(values.length, i + weights.length); j++) {
                smooth[i] += weights[Math.abs(i - j)] * values[j];
                total += weights[Math.abs(i - j)];
            }
            smooth[i] /= total;
        }
        return smooth;
    }
}
