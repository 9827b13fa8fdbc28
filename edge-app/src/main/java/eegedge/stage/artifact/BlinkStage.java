package eegedge.stage.artifact;

import eegedge.dsp.artifact.RunningScale;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;

/** Fits a bump to each large, slow, lone peak and subtracts it. */
final class BlinkStage extends GatedStage {
    private final int half;
    private final RunningScale scale;

    BlinkStage(StageContext context) {
        super(context, context.samplesIn(1.2), context.samplesIn(2));
        half = context.samplesIn(0.16);
        scale = new RunningScale(context.rateHz());
    }

    @Override
    void advance(long now) {
        if (trustedSince(now)) {
            scale.add(input.get(now));
        }
        long at = now - 4L * half;
        double size = Math.abs(input.get(at));
        if (size < 5 * scale.sigma()
                || size <= 1.2 * input.peak(at - 4L * half, at - half)
                || size < input.peak(at - half, now)) {
            return;
        }
        double product = 0;
        double energy = 0;
        for (int offset = -half; offset < half; offset++) {
            product += bump(offset) * input.get(at + offset);
            energy += bump(offset) * bump(offset);
        }
        if (Math.abs(product / energy) > 0.6 * size) {
            for (int offset = -half; offset < half; offset++) {
                artifact.set(at + offset, bump(offset) * product / energy);
            }
            mark(at - half, at + half, Flags.BLINK);
        }
    }

    private double bump(int offset) {
        return smoothStep(1 - (double) Math.abs(offset) / half);
    }

    @Override
    void restart() {}
}
