package eegedge.dsp.emd;

import eegedge.dsp.linear.Vectors;
import java.util.Arrays;

/** Huang's sifting, which peels intrinsic modes off a signal, fastest first. Allocation-free. */
final class Sifter {
    private final SplineEnvelope envelope;
    private final double[] mean;
    private final int sifts;

    /** A fixed number of sifts, where Huang stops on a test, makes overlapping windows split a signal alike. */
    Sifter(int length, int sifts) {
        envelope = new SplineEnvelope(length);
        mean = new double[length];
        this.sifts = sifts;
    }

    /** Moves the fastest mode out of the residue. Gives false, leaving the residue, if that no longer oscillates. */
    boolean takeMode(double[] residue, double[] mode) {
        System.arraycopy(residue, 0, mode, 0, mean.length);
        int done = 0;
        while (done < sifts && subtractLocalMean(mode)) {
            done++;
        }
        if (done > 0) {
            Vectors.addScaled(residue, -1, mode, mean.length);
        }
        return done > 0;
    }

    private boolean subtractLocalMean(double[] mode) {
        Arrays.fill(mean, 0);
        if (!envelope.addHalf(mode, 1, mean) || !envelope.addHalf(mode, -1, mean)) {
            return false;
        }
        Vectors.addScaled(mode, -1, mean, mean.length);
        return true;
    }
}
