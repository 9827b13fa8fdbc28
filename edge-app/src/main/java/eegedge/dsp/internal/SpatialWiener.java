package eegedge.dsp.internal;

import eegedge.dsp.linear.Vectors;

/**
 * The best linear estimate of a few sources from several channels.
 *
 * <p>The model is x = V s + b. The columns of V are the sources' patterns on the scalp, the sources s are independent
 * with known variances D, and the background b has the covariance C. Then the estimate is
 * (D⁻¹ + Vᵀ C⁻¹ V)⁻¹ Vᵀ C⁻¹ x, and the inverted matrix is the covariance of its error.
 */
public final class SpatialWiener {
    /** By source, then channel: what each channel adds to the estimate. */
    public final double[][] weights;

    private final double[][] lower;
    private int sources;

    public SpatialWiener(int mostSources, int channels) {
        weights = new double[mostSources][channels];
        lower = new double[mostSources][mostSources];
    }

    /** The patterns are by source, then channel, and the variances must be positive. */
    public void design(double[][] patterns, double[] variances, int count, Precision background) {
        sources = count;
        int channels = weights[0].length;
        for (int k = 0; k < count; k++) {
            background.times(patterns[k], weights[k]);
            for (int j = 0; j <= k; j++) {
                double sum = Vectors.dot(weights[k], patterns[j], channels) - Vectors.dot(lower[k], lower[j], j);
                lower[k][j] = j < k ? sum / lower[j][j] : Math.sqrt(Math.max(0, sum) + 1 / variances[k]);
            }
        }
        solveLower(weights);
        for (int k = count - 1; k >= 0; k--) {
            for (int j = k + 1; j < count; j++) {
                Vectors.addScaled(weights[k], -lower[j][k], weights[j], channels);
            }
            Vectors.scale(weights[k], 1 / lower[k][k], channels);
        }
    }

    /** Writes vectors whose outer products add up to the covariance of the error that the estimate leaves in x. */
    public void errorPatterns(double[][] patterns, double[][] out) {
        for (int k = 0; k < sources; k++) {
            System.arraycopy(patterns[k], 0, out[k], 0, out[k].length);
        }
        solveLower(out);
    }

    private void solveLower(double[][] rows) {
        for (int k = 0; k < sources; k++) {
            for (int j = 0; j < k; j++) {
                Vectors.addScaled(rows[k], -lower[k][j], rows[j], rows[k].length);
            }
            Vectors.scale(rows[k], 1 / lower[k][k], rows[k].length);
        }
    }
}
