package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.dsp.AnalyticSignal;
import eegedge.dsp.artifact.Ramp;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/**
 * The analytic-signal envelope filter of Melia et al., gated: the phase is kept, and the low-passed envelope takes the
 * place of the envelope only under a lone peak that exceeds it several times over.
 */
public final class AsefStage extends GatedStage {
    private static final Key<Double> THRESHOLD = Key.number(
            "asef.threshold", 5, 2, 100, "A peak's envelope must exceed the low-passed envelope this many times.");

    public static final StageType TYPE = new StageType(
            "asef",
            List.of(THRESHOLD),
            AsefStage::new,
            StageTraits.of("Lowers the envelope under lone peaks only.").detecting(Flags.SPIKE));

    private static final double CORE_SECONDS = 0.06;
    private static final double LOOK_AHEAD_SECONDS = 0.12;
    private static final double WINDOW_SECONDS = 1.2;
    /** The mean envelope of Gaussian noise, in units of its rms. */
    private static final double MEAN_ENVELOPE_SIGMAS = Math.sqrt(Math.PI / 2);

    private final double threshold;
    private final int core;
    private final int lookAhead;
    private final LonePeaks peaks;
    private final AnalyticSignal analytic;
    private final double[] window;

    private AsefStage(StageContext context) {
        super(
                context,
                context.samplesIn(CORE_SECONDS) + context.samplesIn(LOOK_AHEAD_SECONDS),
                Math.max(windowSamples(context), context.samplesIn(LonePeaks.KEPT_SECONDS)),
                OFFSET_HZ);
        threshold = context.config().get(THRESHOLD);
        core = context.samplesIn(CORE_SECONDS);
        lookAhead = context.samplesIn(LOOK_AHEAD_SECONDS);
        peaks = new LonePeaks(context, input, MEAN_ENVELOPE_SIGMAS * threshold, CORE_SECONDS, LOOK_AHEAD_SECONDS);
        window = new double[windowSamples(context)];
        analytic = new AnalyticSignal(window.length);
    }

    private static int windowSamples(StageContext context) {
        return Math.max(16, 2 * Integer.highestOneBit(context.samplesIn(WINDOW_SECONDS)));
    }

    @Override
    void advance(long now) {
        // The transform is costly, so the samples themselves must first show a lone peak.
        if (peaks.found(now, trustedSince(now)) && usableSince(oldestOpen()) && !keptBlinkSince(oldestOpen())) {
            flatten(now - lookAhead, now + 1 - window.length);
        }
    }

    private void flatten(long at, long first) {
        for (int i = 0; i < window.length; i++) {
            int fromEdge = Math.min(i + 1, window.length - i);
            window[i] = input.get(first + i) * Ramp.between(0, core, fromEdge);
        }
        analytic.transform(window);
        int peak = (int) (at - first);
        double usual = lowPassedEnvelope(peak - core);
        if (analytic.envelope(peak) <= threshold * usual) {
            return;
        }
        for (int offset = 1 - core; offset < core; offset++) {
            double envelope = analytic.envelope(peak + offset);
            if (envelope > usual) {
                double share = Ramp.between(1, (1 + threshold) / 2, envelope / usual)
                        * Ramp.between(core, core / 2.0, Math.abs(offset));
                artifact.add(at + offset, share * (1 - usual / envelope) * input.get(at + offset));
            }
        }
        mark(at + 1 - core, at + core, Flags.SPIKE | Flags.CORRECTED);
    }

    /** A bell-shaped mean of the envelope before the peak. */
    private double lowPassedEnvelope(int samples) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < samples; i++) {
            double weight = Ramp.between(0, samples / 2.0, Math.min(i + 1, samples - i));
            sum += weight * analytic.envelope(i);
            weights += weight;
        }
        return Math.max(sum / weights, peaks.sigma());
    }

    @Override
    void restart() {
        peaks.restart();
    }
}
