package eegedge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.recording.Contents;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingRunTest {
    @TempDir
    Path folder;

    @Test
    void afterSigtermTheRecordingHoldsAllThatWasPublished() throws Exception {
        List<Double> published = new ArrayList<>();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child run = EegEdge.start(
                        "run",
                        "--source=sim",
                        "--speed=10",
                        "--broker=" + broker.url(),
                        "--state-dir=" + folder,
                        "--set=recording.enabled=true",
                        "--set=recording.cleaned=true")) {
            Await.until("frames arrive", () -> hub.on("eeg/eeg-edge/frames").size() > 30);
            run.signal("TERM");
            run.succeed();
            for (JsonNode frame : hub.catchUp().on("eeg/eeg-edge/frames")) {
                frame.get("uv").get(0).forEach(value -> published.add(value.asDouble()));
            }
        }
        double[] cleaned = recording("cleaned").channel(0);
        assertThat(cleaned).hasSizeGreaterThanOrEqualTo(published.size());
        for (int i = 0; i < published.size(); i++) {
            assertThat(cleaned[i]).isCloseTo(published.get(i), within(0.02));
        }
        assertThat(recording("raw").rows()).hasSize(cleaned.length);
    }

    private Contents recording(String kind) throws Exception {
        try (Stream<Path> files = Files.list(folder.resolve("recordings"))) {
            return Contents.of(files.filter(file -> file.toString().endsWith(kind + ".bdf"))
                    .findAny()
                    .orElseThrow());
        }
    }
}
