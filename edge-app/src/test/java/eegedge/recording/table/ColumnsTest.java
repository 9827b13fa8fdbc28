package eegedge.recording.table;

import static eegedge.recording.Tables.cells;
import static eegedge.recording.Tables.print;
import static eegedge.recording.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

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
import org.junit.jupiter.params.provider.CsvSource;

/** Which columns of a plain table are EEG, and what is said of their values. */
class ColumnsTest {
    private static final int ROWS = 200;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Fp1,CMS,belt,O2;Fp1,O2",
                "C3A2,C4_M1,FFC5h,AF3_Theta;C3A2,C4_M1,FFC5h",
                "ch1,SUM,EEG 2,eeg_3;ch1,EEG 2,eeg_3",
                "alpha,noise,left,right;alpha,noise,left,right"
            })
    void whereSomeAreNamedAsEegTheOthersAreNot(String names, String eeg) throws IOException {
        assertThat(String.join(
                        ",", read(table(names, ROWS, i -> cells(i, 4, ","))).names()))
                .isEqualTo(eeg);
    }

    @Test
    void aLetteredCapIsWhole() throws IOException {
        String names = IntStream.range(0, 64)
                .mapToObj(c -> (c < 32 ? "A" : "B") + (c % 32 + 1))
                .collect(Collectors.joining(","));
        assertThat(read(table(names + ",EXG1", 80, i -> cells(i, 65, ","))).names())
                .hasSize(64);
    }

    @Test
    void namedChannelsAreEegWhateverTheyHold() throws IOException {
        assertThat(read(table("ch1,ch2,ch3,ch4,ch5", ROWS, i -> cells(i, 1, "") + ",0.1,0.9,0.4," + i / 150))
                        .names())
                .hasSize(5);
    }

    @Test
    void withoutNamesAColumnIsJudgedByWhatItHolds() throws IOException {
        Contents read = read(table(
                "",
                ROWS,
                i -> cells(i, 2, ",") + ",0.0," + cells(i + 999, 1, "") + "," + (i == 50 ? 4 : 0) + ","
                        + (60.5 + Math.floor(i / 50.0)) + ",3.7"));
        assertThat(read.names()).containsExactly("ch1", "ch2", "ch3", "ch4");
        assertThat(read.notes()).contains("not EEG: ch5, ch6, ch7");
        assertThat(read.annotations()).containsExactly(new Annotation(0.2, 0, "Marker 4"));
    }

    @Test
    void anAccelerometerEndsTheEeg() throws IOException {
        Contents read = read(table(
                "",
                ROWS,
                i -> print(
                        "%s,%.3f,%.3f,1.2,%s",
                        cells(i, 2, ","), 9.7 * Math.sin(i / 9.0), 9.7 * Math.cos(i / 9.0), cells(i + 999, 3, ","))));
        assertThat(read.names()).containsExactly("ch1", "ch2");
    }

    @Test
    void countsDrawAWarningAndCanBeScaled() throws IOException {
        String text = table("Cz", ROWS, i -> "" + Math.round(8192 + Tables.value(1, i)));
        assertThat(read(text).notes()).contains("warning", "counts", "input.uv_per_count");
        Contents scaled = read(text, "input.uv_per_count=0.5");
        assertThat(scaled.notes()).isEmpty();
        assertThat(scaled.channel(0)[3]).isCloseTo(read(text).channel(0)[3] / 2, within(1e-9));
    }

    @Test
    void copiesAreNamed() throws IOException {
        assertThat(read(table("ch1,ch2,ch3,ch4", ROWS, i -> cells(i, 3, ",") + "," + cells(i, 1, "")))
                        .notes())
                .endsWith(": ch1 = ch4");
    }

    @ParameterizedTest
    @CsvSource({
        "# Start time: 2024-03-05 10:20:30, 2024-03-05T10:20:30Z",
        "'Recorded at,2024-03-05T10:20:30.5+01:00', 2024-03-05T09:20:30.5Z",
        "% start_timestamp = 1700000000250, 2023-11-14T22:13:20.25Z",
        "# Export date: 2024-03-05 10:20:30,"
    })
    void aStartAboveTheSamplesIsUsed(String title, Instant start) throws IOException {
        assertThat(read(title + "\n" + Tables.timed(40)).start()).isEqualTo(start);
    }

    @Test
    void aRefusalBlamesTheOddCell() {
        String text = table("Fp1,Fp2", 12, i -> "1.25," + (i < 5 ? "2.50" : "(3.17)"));
        assertThatThrownBy(() -> read(text)).hasMessageContaining("line 7: \"(3.17)\"");
    }

    private Contents read(String text, String... settings) throws IOException {
        return Tables.read(
                folder,
                text,
                Stream.concat(Stream.of("input.rate_hz=250"), Stream.of(settings))
                        .toArray(String[]::new));
    }
}
