package eegedge.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.mqtt.client.Receiver;
import eegedge.mqtt.client.internal.Store;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import eegedge.testing.Wire;
import java.io.File;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionTest {
    /** Enough to show a leak. Set the variable for a longer run. */
    private static final int FAILURES = Integer.parseInt(System.getenv().getOrDefault("EEG_EDGE_TEST_FAILURES", "25"));

    private static final int TLS_HANDSHAKE_RECORD = 0x16;
    private static final int WEB_SOCKET_PING = 0x89;
    private static final int WEB_SOCKET_PONG = 0x8A;

    @TempDir
    static Path keys;

    @TempDir
    Path folder;

    @BeforeAll
    static void makeCertificates() throws Exception {
        Peers.program("openssl");
        String script = """
                make() { name=$1; shift; openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 \\
                    -subj /CN=$name -keyout $name.key -out $name.crt "$@"; }
                make ca -days 3650
                make hub -days 40 -CA ca.crt -CAkey ca.key -addext subjectAltName=DNS:localhost
                """;
        try (Child shell = new Child(new ProcessBuilder("sh", "-ec", script).directory(keys.toFile()))) {
            shell.succeed();
        }
    }

    @Test
    void failedConnectionsOfEveryKindLeaveNoThreadAndNoFile() throws Exception {
        try (Mosquitto closed = new Mosquitto(folder, tls() + "allow_anonymous false").start();
                Mosquitto choosy = new Mosquitto(folder, tls() + "require_certificate true").start();
                Wire hangsUp = new Wire(closed.port(), Long.MAX_VALUE, bytes -> false);
                Wire hangsUpAfterHello =
                        new Wire(closed.port(), Long.MAX_VALUE, bytes -> bytes[0] == TLS_HANDSHAKE_RECORD)) {
            Map<String, String> kinds = Map.of(
                    "tcp://127.0.0.1:" + Peers.freePort(),
                    "refused the connection",
                    hangsUp.url(),
                    "before the login",
                    "ws://127.0.0.1:" + hangsUp.port(),
                    "before the login",
                    "ssl://localhost:" + hangsUpAfterHello.port(),
                    "before the login",
                    "ssl://127.0.0.1:" + closed.port(),
                    "another host name",
                    "ssl://localhost:" + closed.port(),
                    "wants a user name",
                    "wss://localhost:" + closed.port(),
                    "before the login",
                    "ssl://localhost:" + choosy.port(),
                    "client certificate");
            kinds.forEach(this::assertFails);
            int threads = count("/proc/self/task");
            int files = count("/proc/self/fd");
            // Paho sleeps for up to 0.3 s at each login.
            ExecutorService together = Executors.newFixedThreadPool(12);
            try {
                Callable<Object> round = Executors.callable(() -> kinds.forEach(this::assertFails));
                for (Future<Object> done : together.invokeAll(Collections.nCopies(FAILURES, round))) {
                    done.get();
                }
            } finally {
                together.shutdown();
            }
            // The JVM starts a compiler thread or two as it sees fit.
            Await.until("the threads have ended", () -> count("/proc/self/task") <= threads + 2);
            Await.until("the files are closed", () -> count("/proc/self/fd") <= files + 2);
            System.out.printf(
                    "# %d failures of each of %d kinds: threads %d to %d, files %d to %d%n",
                    FAILURES, kinds.size(), threads, count("/proc/self/task"), files, count("/proc/self/fd"));
        }
    }

    /** Mosquitto sends one after five minutes, and hangs up unless it is answered. */
    @Test
    void aWebSocketPingIsAnsweredAndKeptOutOfTheMqttStream() throws Exception {
        int port = Peers.freePort();
        AtomicBoolean answered = new AtomicBoolean();
        String settings =
                "allow_anonymous true\nlistener " + port + " 127.0.0.1\nprotocol websockets\nsocket_domain ipv4";
        try (Mosquitto broker = new Mosquitto(folder, settings).start();
                Wire wire = new Wire(onceListening(port), Long.MAX_VALUE, bytes -> {
                    answered.compareAndSet(false, bytes[0] == (byte) WEB_SOCKET_PONG);
                    return true;
                });
                MqttOutput output = Devices.output(Devices.config("ws://127.0.0.1:" + wire.port(), folder))) {
            Devices.awaitDelivered(output);
            wire.inject(new byte[] {(byte) WEB_SOCKET_PING, 2, 'h', 'i'});
            Await.until("the pong comes", answered::get);
            output.health(Map.of());
            Devices.awaitDelivered(output);
            assertThat(Devices.health(output)).containsEntry("broker_reconnects", 0L);
        }
    }

    @Test
    void healthWarnsFrom30DaysBeforeTheBrokersCertificateRunsOut() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder, tls() + "allow_anonymous true").start();
                MqttOutput output = Devices.output(trusting("ssl://localhost:" + broker.port()))) {
            Devices.awaitDelivered(output);
            assertThat(healthIn(9, output))
                    .containsEntry("certificate_days_left", 30L)
                    .doesNotContainKey("certificate_problem");
            assertThat(healthIn(11, output).get("certificate_problem"))
                    .asString()
                    .startsWith("the broker's certificate expires on 2");
        }
    }

    @Test
    void whatAStoreFailsToCommitComesAgainAndWhatItCommitsDoesNot() throws Exception {
        List<String> committed = new CopyOnWriteArrayList<>();
        List<String> problems = new CopyOnWriteArrayList<>();
        AtomicBoolean away = new AtomicBoolean(true);
        Store store = new Store() {
            private final List<String> open = new ArrayList<>();

            @Override
            public void received(String topic, byte[] payload, boolean retained) {
                open.add(new String(payload, UTF_8));
            }

            @Override
            public void commit() {
                List<String> batch = List.copyOf(open);
                open.clear();
                if (away.get()) {
                    throw new DeviceException("the database is away");
                }
                committed.addAll(batch);
            }
        };
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener device = new Listener(broker.port())) {
            for (String payload : List.of("1", "2")) {
                try (Subscriber hub =
                        new Subscriber(Devices.config(broker.url(), folder), List.of("t"), "s", store, problems::add)) {
                    hub.start();
                    device.publish("t", payload, false);
                    Await.until("the trouble is told", () -> problems.contains("the database is away"));
                    away.set(false);
                    Await.until("it is committed", () -> committed.contains(payload));
                }
            }
        }
        assertThat(committed).containsExactly("1", "2");
    }

    @Test
    void aHugeMessageIsCutShortAndTheNextOneIsWhole() throws Exception {
        List<Integer> sizes = new CopyOnWriteArrayList<>();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener device = new Listener(broker.port());
                Subscriber hub = new Subscriber(
                        Devices.config(broker.url(), folder),
                        List.of("t"),
                        null,
                        (topic, payload, retained) -> sizes.add(payload.length),
                        problem -> {})) {
            hub.start();
            device.publish("t", "x".repeat(3_000_000), false);
            device.publish("t", "small", false);
            Await.until("both have come", () -> sizes.size() == 2);
        }
        assertThat(sizes.get(0)).isBetween(2_000_000, 2 << 20);
        assertThat(sizes.get(1)).isEqualTo(5);
    }

    @Test
    void anAnswerDoesNotOvertakeTheMessagesAheadOfIt() throws Exception {
        Set<String> topics = ConcurrentHashMap.newKeySet();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener device = new Listener(broker.port())) {
            for (int i = 0; i < 15; i++) {
                device.publish("t/" + i, "x".repeat(500_000), true);
            }
            Receiver slow = (topic, payload, retained) -> {
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
                topics.add(topic);
            };
            try (Subscriber hub =
                    new Subscriber(Devices.config(broker.url(), folder), List.of("t/#"), null, slow, problem -> {})) {
                hub.start();
                hub.awaitRetained();
                assertThat(topics).hasSize(15);
            }
        }
    }

    /** Mosquitto opens its WebSocket port some time after its first. */
    private static int onceListening(int port) throws Exception {
        Await.until("the port is open", () -> {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return socket.isConnected();
            } catch (ConnectException notYet) {
                return false;
            }
        });
        return port;
    }

    private void assertFails(String url, String words) {
        assertThatThrownBy(() -> BrokerProbe.check(trusting(url)))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(words);
    }

    private Config trusting(String url) {
        return Devices.config(url, folder).with(SecurityKeys.CA_FILE, keys + "/ca.crt");
    }

    private static Map<String, Object> healthIn(int days, MqttOutput output) {
        Map<String, Object> fields = new HashMap<>();
        fields.put("t", Instant.now().plus(Duration.ofDays(days)).toEpochMilli());
        output.reportHealth(fields);
        return fields;
    }

    private static int count(String directory) {
        return new File(directory).list().length;
    }

    private static String tls() {
        return "cafile %s/ca.crt\ncertfile %<s/hub.crt\nkeyfile %<s/hub.key\n".formatted(keys);
    }
}
