package eegedge.hub;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.MqttOutput;
import eegedge.output.Event;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Feed;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved session against a real Mosquitto: whose signal it holds, and what survives a failure. */
class SaveTest {
    /** Half a step of the coarsest file, a growing EDF. */
    private static final double TOLERANCE_MICROVOLTS = 0.051;

    @TempDir
    Path folder;

    private Mosquitto broker;

    @BeforeEach
    void startBroker() throws Exception {
        broker = Mosquitto.open(folder);
    }

    @AfterEach
    void stopBroker() throws Exception {
        try (Mosquitto closed = broker) {
            // It is null if Mosquitto is not installed.
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSessionThatFollowedAnotherDeviceNeverSavesItAsThisOne(boolean followedAll) throws Exception {
        watch(followedAll ? List.of() : List.of("a"), null, "watching", () -> {});
        play("a", output -> new Feed(output, false, "Cz").seconds(3));

        String said = watch(
                List.of("b"),
                "b.bdf",
                "b: stopped",
                () -> play("b", output -> new Feed(output, false, "O1").seconds(2)));

        assertThat(said).contains("the session held 30 frames, 3 features and 0 events of eeg/a/");
        assertHolds("b.bdf", "b", "O1", 500);
        assertHolds("leftover-a.bdf", "a", "Cz", 750);

        play("a", output -> new Feed(output, false, "Cz").seconds(1));
        assertThat(watch(List.of("b"), null, "watching", () -> {})).doesNotContain("eeg/a/");
    }

    @Test
    void aSessionLeavesItsOldGroupAndASavedCsvNamesItsDevice() throws Exception {
        new Watch(
                        config("unused"),
                        new Watch.Options(List.of("a"), "g", "s", null, false),
                        new PrintWriter(new StringWriter()))
                .run(Duration.ZERO);

        watch(List.of("b"), "b.csv", "b: stopped", () -> play("b", output -> new Feed(output, false, "O1").seconds(1)));
        play("a", output -> new Feed(output, false, "Cz").seconds(1));

        assertThat(watch(List.of("b"), null, "watching", () -> {}))
                .contains("watching")
                .doesNotContainPattern("held [1-9]");
        JsonNode about =
                new ObjectMapper().readTree(folder.resolve("b.csv.json").toFile());
        assertThat(about.get("device").asText()).isEqualTo("b");
        assertThat(about.at("/meta/channels/0").asText()).isEqualTo("O1");
    }

    @Test
    void aResumedSessionHasTheNamesAndMarkersThatAnEarlierRunWasSent() throws Exception {
        try (MqttOutput output = new MqttOutput(config("a"), null)) {
            Feed feed = new Feed(output, false, "O1");
            watch(List.of("a"), "first.bdf", "text=\"early\"", () -> output.event(Event.marker(250, "early")));
            feed.seconds(2);
            new Feed(output, false, "Cz");
            awaitDelivered(output);
        }

        watch(List.of("a"), "second.bdf", "a: stopped", () -> {});

        assertHolds("second.bdf", "a", "O1", 500);
        assertThat(Contents.of(folder.resolve("second.bdf")).annotations()).contains(new Annotation(1, 0, "early"));
    }

    @Test
    void aSessionThatNeverSawTheMetaTakesTheRetainedOne() throws Exception {
        try (MqttOutput output = new MqttOutput(config("a"), null)) {
            Feed feed = new Feed(output, false, "O1");
            awaitDelivered(output);
            try (Child other = Child.start(
                    Peers.program("mosquitto_sub"),
                    "-h",
                    "127.0.0.1",
                    "-p",
                    broker.port(),
                    "-q",
                    1,
                    "-c",
                    "-i",
                    "s",
                    "-t",
                    "eeg/a/frames",
                    "-E")) {
                other.succeed();
            }
            feed.seconds(2);
            awaitDelivered(output);
        }

        watch(List.of("a"), "night.bdf", "a: stopped", () -> {});

        assertHolds("night.bdf", "a", "O1", 500);
    }

    @ParameterizedTest
    @ValueSource(strings = {".bdf", ".edf", ".csv"})
    void aFullDiskAndThenAKillLoseNoSampleOfAQueue(String extension) throws Exception {
        int seconds = 120;
        watch(List.of("a"), null, "watching", () -> {});
        play("a", output -> Feed.eightChannels(output, false).seconds(seconds));

        ProcessBuilder limited = watchCommand("full" + extension);
        // In blocks of 512 bytes. Beyond it a write fails, as on a full disk.
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 400; exec \"$@\"", "sh"));
        try (Child watch = new Child(limited)) {
            assertThat(watch.exitCode()).isEqualTo(1);
            assertThat(watch.err()).contains("cannot write", "full" + extension);
        }
        try (Child watch = new Child(watchCommand("killed" + extension))) {
            Await.until(
                    "it is saving",
                    () -> folder.resolve("killed" + extension).toFile().length() > 50_000);
        }
        watch(List.of("a"), "rest" + extension, "watching", () -> {});

        BitSet saved = samplesIn("full" + extension);
        assertThat(saved.cardinality()).isBetween(1, 250 * seconds / 2);
        saved.or(samplesIn("killed" + extension));
        if (Files.exists(folder.resolve("rest" + extension))) {
            saved.or(samplesIn("rest" + extension));
        }
        assertThat(saved.nextClearBit(0)).isEqualTo(250 * seconds);
    }

    /** Finds where a file lies in the feed by its values, and checks them all. */
    private BitSet samplesIn(String name) {
        List<double[]> rows = Contents.of(folder.resolve(name)).rows();
        int first = 0;
        while (!matches(rows, first)) {
            first += 25;
            assertThat(first).as("where %s begins", name).isLessThan(100_000);
        }
        BitSet samples = new BitSet();
        samples.set(first, first + rows.size());
        return samples;
    }

    private static boolean matches(List<double[]> rows, int first) {
        for (int i = 0; i < rows.size(); i++) {
            for (int c = 0; c < rows.get(i).length; c++) {
                if (!(Math.abs(rows.get(i)[c] - Feed.nanovoltsAt(c, first + i) / 1000.0) <= TOLERANCE_MICROVOLTS)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void assertHolds(String name, String device, String channel, int samples) throws Exception {
        Contents saved = Contents.of(folder.resolve(name));
        assertThat(saved.names()).containsExactly(channel);
        assertThat(saved.rows()).hasSize(samples);
        assertThat(new String(Files.readAllBytes(folder.resolve(name)), 8, 80, ISO_8859_1))
                .startsWith(device + " X X X ");
    }

    /** Runs session s, does something once it is subscribed, and ends it when it has said these words. */
    private String watch(List<String> devices, String file, String lastWords, Runnable meanwhile) throws Exception {
        StringWriter out = new StringWriter();
        Watch watch = new Watch(
                config("unused"),
                new Watch.Options(devices, null, "s", file == null ? null : folder.resolve(file), false),
                new PrintWriter(out));
        FutureTask<Watch> running = new FutureTask<>(() -> {
            watch.run(Duration.ofSeconds(Await.LIMIT_SECONDS));
            return watch;
        });
        new Thread(running).start();
        Await.until("it is subscribed", () -> running.isDone() || out.toString().contains("watching"));
        meanwhile.run();
        Await.until(lastWords, () -> running.isDone() || out.toString().contains(lastWords));
        watch.stop();
        running.get();
        return out.toString();
    }

    private ProcessBuilder watchCommand(String file) {
        return EegEdge.builder(
                List.of(),
                "watch",
                "--broker=" + broker.url(),
                "--device=a",
                "--session=s",
                "--set=state_dir=" + folder.resolve("state"),
                "--save=" + folder.resolve(file));
    }

    private void play(String device, Consumer<MqttOutput> signal) {
        try (MqttOutput output = new MqttOutput(config(device), null)) {
            signal.accept(output);
            awaitDelivered(output);
        }
    }

    private static void awaitDelivered(MqttOutput output) {
        assertThat(output.awaitDelivered(Duration.ofSeconds(Await.LIMIT_SECONDS)))
                .isTrue();
    }

    private Config config(String device) {
        return Config.DEFAULTS
                .with(MqttKeys.BROKER, broker.url())
                .with(CommonKeys.DEVICE, device)
                .with(CommonKeys.STATE_DIR, folder.resolve("state").toString());
    }
}
