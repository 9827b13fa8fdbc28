package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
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
