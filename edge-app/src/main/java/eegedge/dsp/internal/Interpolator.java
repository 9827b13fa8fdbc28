package eegedge.dsp.internal;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.filter.Windows;
import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/**
 * Reads a sampled signal between its samples, for another rate. The model is a signal with nothing above half the
 * lower of the two rates, so the kernel is a sinc with its corner there, under a Kaiser window.
 */
public final class Interpolator {
    /** With these, a 30 Hz sine sampled at 95 Hz comes back within 1%. */
    private static final int ZERO_CROSSINGS = 5;

    private static final double KAISER_BETA = 5;
    private static final int PHASE_BITS = 7;
    private static final int PHASES = 1 << PHASE_BITS;

    private final double step;
    private final int reach;
    private final double[][] tapsByPhase;

    public Interpolator(double fromHz, double toHz) {
        step = fromHz / toHz;
        reach = fromHz == toHz ? 0 : (int) Math.ceil(ZERO_CROSSINGS * Math.max(1, step));
        double[] window = Windows.kaiser(2 * Math.max(1, reach) * PHASES + 1, KAISER_BETA);
        tapsByPhase = new double[PHASES][2 * reach];
        for (int phase = 0; phase < PHASES; phase++) {
            double[] taps = tapsByPhase[phase];
            for (int i = 0; i < taps.length; i++) {
                int at = (i + 1) * PHASES - phase;
                double angle = Math.PI * (at - reach * PHASES) / PHASES / Math.max(1, step);
                taps[i] = window[at] * (angle == 0 ? 1 : StrictMath.sin(angle) / angle);
            }
            Vectors.scale(taps, 1 / Arrays.stream(taps).sum(), taps.length);
        }
    }

    /** How many of the source's samples it reads on either side. */
    public int reach() {
        return reach;
    }

    /** The source's last sample at or before this sample of the new rate. */
    public long sourceIndex(long index) {
        return reach == 0 ? index : position(index) >> PHASE_BITS;
    }

    /** Gives a sample of the new rate. Both rates have their sample 0 at the same time. */
    public double read(Trace source, long index) {
        if (reach == 0) {
            return source.get(index);
        }
        long position = position(index);
        return source.dot((position >> PHASE_BITS) + 1 - reach, tapsByPhase[(int) position & (PHASES - 1)], 2 * reach);
    }

    private long position(long index) {
        return (long) ((double) index * step * PHASES + 0.5);
    }
}
