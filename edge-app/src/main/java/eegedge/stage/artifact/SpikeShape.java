package eegedge.stage.artifact;

import eegedge.stage.StageContext;
import java.util.Arrays;

/**
 * Estimates a spike of any form by thresholding: it is what stands out of the EEG's own size in each wavelet band. That
 * first estimate is then the pilot of a Wiener gain for each coefficient.
 *
 * <p>Samples are {@link Fixed} values. No gain is over one, so the estimate has no more energy than the window, and
 * takes at most 4 guard bits at 500 Hz.
 */
final class SpikeShape {
    /** The approximation holds what lies below about this. */
    private static final double COARSEST_HZ = 4;
    /** The EEG's size in each band is taken from this stretch before the spike. */
    private static final double BACKGROUND_SECONDS = 2.5;
    /** The first estimate takes none of a coefficient of so many sigmas, and all of one twice as large. */
    private static final long LARGE_SIGMAS = Fixed.gain(1.5);
    /** The spike ends where its estimate falls below so many sigmas. */
    private static final long EDGE_SIGMAS = Fixed.gain(1.5);

    private final int peak;
    private final int fade;
    private final FixedWavelet signal;
    private final FixedWavelet pilot;
    private final FixedScale bandScale;
    private final long[] bandSigmas;
    private final long[] background;
    private final long[] spike;
    private long edge;
    private int from;
    private int to;

    /** @param peak where in the window the spike's peak lies */
    SpikeShape(StageContext context, int windowSamples, int peak, int fadeSamples) {
        this.peak = peak;
        fade = fadeSamples;
        double octaves = StrictMath.log(context.rateHz() / COARSEST_HZ) / StrictMath.log(2);
        int levels = (int) Math.max(1, Math.round(octaves) - 1);
        background = new long[context.samplesIn(BACKGROUND_SECONDS)];
        spike = new long[windowSamples];
        signal = new FixedWavelet(levels, Math.max(background.length, windowSamples));
        pilot = new FixedWavelet(levels, windowSamples);
        bandScale = new FixedScale(context.rateHz());
        bandSigmas = new long[levels + 1];
    }

    /** Measures the EEG that comes before an index, on a channel of this usual rms. */
    void learn(FixedTrace input, long end, long sigma) {
        for (int i = 0; i < background.length; i++) {
            background[i] = input.get(end - background.length + i);
        }
        signal.transform(background, background.length);
        for (int band = 0; band < bandSigmas.length; band++) {
            bandScale.clear();
            for (int i = 0; i < background.length; i++) {
                bandScale.add(signal.bands[band][i]);
            }
            bandSigmas[band] = Math.min(bandScale.sigma(), sigma);
        }
        edge = Fixed.times(sigma, EDGE_SIGMAS);
    }

    /** Writes the window's spike to the start of an array, and zeros after it. */
    void estimate(long[] window, long[] into) {
        for (int i = 0; i < spike.length; i++) {
            spike[i] = Fixed.times(window[i], Fixed.ramp(Math.min(i + 1, spike.length - i), fade));
        }
        int coefficients = signal.transform(spike, spike.length);
        keepLarge(coefficients);
        rebuild();
        pilot.transform(spike, spike.length);
        keepByWiener(coefficients);
        rebuild();
        System.arraycopy(spike, 0, into, 0, spike.length);
        Arrays.fill(into, spike.length, into.length, 0);
    }

    /** Where the latest estimate begins. */
    int from() {
        return from;
    }

    /** The index after its last sample. */
    int to() {
        return to;
    }

    private void keepLarge(int coefficients) {
        for (int band = 0; band < bandSigmas.length; band++) {
            long large = Fixed.times(bandSigmas[band], LARGE_SIGMAS);
            for (int i = 0; i < coefficients; i++) {
                long coefficient = signal.bands[band][i];
                pilot.bands[band][i] = Fixed.times(coefficient, Fixed.ramp(Math.abs(coefficient) - large, large));
            }
        }
    }

    private void keepByWiener(int coefficients) {
        for (int band = 0; band < bandSigmas.length; band++) {
            for (int i = 0; i < coefficients; i++) {
                long sigmas = Fixed.ratio(Math.abs(pilot.bands[band][i]), bandSigmas[band]);
                long power = Fixed.times(sigmas, sigmas);
                pilot.bands[band][i] = Fixed.times(signal.bands[band][i], Fixed.ratio(power, Fixed.ONE + power));
            }
        }
    }

    /** Fades the estimate out where it sinks into the EEG, since the coarse wavelets spread it far. */
    private void rebuild() {
        pilot.rebuild(spike);
        int first = peak;
        for (int i = peak; i >= 0 && i >= first - fade; i--) {
            first = Math.abs(spike[i]) > edge ? i : first;
        }
        int last = peak;
        for (int i = peak; i < spike.length && i <= last + fade; i++) {
            last = Math.abs(spike[i]) > edge ? i : last;
        }
        from = Math.max(0, first - fade);
        to = Math.min(spike.length, last + fade + 1);
        for (int i = 0; i < spike.length; i++) {
            spike[i] = Fixed.times(spike[i], Fixed.ramp(Math.min(i + 1 - from, to - i), fade));
        }
    }
}
