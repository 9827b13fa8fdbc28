package eegedge.dsp.emd;

/** The natural cubic spline through a signal's maxima, or its minima, with two of them mirrored about each end. */
final class SplineEnvelope {
    private static final int MIRRORED = 2;

    private final int[] knots;
    private final double[] heights;
    private final double[] curvatures;
    private final double[] ratios;
    private int count;

    SplineEnvelope(int length) {
        int most = length / 2 + 2 * MIRRORED + 2;
        knots = new int[most];
        heights = new double[most];
        curvatures = new double[most];
        ratios = new double[most];
    }

    /**
     * Adds half of the envelope to {@code mean}.
     *
     * @param side 1 for the upper envelope and -1 for the lower
     * @return false if the signal has too few extrema to have one
     */
    boolean addHalf(double[] signal, int side, double[] mean) {
        if (!findKnots(signal, side)) {
            return false;
        }
        solveCurvatures();
        for (int k = 0; k < count - 1; k++) {
            double span = knots[k + 1] - knots[k];
            double cubic = (curvatures[k + 1] - curvatures[k]) / (6 * span);
            double square = curvatures[k] / 2;
            double slope = (heights[k + 1] - heights[k]) / span - span * (square + span * cubic);
            int end = Math.min(knots[k + 1], signal.length);
            for (int i = Math.max(knots[k], 0); i < end; i++) {
                double t = i - knots[k];
                mean[i] += (heights[k] + t * (slope + t * (square + t * cubic))) / 2;
            }
        }
        return true;
    }

    private boolean findKnots(double[] signal, int side) {
        count = MIRRORED;
        int last = signal.length - 1;
        for (int i = 1, risenAt = -1; i <= last; i++) {
            double step = side * (signal[i] - signal[i - 1]);
            if (step > 0) {
                risenAt = i;
            } else if (step < 0 && risenAt >= 0) {
                knots[count] = (risenAt + i - 1) / 2; // The middle of a flat top.
                heights[count++] = signal[risenAt];
                risenAt = -1;
            }
        }
        if (count < 2 * MIRRORED) {
            return false;
        }
        for (int k = 0; k < MIRRORED; k++) {
            knots[MIRRORED - 1 - k] = -knots[MIRRORED + k];
            heights[MIRRORED - 1 - k] = heights[MIRRORED + k];
            knots[count + k] = 2 * last - knots[count - 1 - k];
            heights[count + k] = heights[count - 1 - k];
        }
        count += MIRRORED;
        return true;
    }

    /** The tridiagonal system for the second derivatives, by elimination and back-substitution. */
    private void solveCurvatures() {
        curvatures[count - 1] = 0;
        for (int k = 1; k < count - 1; k++) {
            double before = knots[k] - knots[k - 1];
            double after = knots[k + 1] - knots[k];
            double bend = 6 * ((heights[k + 1] - heights[k]) / after - (heights[k] - heights[k - 1]) / before);
            double pivot = 2 * (before + after) - before * ratios[k - 1];
            ratios[k] = after / pivot;
            curvatures[k] = (bend - before * curvatures[k - 1]) / pivot;
        }
        for (int k = count - 2; k > 0; k--) {
            curvatures[k] -= ratios[k] * curvatures[k + 1];
        }
    }
}
