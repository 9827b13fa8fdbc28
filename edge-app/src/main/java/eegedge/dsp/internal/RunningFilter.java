package eegedge.dsp.internal;

import eegedge.dsp.filter.Biquad;
import java.util.Arrays;
import java.util.List;

/** Second-order sections in floating point, a sample at a time, for signals that are only looked at. */
public final class RunningFilter {
    /** Keeps a decaying state clear of the subnormal numbers, which are slow. */
    private static final double TINY = 1e-20;

    private final Biquad[] sections;
    private final double[] state;

    public RunningFilter(List<Biquad> design) {
        sections = design.toArray(Biquad[]::new);
        state = new double[2 * sections.length];
    }

    public double next(double sample) {
        double y = sample;
        for (int i = 0; i < sections.length; i++) {
            Biquad section = sections[i];
            double x = y;
            y = section.b0() * x + state[2 * i];
            state[2 * i] = section.b1() * x - section.a1() * y + state[2 * i + 1];
            state[2 * i + 1] = section.b2() * x - section.a2() * y + TINY;
        }
        return y;
    }

    public void reset() {
        Arrays.fill(state, 0);
    }
}
