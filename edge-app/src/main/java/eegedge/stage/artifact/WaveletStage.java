package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.dsp.filter.Biquad;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;
import java.util.Objects;

/**
 * Takes a lone spike out in the wavelet domain. Unlike shrinkage, it removes the large coefficients, and only for as
 * long as the spike lasts. The high-pass's ringing goes with it. An electrode pop sinks into the EEG long before it
 * ends, so where a decaying step explains the peak as well, that is subtracted first, and the wavelets take what
 * is left of its edge.
 *
 * <p>It is integer from input to output. Any 32-bit input is safe: a sample has 16 bits below the count and 15 guard
 * bits above, and a gain has 24 bits below one. The output is rounded to nearest and saturates.
 */
public final class WaveletStage extends SpikeStage {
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
    /** A smaller peak may be the brain's: the sharpest waves of sleep come near this. It keeps what follows it. */
    private static final long TAIL_SIGMAS = Fixed.gain(9);
    /** A pop may leave this much more misfit, since the wavelets have many more terms and fit some EEG too. */
    private static final long POP_ALLOWANCE = Fixed.gain(1.7);

    private final int fade;
    private final SpikeShape shape;
    private final Ringing ringing;
    private final Pops pops;
    private final long[] window;
    private final long[] spike;
    private final long[] pop;

    private WaveletStage(StageContext context) {
        super(context, context.config().get(THRESHOLD), BEFORE_SECONDS, AFTER_SECONDS, tailSamples(context));
        // Outside a chain nothing is known to ring.
        List<Biquad> filters = Objects.requireNonNullElse(context.filtersAhead(), List.of());
        fade = context.samplesIn(FADE_SECONDS);
        window = new long[delaySamples() + 1];
        spike = new long[tailSamples(context)];
        pop = new long[spike.length];
        shape = new SpikeShape(context, window.length, core, fade);
        ringing = new Ringing(filters, window.length, spike.length);
        pops = new Pops(context.rateHz(), filters, core, lookAhead, pop.length);
    }

    private static int tailSamples(StageContext context) {
        return Math.max(FEWEST_KEPT_SAMPLES, context.samplesIn(Tails.SECONDS));
    }

    @Override
    void remove(long at) {
        long first = at - core;
        for (int i = 0; i < window.length; i++) {
            window[i] = remaining(first + i);
        }
        shape.learn(input, first, scale.sigma());
        shape.estimate(window, spike);
        mark(
                first + Math.min(shape.from(), core / 2),
                first + Math.max(shape.to(), core * 3 / 2),
                Flags.SPIKE | Flags.CORRECTED);
        // Where an earlier stage has been at work, it may have taken the tail already.
        if (Math.abs(window[core]) > Fixed.times(scale.sigma(), TAIL_SIGMAS) && !correctedSince(at - spike.length)) {
            ringing.add(spike, shape.from(), shape.to(), fade);
            pops.fit(window, pop);
            if (pops.misfit(window, pop) < Fixed.times(pops.misfit(window, spike), POP_ALLOWANCE)) {
                subtractFrom(first, pop);
                for (int i = 0; i < window.length; i++) {
                    window[i] -= pop[i];
                }
                shape.estimate(window, spike);
            }
        }
        subtractFrom(first, spike);
    }

    private void subtractFrom(long first, long[] artifact) {
        for (int i = 0; i < artifact.length; i++) {
            subtract(first + i, artifact[i]);
        }
    }
}
