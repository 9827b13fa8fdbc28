package eegedge.dsp.internal;

import eegedge.dsp.filter.Biquad;
import java.util.Arrays;
import java.util.List;

/** Second-order sections in floating point, for signals that are only looked at. */
public final class RunningFilter {
    /** Keeps a decaying state clear of the subnormal numbers, which are slow. */
    private static final double TINY = 1e-20;

    private final Biquad[] sections;
    private final double[] state;

    public RunningFilter(List<Biquad> design) {
        sections = design.toArray(Biquad[]::new);
        state = new double[2 * sections.length];
    }

    /** Sets the state as if the input had always been at this level. */
    public void prime(double level) {
        double in = level;
        for (int i = 0; i < sections.length; i++) {
            Biquad section = sections[i];
            double out = in * (section.b0() + section.b1() + section.b2()) / (1 + section.a1() + section.a2());
            state[2 * i + 1] = section.b2() * in - section.a2() * out;
            state[2 * i] = section.b1() * in - section.a1() * out + state[2 * i + 1];
            in = out;
        }
    }

    /** Filters the samples from one place up to, but not including, another. The arrays may be the same. */
    public void filter(double[] in, double[] out, int from, int to) {
        int done = sections.length % 2;
        if (done == 1) {
            filterByFirst(in, out, from, to);
        } else if (sections.length == 0) {
            System.arraycopy(in, from, out, from, to - from);
        }
        for (; done < sections.length; done += 2) {
            filterByPair(done, done == 0 ? in : out, out, from, to);
        }
    }

    public void reset() {
        Arrays.fill(state, 0);
    }

    private void filterByFirst(double[] samples, double[] filtered, int from, int to) {
        Biquad one = sections[0];
        double sum1 = state[0];
        double sum2 = state[1];
        for (int i = from; i < to; i++) {
            double in = samples[i];
            double out = one.b0() * in + sum1;
            sum1 = one.b1() * in + sum2 - one.a1() * out;
            sum2 = one.b2() * in + TINY - one.a2() * out;
            filtered[i] = out;
        }
        state[0] = sum1;
        state[1] = sum2;
    }

    /** Two in one loop, so that the processor works on one while it waits for the other's feedback. */
    private void filterByPair(int first, double[] samples, double[] filtered, int from, int to) {
        Biquad one = sections[first];
        Biquad other = sections[first + 1];
        double sum1 = state[2 * first];
        double sum2 = state[2 * first + 1];
        double sum3 = state[2 * first + 2];
        double sum4 = state[2 * first + 3];
        for (int i = from; i < to; i++) {
            double in = samples[i];
            double middle = one.b0() * in + sum1;
            sum1 = one.b1() * in + sum2 - one.a1() * middle;
            sum2 = one.b2() * in + TINY - one.a2() * middle;
            double out = other.b0() * middle + sum3;
            sum3 = other.b1() * middle + sum4 - other.a1() * out;
            sum4 = other.b2() * middle + TINY - other.a2() * out;
            filtered[i] = out;
        }
        state[2 * first] = sum1;
        state[2 * first + 1] = sum2;
        state[2 * first + 2] = sum3;
        state[2 * first + 3] = sum4;
    }
}
