package eegedge.stage.published;

import eegedge.dsp.adaptive.AdaptiveFilter;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;

/** Splits a channel into what an adaptive filter predicts from a reference and the rest, and keeps one. */
final class Canceller implements Stage {
    private static final double SETTLING_SECONDS = 2;

    private final Channel scale;
    private final Reference reference;
    private final AdaptiveFilter filter;
    private final boolean keepPrediction;

    private final Baseline baseline;
    private final int lessonsToSettle;
    private int lessons;

    Canceller(StageContext context, Reference reference, AdaptiveFilter filter, boolean keepPrediction) {
        scale = context.channel();
        this.reference = reference;
        this.filter = filter;
        this.keepPrediction = keepPrediction;

        baseline = new Baseline(context.rateHz());
        lessonsToSettle = context.samplesIn(SETTLING_SECONDS);
    }

    @Override
    public int delaySamples() {
        return 0;
    }

    @Override
    public void reset() {
        reference.reset();
        filter.reset();
        baseline.reset();
        lessons = 0;
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        for (int i = 0; i < in.length; i++) {
            int flags = in.flags[channel][i];
            int referenceFlags = reference.advance(in, i);
            double microvolts = scale.toMicrovolts(in.counts[channel][i]);
            double prediction = filter.estimate(reference.inputs());
            double wanted = baseline.remove(microvolts, flags);
            if (((flags | referenceFlags) & Samples.UNUSABLE) == 0) {
                filter.learn(reference.inputs(), wanted - prediction);
                if (reference.isMains()) {
                    // The prediction before learning raises the whole pass band, and the one after lowers it.
                    prediction = (prediction + filter.estimate(reference.inputs())) / 2;
                }
                lessons = Math.min(lessons + 1, lessonsToSettle);
            }
            double kept = microvolts - (keepPrediction ? wanted - prediction : prediction);
            boolean valid = lessons == lessonsToSettle && (referenceFlags & Samples.UPSET) == 0;
            Samples.write(kept / scale.microvoltsPerCount(), valid, out, marks, i);
        }
    }
}
