package eegedge.stage.published;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperProfilesTest {
    /** The recording's seventh channel has an offset of millivolts, 250 µV of mains, and alpha from 25 to 70 s. */
    @ParameterizedTest
    @ValueSource(strings = {"felja", "melia", "peng", "teixeira", "tiwari"})
    void eachTurnsARawRecordingIntoEeg(String paper, @TempDir Path folder) throws Exception {
        Path out = folder.resolve("out.csv");
        String profile = "config/papers/" + paper + ".toml";
        EegEdge.Result result =
                EegEdge.run("clean", Peers.openBciRecording(), "-o", out, "--channels", "ch7", "--config", profile);
        assertThat(result.exitCode()).as(result.err()).isZero();
        List<String> rows = Files.readAllLines(out);
        assertThat(rows).hasSizeGreaterThan(22_400);
        DoubleSummaryStatistics range = rows.subList(30 * 250, 60 * 250).stream()
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                .summaryStatistics();
        assertThat(range.getMax()).isBetween(10.0, 150.0);
        assertThat(range.getMin()).isBetween(-150.0, -10.0);
    }
}
