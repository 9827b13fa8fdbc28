package eegedge.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleClockTest {
    private static final long EPOCH_MILLIS = 1_800_000_000_000L;
    private static final long PERIOD_NANOS = 4_000_000;

    private final SampleClock clock = new SampleClock(250, 1, 0, EPOCH_MILLIS * 1_000_000, false);

    @ParameterizedTest
    @CsvSource({"1.005, 1, 0", "0.995, 4, 0", "1.005, 125, 0", "0.98, 1, 4000000000"})
    void followsTheOscillatorAndNotTheArrivals(double rateFactor, int burstSamples, long firstIndex) {
        Random random = new Random(1299);
        double periodMillis = 4 / rateFactor;
        long previous = 0;
        long arrivalNanos = 0;
        for (int n = 0; n < 250 * 3600; n++) {
            if (n % burstSamples == 0) {
                double lateMillis = random.nextInt(5000) == 0 ? 300 : random.nextDouble();
                arrivalNanos =
                        Math.max(arrivalNanos, Math.round(((n + burstSamples - 1) * periodMillis + lateMillis) * 1e6));
            }
            assertThat(clock.observe(firstIndex + n, arrivalNanos)).isZero();
            if (n % 25 == 0) {
                long millis = clock.epochMillis(firstIndex + n);
                if (n > 0) {
                    assertThat((double) (millis - previous)).isCloseTo(25 * periodMillis, within(3.0));
                }
                if (n > 250 * 150) {
                    assertThat((double) (millis - EPOCH_MILLIS)).isCloseTo(n * periodMillis, within(2.0));
                }
                previous = millis;
            }
        }
        assertThat(clock.measuredRateHz()).isCloseTo(250 * rateFactor, within(0.005));
    }

    @Test
    void aWallClockStepLeavesEarlierSamplesAsTheyWereDated() {
        observe(0, 1000, 0);
        clock.setWallClock((EPOCH_MILLIS + 86_400_000) * 1_000_000, true);
        observe(1000, 2000, 0);

        assertThat(clock.epochMillis(999)).isEqualTo(EPOCH_MILLIS + 3996);
        assertThat(clock.syncedAt(999)).isFalse();
        assertThat(clock.epochMillis(1000)).isEqualTo(EPOCH_MILLIS + 86_400_000 + 4000);
        assertThat(clock.syncedAt(1000)).isTrue();
    }

    @Test
    void aSampleFromBeforeAStepKeepsItsDateHalfAnHourLater() {
        observe(0, 1000, 0);
        clock.setWallClock((EPOCH_MILLIS + 86_400_000) * 1_000_000, true);
        observe(1000, 450_000, 0);

        assertThat(clock.epochMillis(999)).isEqualTo(EPOCH_MILLIS + 3996);
        assertThat(clock.syncedAt(999)).isFalse();
        assertThat(clock.epochMillis(1000)).isEqualTo(EPOCH_MILLIS + 86_400_000 + 4000);
    }

    @Test
    void timeThatWentMissingUncountedIsReportedAsOneJump() {
        observe(0, 5000, 0);
        assertThat(observe(5000, 15_000, 60_000_000_000L)).isEqualTo(60_000_000_000L);
        assertThat(clock.epochMillis(14_000)).isEqualTo(EPOCH_MILLIS + 56_000 + 60_000);
    }

    @Test
    void aSlewDoesNotRunOnThroughAGap() {
        clock.observe(0, 200_000_000);
        observe(51, 2000, 0);
        observe(900_000, 900_001, 0);
        assertThat(clock.epochMillis(900_000)).isCloseTo(EPOCH_MILLIS + 3_600_000, within(200L));
    }

    private long observe(long from, long to, long lateNanos) {
        long jumpedNanos = 0;
        for (long n = from; n < to; n++) {
            jumpedNanos += clock.observe(n, n * PERIOD_NANOS + lateNanos);
        }
        return jumpedNanos;
    }
}
