package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.internal.Enrolment;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set-up's commands, each in a folder, with a real Mosquitto. */
class EnrolmentTest {
    @TempDir
    Path folder;

    private Path hub;
    private Path device;
    private Path file;
    private int port;

    @BeforeEach
    void init() throws Exception {
        Peers.program("mosquitto_passwd");
        hub = folder.resolve("the hub");
        device = folder.resolve("device");
        file = folder.resolve("band.enrol");
        port = Peers.freePort();
        assertThat(init("localhost")).containsPattern("Password: \\w{32}");
    }

    private String init(String host, String... more) {
        return succeed(Stream.concat(
                        Stream.of("hub", "init", "--host", host, "--listen", "127.0.0.1:" + port, "--dir", hub),
                        Stream.of(more))
                .toArray());
    }

    private static String succeed(Object... words) {
        EegEdge.Result result = EegEdge.run(words);
        assertThat(result.exitCode()).as(result.out() + result.err()).isZero();
        return result.out();
    }

    private String enrol(String name, String... more) {
        succeed(Stream.concat(Stream.of("hub", "enrol", name, "-o", file, "--dir", hub), Stream.of(more))
                .toArray());
        return succeed("enrol", file, "--dir", device);
    }

    private Child startBroker() throws Exception {
        Child broker = Child.start(Peers.program("mosquitto"), "-c", hub.resolve("mosquitto.conf"));
        Await.until(
                "the broker runs",
                () -> broker.err().contains("running") || !broker.process().isAlive());
        assertThat(broker.process().isAlive()).as(broker.err()).isTrue();
        return broker;
    }

    private static Map<Path, String> contents(Path top) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path one : files.filter(Files::isRegularFile)
                    .filter(one -> !one.toString().contains("hub.db"))
                    .toList()) {
                contents.put(one, new String(Files.readAllBytes(one), UTF_8));
            }
        }
        return contents;
    }

    private List<String> settings() throws IOException {
        return Files.readAllLines(device.resolve("eeg-edge.toml")).stream()
                .filter(line -> line.matches("\\w+ = .*"))
                .toList();
    }

    @Test
    void anEnrolledDeviceReachesTheHubUntilItIsRevoked() throws Exception {
        enrol("band");
        assertThat(file).content().startsWith("# SECRET");
        for (Path secret : List.of(file, device.resolve("password"), hub.resolve("ca.key"), hub.resolve("hub.toml"))) {
            assertThat(Files.getPosixFilePermissions(secret)).isEqualTo(fromString("rw-------"));
        }
        try (Child broker = startBroker();
                Child service = EegEdge.start("hub", "--config", hub.resolve("hub.toml"), "--set", "web.port=0")) {
            Await.until("the hub receives", () -> service.err().contains("Receiving"));
            Object[] run = {"run", "--config", device.resolve("eeg-edge.toml"), "--source", "sim", "--stages", "none"};
            try (Child band = EegEdge.start(run)) {
                Await.until(
                        "it is stored",
                        () -> EegEdge.run("hub", "erase", "band", "--config", hub.resolve("hub.toml"))
                                .err()
                                .contains("--yes"));
                assertThat(succeed("hub", "revoke", "band", "--dir", hub)).contains("cut it off");
                Await.until("it is shut out", () -> broker.err().contains("not authorised"));
                assertThat(EegEdge.run("erase", "--yes", "--config", device.resolve("eeg-edge.toml"))
                                .err())
                        .contains("is using the spool");
                band.signal("TERM");
                band.exitCode();
            }

            Path old = Files.copy(device.resolve("password"), folder.resolve("old"));
            assertThat(enrol("band")).doesNotContain("never sent");
            init("localhost", "--renew");
            Object[] doctor = {
                "doctor", "--config", device.resolve("eeg-edge.toml"), "--source", "sim", "--json", "--operator", "Kim"
            };
            assertThat(succeed(doctor))
                    .contains("\"device\":\"band\"", "\"operator\":\"Kim\"", "\"serial\"", "\"time\"");
            assertThat(EegEdge.run(Stream.concat(Stream.of(doctor), Stream.of("--set", "mqtt.password_file=" + old))
                                    .toArray())
                            .exitCode())
                    .isOne();
            assertThat(service.err()).doesNotContain("Not receiving");
        }

        assertThat(enrol("other")).contains("Of band, ", "never sent under the new name");
        Path foreign = Files.writeString(
                Files.createDirectories(device.resolve("state/recordings")).resolve("notes.txt"), "mine");
        Files.writeString(foreign.resolveSibling("000001_band_20260301T080000Z_raw.bdf"), "signal");
        assertThat(EegEdge.run("erase", "--config", device.resolve("eeg-edge.toml"))
                        .err())
                .contains("1 recordings of band", "--yes");
        succeed("erase", "--yes", "--device", "other", "--config", device.resolve("eeg-edge.toml"));
        assertThat(contents(device.resolve("state"))).hasSizeGreaterThan(2);
        succeed("erase", "--yes", "--config", device.resolve("eeg-edge.toml"));
        assertThat(contents(device.resolve("state"))).containsOnlyKeys(foreign);
    }

    @Test
    void theBenchPassesThroughTheHubsAccessList() throws Exception {
        enrol("band");
        try (Child broker = startBroker()) {
            assertThat(succeed(
                            "bench",
                            "--config",
                            device.resolve("eeg-edge.toml"),
                            "--source",
                            "sim",
                            "--broker",
                            "ssl://localhost:" + port,
                            "--set",
                            "speed=1000",
                            "--set",
                            "ads1299.inputs=1",
                            "--serial",
                            "B-17",
                            "--json"))
                    .contains("\"check\":\"alpha_power\",\"result\":\"pass\"", "\"serial\":\"B-17\"");
            assertThat(broker.process().isAlive()).isTrue();
        }
    }

    @Test
    void initOverwritesNothingAndRenewsOnlyTheCertificate() throws Exception {
        Files.writeString(hub.resolve("acl"), "# mine\n", StandardOpenOption.APPEND);
        Map<Path, String> before = contents(hub);

        assertThat(init("localhost")).contains("Everything was there").doesNotContain("Password");
        assertThat(EegEdge.run("hub", "init", "--host", "other.example.org", "--dir", hub)
                        .err())
                .contains("--renew");
        assertThat(EegEdge.run("hub", "enrol", "hub", "-o", file, "--dir", hub).err())
                .contains("can read every device");
        assertThat(EegEdge.run("hub", "enrol", "a:b", "-o", file, "--dir", hub).exitCode())
                .isEqualTo(2);
        assertThat(EegEdge.run("hub", "enrol", "band", "-o", hub.resolve("acl"), "--dir", hub)
                        .err())
                .contains("is no enrolment");
        assertThat(contents(hub)).isEqualTo(before);

        init("localhost", "--renew");
        Map<Path, String> after = contents(hub);
        after.entrySet().removeAll(before.entrySet());
        assertThat(after).containsOnlyKeys(hub.resolve("hub.crt"), hub.resolve("hub.key"));
        try (Child openssl = Child.start(
                Peers.program("openssl"),
                "verify",
                "-x509_strict",
                "-purpose",
                "sslserver",
                "-verify_hostname",
                "localhost",
                "-CAfile",
                hub.resolve("ca.crt"),
                hub.resolve("hub.crt"))) {
            openssl.succeed();
        }

        Path byHand = Files.createDirectory(folder.resolve("by-hand"));
        Files.copy(Path.of("config/hub/mosquitto.conf"), byHand.resolve("mosquitto.conf"));
        assertThat(EegEdge.run("hub", "init", "--host", "localhost", "--dir", byHand)
                        .err())
                .contains("set up by hand");
        assertThat(contents(byHand)).hasSize(1);
    }

    @Test
    void aDeviceKeepsItsOwnSettingsAndLosesThoseOfItsLastProfile() throws Exception {
        Files.writeString(
                Files.createDirectory(device).resolve("eeg-edge.toml"),
                "channel_names = ['Fpz']\nads1299.inputs = [3]\nmqtt.client_id = 'old'\n[panel]\nbuzzer_pin = 16\n");

        assertThat(enrol("band", "--profile", "daily")).contains("Kept this device's own channel_names");
        assertThat(settings())
                .contains("channel_names = [\"Fpz\"]", "buzzer_pin = 16", "auto = true", "device = \"band\"")
                .noneMatch(line -> line.matches("(gain|client_id) .*"));

        enrol("band");
        assertThat(settings()).contains("buzzer_pin = 16", "inputs = [3]").doesNotContain("auto = true");
    }

    @Test
    void aDamagedFileChangesNothingAndAWholeOneLeavesTheBootPartition() throws Exception {
        enrol("first");
        Map<Path, String> before = contents(device);
        succeed("hub", "enrol", "band", "-o", file, "--dir", hub, "--profile", "daily");
        String whole = Files.readString(file);
        String password = Enrolment.read(file).password();
        Path boot = Files.createDirectory(folder.resolve("boot"));
        Path left = boot.resolve("band.enrol");
        int firstField = whole.indexOf("\neeg_edge") + 1;
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            int at = random.nextInt(firstField, whole.length() - 1);
            Files.writeString(left, whole.substring(0, at) + (i % 2 == 0 ? "" : "~" + whole.substring(at + 1)));
            EegEdge.Result result = EegEdge.run("enrol", "--from-boot", boot, "--dir", device);
            assertThat(result.err()).contains("is damaged").doesNotContain(password);
        }
        assertThat(contents(device)).isEqualTo(before);
        assertThat(boot.resolve("eeg-edge-enrolment.txt")).content().contains("nothing was changed");

        // As Windows would save it, with the twin that a Mac adds.
        Files.writeString(left, "\uFEFF" + whole.replace("\n", "\r\n"));
        Files.writeString(boot.resolve("._band.enrol"), "");
        succeed("enrol", "--from-boot", boot, "--dir", device);
        assertThat(left).doesNotExist();
        assertThat(device.resolve("password")).hasContent(password);
        assertThat(boot.resolve("eeg-edge-enrolment.txt"))
                .content()
                .contains("is now band")
                .doesNotContain(password);
    }
}
