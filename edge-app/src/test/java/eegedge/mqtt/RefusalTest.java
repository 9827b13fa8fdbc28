package eegedge.mqtt;

import static eegedge.mqtt.Devices.awaitDelivered;
import static eegedge.mqtt.Devices.upTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.testing.Await;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether the broker accepts messages, and the versions of MQTT that can and cannot say. */
class RefusalTest {
    /** For the listener, which has no user name. */
    private static final String ANONYMOUS = "topic readwrite #\n";

    @TempDir
    Path folder;

    /** With an unlimited queue, Debian's Mosquitto also hangs up after each refusal. */
    @ParameterizedTest
    @ValueSource(ints = {1_000_000, 0})
    void aDeviceNamedOtherThanItsLoginKeepsEverythingAndSaysWhy(int queueLimit) throws Exception {
        try (Mosquitto broker = brokerWith(Files.readString(Path.of("config/hub/acl")), queueLimit);
                Listener hub = new Listener(broker.port())) {
            Config wrong = login(broker, "bedroom");
            assertThatThrownBy(() -> BrokerProbe.examine(wrong, Instant.now()))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContainingAll("eeg/d/", "not authorized", "equal to its login (bedroom)");
            Feed feed;
            try (MqttOutput output = Devices.output(wrong)) {
                feed = Feed.eightChannels(output, true);
                feed.seconds(20);
                Await.until("it says that it is refused", () -> {
                    Map<String, Object> health = Devices.health(output);
                    return health.get("broker_connected").equals(false)
                            && health.get("broker_problem").toString().contains("refuses messages");
                });
            }
            assertThat(hub.catchUp().all()).isEmpty();

            assertThat(BrokerProbe.examine(login(broker, "d"), Instant.now()).accepted())
                    .isTrue();
            try (MqttOutput output = Devices.output(login(broker, "d"))) {
                awaitDelivered(output);
            }
            assertThat(hub.catchUp().seqs("eeg/d/frames", feed.stream.id())).isEqualTo(upTo(200));
            assertThat(hub.seqs("eeg/d/features", feed.stream.id())).isEqualTo(upTo(20));
            assertThat(hub.on("eeg/d/events")).isEmpty();
        }
    }

    @Test
    void oneRefusedTopicHoldsUpNoOtherAndFollowsInOrderOnceItIsAllowed() throws Exception {
        String allowed = "user d\ntopic write eeg/d/features\ntopic write eeg/d/meta\ntopic write eeg/d/events\n";
        try (Mosquitto broker = brokerWith(allowed, 1_000_000);
                Listener hub = new Listener(broker.port());
                MqttOutput output = Devices.output(login(broker, "d"))) {
            assertThat(BrokerProbe.examine(login(broker, "d"), Instant.now()).accepted())
                    .as("without leave to reply")
                    .isTrue();
            Feed feed = Feed.eightChannels(output, true);
            feed.seconds(10);
            Await.until("frames are refused", () -> output.status().problem().contains("eeg/d/frames"));
            feed.seconds(90);
            output.health(Map.of());
            Await.until("features arrive", () -> hub.on("eeg/d/features").size() == 100);
            assertThat(hub.on("eeg/d/frames")).isEmpty();

            Files.writeString(folder.resolve("acl"), ANONYMOUS + allowed + "topic write eeg/d/frames\n");
            broker.process().signal("HUP");
            awaitDelivered(output);
            assertThat(hub.catchUp().seqs("eeg/d/frames", feed.stream.id())).isEqualTo(upTo(1000));
            assertThat(Devices.health(output))
                    .containsEntry("broker_connected", true)
                    .containsEntry("broker_reconnects", 0L);
        }
    }

    @Test
    void inTheOlderVersionAnEchoShowsTheWrongNameAndAWriteOnlyAclStillWorks() throws Exception {
        try (Mosquitto broker = brokerWith(Files.readString(Path.of("config/hub/acl")), 1_000_000);
                Listener hub = new Listener(broker.port());
                MqttOutput output = Devices.output(login(broker, "bedroom").with(MqttKeys.TRY_V5, false))) {
            Feed feed = Feed.eightChannels(output, true);
            feed.seconds(5);
            Await.until("it says why", () -> output.status().problem().contains("equal to its login (bedroom)"));
            assertThat(output.status().connected()).isFalse();

            Files.writeString(folder.resolve("acl"), ANONYMOUS + "user bedroom\ntopic write eeg/d/#\n");
            broker.process().signal("HUP");
            awaitDelivered(output);
            assertThat(hub.catchUp().seqs("eeg/d/frames", feed.stream.id())).isEqualTo(upTo(50));
        }
    }

    @Test
    void aBrokerThatTurnsVersion5DownIsSpokenToInTheOlderOne() {
        try (EmbeddedBroker old = EmbeddedBroker.start(0);
                MqttOutput output = Devices.output(Devices.config(old.url(), folder))) {
            Feed.eightChannels(output, true).seconds(1);
            awaitDelivered(output);
            assertThat(Devices.health(output)).containsEntry("broker_tells_refusals", false);
        }
    }

    @Test
    void aBrokerThatAlwaysHangsUpOnVersion5IsOlderButOneThatDidOnceIsNot() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder)) {
            for (int hangUps : new int[] {1, Integer.MAX_VALUE}) {
                AtomicInteger left = new AtomicInteger(hangUps);
                try (Wire wire = new Wire(
                                broker.port(),
                                Long.MAX_VALUE,
                                bytes -> !isVersion5Login(bytes) || left.getAndDecrement() <= 0);
                        MqttOutput output = Devices.output(Devices.config(wire.url(), folder))) {
                    Feed.eightChannels(output, true).seconds(1);
                    awaitDelivered(output);
                    assertThat(left).hasValueLessThan(hangUps);
                    assertThat(Devices.health(output)).containsEntry("broker_tells_refusals", hangUps == 1);
                }
            }
        }
    }

    @Test
    void aRefusalOfVersion5InTheOlderFormatIsUnderstoodAtOnce() throws Exception {
        byte[] unacceptableVersion = {0x20, 2, 0, 1};
        AtomicInteger logins = new AtomicInteger();
        AtomicReference<Wire> path = new AtomicReference<>();
        try (Mosquitto broker = Mosquitto.open(folder);
                Wire wire = new Wire(broker.port(), Long.MAX_VALUE, bytes -> {
                    if (isVersion5Login(bytes)) {
                        logins.incrementAndGet();
                        assertThatNoException()
                                .isThrownBy(
                                        () -> Objects.requireNonNull(path.get()).inject(unacceptableVersion));
                    }
                    return !isVersion5Login(bytes);
                })) {
            path.set(wire);
            BrokerProbe.check(Devices.config(wire.url(), folder));
            assertThat(logins).hasValue(1);
        }
    }

    @Test
    void aBrokerWithoutQos1ConfirmsNothingAndSoAcceptsNothing() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder, "allow_anonymous true\nmax_qos 0").start()) {
            assertThatThrownBy(() -> BrokerProbe.examine(Devices.config(broker.url(), folder), Instant.now()))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("QoS 1 is not supported");
        }
    }

    /** A short CONNECT: its type, one byte of length, the name MQTT after its length, and the version. */
    private static boolean isVersion5Login(byte[] bytes) {
        return bytes.length > 8 && bytes[0] == 0x10 && bytes[4] == 'M' && bytes[8] == 5;
    }

    private Mosquitto brokerWith(String acl, int queueLimit) throws Exception {
        Path file = Files.writeString(folder.resolve("acl"), ANONYMOUS + acl);
        return new Mosquitto(folder, "allow_anonymous true\nmax_queued_messages " + queueLimit + "\nacl_file " + file)
                .start();
    }

    private Config login(Mosquitto broker, String user) {
        return Devices.config(broker.url(), folder).with(SecurityKeys.USERNAME, user);
    }
}
