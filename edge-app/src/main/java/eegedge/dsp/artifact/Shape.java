package eegedge.dsp.artifact;

import eegedge.dsp.filter.Biquad;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * One kind and width of transient: a main curve, and further curves for the ways in which real ones differ from it.
 * They are tabulated by the sample, as they look after the filters ahead of the fit. Immutable.
 */
final class Shape {
    /** The tables start this long before the peak or edge, which is time 0 of the curves. */
    static final double LEAD_SECONDS = 0.4;
    /** A fit is refined until this long after time 0. */
    static final double FIT_SECONDS = 2.0;

    /**
     * @param curve of time in seconds, before any filter
     * @param mean its usual weight, as a share of the main curve's
     * @param spread the standard deviation of that share
     */
    record Term(DoubleUnaryOperator curve, double mean, double spread) {}

    final Kind kind;
    final double widthSeconds;
    final List<Term> terms;
    final int termCount;
    final int samples;
    /** What the fit sees, by sample and then term. */
    final float[] seen;
    /** What is subtracted, by sample and then term. */
    final float[] removed;

    Shape(Kind kind, double widthSeconds, List<Term> terms, Timing timing, List<Biquad> filters, double ringSeconds) {
        this.kind = kind;
        this.widthSeconds = widthSeconds;
        this.terms = List.copyOf(terms);
        termCount = terms.size();
        samples = timing.samples(LEAD_SECONDS + FIT_SECONDS + ringSeconds);

        seen = new float[samples * termCount];
        removed = new float[samples * termCount];
        int lead = timing.samples(LEAD_SECONDS);
        double endSeconds = FIT_SECONDS + ringSeconds;
        double[] curve = new double[samples];
        Trace blocked = new Trace(2 * timing.stride());
        for (int term = 0; term < termCount; term++) {
            for (int i = 0; i < curve.length; i++) {
                double seconds = (i - lead) / timing.rateHz();
                curve[i] = terms.get(term).curve().applyAsDouble(seconds) * Ramp.between(0, lead / 4.0, i);
            }
            double[] filtered = Biquad.filter(filters, curve);
            DriftBlocker blocker = new DriftBlocker(TransientRemover.DRIFT_HZ, timing.rateHz());
            blocked.clear();
            for (int i = 0; i < curve.length; i++) {
                double seconds = (i - lead) / timing.rateHz();
                double fade = Ramp.between(endSeconds, endSeconds - ringSeconds / 2, seconds);
                blocked.set(i, blocker.next(filtered[i]));
                seen[i * termCount + term] = (float) (fade * Timing.smoothed(blocked, i, timing.stride()));
                removed[i * termCount + term] = (float) (fade * removedShare(seconds) * filtered[i]);
            }
        }
    }

    private double removedShare(double seconds) {
        return switch (kind) {
            case BLINK, POP -> 1;
            case SPIKE -> Ramp.between(2 * widthSeconds + 0.01, 3 * widthSeconds + 0.03, seconds);
            case MOVEMENT -> 0;
        };
    }

    /** The weighted sum of the terms at one sample of {@link #seen} or {@link #removed}; 0 outside the table. */
    double sum(float[] table, long sample, double[] weights) {
        if (sample < 0 || sample >= samples) {
            return 0;
        }
        int row = (int) sample * termCount;
        double sum = 0;
        for (int term = 0; term < termCount; term++) {
            sum += table[row + term] * weights[term];
        }
        return sum;
    }
}
