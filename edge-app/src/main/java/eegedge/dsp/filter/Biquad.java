package eegedge.dsp.filter;

import java.util.List;

/** A second-order section: y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2], as in SciPy. */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {
    /** Runs sections over a signal in double precision, from rest. It allocates, so it is for set-up. */
    public static double[] filter(List<Biquad> sections, double[] signal) {
        double[] out = signal.clone();
        for (Biquad section : sections) {
            section.filterInPlace(out);
        }
        return out;
    }

    /** The sections' gain in amplitude at one frequency. */
    public static double gain(List<Biquad> sections, double hz, double rateHz) {
        double angle = 2 * Math.PI * hz / rateHz;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double gain = 1;
        for (Biquad s : sections) {
            gain *= StrictMath.hypot((s.b0 + s.b2) * cos + s.b1, (s.b0 - s.b2) * sin)
                    / StrictMath.hypot((1 + s.a2) * cos + s.a1, (1 - s.a2) * sin);
        }
        return gain;
    }

    double dcGain() {
        return (b0 + b1 + b2) / (1 + a1 + a2);
    }

    private void filterInPlace(double[] signal) {
        double first = 0;
        double second = 0;
        for (int i = 0; i < signal.length; i++) {
            double x = signal[i];
            double y = b0 * x + first;
            first = b1 * x - a1 * y + second;
            second = b2 * x - a2 * y;
            signal[i] = y;
        }
    }
}
