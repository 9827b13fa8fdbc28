package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.adaptive.AdaptiveFilter;
import eegedge.dsp.adaptive.LeastMeanSquares;
import eegedge.dsp.adaptive.RecursiveLeastSquares;
import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/** The adaptive filters that Tiwari and Tiwari survey. The defaults of NLMS are those of Melia et al. */
public final class Cancellers {
    private static final String DELAYED = "delayed";
    private static final String MAINS = "mains";
    /** In µV²: about an amplifier's own noise. A reference quieter than this says nothing. */
    private static final double QUIET_POWER = 0.01;

    private static final Key<Double> LMS_STEP = Key.number(
            "lms.step", 0, 0, 1, "The step size, per square microvolt. 0 means 1e-6, or 2e-5 to follow the mains.");
    private static final Key<Double> NLMS_STEP =
            Key.number("nlms.step", 0.1, 1e-6, 1, "The share of each error that is corrected at once.");
    private static final Key<Double> RLS_MEMORY = Key.number(
            "rls.memory_s", 0, 0, 3600, "Older samples count for under 1/e. 0 means 10, or 0.2 to follow the mains.");

    public static final StageType LMS =
            type("lms", "least mean squares", taps("lms", 16, 2048), LMS_STEP, Cancellers::lms);
    public static final StageType NLMS =
            type("nlms", "normalised least mean squares", taps("nlms", 300, 2048), NLMS_STEP, Cancellers::nlms);
    public static final StageType RLS =
            type("rls", "recursive least squares", taps("rls", 16, 64), RLS_MEMORY, Cancellers::rls);

    private Cancellers() {}

    private interface FilterFactory {
        AdaptiveFilter create(StageContext context, Reference reference);
    }

    private record Keys(Key<String> reference, Key<Integer> taps, Key<Integer> lag, Key<String> output) {}

    private static AdaptiveFilter lms(StageContext context, Reference reference) {
        double step = context.config().get(LMS_STEP);
        return LeastMeanSquares.plain(reference.inputs().length, step > 0 ? step : reference.isMains() ? 2e-5 : 1e-6);
    }

    private static AdaptiveFilter nlms(StageContext context, Reference reference) {
        return LeastMeanSquares.normalised(
                reference.inputs().length, context.config().get(NLMS_STEP), QUIET_POWER);
    }

    private static AdaptiveFilter rls(StageContext context, Reference reference) {
        int taps = reference.inputs().length;
        double seconds = context.config().get(RLS_MEMORY);
        int memorySamples = context.samplesIn(seconds > 0 ? seconds : reference.isMains() ? 0.2 : 10);
        // It takes at least as many samples as there are weights to fix them.
        return new RecursiveLeastSquares(taps, Math.max(2 * taps, memorySamples), QUIET_POWER);
    }

    private static Key<Integer> taps(String stage, int defaultTaps, int mostTaps) {
        return Key.integer(stage + ".taps", defaultTaps, 1, mostTaps, "The filter's length. Mains takes 2 a line.");
    }

    private static StageType type(
            String name, String rule, Key<Integer> taps, Key<Double> pace, FilterFactory filters) {
        Keys keys = new Keys(
                Key.text(
                        name + ".reference",
                        DELAYED,
                        "What to predict from: delayed (the channel's own past), mains, or a channel's name."),
                taps,
                Key.integer(name + ".lag", 1, 1, 5000, "How many samples the delayed reference lies behind."),
                Key.choice(
                        name + ".output",
                        "auto",
                        List.of("auto", "prediction", "residual"),
                        "What to keep. auto is the prediction with the delayed reference, else the residual."));
        return new StageType(
                name,
                List.of(keys.reference, taps, pace, keys.lag, keys.output),
                context -> create(context, keys, filters),
                StageTraits.of("An adaptive filter, by " + rule + "."));
    }

    private static Stage create(StageContext context, Keys keys, FilterFactory filters) {
        Config config = context.config();
        String named = config.get(keys.reference).strip();
        boolean delayed = named.isEmpty() || named.equalsIgnoreCase(DELAYED);
        int other = context.format().indexOf(named);
        Reference reference;
        if (delayed) {
            reference =
                    new ChannelReference(context, context.channelIndex(), config.get(keys.taps), config.get(keys.lag));
        } else if (named.equalsIgnoreCase(MAINS)) {
            reference = new MainsReference(config, context.rateHz());
        } else if (other == context.channelIndex()) {
            return new ReferenceItself();
        } else if (other >= 0) {
            reference = new ChannelReference(context, other, config.get(keys.taps), 0);
        } else {
            throw new InputException(keys.reference.name() + " is \"" + named + "\", but must be delayed, mains or one"
                    + " of the channels: " + String.join(", ", context.format().channelNames()));
        }
        String output = config.get(keys.output);
        boolean keepPrediction = output.equals("auto") ? delayed : output.equals("prediction");
        return new Canceller(context, reference, filters.create(context, reference), keepPrediction);
    }

    /** The reference channel would cancel itself completely, so it passes. */
    private static final class ReferenceItself implements Stage {
        @Override
        public int delaySamples() {
            return 0;
        }

        @Override
        public void reset() {}

        @Override
        public void process(SampleBlock in, int channel, int[] out, int[] marks) {
            System.arraycopy(in.counts[channel], 0, out, 0, in.length);
        }
    }
}
