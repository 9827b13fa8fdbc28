package eegedge.recording.table;

import static eegedge.recording.Tables.brainFlowRow;
import static eegedge.recording.Tables.cells;
import static eegedge.recording.Tables.print;
import static eegedge.recording.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import eegedge.frontend.Flags;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of each maker's software, built from their descriptions. */
class HeadsetFilesTest {
    private static final String RATE = "input.rate_hz=250";
    private static final String MUSE_NAMES =
            "TimeStamp,Alpha_TP9,RAW_TP9,RAW_AF7,AUX_RIGHT,Gyro_X,HeadBandOn,HSI_TP9,HSI_AF7,Battery,Elements";

    @TempDir
    Path folder;

    static Stream<Arguments> ganglions() {
        return Stream.of(
                arguments("19 bits", (IntUnaryOperator) i -> i % 201 == 0 ? 0 : 100 + (i % 201 + 1) / 2),
                arguments("18 bits", (IntUnaryOperator) i -> (i % 201 + 1) / 2),
                arguments("firmware 3, 19 bits", (IntUnaryOperator) i -> 100 + i % 200 / 2),
                arguments("firmware 3, 18 bits", (IntUnaryOperator) i -> i % 200 / 2));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ganglions")
    void aGanglionsLostPacketsAreGaps(String mode, IntUnaryOperator counter) throws IOException {
        // One packet, and several across the end of a turn.
        IntPredicate lost = i -> (i < 100 && counter.applyAsInt(i) % 100 == 20)
                || (i > 350 && i < 450 && (counter.applyAsInt(i) + 3) % 100 < 7);
        Contents read =
                read(table("", 900, i -> lost.test(i) ? null : brainFlowRow(i, counter.applyAsInt(i), 4, 8, 200, 0)));
        assertThat(read.indices())
                .isEqualTo(IntStream.range(0, 900)
                        .filter(lost.negate())
                        .mapToObj(i -> (long) i)
                        .toList());
        assertThat(read.gaps()).hasSize(2);
        assertThat(read.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', true", "',', true", "'', false", "',', false"})
    void mindMonitorsEventsAreNoSamples(String rowEnd, boolean startsWithEvent) throws IOException {
        Contents read = read(table(MUSE_NAMES, 1200, i -> {
            String event = museTime(i, 256) + ",,,,,,,,,,/muse/elements/blink\n";
            return (i == 0 && startsWithEvent ? event : i == 640 ? event + event : "") + museRow(i, 256) + rowEnd;
        }));
        assertThat(read.names()).containsExactly("TP9", "AF7");
        assertThat(read.format().rateHz()).isEqualTo(256);
        assertThat(read.rows()).hasSize(1200);
        assertThat(read.gaps()).isEmpty();
        assertThat(read.start()).isEqualTo(Instant.parse("2023-11-14T22:13:20Z"));
        assertThat(read.annotations())
                .map(Annotation::onsetSeconds)
                .isEqualTo(startsWithEvent ? List.of(0.0, 2.5, 2.5) : List.of(2.5, 2.5));
    }

    @Test
    void aMuseSaysWhenItIsOffOrClipped() throws IOException {
        String text = table(MUSE_NAMES, 600, i -> switch (i) {
            case 10 -> museRow(i, 256).replace(",1,1,2,80", ",1,1,4,80");
            case 20 -> museRow(i, 256).replace(",1,1,2,80", ",0,1,2,80");
            case 30 -> museTime(i, 256) + ",0.7,1682.815,0.0,800,0.1,1,1,2,80";
            default -> museRow(i, 256);
        });
        assertThat(read(text).flagged(0, Flags.LEAD_OFF)).containsExactly(20);
        assertThat(read(text).flagged(1, Flags.LEAD_OFF)).containsExactly(10, 20);
        assertThat(read(text).flags().get(30)).containsOnly(Flags.RAILED);
        assertThat(read(text, "input.ignore_contact=true").flagged(1, Flags.LEAD_OFF))
                .isEmpty();
    }

    @Test
    void aMuseAtAnotherRateIsAskedAboutAndOneRowASecondIsRefused() {
        assertThatThrownBy(() -> read(table(MUSE_NAMES, 1200, i -> museRow(i, 220))))
                .hasMessageContaining("--rate");
        String sparse = table(MUSE_NAMES, 30, i -> museRow(i * 264, 260));
        assertThatThrownBy(() -> read(sparse, RATE)).hasMessageContainingAll("one row a second", "Constant");
    }

    @Test
    void emotivTestBenchHasItsNamesAndItsStartInItsFirstLine() throws IOException {
        String top = "title:t, recorded:14.11.23 22.13.20, sampling:128, subject:x, labels:COUNTER INTERPOLATED AF3 T7"
                + " RAW_CQ MARKER TIME_STAMP_s TIME_STAMP_ms CQ_AF3 CQ_T7, chan:10, units:emotiv";
        Contents read = read(table(
                top,
                200,
                i -> print(
                        "%d, %d, %s, 500, %d, %d, %d, 4, %d",
                        i % 128,
                        i / 10 == 15 ? 1 : 0,
                        cells(i, 2, ", "),
                        i == 64 ? 3 : 0,
                        i / 128,
                        i % 128 * 1000 / 128,
                        i < 2 ? 0 : 4)));
        assertThat(read.names()).containsExactly("AF3", "T7");
        assertThat(read.format().rateHz()).isEqualTo(128);
        assertThat(read.start()).isEqualTo(Instant.ofEpochSecond(Tables.EPOCH_SECONDS));
        assertThat(read.gaps()).containsExactly("150+10");
        assertThat(read.flagged(1, Flags.LEAD_OFF)).containsExactly(0, 1);
        assertThat(read.annotations()).containsExactly(new Annotation(0.5, 0, "MARKER 3"));
    }

    @Test
    void emotivProGivesItsElectrodesAndItsMarkerValues() throws IOException {
        String top = "title:t, start timestamp:1700000000.0, sampling rate:eeg_128;mot_32\n"
                + "Timestamp,EEG.Counter,EEG.AF3,EEG.T7,EEG.RawCq,MarkerIndex,MarkerValueInt,CQ.T7,PM.Focus.Scaled";
        Contents read = read(table(
                top,
                200,
                i -> print(
                        "%.6f,%d,%s,%s,4,0.3",
                        Tables.EPOCH_SECONDS + i / 128.0, i % 128, cells(i, 3, ","), i == 64 ? "1,7" : ",")));
        assertThat(read.names()).containsExactly("AF3", "T7");
        assertThat(read.annotations()).containsExactly(new Annotation(0.5, 0, "Marker 7"));
    }

    @Test
    void aBareUnicornTableHasEightChannelsAndACounter() throws IOException {
        Contents read = read(table(
                "",
                300,
                i -> i == 70
                        ? null
                        : cells(i, 8, ",") + ",0.0,0.9,-0.4," + cells(i + 999, 3, ",") + ",66.7," + (i + 1) + ","
                                + (i == 90 ? 0 : 1)));
        assertThat(read.names()).hasSize(8);
        assertThat(read.format().rateHz()).isEqualTo(250);
        assertThat(read.gaps()).containsExactly("70+1", "90+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\t-30\t9800\t120"})
    void anEnobioFileEndsInItsMarkerAndItsTime(String accelerometer) throws IOException {
        String text = table(
                "",
                300,
                i -> IntStream.range(0, 8)
                                .mapToObj(c -> "" + Math.round(24e6 + 1000 * Tables.value(c, i)))
                                .collect(Collectors.joining("\t"))
                        + accelerometer + "\t" + (i == 250 ? 5 : 0) + "\t" + (1000 * Tables.EPOCH_SECONDS + 2L * i));
        assertThat(read(text, "input.unit=nV").names()).hasSize(8);
        assertThat(read(text, "input.unit=nV").annotations()).containsExactly(new Annotation(0.5, 0, "Marker 5"));
        assertThat(read(text).notes()).contains("warning", "--unit nV");
    }

    @Test
    void neuroSkysContactHoldsBetweenItsReports() throws IOException {
        Contents read = read(table(
                "rawEeg,poorSignalLevel,attention,lowAlpha",
                1200,
                i -> Math.round(Tables.value(1, i))
                        + (i % 512 == 0 ? "," + (i == 512 ? 200 : 0) + ",50,88" : ",nan,nan,nan")));
        assertThat(read.names()).containsExactly("rawEeg");
        assertThat(read.flagged(0, Flags.LEAD_OFF)).hasSize(512).startsWith(512);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,chan_1,chan_2", "t,left,right"})
    void aScriptsLateTimeStampsAreNoGaps(String names) throws IOException {
        String text = table(
                names,
                900,
                i -> print(
                        "%.6f, %s", i * 0.004 + i * 7 % 5 * 0.0001 + (i % 100 == 50 ? 0.003 : 0), cells(i, 2, ", ")));
        assertThat(read(text, RATE).rows()).hasSize(900);
        assertThat(read(text, RATE).gaps()).isEmpty();
    }

    @Test
    void aBrokenFirstSampleIsRefusedWhereTheMakerGivesTheNames() {
        String text = table("", 99, i -> (i == 0 ? "#DIV/0!" : "1.5") + "," + cells(i, 14, ",") + "," + (i + 1) + ",1");
        assertThatThrownBy(() -> read(text)).hasMessageContaining("line 1: \"#DIV/0!\"");
    }

    @Test
    void aFirstEventIsNeverTakenForTheNamesWhateverItsTimeLooksLike() throws IOException {
        Contents read =
                read(table("When,Fp1,Fp2,Elements\n14 Nov,,,connected", 40, i -> "14 Nov," + cells(i, 2, ",")), RATE);
        assertThat(read.names()).containsExactly("Fp1", "Fp2");
        assertThat(read.annotations()).containsExactly(new Annotation(0, 0, "connected"));
    }

    private static String museTime(int sample, double rateHz) {
        return print("2023-11-14 22:13:%06.3f", 20 + Math.floor(sample / 12.0) * 12 / rateHz);
    }

    private static String museRow(int sample, double rateHz) {
        return print(
                "%s,0.7,%.2f,%.2f,800,0.1,1,1,2,80",
                museTime(sample, rateHz), 800 + Tables.value(1, sample), 800 + Tables.value(4, sample));
    }

    private Contents read(String text, String... settings) throws IOException {
        return Tables.read(folder, text, settings);
    }
}
