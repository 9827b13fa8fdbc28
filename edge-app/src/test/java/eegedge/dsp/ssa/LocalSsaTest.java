package eegedge.dsp.ssa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.dsp.linear.SymmetricEigen;
import eegedge.dsp.linear.Vectors;
import eegedge.testing.Python;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSsaTest {
    private static final int LENGTH = 1280;
    private static final int LAGS = 41;

    private final boolean[] usable = new boolean[LENGTH];
    private final double[] artifact = new double[LENGTH];

    LocalSsaTest() {
        Arrays.fill(usable, true);
    }

    @Test
    void eigenpairsAgreeWithNumPy() throws Exception {
        double[] entries = new Random(1).doubles(LAGS * LAGS, -1, 1).toArray();
        double[][] expected = Python.compute(
                "values, vectors = np.linalg.eigh(x[0].reshape(41, 41), 'L')\ny = [values[::-1], *vectors.T[::-1]]",
                entries);
        double[][] matrix = new double[LAGS][];
        Arrays.setAll(matrix, row -> Arrays.copyOfRange(entries, row * LAGS, (row + 1) * LAGS));
        SymmetricEigen eigen = new SymmetricEigen(LAGS);
        for (boolean withVectors : new boolean[] {false, true}) {
            assertThat(eigen.decompose(matrix, withVectors)).isTrue();
            assertThat(eigen.values()).containsExactly(expected[0], within(1e-10));
        }
        double[] vector = new double[LAGS];
        for (int rank = 0; rank < LAGS; rank++) {
            eigen.vector(rank, vector);
            assertThat(Math.abs(Vectors.dot(vector, expected[1 + rank], LAGS))).isCloseTo(1, within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 41})
    void givenItsClustersItFollowsThePapersEquations(int lags) throws Exception {
        Random random = new Random(2);
        double[] signal = IntStream.range(0, LENGTH)
                .mapToDouble(i -> 5 * random.nextGaussian()
                        + 20 * Math.sin(2 * Math.PI * 50 * i / 128)
                        + 200 * Math.exp(-Math.pow((i % 250 - 120) / 12.0, 2)))
                .toArray();
        LocalSsa ssa = new LocalSsa(LENGTH, lags, 10, LocalSsa.AUTOMATIC, 4);
        assertThat(ssa.extract(signal, usable, artifact)).isTrue();
        LagClusters clusters = ssa.clusters();
        double[] labels = IntStream.range(0, clusters.vectors())
                .mapToDouble(clusters::clusterOf)
                .toArray();
        double[][] expected = Python.compute("""
                M, labels = len(x[0]) - len(x[1]) + 1, x[1].astype(int)
                X = np.lib.stride_tricks.sliding_window_view(x[0], M)
                rebuilt, kept, means = np.zeros(X.shape), [], []
                for c in range(labels.max() + 1):
                    part = X[labels == c]
                    n, mean = len(part), part.mean(0)
                    values, vectors = (a[..., ::-1] for a in np.linalg.eigh(np.cov(part.T, bias=True)))
                    k = np.argmin([-n * (M - k) * (np.log(values[k:]).mean() - np.log(values[k:].mean()))
                                   + np.log(n) / 2 * (M * k - k * k / 2 + k / 2 + 1) for k in range(M)])
                    rebuilt[labels == c] = (part - mean) @ vectors[:, :k] @ vectors[:, :k].T + mean
                    kept.append(k)
                    means.append(mean)
                nearest = ((X[:, None] - np.array(means)) ** 2).sum(2).argmin(1)
                diagonals = [rebuilt[::-1].diagonal(d).mean() for d in range(1 - len(X), M)]
                y = [diagonals, kept, np.bincount(labels), [np.mean(nearest == labels)]]
                """, signal, labels);
        assertThat(artifact).containsExactly(expected[0], within(1e-6));
        assertThat(Arrays.stream(expected[1])).hasSizeBetween(2, 9).allMatch(kept -> kept < lags / 2.0);
        assertThat(Arrays.stream(expected[2])).allMatch(members -> members > lags);
        assertThat(expected[3][0]).as("vectors in their nearest cluster").isGreaterThan(0.98);
    }

    @Test
    void withoutAFlatNoiseFloorItTakesTheFallbackDirections() {
        double[] white = new Random(3).doubles(LENGTH + 2, -1, 1).toArray();
        double[] lowPassed = IntStream.range(0, LENGTH)
                .mapToDouble(i -> white[i] + 2 * white[i + 1] + white[i + 2])
                .toArray();
        double[] fixed = new double[LENGTH];
        assertThat(new LocalSsa(LENGTH, LAGS, 10, LocalSsa.AUTOMATIC, 3).extract(lowPassed, usable, artifact))
                .isTrue();
        assertThat(new LocalSsa(LENGTH, LAGS, 10, 3, 9).extract(lowPassed, usable, fixed))
                .isTrue();
        assertThat(artifact).containsExactly(fixed);
    }
}
