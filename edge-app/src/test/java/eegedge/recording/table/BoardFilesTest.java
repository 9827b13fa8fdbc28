package eegedge.recording.table;

import static eegedge.recording.Tables.brainFlowRow;
import static eegedge.recording.Tables.cells;
import static eegedge.recording.Tables.gui4Row;
import static eegedge.recording.Tables.gui4Top;
import static eegedge.recording.Tables.print;
import static eegedge.recording.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The files of OpenBCI's and BrainFlow's software. */
class BoardFilesTest {
    private static final int ROWS = 300;
    private static final String GUI3_TOP = "%OpenBCI Raw EEG Data\n%\n%Sample Rate = 250.0 Hz";
    private static final String RATE = "input.rate_hz=250";

    @TempDir
    Path folder;

    static Stream<Arguments> layouts() {
        String cyton = table("", ROWS, i -> brainFlowRow(i, i % 256, 8, 13, 250, 0));
        return Stream.of(
                arguments("2013", table(GUI3_TOP, ROWS, i -> i % 256 + ", " + cells(i, 8, ", ")), 8, 250),
                arguments("GUI 3, 4 channels", gui3(4), 4, 250),
                arguments("GUI 3, 8 channels", gui3(8), 8, 250),
                arguments("GUI 3, 16 channels", gui3(16), 16, 250),
                arguments("GUI 4, 4 channels", table(gui4Top(4), ROWS, i -> gui4Row(i, 4)), 4, 250),
                arguments("GUI 4, 16 channels", table(gui4Top(16), ROWS, i -> gui4Row(i, 16)), 16, 250),
                arguments("GUI 6", gui6(), 8, 250),
                arguments("GUI 6, saved in German", gui6().replace(", ", ";").replace('.', ','), 8, 250),
                arguments("BrainFlow Cyton", cyton, 8, 250),
                arguments("BrainFlow under a title", "Subject\t7\n" + cyton, 8, 250),
                arguments("BrainFlow with decimal commas", cyton.replace('.', ','), 8, 250),
                arguments(
                        "BrainFlow Daisy", table("", ROWS, i -> brainFlowRow(i, 2 * i % 256, 16, 13, 125, 0)), 16, 125),
                arguments("BrainFlow PiEEG", table("", ROWS, i -> brainFlowRow(i, i, 8, 0, 250, 0)), 8, 250));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void onlyTheEegIsRead(String layout, String text, int channels, double rateHz) throws IOException {
        Contents read = read(text);
        assertThat(read.format().rateHz()).isEqualTo(rateHz);
        assertIsTheSignal(read, channels);
    }

    @Test
    void theAccelerometerIsKnownWithoutAHeader() throws IOException {
        Contents read = read(table("", ROWS, i -> gui4Row(i, 8)), RATE);
        assertIsTheSignal(read, 8);
        assertThat(read.notes()).contains("not EEG: ch9, ch10, ch11");
    }

    @Test
    void anUnclearChannelCountIsRefusedWithTheLine() {
        assertThatThrownBy(() -> read(gui3(12))).hasMessageContaining("line 4: it is not clear how many");
        assertThatThrownBy(() -> read(table(gui4Top(16), ROWS, i -> gui4Row(i, 8))))
                .hasMessageContaining("line 4: the row has 11 columns of values, but the header says 16");
        assertThatThrownBy(() -> read(table("%OBCI Data Log", ROWS, i -> i + "," + cells(i, 7, ",")), RATE))
                .hasMessageContaining("line 2: the row has 7 values");
        assertThatThrownBy(() -> read(table("", ROWS, i -> brainFlowRow(i, i, 6, 0, 250, 0))))
                .hasMessageContaining("unknown board");
    }

    @Test
    void counterGapsBecomeGapsEvenAcrossAWrapOrAWholeTurn() throws IOException {
        Contents read = read(table(gui4Top(8), 1500, i -> {
            boolean lost = i == 20 || (i >= 250 && i < 260) || (i >= 400 && i < 656) || (i >= 800 && i < 1100);
            return lost ? null : gui4Row(i, 8);
        }));
        assertThat(read.gaps()).containsExactly("20+1", "250+10", "400+256", "800+300");
        assertThat(read.start()).isEqualTo(Instant.ofEpochSecond(Tables.EPOCH_SECONDS));
    }

    @Test
    void aLeadingRowOfZerosIsNotASample() throws IOException {
        String zeros = "0, " + "0.00, ".repeat(11) + "12:00:00.000, 1700000000000";
        assertIsTheSignal(read(table(gui4Top(8) + "\n" + zeros, ROWS, i -> gui4Row(i, 8))), 8);
        assertIsTheSignal(read(table("0.0 0.0 0.0", ROWS, i -> cells(i, 3, " ")), RATE), 3);
    }

    @Test
    void markersBecomeAnnotations() throws IOException {
        assertThat(read(table("", ROWS, i -> brainFlowRow(i, i, 8, 0, 250, i == 50 ? 123_456_789 : 0)))
                        .annotations())
                .containsExactly(new Annotation(0.2, 0, "Marker 123456789"));
        assertThat(read(gui6()).annotations()).containsExactly(new Annotation(1, 0, "Marker 2"));
    }

    @Test
    void aBoardAtAnotherRateThanItsUsualOneIsAskedAbout() {
        assertThatThrownBy(() -> read(table("", ROWS, i -> brainFlowRow(i, i % 256, 8, 13, 1000, 0))))
                .hasMessageContaining("--rate");
    }

    @Test
    void aHexLogIsSignedAndScaledByTheGain() throws IOException {
        String text = table("%STOP AT\n00010C2B", ROWS, Tables::hexRow) + "%Total time mS:\n000004B0\nstale\0bytes";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("--rate");
        assertThat(read(text, RATE).rows()).hasSize(ROWS);
        assertThat(read(text, RATE).rows().get(100))
                .containsExactly(new double[] {-0.022, 187_500, -187_500.022, 2.235, 0, 0, 0, 0}, within(1e-3));
        assertThat(read(text, RATE, "input.gain=8").rows().get(100)[1]).isCloseTo(562_500, within(0.01));
    }

    @Test
    void aStopInAHexLogIsAGap() throws IOException {
        String text =
                table("", 100, Tables::hexRow) + table("%STOP AT\n00001000\n%START AT\n000017D0", 100, Tables::hexRow);
        assertThat(read(text, RATE).gaps()).containsExactly("100+499");
    }

    private static String gui3(int channels) {
        return table(GUI3_TOP, ROWS, i -> gui4Row(i, channels).replaceFirst(", \\d+$", ""));
    }

    private static String gui6() {
        String names = IntStream.range(0, 8).mapToObj(c -> "EXG Channel " + c).collect(Collectors.joining(", "));
        return table(
                "%OpenBCI Raw EXG Data\n%Number of channels = 8\n%Sample Rate = 250 Hz\nSample Index, " + names
                        + ", Accel Channel 0, Other, Other, Timestamp, Marker Channel, Timestamp (Formatted)",
                ROWS,
                i -> print(
                        "%d.0, %s, 0.04, 192.0, 0.0, %.12E, %d.0, 2023-11-14 22:13:%06.3f",
                        i % 256,
                        cells(i, 8, ", "),
                        Tables.EPOCH_SECONDS + i / 250.0,
                        i == 250 ? 2 : 0,
                        20 + i / 250.0));
    }

    private static void assertIsTheSignal(Contents read, int channels) {
        assertThat(read.names()).hasSize(channels).startsWith("ch1");
        assertThat(read.gaps()).isEmpty();
        for (int c = 0; c < channels; c++) {
            assertThat(read.channel(c)).containsExactly(Tables.values(c, ROWS), within(1e-9));
        }
    }

    private Contents read(String text, String... settings) throws IOException {
        return Tables.read(folder, text, settings);
    }
}
