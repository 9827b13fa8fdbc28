package eegedge.dsp.internal;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.FirDesign;
import eegedge.dsp.filter.Windows;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** A filter without phase shift, which reads as far ahead as behind. It belongs to one thread. */
public final class SymmetricFir {
    /** So many outputs are worked out together, which shares the loads among them. */
    private static final int BATCH = 4;

    private static final int RUN = 16 * BATCH;

    private final double[] taps;
    private final int reach;
    private final double[] stretch;

    private SymmetricFir(double[] taps) {
        this.taps = taps;
        reach = taps.length / 2;
        stretch = new double[RUN + taps.length];
    }

    /** A Hann-windowed low-pass, 6 dB down at its corner, that passes an offset exactly. */
    public static SymmetricFir lowPass(double cornerHz, int reach, double rateHz) {
        double[] taps = FirDesign.lowPass(Windows.hann(2 * reach + 3), cornerHz, rateHz);
        Vectors.scale(taps, 1 / Arrays.stream(taps).sum(), taps.length);
        return new SymmetricFir(Arrays.copyOfRange(taps, 1, 2 * reach + 2));
    }

    /** The band that this filter passes and another of the same reach does not. */
    public SymmetricFir less(SymmetricFir lower) {
        double[] difference = taps.clone();
        Vectors.addScaled(difference, -1, lower.taps, taps.length);
        return new SymmetricFir(difference);
    }

    public double at(Trace signal, long index) {
        return signal.dot(index - reach, taps, taps.length);
    }

    /** The output for a stretch that starts at this place, and so for the sample that lies the reach after it. */
    public double after(double[] signal, int first) {
        return Vectors.dot(signal, first, taps, 0, taps.length);
    }

    /** Puts so many outputs at the start of a stretch, which must have room for three more inputs than they need. */
    public void filterInPlace(double[] signal, int count) {
        for (int i = 0; i < count; i += BATCH) {
            filterBatch(signal, i);
        }
    }

    /** Filters the samples from one index up to, but not including, another. */
    public void filter(Trace signal, long from, long to, Trace into) {
        for (long first = from; first < to; first += RUN) {
            int count = (int) Math.min(RUN, to - first);
            signal.read(first - reach, count + 2 * reach, stretch);
            filterInPlace(stretch, count);
            into.write(first, count, stretch);
        }
    }

    /** The outputs take the places of the oldest inputs, which no later output reads. */
    private void filterBatch(double[] x, int first) {
        double[] taps = this.taps;
        int last = first + 2 * reach;
        double early0 = x[first];
        double early1 = x[first + 1];
        double early2 = x[first + 2];
        double late1 = x[last + 1];
        double late2 = x[last + 2];
        double late3 = x[last + 3];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < reach; i++) {
            double tap = taps[i];
            double early3 = x[first + i + 3];
            double late0 = x[last - i];
            a += tap * (early0 + late0);
            b += tap * (early1 + late1);
            c += tap * (early2 + late2);
            d += tap * (early3 + late3);
            early0 = early1;
            early1 = early2;
            early2 = early3;
            late3 = late2;
            late2 = late1;
            late1 = late0;
        }
        double middle = taps[reach];
        x[first] = a + middle * early0;
        x[first + 1] = b + middle * early1;
        x[first + 2] = c + middle * early2;
        x[first + 3] = d + middle * late3;
    }
}
