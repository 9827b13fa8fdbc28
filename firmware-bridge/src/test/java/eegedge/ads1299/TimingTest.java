package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.DeviceException;
import eegedge.frontend.InputMode;
import eegedge.testing.Taken;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chip has no counter, so the right index of each sample rests on the times of its edges. */
class TimingTest {
    private final Rig rig = new Rig();

    /** A host that is held up at random: before its interrupt, before a transfer, or after one. */
    private final class BusyHost extends Wires {
        private final SplittableRandom random = new SplittableRandom(Double.hashCode(rig.oscillatorErrors.get(0)));
        private final double periodNanos = 1e9 / rig.rateHz;
        private int edges;

        BusyHost(ChipBus bus) {
            super(bus);
        }

        @Override
        public long nextEdge(long timeoutNanos) {
            long edge = super.nextEdge(timeoutNanos);
            // The checks date the whole run from its first sample.
            if (edge == NO_EDGE || ++edges < 3 || edge != rig.clock.nanos()) {
                return edge;
            }
            rig.clock.sleepNanos((long) (periodNanos * random.nextDouble(random.nextInt(40) == 0 ? 3 : 0.02)));
            // Edges that fall while interrupts are off become one, dated when it is served.
            for (long merged = edge; merged != NO_EDGE; ) {
                merged = super.nextEdge(0);
            }
            return rig.clock.nanos();
        }

        @Override
        public void transfer(byte[] bytes, int length, int mostHz) {
            holdUp();
            super.transfer(bytes, length, mostHz);
            holdUp();
        }

        private void holdUp() {
            if (random.nextInt(100) == 0) {
                rig.clock.sleepNanos((long) (periodNanos * random.nextDouble(random.nextInt(8) == 0 ? 40 : 2)));
            }
        }
    }

    @Test
    void aHoldUpShorterThanAPeriodCostsNothing() {
        assertThat(rig.open("late_read at=1 for=0.003 every=0.1").run(3).lost()).isZero();
    }

    @Test
    void countsExactlyTheSamplesThatALateReadMissed() {
        Taken taken = rig.open("late_read at=0.999 for=0.0225").run(2);

        assertThat(taken.lostByCause).isEqualTo(Map.of("late_read", 5L));
        assertThat(rig.driver.counters()).containsEntry("chip1_lost_samples", 5L);
        rig.assertTrue(taken, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.025, 0, 0.025})
    void countsALongHoldUpByTheChipsOwnClock(double oscillatorError) {
        rig.oscillatorErrors = List.of(oscillatorError);
        Taken taken = rig.open("late_read at=2 for=60").run(64);

        assertThat(taken.lost()).isGreaterThan(14_000);
        assertThat(taken.samples.size()).isGreaterThan(900);
        rig.assertTrue(taken, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLongHoldUpDoesNotLookLikeSilence(int buses) {
        rig.oscillatorErrors = List.of(0.004, -0.003).subList(0, buses);
        Taken taken = rig.open("late_read at=1 for=5").start(InputMode.ELECTRODES);

        for (int reads = 0; reads < 300; reads++) {
            assertThat(rig.driver.read(taken)).isOne();
        }
        assertThat(taken.lostByCause).containsOnlyKeys("late_read");
    }

    @Test
    void countsEdgesThatNeverCame() {
        Taken taken = rig.open("silence at=0.999 for=0.2").run(2);

        assertThat(taken.lostByCause).isEqualTo(Map.of("missed_edge", 47L));
        rig.assertTrue(taken, 1);
    }

    @ParameterizedTest
    @CsvSource({"250, 0.02", "250, -0.02", "250, 0.001", "500, -0.005", "1000, 0.003", "2000, 0.004"})
    void onABusyHostNoSampleIsTornOrMisnumbered(int rateHz, double oscillatorError) {
        rig.rateHz = rateHz;
        rig.oscillatorErrors = List.of(oscillatorError);
        rig.wires = BusyHost::new;
        Taken taken = rig.open().run(40_000.0 / rateHz);

        assertThat(taken.lost()).isBetween(1000L, 10_000L);
        rig.assertTrue(taken, 2.5);
    }

    /** As under an emulator whose host hands out the processor every 4 ms. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.2, 0.3, 0.45, 0.55, 0.7, 0.8, 0.9, 0.95, 1.3, 1.8})
    void aBurstOfInterruptsThatAreAllEquallyLateMisnumbersNothing(double periodsLate) {
        rig.oscillatorErrors = List.of(0.004);
        String late = "late_edge value=" + String.format(Locale.ROOT, "%.6f", 0.004 * periodsLate);
        Taken taken = rig.open(late + " at=9 for=0.04", "silence at=10 for=0.1", late + " at=10.1 for=0.2")
                .run(12);

        assertThat(taken.lost()).isLessThan(100);
        rig.assertTrue(taken, 1);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 8", "0.8, 8", "0.8, 4"})
    void aGlitchOnDrdyAddsNoSampleAndCostsNone(double periodsAfterAnEdge, int channels) {
        rig.channelsPerChip = channels;
        rig.wires = bus -> new Wires(bus) {
            private int calls;
            private long lastEdge;

            @Override
            public long nextEdge(long timeoutNanos) {
                if (++calls == 100) {
                    rig.clock.sleepNanos(lastEdge + (long) (periodsAfterAnEdge * 4e6) - rig.clock.nanos());
                    return rig.clock.nanos();
                }
                lastEdge = super.nextEdge(timeoutNanos);
                return lastEdge;
            }
        };
        Taken taken = rig.open().run(2);

        assertThat(taken.lost()).isZero();
        assertThat(rig.driver.counters()).containsEntry("chip1_stray_edges", 1L);
        rig.assertTrue(taken, 1);
    }

    @Test
    void saysSoWhenItCanNeverKeepUp() {
        rig.wires = bus -> new Wires(bus) {
            @Override
            public void transfer(byte[] bytes, int length, int mostHz) {
                super.transfer(bytes, length, mostHz);
                rig.clock.sleepNanos(3_700_000);
            }
        };
        assertThatThrownBy(() -> rig.open().run(5))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("never read in time");
    }
}
