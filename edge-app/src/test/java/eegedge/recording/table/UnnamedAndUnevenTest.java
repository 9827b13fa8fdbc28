package eegedge.recording.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.recording.Contents;
import eegedge.recording.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnnamedAndUnevenTest {
    @TempDir
    Path folder;

    @Test
    void piEegServersTimesGiveItsRateAndItsDroppedFrames() throws IOException {
        Random random = new Random(1);
        Contents read = read(
                "timestamp,ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8",
                3000,
                i -> Tables.print(
                        "%.6f,%s",
                        1.7e9 + (i + (i >= 1500 ? 50 : 0)) / 250.0 + (i % 400 == 7 ? 0.003 : random.nextDouble(0.0006)),
                        Tables.cells(i, 8, ",")));

        assertThat(read.format().rateHz()).isEqualTo(250);
        assertThat(read.gaps()).containsExactly("1500+50");
    }

    @Test
    void anEmptyColumnAfterTheChannelsIsNone() throws IOException {
        Contents read =
                read("", 100, i -> i + ", " + Tables.cells(i, 4, ", ") + ", , " + (1_700_000_000_000L + 4L * i));

        assertThat(read.names()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({
        "F3 F4 Z3 Z4 L1 L2 R1 R2 LA1 RA1, 10",
        "Cz 1Z 2Z 1LA 1RA VEOG, 5",
        "C3 DC1 DC2 DC3 X1 X2 X3, 1",
        "F3 F4 O1 O2 PG1 PG2, 4"
    })
    void aCapKeepsItsOwnNamesButAnAmplifiersSpareInputsGo(String names, int channels) throws IOException {
        int count = names.split(" ", -1).length;

        Contents read =
                read("time_s," + names.replace(' ', ','), 100, i -> i / 250.0 + "," + Tables.cells(i, count, ","));

        assertThat(read.names()).hasSize(channels);
    }

    @Test
    void aFifFileIsRefusedByName() throws IOException {
        Path file = Files.write(folder.resolve("a"), HexFormat.of().parseHex("000000640000001f0000001400000000"));

        assertThatThrownBy(() -> Contents.of(file)).hasMessageContaining("FIF");
    }

    private Contents read(String top, int rows, IntFunction<String> row) throws IOException {
        return Contents.of(Files.writeString(folder.resolve("in.csv"), Tables.table(top, rows, row)));
    }
}
