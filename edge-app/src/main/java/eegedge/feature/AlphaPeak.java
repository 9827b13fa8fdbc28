package eegedge.feature;

import eegedge.dsp.spectrum.Welch;

/** Finds the alpha peak, where one stands above the slope of the spectrum by more than chance would lift it. */
final class AlphaPeak {
    private static final double BELOW_LOW_HZ = 3;
    private static final double BELOW_HIGH_HZ = 7;
    private static final double ABOVE_LOW_HZ = 14;
    private static final double ABOVE_HIGH_HZ = 24;
    private static final double BELOW_HZ = Math.sqrt(BELOW_LOW_HZ * BELOW_HIGH_HZ);
    private static final double ABOVE_HZ = Math.sqrt(ABOVE_LOW_HZ * ABOVE_HIGH_HZ);

    private static final double PEAK_HALF_WIDTH_HZ = 1;
    /** By how many times its background one segment of pink noise rarely exceeds it. */
    private static final double CHANCE_EXCESS = 3;
    /** Anything smaller may be a side lobe of a rhythm outside the band. */
    private static final double LEAST_SHARE_OF_TOTAL = 0.01;

    private final Welch welch;
    private final double leastRatio;

    AlphaPeak(Welch welch, int segments) {
        this.welch = welch;
        leastRatio = Math.max(2, 1 + CHANCE_EXCESS / Math.sqrt(segments));
    }

    /** The frequency, or NaN. */
    double find(double[] density, double totalPower) {
        double binHz = welch.binHz();
        if (ABOVE_HIGH_HZ > binHz * (welch.bins() - 1)) {
            return Double.NaN;
        }
        int best = -1;
        for (int bin = (int) Math.round(Band.ALPHA.lowHz / binHz);
                bin <= Math.round(Band.ALPHA.highHz / binHz);
                bin++) {
            boolean summit = density[bin] > density[bin - 1] && density[bin] >= density[bin + 1];
            if (summit && (best < 0 || density[bin] > density[best])) {
                best = bin;
            }
        }
        if (best < 0) {
            return Double.NaN;
        }
        double hz = (best + offsetInBins(density[best - 1], density[best], density[best + 1])) * binHz;
        double power = welch.bandPower(density, hz - PEAK_HALF_WIDTH_HZ, hz + PEAK_HALF_WIDTH_HZ);
        boolean standsOut = power > LEAST_SHARE_OF_TOTAL * totalPower
                && power > leastRatio * 2 * PEAK_HALF_WIDTH_HZ * backgroundDensity(density, hz);
        return standsOut ? Math.max(Band.ALPHA.lowHz, Math.min(Band.ALPHA.highHz, hz)) : Double.NaN;
    }

    /** The power law through the two flanks of the band. */
    private double backgroundDensity(double[] density, double hz) {
        double below = welch.bandPower(density, BELOW_LOW_HZ, BELOW_HIGH_HZ) / (BELOW_HIGH_HZ - BELOW_LOW_HZ);
        double above = welch.bandPower(density, ABOVE_LOW_HZ, ABOVE_HIGH_HZ) / (ABOVE_HIGH_HZ - ABOVE_LOW_HZ);
        double along = Math.log(hz / BELOW_HZ) / Math.log(ABOVE_HZ / BELOW_HZ);
        return Math.pow(below, 1 - along) * Math.pow(above, along);
    }

    /** The top of a parabola through the logarithms, which a Hann window's main lobe closely follows. */
    private static double offsetInBins(double before, double at, double after) {
        double rise = Math.log(at / before);
        double fall = Math.log(at / after);
        return (rise - fall) / (rise + fall) / 2;
    }
}
