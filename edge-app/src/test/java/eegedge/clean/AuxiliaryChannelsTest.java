package eegedge.clean;

import static eegedge.recording.Tables.cells;
import static eegedge.recording.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.recording.Tables;
import eegedge.testing.EegEdge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuxiliaryChannelsTest {
    private static final String KEEP = "input.auxiliary=keep";

    @TempDir
    Path folder;

    private final EdfSample edf = new EdfSample()
            .eeg("ECG", 128)
            .eeg("C3", 128)
            .eeg("X1", 128)
            .transducer("EOG electrode")
            .eeg("C4", 128)
            .transducer("EEG/EOG electrode")
            .holding(i -> 0)
            .eeg("Chin1", 128)
            .holding(i -> 0);

    @Test
    void theyAreReadAfterTheEegWithTheirKindsOnlyWhenKept() throws IOException {
        assertThat(Contents.of(write()).names()).containsExactly("C3", "C4");
        Contents kept = Contents.of(write(), KEEP);
        assertThat(kept.names()).containsExactly("C3", "C4", "ECG", "X1", "Chin1");
        assertThat(kept.format().channels())
                .map(channel -> channel.kind().name())
                .containsExactly("EEG", "EEG", "ECG", "EOG", "EMG");
        assertThat(kept.channel(2)[5]).isCloseTo(0.1 * EdfSample.stored(0, 5), within(1e-3));
    }

    @Test
    void byDefaultTheyReachThePipelineButNoResult() throws IOException {
        Path features = folder.resolve("features.jsonl");
        Path annotations = folder.resolve("annotations.csv");
        Path removed = folder.resolve("removed.csv");
        // The pipeline refuses a stage's channel that it was not given.
        Object[] arguments = {
            "--features", features, "--annotations", annotations, "--removed", removed, "--set", "notch.channels=C3,ECG"
        };
        EegEdge.Result result = clean("out.csv", arguments);
        assertThat(result.err())
                .contains("2 channels", "6 channel windows", "ECG, X1, Chin1, which the stages may use");
        for (Path file : List.of(folder.resolve("out.csv"), removed, features, annotations)) {
            assertThat(Files.readString(file)).contains("C4").doesNotContain("ECG", "X1", "Chin1");
        }
        assertThat(clean("out.csv", "--set", "notch.channels=C3,ECG", "--set", "input.auxiliary=ignore")
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void keptOnesAreWrittenWithTheirTypes() throws IOException {
        clean("out.bdf", "--keep-auxiliary");
        Contents read = Contents.of(folder.resolve("out.bdf"), KEEP);
        assertThat(read.names()).containsExactly("C3", "C4", "ECG", "EOG X1", "EMG Chin1");
        assertThat(Contents.of(folder.resolve("out.bdf"), "input.channels=X1")
                        .format()
                        .channel(0)
                        .kind())
                .isEqualTo(ChannelKind.EOG);
    }

    @Test
    void oneThatIsNamedIsAlwaysWritten() throws IOException {
        clean("out.csv", "--channels", "ECG,C3");
        assertThat(Files.readAllLines(folder.resolve("out.csv")).get(0)).isEqualTo("time_s,ECG,C3");
    }

    @Test
    void oneThatCannotBeReadChangesNothing() throws IOException {
        IntStream.range(0, 9).forEach(i -> edf.eeg("EMG " + i, 256));
        edf.signal("EKG", "bpm", "0", "200", 128).signal("VEOG", "uV", "5", "5", 128);
        Contents read = Contents.of(write(), KEEP);
        assertThat(read.names()).containsExactly("C3", "C4", "ECG", "X1", "Chin1");
        assertThat(read.format().rateHz()).isEqualTo(128);
        assertThat(read.notes()).contains("EMG 0 is at 256 Hz", "EKG no scale", "VEOG no scale");
    }

    @Test
    void inATableTheyNeitherFailARowNorHideAGap() throws IOException {
        String text = table(
                "ECG,Cz,ECG rate (bpm)",
                40,
                i -> (i == 7 ? "off" : "2.5") + "," + (i == 9 ? "" : cells(i, 1, "")) + ",61.5");
        Contents read = Tables.read(folder, text, KEEP, "input.rate_hz=250");
        assertThat(read.names()).containsExactly("Cz", "ECG");
        assertThat(read.flagged(1, Flags.GAP)).containsExactly(7);
        assertThat(read.gaps()).containsExactly("9+1");
    }

    private EegEdge.Result clean(String output, Object... arguments) throws IOException {
        return EegEdge.run(
                Stream.concat(Stream.of("clean", write(), "-o", folder.resolve(output)), Stream.of(arguments))
                        .toArray());
    }

    private Path write() throws IOException {
        return Files.write(folder.resolve("in.edf"), edf.bytes());
    }
}
