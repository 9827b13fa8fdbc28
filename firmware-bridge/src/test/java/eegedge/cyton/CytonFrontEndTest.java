package eegedge.cyton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.DeviceException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import eegedge.sim.cyton.CytonPackets;
import eegedge.sim.cyton.EmulatedCyton;
import eegedge.testing.Await;
import eegedge.testing.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver, through real jSerialComm, against the emulated board. */
class CytonFrontEndTest {
    @TempDir
    Path folder;

    private EmulatedCyton board;
    private CytonFrontEnd cyton;
    private StreamFormat format;

    @BeforeEach
    void prepare() {
        board = new EmulatedCyton(folder);
        cyton = driver(board.port(), true, channel -> 24);
    }

    @AfterEach
    void finish() throws Exception {
        cyton.close();
        board.close();
        assertThat(board.mistakes).isEmpty();
    }

    @Test
    void passesTheRealRecordingWithinOneCount() throws Exception {
        double[][] file = play();

        Received got = run(InputMode.ELECTRODES, file.length);

        assertThat(got.samples).hasSize(22_490).allMatch(Received.Sample::good);
        assertThat(got.gaps).isEmpty();
        assertThat(got.samples.stream()
                        .mapToDouble(sample -> errorInCodes(sample, file))
                        .max()
                        .orElseThrow())
                .isLessThan(1);
    }

    @Test
    void losesAtMostTwoPacketsOfTheRealRecordingToEachFaultAndCountsThem() throws Exception {
        double[][] file = play();
        board.radio = (index, packet) -> {
            if (index % 100 != 50) {
                return packet;
            }
            int at = (int) (index / 100 % 33);
            int change = index / 100 % 2 == 0 ? 1 : -1;
            byte[] damaged = Arrays.copyOf(packet, 33 + change);
            int from = at + (change > 0 ? 0 : 1);
            System.arraycopy(packet, from, damaged, from + change, 33 - from);
            return damaged;
        };

        Received got = run(InputMode.ELECTRODES, file.length);

        assertThat(got.gaps).hasSizeBetween(200, 225).allMatch(gap -> gap <= 2);
        assertThat(got.nextIndex).isEqualTo(file.length);
        assertThat(cyton.counters()).containsEntry("lost_packets", (long) file.length - got.samples.size());
        assertThat(got.samples).allMatch(sample -> errorInCodes(sample, file) < 1);
        Map<Long, Long> goodInEachHundred = got.samples.stream()
                .filter(Received.Sample::good)
                .collect(Collectors.groupingBy(sample -> sample.index() / 100, Collectors.counting()));
        assertThat(LongStream.range(0, file.length / 100)).allMatch(hundred -> goodInEachHundred.get(hundred) >= 98);
    }

    @Test
    void stopsABoardThatIsAlreadyStreamingAndLeavesItStopped() throws Exception {
        board.signal = (channel, sample) -> 0x242424 * CytonPackets.MICROVOLTS_PER_CODE_AT_GAIN_1 / 24; // "$$$"
        board.speed = 1;
        board.streaming = true;
        board.stopsToMiss.set(1);
        board.plugIn();

        assertThat(run(InputMode.ELECTRODES, 20).samples)
                .allMatch(sample -> sample.counts().get(7) == 0x242424 << 6);
        cyton.close();

        Await.until("the board stops", () -> !board.streaming);
    }

    @Test
    void detectsADaisyAndHalvesTheRate() throws Exception {
        board.daisyFitted = true;
        board.signal = (channel, sample) -> 1000.0 * channel + sample;
        board.plugIn();

        Received got = run(InputMode.ELECTRODES, 200);

        assertThat(format.rateHz()).isEqualTo(125);
        assertThat(microvolts(got.samples.get(150), 0)).isCloseTo(302.5, within(0.03));
        assertThat(microvolts(got.samples.get(150), 15)).isCloseTo(15_301.5, within(0.03));
    }

    @Test
    void leavesADaisyUnusedWhenAsked() throws Exception {
        board.daisyFitted = true;
        board.plugIn();
        cyton = driver(board.port(), false, channel -> 24);

        Received got = run(InputMode.ELECTRODES, 20);

        assertThat(format.rateHz()).isEqualTo(250);
        assertThat(microvolts(got.samples.get(10), 7)).isCloseTo(7010, within(0.03));
    }

    @Test
    void takesTheChosenInputsInOrderAndPowersTheRestDown() throws Exception {
        board.daisyFitted = true;
        board.signal = (channel, sample) -> 1000.0 * (channel + 1);
        board.plugIn();
        assertThatThrownBy(driver(board.port(), false, channel -> 24, 11, 2)::open)
                .hasMessageContaining("1 to 8");
        cyton = driver(board.port(), true, channel -> channel == 0 ? 8 : 24, 11, 2);

        Received.Sample sample = run(InputMode.ELECTRODES, 5).samples.get(0);

        assertThat(sample.counts()).hasSize(2);
        assertThat(microvolts(sample, 0)).isCloseTo(11_000, within(0.1));
        assertThat(microvolts(sample, 1)).isCloseTo(2000, within(0.1));
        assertThat(board.commands)
                .filteredOn(command -> command.endsWith("161000X"))
                .hasSize(14);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void scalesEachChannelByItsOwnGain(int firmwareVersion) throws Exception {
        board.firmwareVersion = firmwareVersion;
        board.signal = (channel, sample) -> 300_000; // It saturates at gain 24.
        board.plugIn();
        cyton = driver(board.port(), true, channel -> channel == 1 ? 4 : channel == 2 ? 12 : 24);

        Received.Sample sample = run(InputMode.ELECTRODES, 5).samples.get(0);

        assertThat(microvolts(sample, 0)).isCloseTo(format.channel(0).railMicrovolts(), within(0.2));
        assertThat(microvolts(sample, 1)).isCloseTo(300_000, within(0.2));
        assertThat(microvolts(sample, 2)).isCloseTo(300_000, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"2, true, 0", "3, true, 0", "2, false, 1", "3, false, 10"})
    void willNotStreamAtAGainThatTheBoardDidNotConfirm(int firmwareVersion, boolean refuses, int channelSlip)
            throws Exception {
        board.firmwareVersion = firmwareVersion;
        board.refusesSettings = refuses;
        board.channelSlip = channelSlip;
        board.plugIn();
        cyton = driver(board.port(), true, channel -> 8);
        cyton.open();

        assertThatThrownBy(() -> cyton.start(InputMode.ELECTRODES)).hasMessageContaining("did not accept");
        assertThat(board.commands).doesNotContain("b");
    }

    @Test
    void changesModeOnlyWhileStoppedAndRestoresTheSettings() throws Exception {
        board.plugIn();

        Received.Sample square = run(InputMode.TEST_SIGNAL, 5).samples.get(0);
        assertThat(microvolts(square, 3)).isCloseTo(1875, within(0.03));
        assertThat(square.flags()).isEqualTo(Flags.TEST_MODE);
        assertThat(microvolts(run(InputMode.SHORTED, 5).samples.get(0), 3)).isCloseTo(20, within(0.3));
        assertThat(run(InputMode.IMPEDANCE, 5).samples.get(0).flags()).isEqualTo(Flags.TEST_MODE);
        assertThat(board.currentFlows()).isTrue();

        Received.Sample worn = run(InputMode.ELECTRODES, 5).samples.get(2);
        assertThat(microvolts(worn, 3)).isCloseTo(3002, within(0.03));
        assertThat(worn.flags()).isZero();
        assertThat(board.currentFlows()).isFalse();

        cyton.start(InputMode.IMPEDANCE);
        cyton.close();
        Await.until("the current is off", () -> !board.currentFlows());
    }

    @Test
    void throwsWhenUnpluggedAndWorksAgainWhenPluggedIn() throws Exception {
        board.plugIn();
        run(InputMode.ELECTRODES, 20);

        board.unplug();
        assertThatThrownBy(() -> readUntil(Integer.MAX_VALUE))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("unplugged");
        cyton.close();
        board.plugIn();
        format = null;

        assertThat(microvolts(run(InputMode.ELECTRODES, 20).samples.get(7), 1)).isCloseTo(1007, within(0.03));
    }

    @Test
    void tellsNoDongleFromNoBoard() throws Exception {
        assertThatThrownBy(cyton::open).hasMessageContaining("plug in the Cyton's dongle");

        board.switchedOn = false;
        board.plugIn();
        assertThatThrownBy(cyton::open).hasMessageContaining("cannot reach the Cyton");
    }

    @Test
    void writesNothingIntoAFileGivenAsThePort() throws Exception {
        Path file = Files.writeString(folder.resolve("recording.txt"), "data");

        assertThatThrownBy(driver(file.toString(), true, channel -> 24)::open)
                .hasMessageContaining("not a serial port");
        assertThat(file).hasContent("data");
    }

    @Test
    void keepsOthersOutOfThePortAndStopsTheBoardWhenTheProgramIsTerminated() throws Exception {
        board.speed = 1;
        board.plugIn();
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        try (Child program = Child.start(
                java, "-cp", System.getProperty("java.class.path"), StreamForever.class.getName(), board.port())) {
            Await.until("the board streams", () -> board.streaming);
            assertThatThrownBy(cyton::open).hasMessageContaining("in use");

            program.signal("TERM");

            Await.until("the board stops", () -> !board.streaming);
        }
    }

    static final class StreamForever {
        private StreamForever() {}

        public static void main(String[] args) {
            CytonFrontEnd cyton = driver(args[0], true, channel -> 24);
            cyton.open();
            cyton.start(InputMode.ELECTRODES);
            while (true) {
                cyton.read(new Received());
            }
        }
    }

    private static CytonFrontEnd driver(String port, boolean useDaisy, IntUnaryOperator gain, Integer... inputs) {
        return new CytonFrontEnd(new CytonSettings(
                port,
                useDaisy,
                List.of(inputs),
                used -> IntStream.range(0, used.size())
                        .mapToObj(channel -> Channel.ads1299("ch" + channel, gain.applyAsInt(channel)))
                        .toList()));
    }

    private double[][] play() throws Exception {
        double[][] file = CytonPackets.recording();
        board.signal = (channel, sample) -> file[(int) sample][channel];
        board.packetsPerRun = file.length;
        board.speed = 1000;
        board.plugIn();
        return file;
    }

    private Received run(InputMode mode, int samples) {
        if (format == null) {
            format = cyton.open();
        }
        cyton.start(mode);
        return readUntil(samples);
    }

    private Received readUntil(int samples) {
        Received got = new Received();
        long start = System.nanoTime();
        while (got.nextIndex < samples) {
            assertThat(System.nanoTime() - start).isLessThan(TimeUnit.SECONDS.toNanos(Await.LIMIT_SECONDS));
            cyton.read(got);
        }
        return got;
    }

    private double microvolts(Received.Sample sample, int channel) {
        return format.channel(channel).toMicrovolts(sample.counts().get(channel));
    }

    private double errorInCodes(Received.Sample sample, double[][] file) {
        return IntStream.range(0, 8)
                        .mapToDouble(c -> Math.abs(microvolts(sample, c) - file[(int) sample.index()][c]))
                        .max()
                        .orElseThrow()
                / (CytonPackets.MICROVOLTS_PER_CODE_AT_GAIN_1 / 24);
    }
}
