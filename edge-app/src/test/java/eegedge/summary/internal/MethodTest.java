package eegedge.summary.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.testing.EegEdge;
import eegedge.testing.Head;
import eegedge.testing.Python;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodTest {
    @TempDir
    Path folder;

    @BeforeEach
    void record() throws IOException {
        Head head = new Head(250, 40, 29).blinks(Head.eyes()).heart(40, 70).muscle(25, 20, 26);
        Stream<String> rows = IntStream.range(0, head.uv[0].length)
                .mapToObj(i -> Arrays.stream(head.uv, 0, 4)
                        .map(uv -> String.format(Locale.ROOT, "%.2f", uv[i]))
                        .collect(Collectors.joining(",")));
        Files.write(
                folder.resolve("in.csv"),
                Stream.concat(Stream.of("AF7,AF8,C3,C4"), rows).toList());
    }

    @Test
    void theRevisionRisesWheneverTheFiguresMove() throws IOException {
        CRC32 figures = new CRC32();
        figures.update(summary().path("channels").toString().getBytes(UTF_8));

        assertThat(Method.REVISION + " " + figures.getValue())
                .as("if the figures have moved since the last release, raise Method.REVISION; then note both here")
                .isEqualTo("3 151620693");
    }

    @Test
    void itChangesWithWhatMovesTheFiguresAndWithNothingElse() throws IOException {
        JsonNode usual = summary("stages=notch,bandpass");

        JsonNode same =
                summary("stages=notch,bandpass", "features.max_risk=0.5", "mqtt.frame_ms=50", "wavelet.apply=false");
        assertThat(same.path("method").asText()).isEqualTo(usual.path("method").asText());
        assertThat(same.path("channels").toString())
                .isEqualTo(usual.path("channels").toString());
        assertThat(Stream.of(
                                usual,
                                summary("stages=bandpass"),
                                summary("stages=notch,bandpass", "bandpass.low_hz=1"),
                                summary("stages=notch,bandpass", "features.window_s=4"))
                        .map(summary -> summary.path("method").asText()))
                .doesNotHaveDuplicates();
    }

    @Test
    void anyMirroredFrontalPairHasAnAsymmetry() throws IOException {
        assertThat(summary("stages=notch,bandpass,learned").path("asymmetry").isNumber())
                .isTrue();
    }

    @Test
    void aNameThatEndsInCsvGetsTheHubsTable() throws Exception {
        Path summaries = folder.resolve("summaries.CSV");
        Path features = folder.resolve("features.csv");
        EegEdge.Result result = EegEdge.run(
                "clean",
                folder.resolve("in.csv"),
                "--rate=250",
                "--stages=bandpass",
                "--summary",
                summaries,
                "--features",
                features);
        assertThat(result.exitCode()).as(result.err()).isZero();

        assertThat(Python.run("""
                import sys, csv
                summaries, features = (list(csv.DictReader(open(name))) for name in sys.argv[1:])
                print(summaries[1]['channel'], summaries[1]['alpha_uv2'], features[-1]['channel'], float(features[-1]['risk_beta']) <= 1)
                """, summaries, features).strip())
                .isEqualTo("AF8 " + summary("stages=bandpass").at("/channels/1/alpha_uv2") + " C4 True");
    }

    private JsonNode summary(String... settings) throws IOException {
        Path lines = Files.createTempDirectory(folder, "run").resolve("s.jsonl");
        Stream<Object> command = Stream.of(
                "clean",
                folder.resolve("in.csv"),
                "--rate=250",
                "-o",
                lines.resolveSibling("o.csv"),
                "--summary",
                lines);
        EegEdge.Result result =
                EegEdge.run(Stream.concat(command, Stream.of(settings).map(one -> "--set=" + one))
                        .toArray());
        assertThat(result.exitCode()).as(result.err()).isZero();
        return new ObjectMapper().readTree(Files.readString(lines));
    }
}
