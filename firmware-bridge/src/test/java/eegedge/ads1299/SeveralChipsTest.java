package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.sim.SineGenerator;
import eegedge.testing.Taken;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralChipsTest {
    private final Rig rig = new Rig();

    private Rig pair() {
        rig.oscillatorErrors = List.of(0.004, -0.003);
        return rig;
    }

    @ParameterizedTest
    @CsvSource({"8, 2, false", "8, 2, true", "8, 10, false", "8, 10, true", "4, 3, false"})
    void readsADaisyChainWithOrWithoutASpareBit(int channelsPerChip, int chips, boolean spareBit) {
        rig.channelsPerChip = channelsPerChip;
        rig.chainedChips = chips;
        rig.bitBetweenChips = spareBit;
        Taken taken = rig.open().run(2);

        assertThat(rig.format.channelCount()).isEqualTo(channelsPerChip * chips);
        assertThat(taken.lost()).isZero();
        assertThat(taken.flagged(channelsPerChip * chips - 1, -1)).isEmpty();
        rig.assertTrue(taken, 1);
    }

    @Test
    void aChainShorterThanConfiguredGivesNoSamples() {
        rig.configuredChips = 2;
        assertThatThrownBy(() -> rig.open().run(1))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("ads1299.daisy_chips");
    }

    @Test
    void chainedChipsMustShareTheirGains() {
        rig.chainedChips = 2;
        rig.inputs = List.of(1, 9);
        rig.gains = List.of(24, 12);
        assertThatThrownBy(rig::open).isInstanceOf(InputException.class).hasMessageContaining("give input 9");
    }

    @ParameterizedTest
    @CsvSource({
        "250, 0, 0",
        "250, 0.005, -0.005",
        "250, -0.025, 0.025",
        "250, 0.025, -0.025",
        "250, 0, 0.0001",
        "250, 0.0001, 0",
        "500, 0.001, 0",
        "1000, -0.005, 0.005",
        "2000, 0.001, 0"
    })
    void twoChipsOnTheirOwnClocksGiveAlignedSamplesWithNoSlip(int rateHz, double first, double second) {
        rig.rateHz = rateHz;
        rig.oscillatorErrors = List.of(first, second);
        Taken taken = rig.open().run(10);

        assertThat(taken.samples.size()).isCloseTo((int) (10 * rateHz * (1 + first)), within(15));
        assertThat(taken.lost()).isZero();
        assertThat(taken.flagged(15, -1)).isEmpty();
        rig.assertTrue(taken, 2.5);
    }

    @ParameterizedTest
    @CsvSource({"250, 9, 16", "250, 1, 16", "250, 9, 9", "1000, 9, 16"})
    void anEdgeThatGoesUnseenCostsNoSample(int rateHz, int input, int lastInput) {
        pair().rateHz = rateHz;
        rig.inputs = IntStream.rangeClosed(1, lastInput).boxed().toList();
        Taken taken = rig.open("lost_edge value=0.005 ch=" + input).run(10_000.0 / rateHz);

        assertThat(taken.lost()).isZero();
        assertThat(taken.flagged(8, -1)).isEmpty();
        assertThat(rig.driver.counters().get("chip" + (input / 8 + 1) + "_predicted_reads"))
                .isBetween(25L, 100L);
        rig.assertTrue(taken, 2);
    }

    @ParameterizedTest
    @CsvSource({"0.0012, 16", "0.002, 16", "0.0033, 16", "0.0033, 9", "0.005, 9"})
    void anEdgeThatComesAfterItsPredictedReadRepeatsNoConversion(String secondsLate, int lastInput) {
        pair().inputs = IntStream.rangeClosed(1, lastInput).boxed().toList();
        Taken taken = rig.open("late_edge at=1 for=0.009 every=0.101 value=" + secondsLate)
                .run(10);

        assertThat(rig.driver.counters().get("chip2_predicted_reads")).isGreaterThan(40);
        assertThat(taken.samples).hasSizeGreaterThan(2300);
        rig.assertTrue(taken, 2);
    }

    @ParameterizedTest
    @CsvSource({"13, 0.0002", "30, 0.001", "45, 0.011"})
    void aligningTheSecondChipKeepsTheEegBand(double hz, double worstShare) {
        pair().signal = new SineGenerator(10_000, hz, 0, 50, 0);
        Taken taken = rig.open().run(4);

        assertThat(taken.microvolts(8)).containsExactly(taken.microvolts(0), within(worstShare * 10_000));
    }

    @Test
    void eachChipGetsItsOwnSettings() {
        pair().inputs = List.of(9, 1);
        rig.gains = List.of(4, 12);
        rig.assertTrue(rig.open().run(1), 2);

        assertThat(rig.board.chip(0).register(0x05)).isEqualTo(0x50);
        assertThat(rig.board.chip(1).register(0x05)).isEqualTo(0x20);
    }

    @Test
    void aLossOnTheSecondChipIsCountedForItAndFlagsOnlyItsChannels() {
        Taken taken = pair().open("zeros ch=9 at=0.5 for=0.012").run(2);

        assertThat(rig.driver.counters())
                .containsEntry("chip1_lost_samples", 0L)
                .containsEntry("chip2_lost_samples", 3L)
                .containsEntry("chip2_bad_frames", 3L);
        assertThat(taken.lost()).isZero();
        assertThat(taken.flagged(7, -1)).isEmpty();
        assertThat(taken.flagged(8, Flags.GAP)).hasSize(3 + 5);
        rig.assertTrue(taken, 1);
    }

    @Test
    void aLongHoldUpIsAGapAndNotASilentChip() {
        Taken taken = pair().open("late_read at=1 for=3").run(5);

        assertThat(taken.lost()).isBetween(750L, 757L);
        assertThat(taken.flagged(8, Flags.GAP)).hasSizeLessThan(10);
        rig.assertTrue(taken, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "zeros ch=9, number 2 does not answer",
        "silence ch=9 at=1, number 2 signals no data",
        "brown_out ch=9 at=1, number 2 has lost its settings",
        "frozen ch=1 at=0.5, number 1 sends the same frame"
    })
    void aFaultNamesItsChip(String fault, String complaint) {
        assertThatThrownBy(() -> pair().open(fault).run(3))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(complaint);
    }

    /** An idle Pi 4 runs SPI at 40%, and takes 9 clocks a byte. */
    @Test
    void aBusThatIsSlowerThanItWasAskedToBeIsNamed() {
        Rig slow = new Rig();
        slow.oscillatorErrors = List.of(0.0, 0.001);
        slow.spiShare = 0.4 * 8 / 9;
        assertThatCode(() -> slow.read(slow.open().start(InputMode.ELECTRODES), 1))
                .doesNotThrowAnyException();

        slow.rateHz = 2000;
        assertThatThrownBy(() -> slow.read(slow.open().start(InputMode.ELECTRODES), 1))
                .hasMessageContaining("core_freq_min=500");
    }
}
