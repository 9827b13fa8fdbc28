package eegedge.dsp.ica;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Python;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FastIcaTest {
    private static final int LENGTH = 4000;

    private final boolean[] usable = new boolean[LENGTH];
    private final double[][] mixtures = new double[4][LENGTH];
    private final FastIca ica = new FastIca(4, LENGTH);

    FastIcaTest() {
        Arrays.fill(usable, true);
        Random random = new Random(4);
        double[] mixing = random.doubles(16, -1, 1).toArray();
        for (int i = 0; i < LENGTH; i++) {
            double[] sources = {
                Math.sin(i * 0.13), i % 71 / 35.0, Math.signum(Math.sin(i * 0.031)), Math.pow(random.nextGaussian(), 3)
            };
            for (int k = 0; k < mixing.length; k++) {
                mixtures[k / 4][i] += mixing[k] * sources[k % 4];
            }
        }
    }

    @Test
    void agreesWithScikitLearnUpToSignAndOrder() throws Exception {
        double[][] expected = Python.compute("""
                from sklearn.decomposition import FastICA
                ica = FastICA(algorithm='deflation', whiten='unit-variance', tol=1e-8, random_state=0)
                y = [s / s.std() for s in ica.fit_transform(np.array(x).T).T]
                """, mixtures);
        assertThat(ica.fit(mixtures, usable)).isEqualTo(4);
        double[][] ours = new double[4][LENGTH];
        for (int index = 0; index < 4; index++) {
            ica.component(index, ours[index]);
        }
        assertThat(expected).hasNumberOfRows(4);
        for (double[] theirs : expected) {
            assertThat(Arrays.stream(ours).filter(one -> Math.abs(ica.meanProduct(one, theirs)) > 0.999))
                    .hasSize(1);
        }
    }

    @Test
    void findsFewerComponentsInMixturesThatDependOnEachOther() {
        Arrays.setAll(mixtures[3], i -> mixtures[0][i] - 2 * mixtures[1][i]);
        assertThat(ica.fit(mixtures, usable)).isEqualTo(3);
        assertThat(ica.fit(new double[4][LENGTH], usable)).isZero();
    }
}
