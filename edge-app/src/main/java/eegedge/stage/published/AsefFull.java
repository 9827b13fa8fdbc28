package eegedge.stage.published;

import eegedge.config.Key;
import eegedge.dsp.AnalyticSignal;
import eegedge.dsp.envelope.EnvelopeSmoother;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/**
 * The analytic signal envelope filter of Melia et al., on every sample: the phase is kept, and the envelope is
 * replaced by its low-passed self. An offset would swamp both, so it belongs after a high-pass.
 */
public final class AsefFull implements Stage {
    private static final String NAME = "asef-full";
    /** The Hilbert transform's window is the power of two between this and twice this. */
    private static final double LEAST_HILBERT_SECONDS = 4;

    private static final Key<Double> BANDWIDTH = Key.number(
            NAME + ".bandwidth_hz",
            0.0625,
            0.005,
            EnvelopeSmoother.WIDEST_HZ,
            "The bandwidth left to the envelope. The delay is half its inverse, plus 4 to 8 s.");
    private static final Key<Double> BOUND_SHARE = Key.number(
            NAME + ".bound_share",
            0,
            0,
            1,
            "Widens the filter to this share of the bound measured on the envelope. The paper's rule is 0.6.");

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(BANDWIDTH, BOUND_SHARE),
            AsefFull::new,
            StageTraits.of("Replaces the whole envelope by its low-passed self (Melia et al.)."));

    private final SlidingWindows envelopes;
    private final EnvelopeSmoother smoother;
    private final DelayLine countsAtEnvelope;
    private final DelayLine flagsAtEnvelope;
    private final DelayLine countsAtOutput;
    /** Holds the cosine of the phase, as the bits of a float. */
    private final DelayLine cosineAtOutput;

    private final UpsetReach upsets;

    private AsefFull(StageContext context) {
        int length = Math.max(8, 2 * Integer.highestOneBit(context.samplesIn(LEAST_HILBERT_SECONDS) - 1));
        AnalyticSignal analytic = new AnalyticSignal(length);
        envelopes = new SlidingWindows(length, length / 4, length / 4, (window, usable) -> {
            analytic.transform(window);
            for (int i = 0; i < length; i++) {
                window[i] = analytic.envelope(i);
            }
            return true;
        });
        smoother = new EnvelopeSmoother(
                context.rateHz(),
                context.config().get(BANDWIDTH),
                context.config().get(BOUND_SHARE));
        countsAtEnvelope = new DelayLine(envelopes.delaySamples(), 0);
        flagsAtEnvelope = new DelayLine(envelopes.delaySamples(), Flags.FILLER);
        countsAtOutput = new DelayLine(smoother.delaySamples(), 0);
        cosineAtOutput = new DelayLine(smoother.delaySamples(), 0);
        upsets = new UpsetReach(delaySamples(), delaySamples());
    }

    @Override
    public int delaySamples() {
        return envelopes.delaySamples() + smoother.delaySamples();
    }

    @Override
    public void reset() {
        envelopes.reset();
        smoother.reset();
        countsAtEnvelope.reset();
        flagsAtEnvelope.reset();
        countsAtOutput.reset();
        cosineAtOutput.reset();
        upsets.reset();
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        for (int i = 0; i < in.length; i++) {
            int flags = in.flags[channel][i];
            double envelope = envelopes.next(in.counts[channel][i], true);
            int counts = countsAtEnvelope.next(in.counts[channel][i]);
            double smoothed = smoother.next(envelope, (flagsAtEnvelope.next(flags) & Samples.UNUSABLE) == 0);
            float cosineNow = (float) (counts / Math.max(1, envelope));
            float cosine = Float.intBitsToFloat(cosineAtOutput.next(Float.floatToRawIntBits(cosineNow)));
            int unchanged = countsAtOutput.next(counts);
            boolean clear = upsets.isClear(flags);
            boolean known = !Double.isNaN(smoothed);
            Samples.write(known ? smoothed * cosine : unchanged, known && clear, out, marks, i);
        }
    }
}
