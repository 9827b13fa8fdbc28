package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.dsp.artifact.RunningScale;
import eegedge.dsp.artifact.UndecimatedWavelet;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;

/** Takes the large wavelet coefficients out of a transient that stands alone. */
final class WaveletStage extends GatedStage {
    static final Key<Double> THRESHOLD =
            Key.number("wavelet.threshold", 6, 3, 100, "A spike must exceed the channel's usual rms this many times.");

    private final double threshold;
    private final int core;
    private final int flank;
    private final UndecimatedWavelet transform;
    private final RunningScale scale;
    private final RunningScale[] bandScales;
    private long nextCoefficient;
    private long gateEnd;

    WaveletStage(StageContext context) {
        super(context, context.samplesIn(0.45), context.samplesIn(2));
        threshold = context.config().get(THRESHOLD);
        core = context.samplesIn(0.12);
        flank = context.samplesIn(0.28);
        int levels = 1;
        while (UndecimatedWavelet.span(levels + 1) <= delaySamples()) {
            levels++;
        }
        transform = new UndecimatedWavelet(levels, delaySamples());
        scale = new RunningScale(context.rateHz());
        bandScales = new RunningScale[transform.bandCount()];
        java.util.Arrays.setAll(bandScales, band -> new RunningScale(context.rateHz()));
    }

    @Override
    void advance(long now) {
        transform.add(now, input.get(now));
        if (trustedSince(now - delaySamples())) {
            scale.add(input.get(now));
            for (int band = 0; band < bandScales.length; band++) {
                bandScales[band].add(transform.band(band).get(now));
            }
        }
        long at = now - flank;
        double size = Math.abs(input.get(at));
        if (size > threshold * scale.sigma()
                && size >= input.peak(at - core, at + core)
                && size > 2 * input.peak(at - 4L * flank, at - core)
                && size > 1.5 * input.peak(at + core, now)) {
            nextCoefficient = Math.max(nextCoefficient, at - core / 2);
            gateEnd = now + flank;
            mark(at - core / 2, at + core, Flags.SPIKE);
        }
        for (; nextCoefficient <= now && nextCoefficient < gateEnd; nextCoefficient++) {
            for (int band = 0; band < bandScales.length; band++) {
                double value = transform.band(band).get(nextCoefficient);
                double excess = value * smoothStep(Math.abs(value) / bandScales[band].sigma() / 2 - 0.75);
                double[] atom = transform.atom(band);
                for (int lag = 0; lag < atom.length && nextCoefficient - lag >= oldestOpen(); lag++) {
                    artifact.add(nextCoefficient - lag, excess * atom[lag]);
                }
            }
        }
    }

    @Override
    void restart() {
        transform.clear();
        nextCoefficient = 0;
        gateEnd = 0;
    }
}
