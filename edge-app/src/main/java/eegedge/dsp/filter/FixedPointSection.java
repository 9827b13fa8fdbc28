package eegedge.dsp.filter;

import java.util.ArrayList;
import java.util.List;

/**
 * A biquad with b0 = b2 and a DC gain of 0 or 1, in integers. It works in place on samples that have
 * {@link #FRACTION_BITS} below the count and four guard bits above the 32. Sums may wrap on the way, since their
 * total cannot.
 */
interface FixedPointSection {
    int FRACTION_BITS = 7;

    /** Settles at a constant input, and gives the output for it. */
    long prime(long level);

    void process(long[] samples, int count);

    /** The cheapest form of each biquad that is exact enough for its poles. */
    static FixedPointSection[] of(List<Biquad> design) {
        List<FixedPointSection> sections = new ArrayList<>();
        for (Biquad biquad : design) {
            if (biquad.b0() != biquad.b2()
                    || Math.abs(biquad.dcGain() - (passesDc(biquad) ? 1 : 0)) > 1e-6
                    || Math.abs(biquad.b0()) >= 2) {
                throw new IllegalArgumentException("a section needs b0 = b2 < 2 and a DC gain of 0 or 1: " + biquad);
            }
            int last = sections.size() - 1;
            if (!NarrowSection.suits(biquad)) {
                sections.add(DriftSection.suits(biquad) ? new DriftSection(biquad) : new WideSection(biquad));
            } else if (last >= 0 && sections.get(last) instanceof NarrowSection single) {
                sections.set(last, new NarrowSection.Pair(single, new NarrowSection(biquad)));
            } else {
                sections.add(new NarrowSection(biquad));
            }
        }
        return sections.toArray(FixedPointSection[]::new);
    }

    static boolean passesDc(Biquad design) {
        return design.dcGain() > 0.5;
    }

    static long quantise(double coefficient, int bits) {
        return Math.round(Math.scalb(coefficient, bits));
    }
}
