package eegedge.dsp.ssa;

/** The minimum description length criterion: equations 4 to 6 of Teixeira et al. */
final class DescriptionLength {
    /** Eigenvalues under this share of the largest are rounding error, and may be negative. */
    private static final double ROUNDING = 1e-13;

    private DescriptionLength() {}

    /** How many of the eigenvalues, largest first, of the covariance of so many vectors stand above white noise. */
    static int directions(double[] eigenvalues, int vectors) {
        int size = eigenvalues.length;
        double floor = Math.max(eigenvalues[0] * ROUNDING, Double.MIN_NORMAL);
        double sum = 0;
        double sumOfLogs = 0;
        double shortest = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int k = size - 1; k >= 0; k--) {
            double value = Math.max(eigenvalues[k], floor);
            sum += value;
            sumOfLogs += Math.log(value);
            int rest = size - k;
            double misfit = vectors * (rest * Math.log(sum / rest) - sumOfLogs);
            double penalty = Math.log(vectors) / 2 * (size * k - k * k / 2.0 + k / 2.0 + 1);
            if (misfit + penalty <= shortest) {
                shortest = misfit + penalty;
                best = k;
            }
        }
        return best;
    }
}
