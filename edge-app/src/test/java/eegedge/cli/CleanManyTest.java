package eegedge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.recording.Tables;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CleanManyTest {
    @TempDir
    Path folder;

    @Test
    void severalFilesGoIntoAFolderAndABadOneStopsNothing() throws IOException {
        Path out = folder.resolve("out");
        EegEdge.Result result = EegEdge.run(
                "clean",
                table("a.csv"),
                Files.writeString(folder.resolve("bad.csv"), "Dear Sir,\n"),
                table("A.txt"),
                Files.write(
                        folder.resolve("night.1.edf"),
                        new EdfSample().eeg("Cz", 100).bytes()),
                "-o",
                out,
                "--features",
                out,
                "--stages",
                "none");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("bad.csv: there is no EEG", "1 of 4 files could not be cleaned");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "a.csv",
                        "a.features.jsonl",
                        "A_2.csv",
                        "A_2.features.jsonl",
                        "night.1.edf",
                        "night.1.features.jsonl");
        assertThat(Contents.of(out.resolve("A_2.csv")).channel(0)).containsExactly(Tables.values(0, 300), within(1e-3));
    }

    @Test
    void noResultTakesThePlaceOfAnyInput() throws IOException {
        assertThat(EegEdge.run("clean", table("a.txt"), table("a.csv"), "-o", folder)
                        .err())
                .contains("never overwritten");
        assertThat(folder.resolve("a.csv")).hasContent(Tables.timed(300));
    }

    @Test
    void oneFileGoesIntoAFolderTooButSeveralNeedOne() throws IOException {
        assertThat(EegEdge.run("clean", table("a.csv"), "-o", folder + "/new/", "--format", "bdf")
                        .exitCode())
                .isZero();
        assertThat(folder.resolve("new/a.bdf")).exists();
        assertThat(EegEdge.run("clean", table("a.csv"), table("b.csv"), "-o", folder.resolve("out.csv"))
                        .err())
                .contains("name a folder");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    @Test
    void aFileThatNeedsMoreThanTheHeapIsRefusedAndTheNextIsCleaned() throws Exception {
        EdfSample edf = new EdfSample();
        IntStream.rangeClosed(1, 256).forEach(i -> edf.eeg("ch" + i, 32));
        edf.recordSeconds = "0.001";
        Path wide = Files.write(folder.resolve("wide.edf"), edf.bytes());
        List<String> small = List.of("-Xmx64m", "-XX:+ExitOnOutOfMemoryError");
        try (Child clean =
                new Child(EegEdge.builder(small, "clean", wide, table("a.csv"), "-o", folder.resolve("out")))) {
            assertThat(clean.exitCode()).isEqualTo(2);
            assertThat(clean.err()).contains("256 channels at 32000 Hz need about", "--channels", "-Xmx");
        }
        assertThat(folder.resolve("out").toFile().list()).containsExactly("a.csv");
    }

    private Path table(String name) throws IOException {
        return Files.writeString(folder.resolve(name), Tables.timed(300));
    }
}
