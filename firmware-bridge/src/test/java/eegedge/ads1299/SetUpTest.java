package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.ads1299.Ads1299Settings.Bias;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.sim.BoardDesign.Wiring;
import eegedge.testing.Allocation;
import eegedge.testing.Taken;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetUpTest {
    private final Rig rig = new Rig();

    private String registers() {
        byte[] values = new byte[0x17];
        for (int address = 1; address <= values.length; address++) {
            values[address - 1] = (byte) rig.board.chip(0).register(address);
        }
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(values);
    }

    @ParameterizedTest
    @CsvSource({"4, 250", "6, 500", "8, 250", "8, 1000", "8, 2000"})
    void readsEveryPartAtEveryRate(int channels, int rateHz) {
        rig.channelsPerChip = channels;
        rig.rateHz = rateHz;
        Taken taken = rig.open().run(3);

        assertThat(rig.format.channelCount()).isEqualTo(channels);
        assertThat(taken.samples.size()).isCloseTo(3 * rateHz, within(4));
        assertThat(taken.lost()).isZero();
        assertThat(taken.flagged(0, -1)).isEmpty();
        rig.assertTrue(taken, 2.5);
    }

    @Test
    void writesTheDatasheetsValues() {
        rig.open().start(InputMode.ELECTRODES);
        assertThat(registers()).isEqualTo("96 C0 EC 00 60 60 60 60 60 60 60 60 00 00 FF 00 00 00 00 0F 20 00 02");

        rig.rateHz = 1000;
        rig.inputs = List.of(3, 1);
        rig.gains = List.of(1, 12);
        rig.bias = Bias.DRIVEN;
        rig.wiring = Wiring.N_AGAINST_SRB2;
        rig.leadOffNanoamps = 24;
        rig.open().start(InputMode.ELECTRODES);
        assertThat(registers()).isEqualTo("94 C0 EC 04 58 81 08 81 81 81 81 81 00 05 00 05 00 00 00 0F 00 00 02");
    }

    @Test
    void microvoltsDoNotDependOnTheGain() {
        rig.gains = List.of(1, 2, 4, 6, 8, 12, 24, 1);
        rig.assertTrue(rig.open().run(2), 6);
    }

    @Test
    void anOffsetThatRailsAtGain24IsFlaggedAndFitsAtGain12() {
        rig.signal = (seconds, microvolts) -> Arrays.fill(microvolts, -250_000);
        rig.inputs = List.of(1, 2);
        rig.gains = List.of(24, 12);
        Taken taken = rig.open().run(1);

        assertThat(taken.flagged(0, Flags.RAILED)).hasSameSizeAs(taken.samples);
        assertThat(taken.microvolts(0)).containsOnly(-187_500);
        assertThat(taken.flagged(1, -1)).isEmpty();
        assertThat(taken.microvolts(1)[9]).isCloseTo(-250_000, within(1.0));
    }

    @ParameterizedTest
    @EnumSource(Wiring.class)
    void aSampleIsTheElectrodeLessItsReferenceHoweverItIsWired(Wiring wiring) {
        rig.wiring = wiring;
        rig.inputs = List.of(8, 2, 5);
        Taken taken = rig.open().run(1);

        assertThat(rig.format.channelNames()).containsExactly("ch8", "ch2", "ch5");
        assertThat(taken.flagged(0, -1)).isEmpty();
        rig.assertTrue(taken, 1);
    }

    @Test
    void worksWithTheStartPinTiedHigh() {
        rig.startPinHigh = true;
        Taken taken = rig.open().run(2);

        assertThat(taken.lost()).isZero();
        rig.assertTrue(taken, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x04, 0x08})
    void takesOverAChipLeftInStandbyOrConverting(int opcode) {
        ChipBus bus = rig.build().board.buses().get(0);
        bus.open();
        rig.clock.sleepNanos(200_000_000);
        bus.transfer(new byte[] {(byte) opcode}, 1);
        rig.format = rig.driver.open();

        rig.assertTrue(rig.run(1), 1);
    }

    @Test
    void theTestSignalHasItsSizeAndPeriodAndIsFlagged() {
        Taken taken = rig.read(rig.open().start(InputMode.TEST_SIGNAL), 3);
        double[] wave = taken.microvolts(5);

        assertThat(wave[64]).isCloseTo(1875, within(1.0));
        assertThat(wave[64 + 128]).isCloseTo(-1875, within(1.0));
        assertThat(Arrays.copyOfRange(wave, 256, 512)).containsExactly(Arrays.copyOf(wave, 256), within(1.5));
        assertThat(taken.flagged(5, Flags.TEST_MODE)).hasSameSizeAs(taken.samples);
    }

    @Test
    void closingStopsTheChipAndTakesEveryCurrentOffThePerson() {
        rig.open().run(0.1);
        rig.driver.close();
        rig.driver.close();

        assertThat(rig.board.chip(0).isConverting()).isFalse();
        assertThat(registers()).isEqualTo("96 C0 60 00 61 61 61 61 61 61 61 61 00 00 00 00 00 00 00 0F 00 00 00");
    }

    @ParameterizedTest
    @CsvSource({"zeros, 00", "ones, FF"})
    void noChipIsOneLineWithCauseAndCure(String fault, String id) {
        assertThatThrownBy(() -> rig.open(fault))
                .isInstanceOf(DeviceException.class)
                .hasMessageMatching(".*does not answer \\(its ID reads " + id + "\\); check .*battery.*");
    }

    @Test
    void refusesAnotherKindOfChip() {
        rig.wires = bus -> new Wires(bus) {
            @Override
            public void transfer(byte[] bytes, int length, int mostHz) {
                super.transfer(bytes, length, mostHz);
                bytes[2] = (byte) 0x92; // An ADS1298.
            }
        };
        assertThatThrownBy(rig::open).hasMessageContaining("ID 92, which is no ADS1299's");
    }

    @Test
    void connectsNoCurrentWhileItsSizeReadsBackWrong() {
        int[] everConnected = {0};
        rig.wires = bus -> new Wires(bus) {
            @Override
            public void transfer(byte[] bytes, int length, int mostHz) {
                boolean readsRegisters = bytes[0] == 0x21;
                super.transfer(bytes, length, mostHz);
                everConnected[0] |= rig.board.chip(0).register(0x0F);
                if (readsRegisters && rig.board.chip(0).register(0x05) == 0x60) {
                    bytes[2 + 0x04 - 1] |= 0x08;
                }
            }
        };
        rig.open();

        assertThatThrownBy(() -> rig.start(InputMode.ELECTRODES))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("register 04 reads 08, not 00");
        assertThat(everConnected[0]).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {6000, 24_000, 7, -6})
    void refusesAnyCurrentButTheNanoampOnes(int nanoamps) {
        rig.leadOffNanoamps = nanoamps;
        assertThatThrownBy(rig::open).isInstanceOf(InputException.class).hasMessageContaining("on a person");
    }

    @Test
    void refusesSettingsThatDoNotFitTheBoard() {
        rig.channelsPerChip = 4;
        rig.inputs = List.of(1, 5);
        assertThatThrownBy(rig::open).isInstanceOf(InputException.class).hasMessageContaining("input 5");
        rig.inputs = List.of(2, 2);
        assertThatThrownBy(rig::open).isInstanceOf(InputException.class).hasMessageContaining("at most once");
        rig.inputs = List.of();
        rig.gains = List.of(24, 12);
        assertThatThrownBy(rig::open).isInstanceOf(InputException.class).hasMessageContaining("2 values for 4");
        rig.gains = List.of(24);
        rig.rateHz = 2000;
        rig.spiHz = 300_000;
        assertThatThrownBy(rig::open).isInstanceOf(InputException.class).hasMessageContaining("raise ads1299.spi_hz");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "2, 1"})
    void readingAllocatesNothingEvenThroughFaults(int buses, int chainedChips) {
        rig.oscillatorErrors = List.of(0.004, -0.003).subList(0, buses);
        rig.chainedChips = chainedChips;
        rig.open("late_read at=1 for=0.1 every=2", "garbage at=1.5 for=0.02 every=2", "lead_off ch=2 for=1 every=2");
        rig.start(InputMode.ELECTRODES);

        assertThat(Allocation.bytesOnceWarm(() -> {
                    for (int i = 0; i < 1500; i++) {
                        rig.driver.read(Taken.NOWHERE);
                    }
                }))
                .isZero();
        assertThat(rig.driver.counters().get("chip1_bad_frames")).isPositive();
    }
}
