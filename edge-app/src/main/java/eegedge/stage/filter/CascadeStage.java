package eegedge.stage.filter;

import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.FixedPointCascade;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Stage;
import java.util.List;

/** A fixed-point filter that starts at the level of its first sample, and again wherever the level jumped. */
public final class CascadeStage implements Stage {
    private final FixedPointCascade cascade;
    private boolean primed;

    public CascadeStage(List<Biquad> design) {
        cascade = new FixedPointCascade(design);
    }

    @Override
    public int delaySamples() {
        return 0;
    }

    @Override
    public void reset() {
        primed = false;
    }

    @Override
    public void process(SampleBlock in, int channel, int[] out, int[] marks) {
        if (filter(in.counts[channel], in.flags[channel], in.length, out)) {
            markClipped(out, marks, in.length);
        }
    }

    /** Filters one channel, in place if need be, and says whether any output saturated. */
    public boolean filter(int[] counts, int[] flags, int length, int[] out) {
        boolean saturated = false;
        int from = 0;
        while (from < length) {
            if (!primed || (flags[from] & Flags.RESTART) != 0) {
                cascade.prime(counts[from]);
                primed = true;
            }
            int to = from + 1;
            while (to < length && (flags[to] & Flags.RESTART) == 0) {
                to++;
            }
            saturated |= cascade.process(counts, out, from, to);
            from = to;
        }
        return saturated;
    }

    static void markClipped(int[] out, int[] marks, int length) {
        for (int i = 0; i < length; i++) {
            if (out[i] == Integer.MAX_VALUE || out[i] == Integer.MIN_VALUE) {
                marks[i] |= Flags.CLIPPED;
            }
        }
    }
}
