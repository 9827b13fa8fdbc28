package eegedge.feature;

import eegedge.dsp.spectrum.Welch;
import eegedge.stage.PassBand;
import java.util.Arrays;

/**
 * Finds one channel's alpha peak, where one stands above the slope of the spectrum by more than chance would lift it.
 * Two seconds are too few to place a peak, so it pools the latest windows, and asks that the present one agrees.
 */
final class AlphaPeak implements Meter {
    static final Feature FEATURE = new Feature("alpha_peak_hz", "Null where there is no peak.", AlphaPeak::meter)
            .atRisk(risks -> risks.of(Band.ALPHA));

    private static final int POOLED_SEGMENTS = 8;

    private static final double BELOW_LOW_HZ = 3;
    private static final double BELOW_HIGH_HZ = 7;
    private static final double ABOVE_LOW_HZ = 14;
    private static final double ABOVE_HIGH_HZ = 24;
    private static final double BELOW_HZ = Math.sqrt(BELOW_LOW_HZ * BELOW_HIGH_HZ);
    private static final double ABOVE_HZ = Math.sqrt(ABOVE_LOW_HZ * ABOVE_HIGH_HZ);

    private static final double PEAK_HALF_WIDTH_HZ = 1;
    /** Anything smaller may be a side lobe of a rhythm outside the band. */
    private static final double LEAST_SHARE_OF_TOTAL = 0.01;
    /** A peak on the band's edge can be placed this far outside it. */
    private static final double EDGE_HZ = 0.05;
    /** A slowed rhythm lies above this. */
    private static final double LOWEST_RHYTHM_HZ = 5;

    private final Context context;
    private final Welch welch;
    private final int segmentsPerWindow;
    private final double[][] spectra;
    private final boolean[] usable;
    private final double[] pooled;
    private int slot;

    private AlphaPeak(Context context) {
        this.context = context;
        welch = context.welch();
        segmentsPerWindow = welch.segments(context.windowSamples());
        usable = new boolean[Math.max(1, POOLED_SEGMENTS + 1 - segmentsPerWindow)];
        pooled = new double[(int) Math.min(welch.bins(), ABOVE_HIGH_HZ / welch.binHz() + 2)];
        spectra = new double[usable.length][pooled.length];
    }

    /** A peak is judged against both flanks, so a stage that cuts one off would make a peak of anything. */
    private static Meter meter(Context context) {
        PassBand kept = context.history().kept();
        boolean flanked = kept.keeps(BELOW_LOW_HZ, BELOW_HIGH_HZ) && kept.keeps(ABOVE_LOW_HZ, ABOVE_HIGH_HZ);
        return flanked && ABOVE_HIGH_HZ <= context.format().rateHz() / 2 ? new AlphaPeak(context) : NOTHING;
    }

    @Override
    public void advance(long windows) {
        for (long i = 0; i < Math.min(windows, usable.length); i++) {
            slot = (slot + 1) % usable.length;
            usable[slot] = false;
        }
    }

    @Override
    public double measure(FeatureWindow window) {
        double[] density = context.spectrumIn(window);
        double totalPower = context.powerUv2(window, Band.DELTA, Band.GAMMA);
        System.arraycopy(density, 0, spectra[slot], 0, pooled.length);
        usable[slot] = true;
        int segments = pool() + segmentsPerWindow - 1;
        double hz = highestSummitHz();
        // Noise whose spectrum is a power law exceeds this in about 1% of cases.
        double chance = Math.max(2, 1 + 4 / Math.cbrt(segments * segments));
        boolean found = hz > Band.ALPHA.lowHz - EDGE_HZ
                && hz < Band.ALPHA.highHz + EDGE_HZ
                && !isShoulder(hz)
                && powerAround(pooled, hz) > chance * backgroundAround(pooled, hz)
                && powerAround(density, hz) > backgroundAround(density, hz)
                && powerAround(density, hz) > LEAST_SHARE_OF_TOTAL * totalPower;
        return found ? Math.max(Band.ALPHA.lowHz, Math.min(Band.ALPHA.highHz, hz)) : Double.NaN;
    }

    private int pool() {
        Arrays.fill(pooled, 0);
        int windows = 0;
        for (int i = 0; i < spectra.length; i++) {
            if (usable[i]) {
                windows++;
                for (int bin = 0; bin < pooled.length; bin++) {
                    pooled[bin] += spectra[i][bin];
                }
            }
        }
        return windows;
    }

    private double highestSummitHz() {
        int best = -1;
        long lastBin = Math.round(Band.ALPHA.highHz / welch.binHz());
        for (int bin = (int) Math.round(Band.ALPHA.lowHz / welch.binHz()); bin <= lastBin; bin++) {
            boolean summit = pooled[bin] > pooled[bin - 1] && pooled[bin] >= pooled[bin + 1];
            if (summit && (best < 0 || pooled[bin] > pooled[best])) {
                best = bin;
            }
        }
        if (best < 0) {
            return Double.NaN;
        }
        // The top of a parabola through the logarithms, which a Hann window's main lobe closely follows.
        double rise = Math.log(pooled[best] / pooled[best - 1]);
        double fall = Math.log(pooled[best] / pooled[best + 1]);
        return (best + (rise - fall) / (rise + fall) / 2) * welch.binHz();
    }

    /** Whether it is a ripple on a peak below the band, with no dip to half its height between them. */
    private boolean isShoulder(double hz) {
        int summit = (int) Math.round(hz / welch.binHz());
        double own = height(summit);
        for (int bin = summit - 1; bin * welch.binHz() >= LOWEST_RHYTHM_HZ && height(bin) > own / 2; bin--) {
            if (bin * welch.binHz() < Band.ALPHA.lowHz - welch.binHz() / 2 && height(bin) > own) {
                return true;
            }
        }
        return false;
    }

    /** Smoothed over three bins, and relative to a slope of 1/f. */
    private double height(int bin) {
        return bin * (pooled[bin - 1] + pooled[bin] + pooled[bin + 1]);
    }

    private double powerAround(double[] density, double hz) {
        return welch.bandPower(density, hz - PEAK_HALF_WIDTH_HZ, hz + PEAK_HALF_WIDTH_HZ);
    }

    /** From the power law through the two flanks of the band. */
    private double backgroundAround(double[] density, double hz) {
        double below = welch.bandPower(density, BELOW_LOW_HZ, BELOW_HIGH_HZ) / (BELOW_HIGH_HZ - BELOW_LOW_HZ);
        double above = welch.bandPower(density, ABOVE_LOW_HZ, ABOVE_HIGH_HZ) / (ABOVE_HIGH_HZ - ABOVE_LOW_HZ);
        double along = Math.log(hz / BELOW_HZ) / Math.log(ABOVE_HZ / BELOW_HZ);
        return 2 * PEAK_HALF_WIDTH_HZ * Math.pow(below, 1 - along) * Math.pow(above, along);
    }
}
