package eegedge.dsp.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.testing.Python;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaveletTest {
    private static final String IMPORT = "import pywt, warnings\nwarnings.simplefilter('ignore')\ny = []\n";

    private static double[] signal(int length) {
        Random random = new Random(length);
        return IntStream.range(0, length)
                .mapToDouble(i -> random.nextGaussian() + 6 * Math.sin(i * 0.25) + (i % 97 == 50 ? 20 : 0))
                .toArray();
    }

    @Test
    void everyFamilyTransformsAsPyWaveletsDoes() throws Exception {
        assertThat(Wavelet.NAMES).hasSize(1 + 20 + 19 + 5 + 15 + 1);
        double[][] signals = {signal(301), signal(8)};
        Iterator<double[]> expected = List.of(Python.compute(
                        IMPORT + "for name in '" + String.join(" ", Wavelet.NAMES) + "'.split():\n" + """
                                  for s in x:
                                    bands = pywt.wavedec(s, name, 'symmetric', 3)
                                    y += bands[::-1] + [pywt.waverec(bands, name, 'symmetric')[:len(s)]]
                                """, signals))
                .iterator();
        for (String name : Wavelet.NAMES) {
            for (double[] signal : signals) {
                WaveletTransform transform = new WaveletTransform(Wavelet.named(name), 3, signal.length);
                transform.decompose(signal);
                for (int band = 0; band <= 3; band++) {
                    assertThat(transform.band(band)).as(name).containsExactly(expected.next(), within(1e-9));
                }
                double[] rebuilt = new double[signal.length];
                transform.reconstruct(rebuilt);
                assertThat(rebuilt).as(name).containsExactly(expected.next(), within(1e-9));
                // dmey only approximates a wavelet of infinite length.
                assertThat(rebuilt).as(name).containsExactly(signal, within(name.equals("dmey") ? 0.3 : 1e-7));
            }
        }
    }

    /** The table came from PyWavelets, so it is also held to what defines each family. */
    @Test
    void orthogonalFamiliesHaveTheirVanishingMoments() {
        for (String name : Wavelet.NAMES) {
            if (name.matches("(db|sym|coif)\\d+")) {
                int moments = Integer.parseInt(name.replaceAll("\\D", "")) * (name.startsWith("coif") ? 2 : 1);
                double[] high = Wavelet.named(name).analysisHigh;
                for (int power = 0; power < moments; power++) {
                    double moment = 0;
                    for (int k = 0; k < high.length; k++) {
                        moment += high[k] * Math.pow(2.0 * k / high.length - 1, power);
                    }
                    assertThat(moment).as("%s moment %d", name, power).isCloseTo(0, within(1e-9));
                }
            }
        }
    }

    @Test
    void shrinkageAndPacketsAgreeWithPyWavelets() throws Exception {
        double[] signal = signal(1024);
        double[][] expected = Python.compute(IMPORT + """
                        bands = pywt.wavedec(x[0], 'sym5', 'symmetric', 5)
                        t = np.median(np.abs(bands[-1])) / 0.6745 * np.sqrt(2 * np.log(1024))
                        for rule in (
                            lambda d: pywt.threshold(d, t, 'hard'),
                            lambda d: pywt.threshold(d, t, 'soft'),
                            lambda d: pywt.threshold_firm(d, t, 2 * t),
                            lambda d: d * np.maximum(0, 1 - t * t / np.convolve(d * d, np.ones(3), 'same')),
                        ):
                            y.append(pywt.waverec(bands[:1] + [rule(d) for d in bands[1:]], 'sym5', 'symmetric'))
                        for first, end in (0, 4), (4, 6), (6, 7), (8, 13), (37, 101):
                            tree = pywt.WaveletPacket(x[0], 'db7', 'symmetric', 7)
                            for position, leaf in enumerate(tree.get_level(7, 'freq')):
                                leaf.data = leaf.data * (first <= position < end)
                            def rebuild(node):
                                if node.level == 7:
                                    return node.data
                                return pywt.idwt(rebuild(node['a']), rebuild(node['d']), 'db7')[:len(node.data)]
                            y.append(rebuild(tree))
                        """, signal);
        List<double[]> ours = new ArrayList<>();
        for (ShrinkRule rule : ShrinkRule.values()) {
            double[] out = new double[1024];
            new WaveletShrinkage(Wavelet.named("sym5"), 5, 1024, Threshold.universal(rule)).denoise(signal, out);
            ours.add(out);
        }
        for (int[] leaves : new int[][] {{0, 4}, {4, 6}, {6, 7}, {8, 13}, {37, 101}}) {
            double[] out = new double[1024];
            new WaveletPackets(Wavelet.named("db7"), 7, 1024).band(signal, leaves[0], leaves[1], out);
            ours.add(out);
        }
        assertThat(expected).hasNumberOfRows(ours.size());
        for (int i = 0; i < expected.length; i++) {
            assertThat(ours.get(i)).as("case %d", i).containsExactly(expected[i], within(1e-9));
        }
    }

    @Test
    void noiseIsTheMedianOfTheSizesWhateverTheTies() {
        Random random = new Random(7);
        NoiseEstimator estimator = new NoiseEstimator(Wavelet.named("haar"), 200);
        for (int trial = 0; trial < 500; trial++) {
            double[] details = random.ints(1 + random.nextInt(100), -trial % 30, 1 + trial % 30)
                    .asDoubleStream()
                    .toArray();
            double[] sizes = Arrays.stream(details).map(Math::abs).sorted().toArray();
            double median = (sizes[sizes.length / 2] + sizes[(sizes.length - 1) / 2]) / 2;
            assertThat(estimator.sigmaOfAll(details)).isEqualTo(median / 0.6745);
        }
    }

    @Test
    void aCoefficientLiesWhereItsWaveletDoes() {
        for (String name : List.of("haar", "db7", "sym5", "coif3")) {
            WaveletTransform transform = new WaveletTransform(Wavelet.named(name), 4, 1000);
            for (int band = 0; band <= 4; band++) {
                double[] shape = new double[1000];
                transform.decompose(shape);
                transform.band(band)[30] = 1;
                transform.reconstruct(shape);
                double centre = IntStream.range(0, 1000)
                        .mapToDouble(i -> i * shape[i] * shape[i])
                        .sum();
                assertThat((double) transform.sampleOf(band, 30)).as(name).isCloseTo(centre, within(1.0 + (1 << band)));
            }
        }
    }
}
