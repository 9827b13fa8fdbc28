package eegedge.dsp.internal;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.FirDesign;
import eegedge.dsp.filter.Windows;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** A filter without phase shift, which reads as far ahead as behind. */
public final class SymmetricFir {
    private final double[] taps;

    private SymmetricFir(double[] taps) {
        this.taps = taps;
    }

    /** A Hann-windowed low-pass, 6 dB down at its corner, that passes an offset exactly. */
    public static SymmetricFir lowPass(double cornerHz, int reach, double rateHz) {
        double[] taps = FirDesign.lowPass(Windows.hann(2 * reach + 3), cornerHz, rateHz);
        Vectors.scale(taps, 1 / Arrays.stream(taps).sum(), taps.length);
        return new SymmetricFir(Arrays.copyOfRange(taps, reach + 1, 2 * reach + 2));
    }

    public double at(Trace signal, long index) {
        double sum = taps[0] * signal.get(index);
        for (int i = 1; i < taps.length; i++) {
            sum += taps[i] * (signal.get(index - i) + signal.get(index + i));
        }
        return sum;
    }
}
