package eegedge.recording.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.recording.Contents;
import eegedge.recording.Tables;
import eegedge.testing.Python;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that openpyxl wrote. */
class WorkbookTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeWorkbooks() throws Exception {
        Files.writeString(folder.resolve("in.csv"), Tables.timed(300));
        Python.run("""
                import sys, os, csv, datetime, openpyxl
                os.chdir(sys.argv[1])
                names, *rows = csv.reader(open('in.csv'))
                rows = [list(map(float, row)) for row in rows]
                def save(name, *sheets):
                    book = openpyxl.Workbook()
                    book.remove(book.active)
                    for title, lines in sheets:
                        sheet = book.create_sheet(title)
                        for line in lines:
                            sheet.append(line)
                    book.save(name)
                def changed(row, column, value):
                    copy = [list(line) for line in [names] + rows]
                    copy[row][column] = value
                    return copy
                start = datetime.datetime(2024, 3, 5, 10, 20, 30)
                save('plain.xlsx', ('data', [names] + rows))
                save('titled.xlsx', ('notes', [['Subject', 7]]), ('data', [['Session; one'], [], names] + rows),
                     ('more', [['time_s', 'Cz']] + [row[:2] for row in rows]))
                save('dated.xlsx', ('data', [names] + [[start + datetime.timedelta(seconds=r[0])] + r[1:] for r in rows]))
                save('text.xlsx', ('data', [names] + [[str(v).replace('.', ',') for v in row] for row in rows]))
                save('hole.xlsx', ('data', changed(51, 3, None)))
                save('error.xlsx', ('data', changed(6, 2, '#DIV/0!')))
                save('formula.xlsx', ('data', changed(6, 2, '=1+1')))
                """, folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "titled", "dated", "text"})
    void aSheetReadsAsItsCsvDoes(String name) {
        Contents read = read(name);
        assertThat(read.names()).containsExactly("Fp1", "Fp2", "O1");
        assertThat(read.format().rateHz()).isEqualTo(250);
        assertThat(read.gaps()).isEmpty();
        assertThat(read.channel(2)).containsExactly(Tables.values(2, 300), within(1e-9));
    }

    @Test
    void datesGiveTheStartAndASheetCanBeChosen() {
        assertThat(read("dated").start()).isEqualTo(Instant.parse("2024-03-05T10:20:30Z"));
        assertThat(read("titled").notes()).contains("\"data\" is read");
        assertThat(read("titled", "input.sheet=more").names()).containsExactly("Cz");
        assertThatThrownBy(() -> read("titled", "input.sheet=other")).hasMessageContaining("no sheet \"other\"");
    }

    @Test
    void anEmptyCellIsMissingAndAnErrorIsRefusedWithItsRow() {
        assertThat(read("hole").flagged(2, Flags.GAP)).containsExactly(50);
        assertThatThrownBy(() -> read("error")).hasMessageContaining("line 7: \"#DIV/0!\" in Fp2");
        assertThatThrownBy(() -> read("formula")).hasMessageContaining("line 7");
    }

    @Test
    void aCutOffWorkbookIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("plain.xlsx"));
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> read("cut")).isInstanceOf(InputException.class).hasMessageContaining("no sound .xlsx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="ZZZZZZ9"><v>1</v></c>|1|more columns
            </row><row r="2000000000">|1|more rows
            </row><row r="900000"><c r="XFD900000"><v>1</v></c>|1|134 million cells
            <c r="H9" t="s"><v>2000000000</v></c>|1|a text that it does not hold
            <c r="H9"><v>#</v></c>|5000|400 digits
            <c r="H9" t="inlineStr"><is><t>#</t></is></c>|3000000|32,767 characters
            <c r="H9" x="#"/>|3000000|32,767 characters
            """)
    void whatWouldExhaustMemoryOrTimeIsRefused(String cell, int digits, String cause) throws IOException {
        repack(
                "absurd",
                sheet -> sheet.replace(
                        "</row></sheetData>", cell.replace("#", "7".repeat(digits)) + "</row></sheetData>"));

        assertThatThrownBy(() -> read("absurd"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void noFlippedBitGivesOtherSamples() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("plain.xlsx"));
        double[] sound = read("plain").channel(2);
        int byChecksum = 0;
        for (int at = 0; at < whole.length; at += whole.length / 60) {
            byte[] flipped = whole.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            Files.write(folder.resolve("flipped.xlsx"), flipped);
            try {
                assertThat(read("flipped").channel(2)).containsExactly(sound);
            } catch (InputException e) {
                byChecksum += e.getMessage().contains("checksum") ? 1 : 0;
            }
        }
        assertThat(byChecksum).isGreaterThan(20);
    }

    private static void repack(String name, UnaryOperator<String> change) throws IOException {
        try (ZipFile plain = new ZipFile(folder.resolve("plain.xlsx").toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name + ".xlsx")))) {
            for (ZipEntry entry : Collections.list(plain.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(plain.getInputStream(entry).readAllBytes(), UTF_8))
                        .getBytes(UTF_8));
            }
        }
    }

    private static Contents read(String name, String... settings) {
        return Contents.of(folder.resolve(name + ".xlsx"), settings);
    }
}
