package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.filter.FirDesign;
import eegedge.dsp.filter.Windows;
import eegedge.dsp.linear.Vectors;
import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.stage.PassBand;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.Arrays;
import java.util.List;

/** The linear-phase band-pass of Peng et al. */
public final class HannFir implements Stage {
    private static final String NAME = "hann-fir";
    /** A Hann design needs this many cycles of its lower corner to reach its stop band above 0 Hz. */
    private static final int FEWEST_CYCLES = 2;

    private static final Key<Double> LOW_HZ = Key.number(NAME + ".low_hz", 2, 0.1, 100, "The lower corner (-6 dB).");
    private static final Key<Double> HIGH_HZ = Key.number(
            NAME + ".high_hz",
            40,
            1,
            250,
            "The upper corner (-6 dB). At half the sample rate or above, there is no low-pass.");
    private static final Key<Double> LENGTH = Key.number(
            NAME + ".length_s", 2, 0.1, 20, "The span of the taps, twice the delay. At least 2 / hann-fir.low_hz.");

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(LOW_HZ, HIGH_HZ, LENGTH),
            HannFir::new,
            StageTraits.of("A band-pass of its own, so EEG outside its band counts as error (Peng et al.).")
                    .coveringAuxiliaries()
                    .linear()
                    .keeping(config -> new PassBand(config.get(LOW_HZ), config.get(HIGH_HZ))));

    private final double[] taps;
    /** Oldest first. */
    private final double[] recent;

    private final UpsetReach upsets;
    private int seen;

    private HannFir(StageContext context) {
        taps = design(context);
        recent = new double[taps.length];
        upsets = new UpsetReach(delaySamples(), delaySamples());
    }

    private static double[] design(StageContext context) {
        Config config = context.config();
        double lowHz = config.get(LOW_HZ);
        double highHz = Math.min(config.get(HIGH_HZ), context.rateHz() / 2);
        if (lowHz >= highHz) {
            throw new InputException("hann-fir.low_hz is " + lowHz
                    + ", but must be below both hann-fir.high_hz and half the sample rate");
        }
        if (config.get(LENGTH) * lowHz < FEWEST_CYCLES) {
            throw new InputException("hann-fir.length_s is too short for a corner at " + lowHz + " Hz; make it "
                    + Math.ceil(10 * FEWEST_CYCLES / lowHz) / 10 + " or more");
        }
        double[] window = Windows.hann(2 * context.samplesIn(config.get(LENGTH) / 2) + 1);
        double[] taps = FirDesign.bandPass(window, lowHz, highHz, context.rateHz());
        // The window method lets about a thousandth of an offset through, which of 100 mV is more than the EEG.
        double leak = Arrays.stream(taps).sum() / Arrays.stream(window).sum();
        Vectors.addScaled(taps, -leak, window, taps.length);
        return taps;
    }

    @Override
    public int delaySamples() {
        return taps.length / 2;
    }

    @Override
    public void reset() {
        seen = 0;
        upsets.reset();
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        for (int i = 0; i < in.length; i++) {
            int counts = in.counts[channel][i];
            if (seen == 0) {
                Arrays.fill(recent, counts);
            }
            seen = Math.min(seen + 1, taps.length);
            System.arraycopy(recent, 1, recent, 0, taps.length - 1);
            recent[taps.length - 1] = counts;
            boolean clear = upsets.isClear(in.flags[channel][i]);
            Samples.write(Vectors.dot(taps, recent, taps.length), clear && seen == taps.length, out, marks, i);
        }
    }
}
