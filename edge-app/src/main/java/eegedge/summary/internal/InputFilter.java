package eegedge.summary.internal;

import eegedge.dsp.spectrum.Welch;
import eegedge.stage.PassBand;

/**
 * Tells from a mean spectrum what a filter had taken from the input before it came to us.
 *
 * <p>The model is that a brain's spectrum is stronger at 1 Hz than at 16 Hz, and nowhere falls for long by more than the
 * fourth power of the frequency.
 */
final class InputFilter {
    /** The spectrum is needed up to here. */
    static final double TOP_HZ = 42;

    private static final double HIGHEST_CORNER_HZ = 7;
    private static final double LEAST_RISE = 3;

    /** Falls from 18 to 28 Hz, and from 28 to 40 Hz, by about the seventh power. */
    private static final double STEEPEST_FALL = 20;

    private static final double STEEPEST_LATE_FALL = 14;

    // The usual corners that give those falls.
    private static final double EARLY_CORNER_HZ = 15;
    private static final double LATE_CORNER_HZ = 28;

    private final double[] density;
    private final double binHz;

    private InputFilter(double[] density, double binHz) {
        this.density = density;
        this.binHz = binHz;
    }

    /** It looks only where our own stages have left the spectrum as it was. */
    static PassBand passBand(double[] density, double binHz, PassBand kept) {
        InputFilter input = new InputFilter(density, binHz);
        double highHz = Double.POSITIVE_INFINITY;
        if (kept.highHz() >= TOP_HZ && input.around(28, 1.5) > STEEPEST_LATE_FALL * input.around(40, 1.5)) {
            highHz = LATE_CORNER_HZ;
        }
        if (kept.highHz() >= SpectrumFit.TOP_HZ && input.around(18, 1.5) > STEEPEST_FALL * input.around(28, 1.5)) {
            highHz = EARLY_CORNER_HZ;
        }
        return new PassBand(kept.lowHz() < 1 && kept.highHz() >= 20 ? input.lowCornerHz() : 0, highHz);
    }

    /** Where the rise from the lowest frequencies ends, or 0 if there is none. */
    private double lowCornerHz() {
        double hz = 1;
        while (hz < HIGHEST_CORNER_HZ && (hz < 2 || around(hz + 0.5, 0.5) > around(hz, 0.5))) {
            hz += 0.5;
        }
        double lowest = around(1, 0.25);
        return lowest < around(16, 3) && LEAST_RISE * lowest < around(hz, 0.5) ? hz : 0;
    }

    private double around(double centreHz, double reachHz) {
        return Welch.bandPower(density, binHz, centreHz - reachHz, centreHz + reachHz) / (2 * reachHz);
    }
}
