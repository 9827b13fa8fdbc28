package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecurityTest {
    private static final String PASSWORD = "correct horse";

    @TempDir
    static Path keys;

    @TempDir
    Path folder;

    @BeforeAll
    static void makeCertificates() throws Exception {
        Peers.program("openssl");
        Peers.program("mosquitto_passwd");
        String script = """
                ec='-newkey ec -pkeyopt ec_paramgen_curve:P-256'
                signed='-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE'
                make() { name=$1; shift; openssl req -x509 -nodes -subj /CN=$name -keyout $name.key -out $name.crt "$@"; }
                make ca $ec
                make stranger $ec
                make hub $ec $signed -addext subjectAltName=DNS:localhost
                make ec $ec $signed
                make rsa -newkey rsa:2048 $signed
                make ed -newkey ed25519 $signed
                for name in ec rsa; do openssl pkey -traditional -in $name.key -out $name-old.key; done
                openssl pkey -aes128 -passout pass:locked -in ec.key -out locked.key
                cat ec.key ec.crt > both.pem
                touch passwords
                for user in d other hub; do mosquitto_passwd -b passwords $user "$0"; done
                printf '%s\\r\\n' "$0" > right
                echo 'wrong horse' > wrong
                """;
        try (Child shell = new Child(new ProcessBuilder("sh", "-ec", script, PASSWORD).directory(keys.toFile()))) {
            shell.succeed();
        }
    }

    @Test
    void eachMistakeIsNamedWhileDataSpoolsAndAllArrivesOnceItIsMended() throws Exception {
        int plainPort = Peers.freePort();
        String settings = tls() + "allow_anonymous true\npassword_file " + file("passwords") + "\nlistener " + plainPort
                + " 127.0.0.1";
        try (Mosquitto broker = new Mosquitto(folder, settings).start();
                Listener listener = new Listener(plainPort)) {
            Config right = login("ssl://localhost:" + broker.port(), "d");
            Map<String, Config> mistakes = Map.of(
                    "no trusted CA", right.with(SecurityKeys.CA_FILE, file("stranger.crt")),
                    "another host name", right.with(MqttKeys.BROKER, "ssl://127.0.0.1:" + broker.port()),
                    "rejected the user name or password", right.with(SecurityKeys.PASSWORD_FILE, file("wrong")),
                    "use ssl://", right.with(MqttKeys.BROKER, broker.url()),
                    "speaks TLS", right.with(MqttKeys.BROKER, "ssl://localhost:" + plainPort));
            for (Map.Entry<String, Config> mistake : mistakes.entrySet()) {
                try (MqttOutput output = Devices.output(mistake.getValue())) {
                    Feed.eightChannels(output, true).seconds(1);
                    Await.until(
                            "it has failed", () -> !output.status().problem().startsWith("connecting"));
                    assertThat(output.status().problem())
                            .contains(mistake.getKey())
                            .doesNotContain("horse");
                    Devices.awaitSpooling(output);
                }
            }
            try (MqttOutput output = Devices.output(right)) {
                Devices.awaitDelivered(output);
            }
            assertThat(listener.catchUp().on("eeg/d/frames")).hasSize(10 * mistakes.size());
        }
    }

    @Test
    void clientCertificatesComeFromOrdinaryPemFiles() throws Exception {
        try (Mosquitto broker =
                new Mosquitto(folder, tls() + "require_certificate true\nuse_identity_as_username true").start()) {
            Config anonymous = Devices.config("ssl://localhost:" + broker.port(), folder)
                    .with(SecurityKeys.CA_FILE, file("ca.crt"));
            for (String key : List.of("ec", "ec-old", "rsa", "rsa-old", "ed")) {
                BrokerProbe.check(certified(anonymous, key.replace("-old", "") + ".crt", key + ".key"));
            }
            BrokerProbe.check(anonymous.with(SecurityKeys.CERT_FILE, file("both.pem")));
            for (Config refused : List.of(anonymous, certified(anonymous, "stranger.crt", "stranger.key"))) {
                assertThatThrownBy(() -> BrokerProbe.check(refused))
                        .isInstanceOf(DeviceException.class)
                        .hasMessageContaining("client certificate");
            }
            assertRefused(certified(anonymous, "ec.crt", "hub.key"), "is not the key of");
            assertRefused(certified(anonymous, "ec.crt", "rsa-old.key"), "is not the key of");
            assertRefused(certified(anonymous, "ec.crt", "locked.key"), "passphrase");
            assertRefused(certified(anonymous, "ec.key", "ec.key"), "holds no certificate");
            assertRefused(anonymous.with(SecurityKeys.CA_FILE, file("absent")), "does not exist");
        }
    }

    @Test
    void webSocketsDeliverAndCheckTheHostName() throws Exception {
        int securePort = Peers.freePort();
        int openPort = Peers.freePort();
        String listener = "\nlistener %d 127.0.0.1\nprotocol websockets\nsocket_domain ipv4\n";
        String settings =
                "allow_anonymous true" + listener.formatted(openPort) + listener.formatted(securePort) + tls();
        try (Mosquitto broker = new Mosquitto(folder, settings).start();
                Listener hub = new Listener(broker.port())) {
            for (String url : List.of("ws://127.0.0.1:" + openPort, "wss://localhost:" + securePort + "/mqtt")) {
                try (MqttOutput output = Devices.output(login(url, "d"))) {
                    Feed feed = Feed.eightChannels(output, true);
                    feed.seconds(5);
                    Devices.awaitDelivered(output);
                    assertThat(hub.catchUp().seqs("eeg/d/frames", feed.stream.id()))
                            .isEqualTo(Devices.upTo(50));
                }
            }
            assertThatThrownBy(() -> BrokerProbe.check(login("wss://127.0.0.1:" + securePort, "d")))
                    .hasMessageContaining("another host name");
        }
    }

    @Test
    void theExampleHubConfinesEachDeviceToItsOwnTopics() throws Exception {
        String example = Files.readString(Path.of("config/hub/mosquitto.conf"))
                .replaceAll("(?m)^(listener|persistence_location) .*", "")
                .replace(
                        "/etc/mosquitto/acl",
                        Path.of("config/hub/acl").toAbsolutePath().toString())
                .replaceAll("/etc/mosquitto(/certs)?", keys.toString());
        List<String> topics = new CopyOnWriteArrayList<>();
        try (Mosquitto broker = new Mosquitto(folder, example).start()) {
            String url = "ssl://localhost:" + broker.port();
            List<String> filters = List.of("$share/group/eeg/+/frames", "eeg/+/features");
            try (Subscriber hub = new Subscriber(
                    login(url, "hub"), filters, null, (topic, payload, retained) -> topics.add(topic), problem -> {})) {
                hub.start();
                try (MqttOutput output = Devices.output(login(url, "other")
                        .with(CommonKeys.STATE_DIR, folder.resolve("other").toString()))) {
                    Feed.eightChannels(output, true).seconds(2);
                    Await.until("it is refused", () -> output.status().problem().contains("not authorized"));
                }
                try (MqttOutput output = Devices.output(login(url, "d"))) {
                    Feed.eightChannels(output, true).seconds(1);
                    Devices.awaitDelivered(output);
                }
                Await.until("features arrive", () -> topics.contains("eeg/d/features"));
            }
            assertThatThrownBy(() ->
                            BrokerProbe.check(Devices.config(url, folder).with(SecurityKeys.CA_FILE, file("ca.crt"))))
                    .hasMessageContaining("wants a user name and password");
        }
        assertThat(topics).hasSize(11);
    }

    /** Building a Broker checks the settings and has no way to connect. */
    @Test
    void plainTextBeyondLoopbackNeedsTheKey() {
        for (String url : List.of(
                "tcp://hub.invalid", "ws://192.0.2.1:80/mqtt", "mqtt://127.0.0.1.invalid", "tcp://localhost.invalid")) {
            Config config = Config.DEFAULTS.with(MqttKeys.BROKER, url);
            assertRefused(config, "mqtt.allow_plaintext");
            assertThat(MqttKeys.broker(config.with(SecurityKeys.ALLOW_PLAINTEXT, true))
                            .address
                            .encrypted())
                    .isFalse();
        }
        for (String url : List.of("tcp://localhost", "TCP://127.1.2.3:5/", "ws://[::1]:9001")) {
            assertThat(MqttKeys.broker(Config.DEFAULTS.with(MqttKeys.BROKER, url))
                            .address
                            .encrypted())
                    .isFalse();
        }
    }

    @Test
    void badSettingsAreRefusedWithoutShowingASecret() {
        for (String url : List.of(
                "", "localhost:1883", "http://localhost", "tcp://", "tcp://localhost:99999", "tcp://localhost/x")) {
            assertRefused(Config.DEFAULTS.with(MqttKeys.BROKER, url), "must be like");
        }
        assertRefused(Config.DEFAULTS.with(MqttKeys.BROKER, "ssl://my_hub:8883"), "underscore");
        assertRefused(Config.DEFAULTS.with(MqttKeys.BROKER, "ssl://d:horse@localhost"), "mqtt.password_file");
        assertRefused(login("tcp://localhost", "d").with(SecurityKeys.PASSWORD_FILE, PASSWORD), "does not exist");
        assertRefused(login("tcp://localhost", ""), "mqtt.username");
        for (String name : List.of("a/#", "+", "$SYS", "a//b", "", "a\0")) {
            assertThatThrownBy(() -> Config.DEFAULTS.with(MqttKeys.PREFIX, name))
                    .isInstanceOf(InputException.class);
            assertThatThrownBy(() -> Config.DEFAULTS.with(CommonKeys.DEVICE, name))
                    .isInstanceOf(InputException.class);
        }
    }

    private static void assertRefused(Config config, String words) {
        assertThatThrownBy(() -> MqttKeys.broker(config))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("horse");
    }

    private Config login(String url, String user) {
        return Devices.config(url, folder)
                .with(SecurityKeys.CA_FILE, file("ca.crt"))
                .with(SecurityKeys.USERNAME, user)
                .with(SecurityKeys.PASSWORD_FILE, file("right"));
    }

    private static Config certified(Config config, String certificate, String key) {
        return config.with(SecurityKeys.CERT_FILE, file(certificate)).with(SecurityKeys.KEY_FILE, file(key));
    }

    private static String tls() {
        return "cafile " + file("ca.crt") + "\ncertfile " + file("hub.crt") + "\nkeyfile " + file("hub.key") + "\n";
    }

    private static String file(String name) {
        return keys.resolve(name).toString();
    }
}
