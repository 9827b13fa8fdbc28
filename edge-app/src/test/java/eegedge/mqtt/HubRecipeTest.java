package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.mqtt.security.SecurityKeys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Feed;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the lines of the manual of a8ee0c8, by which hubs were set up by hand, moved to another folder, and the broker as the user that they are meant for. */
class HubRecipeTest {
    /** Types the password, makes a new file private as Mosquitto 2.0.16 does, and leaves the start to the test. */
    private static final String STAND_INS = """
            mosquitto_passwd() {
                printf 'horse\\nhorse\\n' | command mosquitto_passwd "$@"
                if [ "$1" = -c ]; then chmod 600 "$2"; fi
            }
            systemctl() { :; }
            """;

    private static final String STRICT_CHECK =
            "openssl verify -x509_strict -purpose sslserver -CAfile ca.crt hub.crt\n";

    @TempDir
    Path folder;

    @Test
    void theRecipeGivesAHubThatADeviceDeliversTo() throws Exception {
        Peers.program("openssl");
        Peers.program("mosquitto_passwd");
        String self = System.getProperty("user.name");
        String brokerUser = self.equals("root") ? "mosquitto" : self;
        int port = Peers.freePort();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.createDirectory(folder.resolve("certs"));
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.copy(Path.of("config/hub/acl"), folder.resolve("acl"));
        Path settings = Files.writeString(
                folder.resolve("mosquitto.conf"),
                moved(Files.readString(Path.of("config/hub/mosquitto.conf")))
                        .replace("/var/lib/mosquitto", data.toString())
                        .replace("listener 8883", "listener " + port + " 127.0.0.1"));
        String recipe = moved(Files.readString(Path.of("edge-app/src/test/hub-by-hand.sh")))
                .replace("chown mosquitto", "chown " + brokerUser);
        try (Child shell = Child.start("sh", "-ec", STAND_INS + recipe + STRICT_CHECK)) {
            assertThat(shell.succeed()).contains("hub.crt: OK");
        }

        try (Child broker = Child.start(Peers.program("mosquitto"), "-c", settings);
                MqttOutput output = Devices.output(Devices.config("ssl://localhost:" + port, folder)
                        .with(SecurityKeys.CA_FILE, folder + "/certs/ca.crt")
                        .with(SecurityKeys.USERNAME, "d")
                        .with(
                                SecurityKeys.PASSWORD_FILE,
                                Files.writeString(folder.resolve("password"), "horse")
                                        .toString()))) {
            Await.until("the device is in", () -> {
                assertThat(broker.process().isAlive()).as(broker.err()).isTrue();
                return output.status().connected();
            });
            Feed.eightChannels(output, true).seconds(1);
            Devices.awaitDelivered(output);

            assertThat(EegEdge.run("hub", "revoke", "d", "--dir", folder).err()).isEmpty();
            broker.signal("HUP");
            Await.until("the device is out", () -> !output.status().connected());
        }
    }

    /** That is one pass over a card of 32 GB. */
    @Test
    void evenAFullQueueIsRewrittenAtUnder32GigabytesADay() throws Exception {
        long queueBytes = Long.parseLong(find("(?m)^max_queued_bytes (\\d+)", "config/hub/mosquitto.conf"));
        long saveSeconds = Long.parseLong(find("(?m)^autosave_interval (\\d+)", "config/hub/mosquitto.conf"));

        assertThat(queueBytes * 86_400 / saveSeconds).isLessThan(32_000_000_000L);
    }

    private String moved(String text) {
        return text.replace("/etc/mosquitto", folder.toString())
                .replace("hub.example.org", "localhost")
                .replace("bedroom-1", "d");
    }

    private static String find(String pattern, String file) throws Exception {
        Matcher found = Pattern.compile(pattern).matcher(Files.readString(Path.of(file)));
        assertThat(found.find()).as("%s in %s", pattern, file).isTrue();
        return found.group(1);
    }
}
