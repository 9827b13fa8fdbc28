package eegedge.stage.artifact;

import eegedge.dsp.filter.Biquad;
import java.util.Arrays;
import java.util.List;

/**
 * The slow swing that a high-pass adds after a spike, which is too like the EEG to be found by its size. Undoing the
 * high-pass over the spike gives what the electrode saw, and filtering that again gives the swing.
 *
 * <p>Samples are {@link Fixed} values. The undoing takes 2 guard bits, and the filtering 3.
 */
final class Ringing {
    /** Undoing amplifies the estimate's errors. The default high-pass stays under this over the longest spike. */
    private static final double MOST_GAIN = 4;

    private final int[] response;
    /** The inverse's response, for as long as it keeps within that gain. */
    private final int[] inverse;

    private final long[] unfiltered;

    Ringing(List<Biquad> filters, int longestSpikeSamples, int tailSamples) {
        List<Biquad> highPass = filters.stream()
                .filter(section -> StrictMath.abs(section.b0() + section.b1() + section.b2()) < 1e-12)
                .toList();
        double[] impulse = new double[tailSamples];
        impulse[0] = 1;
        response = Tails.gains(Tails.faded(Biquad.filter(highPass, impulse)), 1);
        double[] undone = Biquad.filter(highPass.stream().map(Ringing::inverted).toList(), impulse);
        int length = 0;
        for (double gain = 0; length < longestSpikeSamples; length++) {
            gain += StrictMath.abs(undone[length]);
            if (gain > MOST_GAIN) {
                break;
            }
        }
        inverse = Tails.gains(Arrays.copyOf(undone, length), 1);
        unfiltered = new long[length];
    }

    private static Biquad inverted(Biquad s) {
        return new Biquad(1 / s.b0(), s.a1() / s.b0(), s.a2() / s.b0(), s.b1() / s.b0(), s.b2() / s.b0());
    }

    /**
     * Adds its ringing to the spike that lies from one index up to another, fading it in over the spike's last samples.
     * A spike that is too long to be undone gets none.
     */
    void add(long[] spike, int from, int to, int fadeSamples) {
        int length = to - from;
        if (length > inverse.length) {
            return;
        }
        for (int i = 0; i < length; i++) {
            unfiltered[i] = 0;
            for (int lag = 0; lag <= i; lag++) {
                unfiltered[i] += Fixed.times(spike[from + i - lag], inverse[lag]);
            }
        }
        for (int i = Math.max(0, length - fadeSamples); from + i < spike.length; i++) {
            long swing = 0;
            for (int cause = 0; cause < Math.min(i, length); cause++) {
                swing += Fixed.times(unfiltered[cause], response[i - cause]);
            }
            spike[from + i] += Fixed.times(swing, Fixed.ramp(i - length + fadeSamples, fadeSamples));
        }
    }
}
