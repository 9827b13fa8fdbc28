package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class SqliteHubTest extends StoreContract {
    @Override
    String newStore() {
        return folder.resolve("a ?#hub.db").toString();
    }

    @Test
    void onAFullDiskItSaysSoAndLaterLosesNothing() throws Exception {
        int port = Peers.freePort();
        String health = "http://127.0.0.1:" + port + "/healthz";
        try (Child hub =
                EegEdge.start("hub", "--broker", rig.broker.url(), "--store", rig.store, "--set", "web.port=" + port)) {
            Await.until("it receives", () -> hub.err().contains("Receiving"));
            assertThat(Files.getPosixFilePermissions(Path.of(rig.store)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(EegEdge.run("hub", "--broker", rig.broker.url(), "--store", rig.store, "--set", "web.port=0")
                            .err())
                    .contains("another hub is using");
            limitFiles(hub, "40000");
            rig.publishWindows(bed, 0, 600);
            Await.until("it says so", () -> hub.err().contains("Not storing"));
            assertThat(HubRig.fetch(health).statusCode()).isEqualTo(503);

            limitFiles(hub, "unlimited");
            Await.until("all is stored", () -> rig.rows("feature") == 600);
            Await.until("it is well", () -> HubRig.fetch(health).statusCode() == 200);
            hub.signal("TERM");
            assertThat(hub.exitCode()).isZero();
        }
    }

    @Test
    void aFileThatIsNotThisReleasesStoreIsLeftAlone() throws Exception {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Some notes, which are no database.");
        assertThat(hubOn(notes).err()).contains("notes.txt cannot be used", "not a database");
        assertThat(notes).hasContent("Some notes, which are no database.");

        rig.load(bed.window(0));
        try (Connection connection = rig.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script,"
                            + " installed_by, execution_time, success) VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', '', 0, 1)");
        }
        assertThat(hubOn(rig.store).exitCode()).isOne();
        assertThat(hubOn("postgres://eeg:secret@127.0.0.1/eeg").err())
                .contains("jdbc:postgresql:")
                .doesNotContain("secret");
    }

    @Test
    void aLinkToTheStoreIsTheSameSeat() throws Exception {
        rig.start();
        Path link = Files.createSymbolicLink(folder.resolve("link.db"), Path.of(rig.store));

        try (Child second =
                EegEdge.start("hub", "--broker", rig.broker.url(), "--store", link, "--set", "web.port=0")) {
            assertThat(second.exitCode()).isOne();
            assertThat(second.err()).contains("another hub is using");
        }
    }

    @Test
    void whatAFullQueueDroppedIsCountedAsMissing() throws Exception {
        try (HubRig small = new HubRig(folder, folder.resolve("small.db").toString(), "max_queued_messages 50")) {
            small.start();
            Await.until("it has noted that it listens", () -> small.rows("store WHERE listening_since > 0") == 1);
            small.stop();
            long sent = 0;
            try (Listener other = new Listener(small.broker.port())) {
                // Nothing of the second stream reaches the hub.
                for (int stream = 0; stream < 2; stream++) {
                    EegEdge.Result device = EegEdge.run(
                            "run",
                            "--source",
                            "sim",
                            "--device",
                            "bed",
                            "--duration",
                            10,
                            "--speed",
                            10,
                            "--stages",
                            "bandpass",
                            "--state-dir",
                            folder,
                            "--broker",
                            small.broker.url());
                    assertThat(device.exitCode()).as(device.err()).isZero();
                }
                for (JsonNode stream : other.retained("eeg/bed/meta").path("delivered")) {
                    assertThat(stream.path("frames").asInt()).isEqualTo(100);
                    sent += 100
                            + stream.path("features").asLong()
                            + stream.path("events").asLong();
                }
            }
            long all = sent;
            small.start();

            Await.until(
                    "each message is held or missing",
                    () -> small.get("api/devices/bed").statusCode() == 200
                            && small.json("api/devices/bed")
                                            .path("messages")
                                            .valueStream()
                                            .mapToLong(JsonNode::asLong)
                                            .sum()
                                    == all);
            assertThat(all).isGreaterThan(200);
            assertThat(small.json("api/devices/bed").at("/messages/missing").asLong())
                    .isGreaterThan(100);
            assertThat(small.json("api/devices/bed").path("troubles").toString())
                    .contains("missing");
        }
    }

    @Test
    void wideSignalsAreDownloadedInASmallHeap() throws Exception {
        String uv = Collections.nCopies(
                        256, new Random(1).ints(500, -9999, 9999).boxed().toList())
                .toString();
        Hub.load(rig.config, System::currentTimeMillis, intake -> {
            for (int seq = 0; seq < 40; seq++) {
                String frame = bed.frame(seq, 5L * seq).payload().replaceFirst("\\[\\[.*]]", uv);
                intake.received("eeg/bed/frames", frame.getBytes(UTF_8), false);
                intake.commit();
            }
        });
        int port = Peers.freePort();
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        try (Child hub = new Child(EegEdge.builder(
                List.of("-Xmx40m", "-Djava.io.tmpdir=" + temporary),
                "hub",
                "--broker",
                rig.broker.url(),
                "--store",
                rig.store,
                "--set",
                "web.port=" + port))) {
            Await.until("it receives", () -> hub.err().contains("Receiving"));
            Callable<Integer> download = () -> HubRig.fetch("http://127.0.0.1:" + port + "/api/devices/bed/signal.bdf")
                    .body()
                    .length();
            FutureTask<Integer> other = new FutureTask<>(download);
            new Thread(other).start();

            assertThat(List.of(download.call(), other.get())).allMatch(length -> length > 10_000_000);
            Await.until(
                    "nothing is left",
                    () -> temporary.toFile().list((in, name) -> name.contains("eeg-hub")).length == 0);
        }
    }

    @Test
    void anErrorEndsItAsAFailure() throws Exception {
        String lacking = System.getProperty("java.class.path").replaceAll("[^:]*flyway[^:]*", "none");
        try (Child hub = new Child(EegEdge.builder(
                List.of("-cp", lacking),
                "hub",
                "--broker",
                rig.broker.url(),
                "--store",
                rig.store,
                "--set",
                "web.port=0"))) {
            assertThat(hub.exitCode()).isOne();
            assertThat(hub.err()).contains("the hub has failed", "NoClassDefFoundError");
        }
    }

    @Test
    void retentionThatFailsShowsInTheHealth() throws Exception {
        rig.load(bed.window(0));
        try (Connection connection = rig.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("DROP TABLE frame");
        }
        rig.hub = new Hub(rig.config);

        Await.until("it says so", () -> rig.hub.problem().contains("not being deleted"));
        assertThat(rig.get("healthz").statusCode()).isEqualTo(503);
    }

    private EegEdge.Result hubOn(Object store) {
        return EegEdge.run("hub", "--broker", rig.broker.url(), "--store", store, "--set", "web.port=0");
    }

    /** Beyond this size, a write fails as on a full disk. */
    private static void limitFiles(Child process, String bytes) throws Exception {
        try (Child prlimit =
                Child.start(Peers.program("prlimit"), "--pid", process.process().pid(), "--fsize=" + bytes + ":")) {
            prlimit.succeed();
        }
    }
}
