package eegedge.cli;

import static eegedge.testing.Signals.every;
import static eegedge.testing.Signals.minus;
import static eegedge.testing.Signals.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import eegedge.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassicEndToEndTest {
    @TempDir
    Path folder;

    private static double[] column(Path file, int column) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("[-0-9].*"))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray();
    }

    private Path csv(String name, double[] microvolts) throws IOException {
        Stream<String> rows = IntStream.range(0, microvolts.length).mapToObj(i -> i / 250.0 + "," + microvolts[i]);
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of("time,O1"), rows).toList());
    }

    private double[] filtered(double[] microvolts) throws IOException {
        Path out = Files.createTempDirectory(folder, "clean").resolve("filtered.csv");
        assertThat(EegEdge.run("clean", csv("in.csv", microvolts), "--stages", "notch,bandpass", "-o", out)
                        .exitCode())
                .isZero();
        return column(out, 1);
    }

    @Test
    void realEegGoesFromTheEmulatedChipToMosquittoWithoutItsSpikes() throws Exception {
        double[] eeg = column(Peers.openBciRecording(), 7);
        Signals make = new Signals(250, eeg.length / 250.0);
        double[] dirty = sum(
                eeg,
                make.spikes(-400, every(8, 40, 4)),
                make.repeated(t -> t < 0 ? 0 : 300 * Math.exp(-t / 0.1), every(8, 44, 4)));
        double[] truth = filtered(eeg);
        double[] published = new double[eeg.length];

        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child demo = EegEdge.start(
                        "demo",
                        csv("dirty.csv", dirty),
                        "--config=config/profiles/classic.toml",
                        "--broker=" + broker.url(),
                        "--speed=30",
                        "--device=d",
                        "--set=web.enabled=false",
                        "--state-dir=" + folder)) {
            demo.succeed();
            hub.catchUp();

            int next = 0;
            for (JsonNode frame : hub.on("eeg/d/frames")) {
                assertThat(frame.get("first_sample").asInt()).isEqualTo(next);
                for (JsonNode microvolts : frame.get("uv").get(0)) {
                    published[next++] = microvolts.asDouble(Double.NaN);
                }
            }
            assertThat(next).isEqualTo(eeg.length);
            assertThat(hub.on("eeg/d/meta").get(0).get("delay_s").asDouble()).isCloseTo(0.53, within(0.01));
            List<Long> spikeSeconds = hub.on("eeg/d/events").stream()
                    .filter(event -> event.get("kind").asText().equals("spike"))
                    .map(event -> Math.round(event.get("first_sample").asInt() / 250.0))
                    .toList();
            assertThat(spikeSeconds)
                    .containsAll(
                            Arrays.stream(every(4, 40, 8)).mapToObj(Math::round).toList());
        }

        double[] error = minus(published, truth);
        assertThat(make.rms(error, 25, 39))
                .as("only the chip's noise is added to alpha")
                .isLessThan(0.2);
        assertThat(make.rms(error, 39, 71)).isLessThan(0.2 * make.rms(minus(filtered(dirty), truth), 39, 71));
    }
}
