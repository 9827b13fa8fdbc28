package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.dsp.artifact.Ramp;
import eegedge.dsp.artifact.RunningScale;
import eegedge.dsp.artifact.Trace;
import eegedge.dsp.artifact.UndecimatedWavelet;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.Arrays;
import java.util.List;

/**
 * Takes a lone spike out in the wavelet domain. Unlike shrinkage, it removes the large coefficients, and only for as
 * long as the spike lasts. The transform runs only when there is one.
 */
public final class WaveletStage extends GatedStage {
    private static final Key<Double> THRESHOLD =
            Key.number("wavelet.threshold", 6, 3, 100, "A spike must exceed the channel's usual rms this many times.");

    public static final StageType TYPE = new StageType(
            "wavelet",
            List.of(THRESHOLD),
            WaveletStage::new,
            StageTraits.of("Takes out lone spikes in the wavelet domain.").detecting(Flags.SPIKE));

    private static final double BEFORE_SECONDS = 0.1;
    private static final double AFTER_SECONDS = 0.25;
    private static final double FADE_SECONDS = 0.02;
    /** The approximation holds what lies below about this. */
    private static final double COARSEST_HZ = 4;
    /** The EEG's size in each band is taken from this stretch before the spike. */
    private static final double BACKGROUND_SECONDS = 2.5;
    /** The first estimate takes none of a coefficient of so many sigmas, and all of one twice as large. */
    private static final double LARGE_SIGMAS = 1.5;

    /** The spike ends where its estimate falls below so many sigmas. */
    private static final double EDGE_SIGMAS = 1.5;

    private final int before;
    private final int fade;
    private final int backgroundSamples;
    private final LonePeaks peaks;
    private final UndecimatedWavelet signal;
    private final UndecimatedWavelet pilot;
    private final RunningScale bandScale;
    private final double[] bandSigmas;
    private final double[] window;
    private final double[] spike;
    private int spikeFrom;
    private int spikeTo;

    private WaveletStage(StageContext context) {
        super(
                context,
                context.samplesIn(BEFORE_SECONDS) + context.samplesIn(AFTER_SECONDS),
                context.samplesIn(LonePeaks.KEPT_SECONDS),
                OFFSET_HZ);
        before = context.samplesIn(BEFORE_SECONDS);
        fade = context.samplesIn(FADE_SECONDS);
        backgroundSamples = context.samplesIn(BACKGROUND_SECONDS);
        peaks = new LonePeaks(context, input, context.config().get(THRESHOLD), BEFORE_SECONDS, AFTER_SECONDS);
        int levels = (int) Math.max(1, Math.round(Math.log(context.rateHz() / COARSEST_HZ) / Math.log(2)) - 1);
        window = new double[delaySamples() + 1];
        spike = new double[window.length];
        int coefficients = window.length + UndecimatedWavelet.span(levels);
        signal = new UndecimatedWavelet(levels, Math.max(backgroundSamples, coefficients));
        pilot = new UndecimatedWavelet(levels, coefficients);
        bandScale = new RunningScale(context.rateHz());
        bandSigmas = new double[signal.bandCount()];
    }

    @Override
    void advance(long now) {
        if (!peaks.found(now, trustedSince(now)) || !usableSince(oldestOpen()) || keptBlinkSince(oldestOpen())) {
            return;
        }
        long first = oldestOpen();
        measureBands(first);
        for (int i = 0; i < window.length; i++) {
            window[i] = input.get(first + i) * Ramp.between(0, fade, Math.min(i + 1, window.length - i));
        }
        signal.transform(window);
        estimate(false);
        pilot.transform(spike);
        estimate(true);
        for (int i = spikeFrom; i < spikeTo; i++) {
            artifact.add(first + i, spike[i]);
        }
        mark(
                first + Math.min(spikeFrom, before / 2),
                first + Math.max(spikeTo, before * 3 / 2),
                Flags.SPIKE | Flags.CORRECTED);
    }

    private void measureBands(long end) {
        signal.clear();
        for (int i = 0; i < backgroundSamples; i++) {
            signal.add(i, input.get(end - backgroundSamples + i));
        }
        for (int band = 0; band < bandSigmas.length; band++) {
            bandScale.clear();
            for (int i = 0; i < backgroundSamples; i++) {
                bandScale.add(signal.band(band).get(i));
            }
            bandSigmas[band] = Math.min(bandScale.sigma(), peaks.sigma());
        }
    }

    /** Rebuilds the spike from its share of each coefficient: by size alone, or by Wiener's rule from a pilot. */
    private void estimate(boolean fromPilot) {
        Arrays.fill(spike, 0);
        for (int band = 0; band < bandSigmas.length; band++) {
            Trace coefficients = signal.band(band);
            Trace guide = fromPilot ? pilot.band(band) : coefficients;
            for (int i = 0; i < spike.length + signal.span(); i++) {
                double sigmas = Math.abs(guide.get(i)) / bandSigmas[band];
                double share = fromPilot
                        ? sigmas * sigmas / (1 + sigmas * sigmas)
                        : Ramp.between(LARGE_SIGMAS, 2 * LARGE_SIGMAS, sigmas);
                if (share > 0) {
                    signal.rebuild(band, i, share * coefficients.get(i), spike);
                }
            }
        }
        confine();
    }

    /** Fades the estimate out where it sinks into the EEG, since the coarse wavelets spread it far. */
    private void confine() {
        double least = EDGE_SIGMAS * peaks.sigma();
        int from = before;
        for (int i = before; i >= 0 && i >= from - fade; i--) {
            from = Math.abs(spike[i]) > least ? i : from;
        }
        int to = before;
        for (int i = before; i < spike.length && i <= to + fade; i++) {
            to = Math.abs(spike[i]) > least ? i : to;
        }
        spikeFrom = Math.max(0, from - fade);
        spikeTo = Math.min(spike.length, to + fade + 1);
        for (int i = 0; i < spike.length; i++) {
            spike[i] *= Ramp.between(0, fade, Math.min(i + 1 - spikeFrom, spikeTo - i));
        }
    }

    @Override
    void restart() {
        peaks.restart();
    }
}
