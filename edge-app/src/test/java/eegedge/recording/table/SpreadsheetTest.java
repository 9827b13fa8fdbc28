package eegedge.recording.table;

import static eegedge.recording.Tables.cells;
import static eegedge.recording.Tables.print;
import static eegedge.recording.Tables.table;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import eegedge.error.InputException;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.Tables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, as people and spreadsheets save it. */
class SpreadsheetTest {
    private static final int ROWS = 40;
    private static final String CLEAN = Tables.timed(ROWS);
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
    private static final String RATE = "input.rate_hz=250";

    @TempDir
    Path folder;

    static Stream<Arguments> ordinary() {
        return Stream.of(
                arguments("clean", CLEAN),
                arguments("semicolons", CLEAN.replace(',', ';')),
                arguments("tabs", CLEAN.replace(',', '\t')),
                arguments("spaces", CLEAN.replace(",", "   ")),
                arguments("padded", CLEAN.replace(",", " , ")),
                arguments("decimal commas", GERMAN),
                arguments("decimal commas and tabs", GERMAN.replace(';', '\t')),
                arguments("decimal commas and spaces", GERMAN.replace(';', ' ')),
                arguments(
                        "quoted decimal commas",
                        GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
                arguments("thousands", GERMAN.replaceAll("(\\d\\d)(\\d{3},)", "$1.$2")),
                arguments("typographic minus", CLEAN.replace('-', '\u2212')),
                arguments("CRLF", CLEAN.replace("\n", "\r\n")),
                arguments("CR", CLEAN.replace('\n', '\r')),
                arguments("no last line end", CLEAN.strip()),
                arguments("blank lines", "\n" + CLEAN.replace("\n", "\n\n")),
                arguments("empty rows", ",,,\n" + CLEAN + ",,,\n,,,\n"),
                arguments("titles", "Session 3, eyes closed\nSubject:,7,,\n\n" + CLEAN),
                arguments("separator line", "sep=;\n" + GERMAN),
                arguments("comments", "# exported\n" + CLEAN + "# end\n"),
                arguments("trailing separators", CLEAN.replace("\n", ",\n")),
                arguments("row of units", CLEAN.replace("O1\n", "O1\ns,uV,uV,uV\n")),
                arguments("row of units with dashes", CLEAN.replace("O1\n", "O1\ns,-,-,-\n")),
                arguments("units in names", CLEAN.replace("Fp1,Fp2,O1", "Fp1 (µV),Fp2 （uV）,O1_uV")),
                arguments("zeros after a power cut", CLEAN + "\0".repeat(100)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinary")
    void anOrdinaryVariantGivesTheSameResult(String variant, String text) throws IOException {
        assertIsTheSignal(read(text));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-32LE, true", "cp1252, false"
    })
    void anyEncodingGivesTheSameResult(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "") + GERMAN.replace("O1", "O1 [µV]");
        assertIsTheSignal(Contents.of(Files.write(folder.resolve("in"), text.getBytes(Charset.forName(charset)))));
    }

    static Stream<Arguments> doubtful() {
        String third = cells(2, 3, ",");
        return Stream.of(
                arguments(CLEAN.replace(third, "1.5,#DIV/0!,2.5"), "line 4: \"#DIV/0!\" in Fp2"),
                arguments(CLEAN.replace(third, "1.5,2.5"), "line 4: the row has 3 cells where 4"),
                arguments(CLEAN.replace(third, third + ",7"), "line 4: the row has 5 cells where 4"),
                arguments(CLEAN.replace(third, "1.5,1e30,2.5"), "line 4: \"1e30\" in Fp2 is far too large"),
                arguments(CLEAN.replace(third, "\"" + third), "line 4: a quotation mark"),
                arguments(CLEAN.replace(cells(0, 3, ","), "1.5,inf,2.5"), "line 2: \"inf\""),
                arguments(CLEAN + CLEAN, "line 42"),
                arguments(CLEAN.replace("0.100,", "0.020,"), "line 27: the time goes back"),
                arguments("Cz\nabout 3\n1.5\n2.5\n-3.5\n", "line 2: \"about 3\""),
                arguments("Cz\tO1\n12,024\t11,998\n12,031\t12,002\n", "line 2: the mark in \"12,024\""),
                arguments("-12,05,3,70\n8,25,-4,10\n", "line 1: the commas"),
                arguments(table("", 9, i -> "[" + cells(i, 4, ", ") + "]"), "line 1: \"[-"),
                arguments(table("", 8, i -> cells(i, 200, ",")), "200 columns but only 8 rows"),
                arguments(table("channel,value", 9, i -> "O" + (1 + i % 2) + "," + cells(i, 1, "")), "one channel"),
                arguments("Fp1,Fp2\n" + "1.5,".repeat(20_000), "line 2: the line is over the limit of 65536 bytes"),
                arguments("Dear Sir,\nthere is no table here.\n", "no EEG in it"),
                arguments("PK\3\4rest", "workbook"),
                arguments("", "empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubtful")
    void aDoubtfulTableIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text, RATE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theDecimalMarkCanBeNamed() throws IOException {
        String text = "Cz\tO1\n12,024\t11,998\n12,031\t12,002\n";
        assertThat(read(text, RATE, "input.decimal=point").channel(0))
                .containsExactly(new double[] {12_024, 12_031}, within(1e-9));
        assertThat(read(text, RATE, "input.decimal=comma").channel(0))
                .containsExactly(new double[] {12.024, 12.031}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "nan", "#N/A", "NA", "null"})
    void aMissingCellIsAMissingValueAndAMissingRowIsAGap(String cell) throws IOException {
        String text =
                table("Fp1,Fp2", ROWS, i -> i == 5 ? "1.5," + cell : i == 9 ? cell + "," + cell : cells(i, 2, ","));
        Contents read = read(text, RATE);
        assertThat(read.rows().get(5)).containsExactly(1.5, Double.NaN);
        assertThat(read.gaps()).containsExactly("9+1");
    }

    @Test
    void aCutAnywhereInTheLastRowNeverGivesAWrongValue() throws IOException {
        for (int end = CLEAN.lastIndexOf("0.156") + 1; end < CLEAN.length() - 1; end++) {
            Contents read = read(CLEAN.substring(0, end));
            assertThat(read.channel(2)).containsExactly(Tables.values(2, ROWS - 1), within(1e-9));
            assertThat(read.notes()).contains("line 41");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "time_s, %.6f, 1, 250",
        "Time (s), %.3f, 1, 256",
        "Time (s), %.3f, 1, 512",
        "Time (s), %.3f, 1, 1024",
        "t, %.2f, 1, 250",
        "time, %.6f, 1, 260.4",
        "Time [ms], %.0f, 1000, 1000",
        "Time, %.4f, 1000, 250",
        "timestamp_us, %.0f, 1e6, 128",
        "timestamp, 2024-03-05T10:00:%06.3fZ, 1, 250"
    })
    void aTimeColumnGivesTheRateAndTheGaps(String label, String format, double perSecond, double rateHz)
            throws IOException {
        Contents read = read(table(
                label + ",Cz",
                5600,
                i -> (i >= 5300 && i < 5350) ? null : print(format, i * perSecond / rateHz) + "," + cells(i, 1, "")));
        assertThat(read.format().rateHz()).isEqualTo(rateHz);
        assertThat(read.gaps()).hasSize(1).first().asString().matches("5300\\+(49|50|51)");
    }

    @Test
    void aRateThatChangesIsRefused() {
        String text = table("time,Cz", 7000, i -> print("%.4f,1.5", i < 6000 ? i / 250.0 : 24 + (i - 6000) / 200.0));
        assertThatThrownBy(() -> read(text)).hasMessageContaining("no longer step at 250 Hz");
    }

    @Test
    void aMissingRateIsAskedFor() throws IOException {
        String text = table("n,Fp1", ROWS, i -> i + "," + cells(i, 1, ""));
        assertThatThrownBy(() -> read(text)).hasMessageContaining("--rate");
        assertThat(read(text, "input.rate_hz=260.4").format().rateHz()).isEqualTo(260.4);
        assertThat(read("Sampling rate: 512 Hz\n" + text).format().rateHz()).isEqualTo(512);
    }

    @Test
    void theFilesRateBeatsTheFlagWithANote() throws IOException {
        Contents read = read(CLEAN, "input.rate_hz=500");
        assertThat(read.format().rateHz()).isEqualTo(250);
        assertThat(read.notes()).contains("--rate 500 is not used");
    }

    @Test
    void voltsDrawAWarningAndCanBeNamed() throws IOException {
        String text = table("Cz", ROWS, i -> print("%.9e", Tables.value(0, i) / 1e6));
        assertThat(read(text, RATE).notes()).contains("warning", "--unit V");
        for (Contents read :
                new Contents[] {read(text, RATE, "input.unit=V"), read(text.replace("Cz", "Cz (V)"), RATE)}) {
            assertThat(read.channel(0)).containsExactly(Tables.values(0, ROWS), within(1e-3));
            assertThat(read.notes()).isEmpty();
        }
    }

    @Test
    void countsDrawAWarning() throws IOException {
        assertThat(read(table("Cz", ROWS, i -> "" + (2_000_000 + i * 7919 % 1000)), RATE)
                        .notes())
                .contains("counts");
    }

    @Test
    void otherColumnsAreNeverEeg() throws IOException {
        Contents read = read(
                table(
                        "Counter,Fp1,AccX,Delta_TP9,CQ.Fp1,skin (degC),eyesShut,Event",
                        ROWS,
                        i -> i + "," + cells(i, 5, ",") + "," + i / 20 + "," + (i == 10 ? "door" : "")),
                RATE);
        assertThat(read.names()).containsExactly("Fp1");
        assertThat(read.notes()).contains("AccX, Delta_TP9, CQ.Fp1, skin (degC), eyesShut, Event");
        assertThat(read.annotations()).containsExactly(new Annotation(0.04, 0, "door"));
    }

    @Test
    void unnamedCountersAndTimesAreFoundOnEitherSide() throws IOException {
        for (String format : new String[] {"%d,%s", "%2$s,%1$d", "%3$.3f,%2$s", "%2$s,%3$.3f"}) {
            Contents read = read(table("", ROWS, i -> print(format, i, cells(i, 2, ","), i / 250.0)), RATE);
            assertThat(read.names()).as(format).containsExactly("ch1", "ch2");
            assertThat(read.channel(0)).containsExactly(Tables.values(0, ROWS), within(1e-9));
        }
    }

    private static void assertIsTheSignal(Contents read) {
        assertThat(read.names()).containsExactly("Fp1", "Fp2", "O1");
        assertThat(read.format().rateHz()).isEqualTo(250);
        assertThat(read.gaps()).isEmpty();
        for (int c = 0; c < 3; c++) {
            assertThat(read.channel(c)).containsExactly(Tables.values(c, ROWS), within(1e-9));
        }
    }

    private Contents read(String text, String... settings) throws IOException {
        return Contents.of(Files.write(folder.resolve("in.csv"), text.getBytes(UTF_8)), settings);
    }
}
