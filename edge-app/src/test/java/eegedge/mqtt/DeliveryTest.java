package eegedge.mqtt;

import static eegedge.mqtt.Devices.awaitDelivered;
import static eegedge.mqtt.Devices.awaitSpooling;
import static eegedge.mqtt.Devices.upTo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.Config;
import eegedge.output.Event;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outages of a real Mosquitto, seen by its own subscriber. */
class DeliveryTest {
    @TempDir
    Path folder;

    private Mosquitto broker;
    private Listener listener;
    private Config config;

    @BeforeEach
    void startBroker() throws Exception {
        broker = Mosquitto.open(folder);
        listener = new Listener(broker.port());
        config = Devices.config(broker.url(), folder.resolve("state"));
    }

    @AfterEach
    void stopBroker() throws Exception {
        try (Mosquitto closedBroker = broker;
                Listener closedListener = listener) {
            // Either is null if Mosquitto is not installed.
        }
    }

    @Test
    void nothingIsLostWithTheBrokerAbsentAtStartThenRestartedThenFrozen() throws Exception {
        broker.stop();
        try (MqttOutput output = Devices.output(config.with(MqttKeys.KEEPALIVE_S, 2))) {
            Feed feed = Feed.eightChannels(output, true);
            feed.seconds(10);
            awaitSpooling(output);
            assertThat(output.awaitDelivered(Duration.ofMillis(50))).isFalse();
            broker.start();
            awaitDelivered(output);

            feed.seconds(10);
            broker.stop();
            feed.seconds(10);
            broker.start();
            awaitDelivered(output);

            broker.process().signal("STOP");
            feed.seconds(10);
            awaitSpooling(output);
            Await.until(
                    "the silence is noticed", () -> output.status().problem().contains("does not answer"));
            feed.seconds(10);
            broker.process().signal("CONT");
            awaitDelivered(output);

            listener.catchUp();
            assertThat(listener.seqs("eeg/d/frames", feed.stream.id())).isEqualTo(upTo(500));
            assertThat(listener.seqs("eeg/d/features", feed.stream.id())).isEqualTo(upTo(50));
            assertThat(Devices.spoolFiles(folder)).isEmpty();
            assertThat(output.status().waitingMessages()).isZero();
        }
        assertThat(listener.retained("eeg/d/status").get("state").asText()).isEqualTo("stopped");
    }

    @Test
    void tenMinutesCutOffArriveInOrderBehindStatusAndHealth() throws Exception {
        int port = Peers.freePort();
        try (MqttOutput output = Devices.output(config.with(MqttKeys.BROKER, "tcp://127.0.0.1:" + port))) {
            Feed feed = Feed.eightChannels(output, false);
            try (Child wire = wire(port)) {
                feed.seconds(1);
                awaitDelivered(output);
            }
            Await.until(
                    "the last will is published",
                    () -> listener.on("eeg/d/status").size() == 2);
            assertThat(listener.retained("eeg/d/status").get("state").asText()).isEqualTo("offline");
            feed.seconds(600);
            output.health(Map.of());
            Await.until("the backlog is counted", () -> output.status().waitingSeconds() == 600);
            try (Child wire = wire(port)) {
                awaitDelivered(output);
                assertThat(listener.retained("eeg/d/status").get("state").asText())
                        .isEqualTo("online");
            }
            listener.catchUp();
            assertThat(listener.seqs("eeg/d/frames", feed.stream.id())).isEqualTo(upTo(6010));
            List<String> topics =
                    listener.all().stream().map(Listener.Heard::topic).toList();
            assertThat(topics.indexOf("eeg/d/health")).isBetween(0, 20);
        }
    }

    @Test
    void closingLosesNothingAndTheNextRunDeliversItFirst() throws Exception {
        Feed before;
        try (MqttOutput output = Devices.output(config)) {
            awaitDelivered(output);
            broker.process().signal("STOP");
            before = new Feed(output, true, "old");
            before.seconds(20);
            output.event(Event.marker(3, "kept"));
        }
        broker.process().signal("CONT");
        try (MqttOutput output = Devices.output(config)) {
            Feed after = new Feed(output, true, "new");
            after.seconds(2);
            awaitDelivered(output);
            listener.catchUp();
            assertThat(listener.seqs("eeg/d/frames", before.stream.id())).isEqualTo(upTo(200));
            assertThat(listener.on("eeg/d/frames").stream()
                            .map(frame -> frame.get("stream").asText()))
                    .endsWith(after.stream.id());
            assertThat(listener.on("eeg/d/events").get(0).get("text").asText()).isEqualTo("kept");
            assertThat(listener.on("eeg/d/meta"))
                    .anyMatch(meta -> meta.at("/channels/0").asText().equals("old"));
            assertThat(listener.retained("eeg/d/meta").at("/channels/0").asText())
                    .isEqualTo("new");
        }
    }

    @Test
    void atTheCapEveryFrameIsEitherDeliveredOrNamedAndAllFeaturesArrive() throws Exception {
        broker.stop();
        try (MqttOutput output = Devices.output(config.with(MqttKeys.SPOOL_MAX_MB, 0.5))) {
            Feed feed = Feed.eightChannels(output, false);
            feed.seconds(100);
            broker.start();
            awaitDelivered(output);
            listener.catchUp();
            List<Long> accounted = new ArrayList<>();
            for (JsonNode event : listener.on("eeg/d/events")) {
                assertThat(event.get("topic").asText()).isEqualTo("frames");
                LongStream.rangeClosed(
                                event.get("first_seq").asLong(),
                                event.get("last_seq").asLong())
                        .forEach(accounted::add);
            }
            assertThat(accounted).hasSizeGreaterThan(500);
            assertThat(Devices.health(output)).containsEntry("dropped_frames", (long) accounted.size());
            accounted.addAll(listener.seqs("eeg/d/frames", feed.stream.id()));
            assertThat(accounted).isEqualTo(upTo(1000));
            assertThat(listener.seqs("eeg/d/features", feed.stream.id())).isEqualTo(upTo(100));
        }
    }

    /** A network path that can be cut while the broker stays up. */
    private Child wire(int port) throws Exception {
        return Child.start(
                Peers.program("socat"),
                "TCP4-LISTEN:" + port + ",bind=127.0.0.1,reuseaddr,nodelay",
                "TCP4:127.0.0.1:" + broker.port() + ",nodelay");
    }
}
