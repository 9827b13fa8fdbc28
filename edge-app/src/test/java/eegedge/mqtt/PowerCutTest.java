package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.os.ClockSync;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** kill -9 stands in for the plug. benchmarks/power-cuts does this at many random moments. */
class PowerCutTest {
    @TempDir
    Path folder;

    @Test
    void aWearThatIsCutGetsOneSummaryEvenIfTheNextRunHasNoBrokerAndIsCutToo() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            try (Child first = run(broker.url(), "--set=rest.auto=true", "--set=mqtt.raw=worn", "--speed=10")) {
                Await.until("40 s have come", () -> hub.on("eeg/d/features").size() > 40);
                first.signal("KILL");
            }
            List<JsonNode> frames = hub.catchUp().on("eeg/d/frames");
            JsonNode last = frames.get(frames.size() - 1);
            try (Child second = run("tcp://127.0.0.1:" + Peers.freePort(), "--set=sim.signal=sine")) {
                Await.until("it has started", () -> second.err().contains("Not delivering"));
                second.signal("KILL");
            }
            for (int again = 0; again < 2; again++) {
                try (Child later = run(broker.url(), "--speed=50", "--duration=15")) {
                    later.succeed();
                }
            }

            List<JsonNode> summaries = events(hub.catchUp(), "summary");
            assertThat(summaries)
                    .extracting(one -> one.path("cause").asText() + " " + one.path("wear_number"))
                    .containsExactly("interrupted 1", "stop 2", "stop 3");
            JsonNode summary = summaries.get(0);
            JsonNode start = events(hub, "wear_start").get(0);
            assertThat(summary.path("of_stream").asText())
                    .isEqualTo(last.path("stream").asText());
            assertThat(summary.path("t").asLong()).isEqualTo(start.path("t").asLong());
            assertThat(summary.path("first_sample").asLong() / 250.0
                            + summary.path("duration_s").asDouble())
                    .isGreaterThan(last.path("first_sample").asLong() / 250.0 - 15);
            assertThat(summary.at("/channels/6/alpha_uv2").asDouble()).isPositive();
            assertThat(summary.path("date_unsure").asBoolean())
                    .isEqualTo(!ClockSync.synced() && !ClockSync.keptByChip(Path.of("/"), Instant.now()));
            assertThat(events(hub, "stream_cut").get(0).path("first_sample").asLong())
                    .isGreaterThan(last.path("first_sample").asLong() - 15 * 250);
            assertThat(events(hub, "rest").stream()
                            .map(rest -> rest.path("phase").asText()))
                    .containsExactly("waiting", "eyes_open", "failed");
            assertThat(frames.get(0).has("raw_uv")).isFalse();
            assertThat(last.at("/raw_uv/7").size()).isEqualTo(last.at("/uv/7").size());
            assertThat(Math.abs(last.at("/raw_uv/7/0").asDouble()))
                    .as("the electrode's offset")
                    .isGreaterThan(1000);
        }
    }

    @Test
    void onlyAChipThatShowsTheSystemsTimeVouchesForIt() throws IOException {
        Instant now = Instant.parse("2026-03-01T12:00:00Z");
        Path chip =
                Files.createDirectories(folder.resolve("sys/class/rtc/rtc0")).resolve("since_epoch");
        assertThat(ClockSync.keptByChip(folder, now)).isFalse();
        Files.writeString(chip, "42\n");
        assertThat(ClockSync.keptByChip(folder, now)).isFalse();
        assertThat(ClockSync.keptByChip(folder, Instant.ofEpochSecond(42))).isFalse();
        Files.writeString(chip, now.getEpochSecond() + "\n");
        assertThat(ClockSync.keptByChip(folder, now)).isTrue();
    }

    /** Without the copies that carry the same stream and seq. */
    private static List<JsonNode> events(Listener hub, String kind) throws IOException {
        return hub.on("eeg/d/events").stream()
                .filter(event -> event.path("kind").asText().equals(kind))
                .distinct()
                .toList();
    }

    private Child run(String broker, String... more) throws IOException {
        Stream<Object> usual = Stream.of(
                "run",
                "--device=d",
                "--source=sim",
                "--stages=notch,bandpass",
                "--broker",
                broker,
                "--state-dir",
                folder.resolve("state"));
        return EegEdge.start(Stream.concat(usual, Stream.of(more)).toArray());
    }
}
