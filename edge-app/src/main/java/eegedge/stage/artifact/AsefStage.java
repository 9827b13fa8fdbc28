package eegedge.stage.artifact;

import eegedge.config.Key;
import eegedge.frontend.Flags;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.Arrays;
import java.util.List;

/**
 * The analytic-signal envelope filter of Melia et al., gated: the phase is kept, and the low-passed envelope takes the
 * place of the envelope only under a lone peak that exceeds it several times over.
 *
 * <p>It is integer from input to output. Any 32-bit input is safe: a sample has 16 bits below the count and 15 guard
 * bits above, and a gain has 24 bits below one. The output is rounded to nearest and saturates.
 */
public final class AsefStage extends SpikeStage {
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
    private static final double MEAN_ENVELOPE_SIGMAS = StrictMath.sqrt(Math.PI / 2);

    private final long threshold;
    private final int windowSamples;
    private final FixedEnvelope envelope;
    /** A bell over the window up to the peak's core, whose gains add up to one. */
    private final int[] lowPass;

    private AsefStage(StageContext context) {
        super(context, MEAN_ENVELOPE_SIGMAS * context.config().get(THRESHOLD), CORE_SECONDS, LOOK_AHEAD_SECONDS, 0);
        threshold = Fixed.gain(context.config().get(THRESHOLD));
        windowSamples = Math.max(FEWEST_KEPT_SAMPLES, 2 * Integer.highestOneBit(context.samplesIn(WINDOW_SECONDS)));
        envelope = new FixedEnvelope(windowSamples);
        lowPass = bell(windowSamples - 1 - delaySamples());
    }

    private static int[] bell(int samples) {
        long[] weights = new long[samples];
        Arrays.setAll(weights, i -> Fixed.ramp(2L * Math.min(i + 1, samples - i), samples));
        long sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .mapToInt(weight -> (int) ((weight * Fixed.ONE + sum / 2) / sum))
                .toArray();
    }

    @Override
    void remove(long at) {
        int peak = windowSamples - 1 - lookAhead;
        for (int i = 0; i < windowSamples; i++) {
            long taper = Fixed.ramp(Math.min(i + 1, windowSamples - i), core);
            envelope.set(i, Fixed.times(input.get(at - peak + i), taper));
        }
        envelope.transform();
        long usual = Math.max(lowPassedEnvelope(), scale.sigma());
        if (Fixed.ratio(envelope.at(peak), usual) <= threshold) {
            return;
        }
        for (int offset = 1 - core; offset < core; offset++) {
            long height = envelope.at(peak + offset);
            if (height > usual) {
                // All of the excess goes from halfway to the threshold, and within the inner half of the core.
                long share = Fixed.times(
                        Fixed.ramp(Fixed.ratio(height - usual, usual), (threshold - Fixed.ONE) / 2),
                        Fixed.ramp(2L * (core - Math.abs(offset)), core));
                long excess = Fixed.times(input.get(at + offset), Fixed.ratio(height - usual, height));
                subtract(at + offset, Fixed.times(excess, share));
            }
        }
        mark(at + 1 - core, at + core, Flags.SPIKE | Flags.CORRECTED);
    }

    private long lowPassedEnvelope() {
        long mean = 0;
        for (int i = 0; i < lowPass.length; i++) {
            mean += Fixed.times(envelope.at(i), lowPass[i]);
        }
        return mean;
    }
}
