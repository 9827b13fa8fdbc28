package eegedge.stage.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.testing.Python;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The integer arithmetic and transforms, from single counts up to the full 48 bits. */
class FixedTest {
    private final Random random = new Random(1);

    /** Every sample is at one end of the range or the other. */
    private long[] fullScale(int length, int bits) {
        return IntStream.range(0, length)
                .mapToLong(i -> (random.nextBoolean() ? 1 : -1) * ((1L << bits) - 1))
                .toArray();
    }

    private static double[] doubles(long[] values) {
        return Arrays.stream(values).asDoubleStream().toArray();
    }

    /** Some steps of a gain at that size, and a five-hundredth of a count. */
    private static double tolerance(int bits) {
        return Math.scalb(1e-6, bits) + 128;
    }

    @Test
    void productsRatiosAndRootsAreExactAtEverySize() {
        for (int trial = 0; trial < 100_000; trial++) {
            long value = random.nextLong() >> random.nextInt(15, 64);
            long gain = random.nextLong() >> random.nextInt(25, 64);
            BigInteger product = BigInteger.valueOf(value).multiply(BigInteger.valueOf(gain));
            assertThat(Fixed.times(value, gain))
                    .isEqualTo(product.add(BigInteger.valueOf(Fixed.ONE / 2))
                            .shiftRight(Fixed.GAIN_BITS)
                            .longValueExact());

            long part = random.nextLong() >>> random.nextInt(3, 64);
            long whole = 1 + (random.nextLong() >>> random.nextInt(3, 64));
            double ratio = Math.min((double) Fixed.LARGEST_GAIN, (double) part / (double) whole * Fixed.ONE);
            assertThat((double) Fixed.ratio(part, whole)).isCloseTo(ratio, within(1 + 1e-7 * ratio));
            assertThat(Fixed.sqrt(part))
                    .isEqualTo(BigInteger.valueOf(part).sqrt().longValueExact());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 48})
    void theRmsKeepsItsPrecisionAmongValuesOfAllSizes(int bits) {
        long[] values = new long[1000];
        double squares = 0;
        for (int i = 0; i < 1000; i++) {
            long value = random.nextLong() >> (63 - bits * i / 999);
            values[i] = value;
            squares += (double) value * (double) value;
        }

        assertThat((double) Fixed.rms(values)).isCloseTo(Math.sqrt(squares / 1000), within(tolerance(bits)));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 48})
    void theWaveletBandsMatchPyWaveletsAndRebuildTheSignal(int bits) throws Exception {
        int levels = 6;
        long[] signal = fullScale(300, bits);
        double[][] expected = Python.compute(
                "import pywt\ny = pywt.swt(x[0], 'sym2', level=6, norm=True, trim_approx=True)[::-1]",
                Arrays.copyOf(doubles(signal), 512));
        FixedWavelet wavelet = new FixedWavelet(levels, signal.length);
        int coefficients = wavelet.transform(signal, signal.length);

        for (int band = 0; band <= levels; band++) {
            // PyWavelets centres each filter, where a stream can only look back.
            int delay = 2 * ((1 << Math.min(band + 1, levels)) - 1);
            double[] theirs = expected[band];
            assertThat(doubles(wavelet.bands[band]))
                    .as("band %d", band)
                    .containsExactly(
                            IntStream.range(0, coefficients)
                                    .mapToDouble(i -> theirs[Math.floorMod(i - delay, 512)])
                                    .toArray(),
                            within(tolerance(bits)));
        }
        long[] rebuilt = new long[signal.length];
        wavelet.rebuild(rebuilt);
        assertThat(doubles(rebuilt)).containsExactly(doubles(signal), within(tolerance(bits)));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 48})
    void theEnvelopeMatchesSciPy(int bits) throws Exception {
        long[] square = IntStream.range(0, 1024)
                .mapToLong(i -> (i < 512 ? 1 : -1) * ((1L << bits) - 1))
                .toArray();
        long[][] signals = {fullScale(16, bits), fullScale(512, bits), square};
        double[][] expected = Python.compute(
                "from scipy.signal import hilbert\ny = [np.abs(hilbert(s)) for s in x]",
                Arrays.stream(signals).map(FixedTest::doubles).toArray(double[][]::new));

        for (int n = 0; n < signals.length; n++) {
            long[] signal = signals[n];
            FixedEnvelope envelope = new FixedEnvelope(signal.length);
            IntStream.range(0, signal.length).forEach(i -> envelope.set(i, signal[i]));
            envelope.transform();
            assertThat(IntStream.range(0, signal.length)
                            .mapToLong(envelope::at)
                            .asDoubleStream()
                            .toArray())
                    .containsExactly(expected[n], within(4 * tolerance(bits)));
        }
    }
}
