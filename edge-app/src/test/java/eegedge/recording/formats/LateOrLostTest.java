package eegedge.recording.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.recording.input.internal.StampedSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deliveries of many kinds, with and without a loss, judged with a file's patience and with a live stream's. */
class LateOrLostTest {
    private static final double RATE_HZ = 250;
    private static final int SAMPLES = 7500;
    private static final int SEEDS = 60;

    private static final class Judged {
        final List<long[]> gaps = new ArrayList<>();
        final double[] stamps = new double[SAMPLES];
    }

    /** Each sample's lateness in seconds. */
    private static double[] lateness(String kind, Random random) {
        double[] late = new double[SAMPLES];
        for (int first = 0; first < SAMPLES; ) {
            int length =
                    switch (kind) {
                        case "dongle", "dated by its first" -> random.nextInt(12) == 0 ? 310 : 120;
                        case "chunks" -> 100;
                        default -> 12;
                    };
            double jitter = random.nextDouble(kind.equals("even") ? 0.0001 : 0.02);
            for (int i = 0; i < length && first + i < SAMPLES; i++) {
                late[first + i] = jitter
                        + switch (kind) {
                            case "dated by its first" -> -0.17 * i / RATE_HZ;
                            case "chunks", "even" -> 0;
                            default -> (length - i) / RATE_HZ;
                        };
            }
            first += length;
        }
        for (int stall = 0; kind.equals("stalls") && stall < 2; stall++) {
            int at = 1000 + 4000 * stall + random.nextInt(1000);
            for (int i = 0; i < 400; i++) {
                late[at + i] += 0.3 * (400 - i) / 400;
            }
        }
        return late;
    }

    @ParameterizedTest
    @CsvSource({
        "even, 1, 0",
        "bluetooth, 50, 3",
        "stalls, 50, 3",
        "chunks, 25, 6",
        "dated by its first, 100, 35",
        "dongle, 400, 8"
    })
    void latenessIsNoGapAndALossIsOne(String kind, int lost, int slack) {
        for (double patienceSeconds : new double[] {2.5, StampedSamples.FILE_PATIENCE_SECONDS}) {
            int invented = 0;
            int found = 0;
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = new Random(seed * 0x9E3779B97F4A7C15L);
                double[] late = lateness(kind, random);
                double period = (1 + random.nextDouble(-0.001, 0.001)) / RATE_HZ;
                int at = 3000 + random.nextInt(1000);
                invented += judge(i -> i * period + late[i], null, patienceSeconds)
                        .gaps
                        .size();
                List<long[]> gaps =
                        judge(i -> (i + (i >= at ? lost : 0)) * period + late[i], null, patienceSeconds).gaps;
                found += gaps.size() == 1
                                && Math.abs(gaps.get(0)[1] - lost) <= slack
                                && Math.abs(gaps.get(0)[0] - at) <= 15L * slack
                        ? 1
                        : 0;
            }
            assertThat(invented).as("invented, at %s s", patienceSeconds).isLessThan(2);
            assertThat(found).as("found, at %s s", patienceSeconds).isGreaterThan(SEEDS * 85 / 100);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 10, 2e5",
        "2000, 500, 2e5",
        "2000, 10, -2e5",
        "2000, 4000, -50",
        "2000, 500, 3",
        "0, 10, 2e5",
        "0, 1, -2e5",
        "7490, 10, 2e5"
    })
    void wildStampsAreMended(int first, int count, double offSeconds) {
        for (String kind : List.of("even", "bluetooth")) {
            double[] late = lateness(kind, new Random(first));
            Judged judged =
                    judge(i -> i / RATE_HZ + late[i] + (i >= first && i < first + count ? offSeconds : 0), null, 10);

            assertThat(judged.gaps).isEmpty();
            assertThat(judged.stamps)
                    .containsExactly(
                            IntStream.range(0, SAMPLES)
                                    .mapToDouble(i -> i / RATE_HZ)
                                    .toArray(),
                            within(0.2));
        }
    }

    @ParameterizedTest
    @CsvSource({"256, 5", "256, 517", "128, 5", "1000000, 1", "1000000, 700"})
    void aCounterShowsWhatBurstsHide(int turn, int lost) {
        double[] late = lateness("dongle", new Random(turn));
        IntToDoubleFunction number = i -> i + (i >= 3000 ? lost : 0);

        List<long[]> gaps =
                judge(i -> number.applyAsDouble(i) / RATE_HZ + late[i], i -> number.applyAsDouble(i) % turn, 10).gaps;

        assertThat(gaps).containsExactly(new long[] {3000, lost});
    }

    private static Judged judge(IntToDoubleFunction stamps, IntToDoubleFunction counts, double patienceSeconds) {
        StampedSamples stamped =
                new StampedSamples(RATE_HZ, 2, counts == null ? StampedSamples.NO_COUNTER : 1, patienceSeconds);
        Judged judged = new Judged();
        int given = 0;
        for (int i = 0; i < SAMPLES; i++) {
            stamped.add(stamps.applyAsDouble(i), new double[] {i, counts == null ? 0 : counts.applyAsDouble(i)}, 0);
            while (stamped.next(i == SAMPLES - 1)) {
                if (stamped.lostBefore() > 0) {
                    judged.gaps.add(new long[] {given, stamped.lostBefore()});
                }
                judged.stamps[(int) stamped.values()[0]] = stamped.stampSeconds();
                given++;
            }
        }
        assertThat(given).isEqualTo(SAMPLES);
        return judged;
    }
}
