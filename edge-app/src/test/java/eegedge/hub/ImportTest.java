package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.Config;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.StoreSession;
import eegedge.hub.store.internal.Wear;
import eegedge.hub.store.internal.Wears;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import eegedge.recording.internal.KeptRecording;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportTest extends HubFixture {
    private static final String SUMMARIES = "api/devices/band/summaries.csv";

    private Path card;

    @Override
    String newStore() {
        return folder.resolve("hub.db").toString();
    }

    private Child startDevice(int seconds) throws IOException {
        return EegEdge.start(
                "run",
                "--source",
                "sim",
                "--device",
                "band",
                "--duration",
                seconds,
                "--speed",
                40,
                "--stages",
                "notch,bandpass",
                "--state-dir",
                card,
                "--broker",
                rig.broker.url(),
                "--set",
                "ads1299.inputs=1,2",
                "--set",
                "recording.enabled=true",
                "--set",
                "recording.rotate_s=30",
                "--set",
                "mqtt.frame_ms=1000");
    }

    /** A wear of 70 s in a home with no network. */
    @BeforeEach
    void wear() throws Exception {
        card = folder.resolve("card");
        rig.broker.stop();
        try (Child device = startDevice(70)) {
            Await.until("it has ended", () -> device.err().contains("Waiting for the broker"));
            device.signal("TERM");
            device.succeed();
        }
        rig.broker.start();
        rig.start();
    }

    private String importing(Path source, String stages) {
        return rig.command("import", source, "--set", "stages=" + stages);
    }

    private Map<Path, Integer> checksums() throws IOException {
        Map<Path, Integer> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(card)) {
            for (Path file : files.toList()) {
                sums.put(file, Files.isDirectory(file) ? 0 : Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return sums;
    }

    @Test
    void aWearCountsOnceWhicheverWayComesFirstAndANewerMethodKeepsTheEarlierResult() throws Exception {
        Map<Path, Integer> before = checksums();

        assertThat(importing(card.resolve("recordings"), "notch,bandpass").lines())
                .hasSize(1);
        assertThat(rig.column(SUMMARIES, "stream")).hasSize(2).allMatch(stream -> stream.startsWith("imported-"));
        long importedMillis = Long.parseLong(rig.column(SUMMARIES, "t").get(0));
        double importedUv2 =
                Double.parseDouble(rig.column(SUMMARIES, "alpha_uv2").get(0));
        int windows = rig.column("api/devices/band/features.csv", "t").size();

        importing(card, "notch,bandpass");
        assertThat(importing(card, "notch,bandpass").lines())
                .hasSize(2)
                .allMatch(line -> line.contains("stored 1 messages"));
        assertThat(checksums()).isEqualTo(before);
        try (Child device = startDevice(1)) {
            device.succeed();
        }
        Await.until("the backlog has come", () -> HubRig.metric(rig.hub, "duplicates_total") > 140);

        assertThat(rig.column(SUMMARIES, "stream")).hasSize(2).noneMatch(stream -> stream.startsWith("imported-"));
        assertThat(Long.parseLong(rig.column(SUMMARIES, "t").get(0))).isCloseTo(importedMillis, within(200L));
        assertThat(Double.parseDouble(rig.column(SUMMARIES, "alpha_uv2").get(0)))
                .isCloseTo(importedUv2, within(0.02 * importedUv2));
        assertThat(rig.column("api/devices/band/features.csv", "t")).hasSize(windows);

        try (StoreSession store = rig.open()) {
            Holdings held = store.of(store.device("band"));
            Wear wear = Wears.of(held, held.summaries(null)).stream()
                    .filter(Wear::worn)
                    .findFirst()
                    .orElseThrow();
            store.amendments.mendDate(wear, Sent.noon(3), "she told me", "kim");
        }
        importing(card, "bandpass");
        assertThat(rig.column(SUMMARIES, "superseded")).containsExactlyInAnyOrder("true", "true", "false", "false");
        assertThat(rig.column(SUMMARIES, "method").stream().distinct()).hasSize(2);
        JsonNode trend = rig.json("api/devices/band/trend");
        assertThat(trend.at("/wear/t"))
                .singleElement()
                .satisfies(t -> assertThat(t.asLong()).isCloseTo(Sent.noon(3), within(200L)));
        assertThat(trend.path("wears").findValuesAsText("worn")).containsOnlyOnce("true");
    }

    @Test
    void whatCannotBeFiledIsNamedAndTheRestIsStoredUnderItsOwnDate() throws Exception {
        Path cleaned = folder.resolve("cleaned.bdf");
        Path released = Path.of("edge-app/src/test/released/1d8df75/raw.bdf");
        EegEdge.run("clean", released, "--stages", "bandpass", "-o", cleaned);

        EegEdge.Result result = rig.attempt("import", cleaned, released, card, "--set", "stages=bandpass");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).contains("cleaned already", "give --device", "band, its backlog: stored");
        assertThat(rig.attempt("import", folder.resolve("typo")).err()).contains("does not exist");
        rig.command("import", released, "--device", "old", "--set", "stages=bandpass");
        try (RecordingReader reader = Recordings.open(released, Config.DEFAULTS, note -> {})) {
            assertThat(rig.rows("tally WHERE topic = 'frames' AND first_t = "
                            + reader.start().toEpochMilli()))
                    .isOne();
        }
    }

    @Test
    void aWearThatAPowerCutEndedHasAResultFromTheCardAndCountsOnceWhenTheDeviceReturns() throws Exception {
        card = folder.resolve("cut");
        rig.broker.stop();
        try (Child device = startDevice(100_000)) {
            Await.until(
                    "a third file has begun",
                    () -> Files.isDirectory(card.resolve("recordings"))
                            && KeptRecording.allIn(card.resolve("recordings")).size() > 2);
            device.signal("KILL");
        }
        rig.broker.start();

        importing(card, "notch,bandpass");

        assertThat(currentWears()).isOne();

        try (Child device = startDevice(1)) {
            device.succeed();
        }
        Await.until(
                "its own summary has come", () -> rig.column(SUMMARIES, "cause").contains("interrupted"));
        assertThat(currentWears()).isOne();
    }

    private int currentWears() throws Exception {
        return rig.json("api/devices/band/trend").at("/wear/t").size();
    }
}
