package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.dsp.AnalyticSignal;
import eegedge.dsp.artifact.RunningScale;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;

/**
 * The analytic-signal envelope filter of Melia et al., gated: the phase is kept, and the low-passed envelope takes the
 * place of the envelope only under a lone peak that exceeds it several times over.
 */
final class AsefStage extends GatedStage {
    static final Key<Double> THRESHOLD = Key.number(
            "asef.threshold", 5, 2, 100, "A peak's envelope must exceed the low-passed envelope this many times.");

    private static final double CORE_SECONDS = 0.08;
    private static final double LOOK_AHEAD_SECONDS = 0.16;
    private static final double WINDOW_SECONDS = 1.2;
    private static final double FLANK_RATIO = 2;

    private final double threshold;
    private final int core;
    private final int lookAhead;
    private final RunningScale scale;
    private final AnalyticSignal analytic;
    private final double[] window;
    private long quietFrom;

    AsefStage(StageContext context) {
        super(context, context.samplesIn(CORE_SECONDS) + context.samplesIn(LOOK_AHEAD_SECONDS), windowSamples(context));
        threshold = context.config().get(THRESHOLD);
        core = context.samplesIn(CORE_SECONDS);
        lookAhead = context.samplesIn(LOOK_AHEAD_SECONDS);
        scale = new RunningScale(context.rateHz());
        window = new double[windowSamples(context)];
        analytic = new AnalyticSignal(window.length);
    }

    private static int windowSamples(StageContext context) {
        return Math.max(16, 2 * Integer.highestOneBit(context.samplesIn(WINDOW_SECONDS)));
    }

    @Override
    void advance(long now) {
        if (trustedSince(now)) {
            scale.add(input.get(now));
        }
        long at = now - lookAhead;
        double size = Math.abs(input.get(at));
        // The transform is costly, so the samples themselves must first show a lone peak.
        if (size > threshold * scale.sigma()
                && at >= quietFrom
                && size >= input.peak(at - core, at + core)
                && size > FLANK_RATIO * input.peak(at + core, now + 1)
                && size > FLANK_RATIO * input.peak(at - 6L * lookAhead, at - core)) {
            flatten(at, now + 1 - window.length);
        }
    }

    private void flatten(long at, long first) {
        for (int i = 0; i < window.length; i++) {
            int fromEdge = Math.min(i + 1, window.length - i);
            window[i] = input.get(first + i) * smoothStep((double) fromEdge / core);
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
                double share = smoothStep(2 * (envelope / usual - 1) / (threshold - 1))
                        * smoothStep(2 - 2.0 * Math.abs(offset) / core);
                artifact.add(at + offset, share * (1 - usual / envelope) * input.get(at + offset));
            }
        }
        mark(at + 1 - core, at + core, Flags.SPIKE);
        quietFrom = at + 2L * core;
    }

    /** A bell-shaped mean of the envelope before the peak. */
    private double lowPassedEnvelope(int samples) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < samples; i++) {
            double weight = smoothStep(2.0 * Math.min(i + 1, samples - i) / samples);
            sum += weight * analytic.envelope(i);
            weights += weight;
        }
        return Math.max(sum / weights, scale.sigma());
    }

    @Override
    void restart() {
        quietFrom = 0;
    }
}
