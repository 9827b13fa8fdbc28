package eegedge.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eegedge.ads1299.ChipBus;
import eegedge.frontend.PacedClock;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the emulator to the datasheet's figures with raw bytes, so that it and the driver cannot share a mistake. */
class EmulatedChipTest {
    private static final long MILLISECOND = 1_000_000;
    private static final double MICROVOLTS_PER_CODE = 0.0223517;

    private final PacedClock clock = new PacedClock(Double.POSITIVE_INFINITY);
    private InputSignal signal = (seconds, microvolts) -> Arrays.fill(microvolts, 0);
    private int channels = 8;
    private int spiHz = 2_000_000;
    private ChipBus bus;

    private void plugIn(String... faults) {
        BoardDesign design = new BoardDesign(
                channels, 1, List.of(0.0), BoardDesign.Wiring.PAIRS, List.of(10e3, 1e9), 0, spiHz, false, false);
        bus = new EmulatedBoard(
                        design, signal, Arrays.stream(faults).map(Fault::parse).toList(), clock, 1)
                .buses()
                .get(0);
        bus.open();
    }

    private void powerUp(String... faults) {
        plugIn(faults);
        clock.sleepNanos(129 * MILLISECOND);
    }

    /** Sends transfers separated by commas, and gives the reply to the last. */
    private String send(String transfers) {
        byte[] bytes = {};
        for (String hex : transfers.split(",", -1)) {
            bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
            bus.transfer(bytes, bytes.length);
        }
        return HexFormat.of().withUpperCase().formatHex(bytes);
    }

    private void convert(String registerWrites, String... faults) {
        powerUp(faults);
        send("11, 43 00 E0," + registerWrites);
        clock.sleepNanos(150 * MILLISECOND);
        send("08, 10");
    }

    private String nextFrame() {
        assertThat(bus.nextEdge(100 * MILLISECOND)).isNotEqualTo(ChipBus.NO_EDGE);
        return send("00".repeat(27));
    }

    private double[] firstChannel(int samples) {
        double[] codes = new double[samples];
        Arrays.setAll(codes, i -> HexFormat.fromHexDigits(nextFrame(), 6, 14) >> 8);
        return codes;
    }

    private static double deviation(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.sqrt(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / values.length);
    }

    @ParameterizedTest
    @CsvSource({"8, 3E96C060006161616161616161", "6, 3D96C060006161616161610000", "4, 3C96C060006161616100000000"})
    void wakesWithItsResetValues(int count, String first) {
        channels = count;
        powerUp();
        assertThat(send("11, 20 17" + "00".repeat(24))).isEqualTo("0000" + first + "00".repeat(7) + "0F000000");
    }

    @Test
    void isDeafUntilItsPowerOnResetHasRun() {
        plugIn();
        clock.sleepNanos(127 * MILLISECOND);
        assertThat(send("11, 20 00 00")).isEqualTo("000000");
    }

    @Test
    void ignoresRegisterCommandsInContinuousModeWhichIsHowItWakes() {
        powerUp();
        assertThat(send("41 00 95, 21 00 00")).isEqualTo("000000");
        assertThat(send("11, 21 00 00")).isEqualTo("000096");
        assertThat(send("41 00 95, 21 00 00")).isEqualTo("000095");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "11, 44 00 08|microamps",
                "11, 44 00 13|reserved bits",
                "11, 41 00 97|no such data rate",
                "11, 45 00 70|no such gain",
                "11, 40 00 3E|read-only",
                "11, 37 01 00 00|no such register",
                "11, 45 01 60|in the middle of a register command",
                "11, 20 00 FF|DIN was not low",
                "FF|no such command",
                "06, 11|within 18 cycles of RESET",
                "04, 08|only WAKEUP",
                "11, 43 00 E0, 08|before the reference had settled"
            })
    void refusesWhatTheDatasheetForbids(String transfers, String complaint) {
        powerUp();
        assertThatThrownBy(() -> send(transfers))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void refusesCommandBytesFasterThanItCanDecode() {
        spiHz = 8_000_000;
        powerUp();
        assertThatThrownBy(() -> send("11, 20 00 00")).hasMessageContaining("within 4 cycles");
    }

    @ParameterizedTest
    @CsvSource({"96, 16004, 4000", "95, 8004, 2000", "93, 2004, 500"})
    void settlesAndThenKeepsItsRate(String config1, long firstMicros, long periodMicros) {
        convert("41 00" + config1);
        long started = clock.nanos() - 4000;
        long first = bus.nextEdge(100 * MILLISECOND);

        assertThat((first - started) / 1000).isEqualTo(firstMicros);
        assertThat(bus.nextEdge(100 * MILLISECOND) - first).isEqualTo(periodMicros * 1000);
        send("0A");
        assertThat(bus.nextEdge(100 * MILLISECOND)).isEqualTo(ChipBus.NO_EDGE);
    }

    @ParameterizedTest
    @CsvSource({
        "60, 1000, 44739",
        "00, -1000, -1864",
        "30, 1000, 11185",
        "60, 190000, 8388607",
        "60, -190000, -8388608",
        "65, 1000, 0",
        "E0, 1000, 0"
    })
    void scalesAndClips(String channelSetting, double microvolts, double code) {
        signal = (seconds, inputs) -> Arrays.fill(inputs, microvolts);
        convert("45 00" + channelSetting);
        assertThat(Arrays.stream(firstChannel(200)).average().orElseThrow()).isCloseTo(code, within(1.5));
    }

    @ParameterizedTest
    @CsvSource({"96, 61, 24, 0.14", "96, 01, 1, 1.08", "93, 61, 24, 0.40"})
    void hasTheDatasheetsNoise(String config1, String channelSetting, int gain, double microvolts) {
        convert("41 00" + config1 + ", 45 00" + channelSetting);
        assertThat(deviation(firstChannel(1500)) * MICROVOLTS_PER_CODE * 24 / gain)
                .isCloseTo(microvolts, withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"10, -0.07", "50, -1.74", "100, -7.26"})
    void droopsAsASincCubedFilter(double hz, double decibels) {
        signal = (seconds, inputs) -> Arrays.fill(inputs, 1000 * Math.sin(2 * Math.PI * hz * seconds));
        convert("45 00 60");
        double peakMicrovolts = deviation(firstChannel(250)) * Math.sqrt(2) * MICROVOLTS_PER_CODE;
        assertThat(20 * Math.log10(peakMicrovolts / 1000)).isCloseTo(decibels, within(0.04));
    }

    @Test
    void holdsOneFrameWhileTheKernelQueuesSixteenEdges() {
        signal = (seconds, inputs) -> Arrays.fill(inputs, 250_000 * seconds); // 1 mV a conversion.
        convert("45 00 60");
        double before = firstChannel(1)[0];
        clock.sleepNanos(30 * 4 * MILLISECOND);

        assertThat((firstChannel(1)[0] - before) * MICROVOLTS_PER_CODE).isCloseTo(30_000, within(1.0));
        int edges = 1;
        while (bus.nextEdge(0) != ChipBus.NO_EDGE) {
            edges++;
        }
        assertThat(edges).isEqualTo(16);
    }

    @Test
    void aReadAcrossTheNextConversionIsTorn() {
        signal = (seconds, inputs) -> Arrays.fill(inputs, 250_000 * seconds);
        convert("45 07" + "60".repeat(8));
        clock.sleepNanos(bus.nextEdge(100 * MILLISECOND) + 3_950_000 - clock.nanos());
        String frame = send("00".repeat(27));
        int first = HexFormat.fromHexDigits(frame, 6, 14) >> 8;
        int last = HexFormat.fromHexDigits(frame, 48, 54) << 8 >> 8;

        assertThat((last - first) * MICROVOLTS_PER_CODE).isCloseTo(1000, within(1.0));
    }

    @Test
    void theStatusWordShowsLeadOffOnlyWithTheComparatorsOn() {
        convert("4F 00 07, 54 00 80", "lead_off ch=3");
        assertThat(nextFrame()).startsWith("C00008");
        send("11, 57 00 02, 10");
        assertThat(nextFrame()).startsWith("C06008"); // The second electrode has 1 gigaohm.
    }

    @Test
    void aBrownOutStopsItAndRestoresItsResetValues() {
        convert("45 00 60", "brown_out at=0.01");
        firstChannel(3);

        assertThat(bus.nextEdge(1000 * MILLISECOND)).isEqualTo(ChipBus.NO_EDGE);
        assertThat(send("11, 23 02 00 00 00")).isEqualTo("0000600061");
    }

    @Test
    void aFaultFromTheStartEndsThoughTheChipNeverConverted() {
        powerUp("ones for=1");
        assertThat(send("11, 20 00 00")).isEqualTo("FFFFFF");
        clock.sleepNanos(1000 * MILLISECOND);
        assertThat(send("20 00 00")).isEqualTo("00003E");
    }
}
