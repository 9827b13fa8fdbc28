package eegedge.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.feature.Band;
import eegedge.frontend.Flags;
import eegedge.testing.Allocation;
import eegedge.testing.EegEdge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CleanerTest {
    private static final double RATE_HZ = 250;

    /** An offset, alpha and noise, with a blink every 4 s. */
    private static double[][] eeg(int channels, int samples) {
        Random random = new Random(channels);
        double[][] uv = new double[channels][samples];
        for (double[] channel : uv) {
            Arrays.setAll(
                    channel,
                    i -> 5000
                            + 20 * Math.sin(2 * Math.PI * 10 * i / RATE_HZ)
                            + 5 * random.nextGaussian()
                            + 200 * Math.exp(-Math.pow((i % 1000 - 900) / 20.0, 2)));
        }
        return uv;
    }

    @Test
    void givesWhatTheCommandGives(@TempDir Path folder) throws IOException {
        double[][] uv = eeg(2, 5000);
        Arrays.fill(uv[1], 2000, 2010, Double.NaN);
        Files.write(
                folder.resolve("in.csv"),
                Stream.concat(Stream.of("ch1,ch2"), IntStream.range(0, 5000).mapToObj(i -> uv[0][i] + "," + uv[1][i]))
                        .toList());
        assertThat(EegEdge.run("clean", folder.resolve("in.csv"), "--rate", 250, "-o", folder.resolve("out.csv"))
                        .exitCode())
                .isZero();

        Result result = Cleaner.clean(uv, RATE_HZ);

        assertThat(Files.readAllLines(folder.resolve("out.csv")).stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                        .toArray())
                .containsExactly(result.uv()[0], within(0.001));
        assertThat(result.episodes())
                .filteredOn(episode -> episode.flag() == Flag.BLINK && episode.channel() == 0)
                .hasSize(5);
        assertThat(result.features()).hasSize(19);
        assertThat(result.features().get(13).powerUv2(0, Band.ALPHA))
                .isCloseTo(200, within(20.0))
                .isEqualTo(result.features().get(13).value(0, "alpha_uv2"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 256, 2500})
    void whatIsMissingComesBackAsNaNWhateverTheBlocks(int blockLength) {
        double[][] uv = eeg(2, 7500);
        for (int[] gap : new int[][] {{0, 3}, {1500, 1510}, {3000, 3700}, {7400, 7500}}) {
            Stream.of(uv).forEach(channel -> Arrays.fill(channel, gap[0], gap[1], Double.NaN));
        }
        uv[1][5300] = Double.NaN;
        Result whole = Cleaner.clean(uv, RATE_HZ);
        DoubleStream.Builder streamed = DoubleStream.builder();
        CleanerStream stream = Cleaner.builder().build().stream(2, RATE_HZ, new StreamListener() {
            @Override
            public void samples(Samples samples) {
                IntStream.range(0, samples.length()).forEach(i -> streamed.add(samples.uv(1, i)));
            }
        });
        for (int from = 0; from < 7500; from += blockLength) {
            stream.accept(uv, from, Math.min(blockLength, 7500 - from));
        }
        stream.flush();

        assertThat(streamed.build().toArray()).isEqualTo(whole.uv()[1]);
        for (int channel = 0; channel < 2; channel++) {
            for (int i = 0; i < 7500; i++) {
                assertThat(Double.isNaN(whole.uv()[channel][i]))
                        .isEqualTo(Double.isNaN(uv[channel][i]))
                        .isEqualTo(whole.flags(channel, i).contains(Flag.MISSING));
            }
        }
        Window across = whole.features().stream()
                .filter(window -> window.firstSample() == 5250)
                .findFirst()
                .orElseThrow();
        assertThat(across.reasons(1)).contains(Flag.MISSING);
        assertThat(across.value(1, "alpha_rel")).isNaN();
        assertThat(across.value(0, "alpha_rel")).isGreaterThan(0.5);
    }

    @Test
    void aStreamAllocatesNothing() {
        double[][] uv = eeg(8, 2500);
        double[] alpha = {0};
        CleanerStream stream = Cleaner.builder().add("mine", (names, rateHz) -> (block, length) -> {}).build().stream(
                8, RATE_HZ, new StreamListener() {
                    @Override
                    public void window(Window window) {
                        alpha[0] = window.value(0, "alpha_uv2");
                    }
                });

        assertThat(Allocation.bytesOnceWarm(() -> stream.accept(uv))).isZero();
        assertThat(alpha[0]).isPositive();
    }

    @Test
    void aStageOfOnesOwnRunsWhereItIsNamedOnTheChannelsChosen() {
        double[][] uv = eeg(3, 1000);
        Result result = Cleaner.builder()
                .names("Fp1", "O1", "O2")
                .add("swap", (names, rateHz) -> (block, length) -> {
                    assertThat(names).containsExactly("O1", "O2");
                    double[] first = block[0].clone();
                    System.arraycopy(block[1], 0, block[0], 0, length);
                    System.arraycopy(first, 0, block[1], 0, length);
                })
                .stages("swap", "bandpass")
                .set("swap.channels", "O1,O2")
                .set("bandpass.low_hz", 1)
                .build()
                .run(uv, RATE_HZ);

        double[][] plain = Cleaner.builder()
                .stages("bandpass")
                .set("bandpass.low_hz", 1)
                .build()
                .run(uv, RATE_HZ)
                .uv();
        assertThat(result.uv()).isDeepEqualTo(new double[][] {plain[0], plain[2], plain[1]});
    }

    @Test
    void whatIsNoNumberIsNeverSound() {
        double[][] uv = eeg(1, 2500);
        uv[0][1000] = Double.POSITIVE_INFINITY;
        assertThat(Cleaner.clean(uv, RATE_HZ).flags(0, 1000)).contains(Flag.RAILED);

        Result broken = Cleaner.builder()
                .add("broken", (names, rateHz) -> (block, length) -> Arrays.fill(block[0], Double.NaN))
                .build()
                .run(uv, RATE_HZ);
        assertThat(broken.samples().isSound(0, 2000)).isFalse();
    }

    @Test
    void aFastInputIsDecimated() {
        Result result = Cleaner.clean(eeg(1, 4001), 1000);

        assertThat(result.rateHz()).isEqualTo(500);
        assertThat(result.uv()[0]).hasSize(2001).doesNotContain(Double.NaN);
    }

    @Test
    void everyPublishedFlagHasAConstant() {
        assertThat(Flag.among(-1)).hasSameSizeAs(Flags.NAMES);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Cleaner.clean(new double[0][], 250)).hasMessageContaining("no channels");
        assertThatThrownBy(() -> Cleaner.clean(new double[][] {{1, 2}, {1}}, 250))
                .hasMessageContaining("channel 2 has 1");
        assertThatThrownBy(() -> Cleaner.clean(eeg(1, 9), Double.NaN)).hasMessageContaining("the rate is NaN");
        assertThatThrownBy(() -> Cleaner.builder().stages("bandpas").build())
                .hasMessageContaining("did you mean bandpass");
        assertThatThrownBy(() -> Cleaner.builder().set("bandpass.lo_hz", 1).build())
                .hasMessageContaining("bandpass.low_hz");
        assertThatThrownBy(() -> Cleaner.builder().names("O1").build().run(eeg(2, 9), 250))
                .hasMessageContaining("1 names for 2");
    }
}
