package eegedge.summary.internal;

import eegedge.dsp.internal.Logarithm;
import eegedge.feature.Band;
import eegedge.stage.PassBand;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Splits a mean spectrum into its aperiodic slope and the rhythms that stand above it.
 *
 * <p>The model is a power law, density = c / f^exponent, plus peaks. A straight line is fitted to the logarithms, each
 * hump that rises clearly above it is left out down to its feet, and the line is fitted again until no hump is new.
 * Those bins then stay the same for the like spectra from which an interval is found.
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

    /** A peak's centre is that of its excess under a bell this wide, which is steadier than its summit. */
    private static final double CENTRING_HZ = 0.9;

    private static final int CENTRING_STEPS = 20;

    /** Beside a filter's corner, a peak must halve within this distance on both sides, as the corner's own hump does not. */
    private static final double SHARP_HZ = 2.5;

    /** The usual slope, which does not count towards that. */
    private static final double USUAL_EXPONENT = 1.5;

    private final double[] mean;
    private final double binHz;
    private final int firstBin;
    private final double[] hz;
    private final double[] logHz;
    private final double[] excess;
    private final double noise;
    private final boolean sloped;
    private boolean[] onPeak;

    private record Peak(double hz, double logStrength) {}

    private record Line(double offset, double exponent) {
        double densityAt(double hz) {
            return StrictMath.exp(offset - exponent * Logarithm.of(hz));
        }
    }

    /** Takes a pass band that {@link #allowsAPeak}. */
    SpectrumFit(double[] mean, double windows, double binHz, PassBand intact) {
        this.mean = mean;
        this.binHz = binHz;
        sloped = allowsASlope(intact);
        double margin = sloped ? CORNER_RATIO : 1;
        firstBin = (int) Math.round(Math.max(BOTTOM_HZ, intact.lowHz() * margin) / binHz);
        int lastBin = (int) (Math.min(TOP_HZ, intact.highHz() / margin) / binHz);
        hz = IntStream.rangeClosed(firstBin, lastBin)
                .mapToDouble(bin -> bin * binHz)
                .toArray();
        logHz = Arrays.stream(hz).map(Logarithm::of).toArray();
        excess = new double[hz.length];
        noise = 1 / Math.sqrt(windows);
        onPeak = new boolean[hz.length];
        for (boolean[] more = withHumps(); !Arrays.equals(more, onPeak) && leavesEnough(more); more = withHumps()) {
            onPeak = more;
        }
    }

    static boolean allowsASlope(PassBand intact) {
        return intact.lowHz() * CORNER_RATIO <= HIGHEST_BOTTOM_HZ && intact.highHz() / CORNER_RATIO >= LOWEST_TOP_HZ;
    }

    /** A pass band that is narrow at both ends is itself a peak. */
    static boolean allowsAPeak(PassBand intact) {
        return intact.lowHz() * CORNER_RATIO <= HIGHEST_BOTTOM_HZ
                ? intact.highHz() >= HIGHEST_PEAK_HZ
                : intact.highHz() / CORNER_RATIO >= LOWEST_TOP_HZ && intact.lowHz() < Band.ALPHA.lowHz;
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

    /**
     * The centre of the strongest clear peak, and then those of any that chance could have made the strongest. A peak is found by
     * its ratio to the slope, but placed by its excess, since a falling slope tilts the ratio. Its strength is between the two.
     */
    double[] leadingPeaksHz() {
        Line line = line(mean);
        double[] heights = heights(mean);
        List<Peak> peaks = IntStream.range(2, hz.length - 2)
                .filter(i -> heights[i] > heights[i - 1] && heights[i] >= heights[i + 1])
                .filter(i -> isClear(heights, i) && (sloped || isSharp(i)))
                .mapToObj(i -> new Peak(
                        centreHz(mean, hz[i]),
                        Logarithm.of(StrictMath.expm1(heights[i]) * Math.sqrt(line.densityAt(hz[i])))))
                .filter(peak -> peak.hz >= LOWEST_PEAK_HZ && peak.hz <= HIGHEST_PEAK_HZ)
                .sorted(Comparator.comparingDouble(Peak::logStrength).reversed())
                .toList();
        return peaks.stream()
                .filter(peak -> peak.logStrength > peaks.get(0).logStrength - noise)
                .mapToDouble(Peak::hz)
                .toArray();
    }

    /** Climbs from a frequency to the nearest centre of the excess over the slope. */
    double centreHz(double[] spectrum, double fromHz) {
        Line line = line(spectrum);
        int first = 0;
        while (fromHz - hz[first] >= 4 * CENTRING_HZ) {
            first++;
        }
        int count = 0;
        for (int i = first; i < hz.length && hz[i] - fromHz < 4 * CENTRING_HZ; i++) {
            excess[count++] = Math.max(0, spectrum[firstBin + i] - line.densityAt(hz[i]));
        }
        double centreHz = fromHz;
        double binWidths = binHz / CENTRING_HZ;
        double narrowing = StrictMath.exp(-binWidths * binWidths);
        for (int step = 0; step < CENTRING_STEPS; step++) {
            // The bell's size cancels, and the ratio of its neighbouring values falls by the same factor at each bin.
            double ratio = StrictMath.exp(binWidths * ((centreHz - hz[first]) / CENTRING_HZ - binWidths / 2));
            double bell = 1;
            double moment = 0;
            double total = 0;
            for (int i = 0; i < count; i++) {
                moment += excess[i] * bell * hz[first + i];
                total += excess[i] * bell;
                bell *= ratio;
                ratio *= narrowing;
            }
            centreHz = moment / total;
        }
        return centreHz;
    }

    private boolean isSharp(int summit) {
        double[] level = smoothed(i -> mean[firstBin + i] * StrictMath.pow(hz[i], USUAL_EXPONENT));
        double[] plain = smoothed(i -> mean[firstBin + i]);
        int reach = (int) Math.round(SHARP_HZ / binHz);
        return IntStream.range(Math.max(0, summit - reach), summit).anyMatch(i -> 2 * plain[i] < plain[summit])
                && IntStream.range(summit, Math.min(hz.length, summit + reach + 1))
                        .anyMatch(i -> 2 * level[i] < level[summit]);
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
                .map(Logarithm::of)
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
                double x = logHz[i];
                double y = Logarithm.of(spectrum[firstBin + i]);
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
