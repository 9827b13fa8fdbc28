package eegedge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndToEndTest {
    @TempDir
    Path folder;

    @Test
    void aReplayReachesMosquittoWholeAndEqualToWhatCleanWrites() throws Exception {
        Path recording = Peers.openBciRecording();
        Path cleaned = folder.resolve("cleaned.csv");
        assertThat(EegEdge.run("clean", recording, "-o", cleaned).exitCode()).isZero();
        List<double[]> rows = Files.readAllLines(cleaned).stream()
                .skip(1)
                .map(row -> Arrays.stream(row.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();

        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child run = EegEdge.start(
                        "run",
                        "--source",
                        "replay:" + recording,
                        "--broker",
                        broker.url(),
                        "--speed",
                        100,
                        "--device",
                        "d",
                        "--state-dir",
                        folder)) {
            run.succeed();
            hub.catchUp();

            int next = 0;
            for (JsonNode frame : hub.on("eeg/d/frames")) {
                assertThat(frame.get("first_sample").asInt()).isEqualTo(next);
                for (int i = 0; i < frame.get("uv").get(0).size(); i++, next++) {
                    double[] published = new double[8];
                    for (int channel = 0; channel < 8; channel++) {
                        published[channel] = frame.get("uv").get(channel).get(i).asDouble(Double.NaN);
                    }
                    assertThat(published).containsExactly(Arrays.copyOfRange(rows.get(next), 1, 9));
                }
            }
            assertThat(next).isEqualTo(rows.size()).isEqualTo(22_490);

            List<JsonNode> eyesClosed = hub.on("eeg/d/features").stream()
                    .filter(window -> window.get("first_sample").asInt() >= 25 * 250
                            && window.get("first_sample").asInt()
                                            + window.get("window_s").asDouble() * 250
                                    <= 70 * 250)
                    .map(window -> window.get("channels").get(6))
                    .toList();
            assertThat(sorted(eyesClosed, "alpha_uv2").average().orElseThrow()).isCloseTo(99, withinPercentage(10));
            // Some seconds peak near 10.4 Hz instead, so the median stands for the stretch.
            double[] peaksHz = sorted(eyesClosed, "alpha_peak_hz").toArray();
            assertThat(peaksHz[peaksHz.length / 2]).isCloseTo(11.7, within(0.3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --source sim --set bandpass.low_hz=fast | 2 | bandpass.low_hz is "fast", but must be a number
            run --source sim --set bandpas.low_hz=1     | 2 | did you mean bandpass.low_hz
            run --source sim --stages noch              | 2 | did you mean notch
            run --source sim --device a/#               | 2 | device
            run --config absent.toml                    | 2 | absent.toml
            run --source replay:absent.edf              | 2 | absent.edf
            run --source sim --sped 2                   | 2 | --sped
            """)
    void aMistakeIsOneLineAndAnExitCode(String arguments, int exitCode, String cause) throws Exception {
        String command =
                arguments + " --duration 1 --broker tcp://127.0.0.1:" + Peers.freePort() + " --state-dir " + folder;
        EegEdge.Result result = EegEdge.run((Object[]) command.split(" ", -1));

        assertThat(result.err()).hasLineCount(1).startsWith("eeg-edge: ").contains(cause);
        assertThat(result.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void theShippedConfigListsEveryKeyWithItsDefault() {
        assertThat(Path.of("config/eeg-edge.toml"))
                .as("write it again with: ./eeg-edge config > config/eeg-edge.toml")
                .usingCharset("UTF-8")
                .hasContent(EegEdge.run("config").out());
    }

    private static DoubleStream sorted(List<JsonNode> channels, String field) {
        return channels.stream()
                .map(channel -> channel.get(field))
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .sorted();
    }
}
