package eegedge.mqtt;

import static eegedge.mqtt.Devices.awaitDelivered;
import static eegedge.mqtt.Devices.upTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.output.Event;
import eegedge.testing.Await;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import eegedge.testing.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a backlog reaches a real Mosquitto. */
class BacklogTest {
    private static final int SLOW_BYTES_PER_SECOND = 512_000 / 8;

    @TempDir
    Path folder;

    @Test
    void onASlowLinkNewsOvertakesOldFramesAndTheGoodbyeArrives() throws Exception {
        String old = spool(60);
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Wire slow = new Wire(broker.port(), SLOW_BYTES_PER_SECOND, bytes -> true)) {
            try (MqttOutput output = Devices.output(Devices.config(slow.url(), folder))) {
                Await.until("old frames flow", () -> hub.on("eeg/d/frames").size() > 50);
                Feed live = Feed.eightChannels(output, true);
                live.seconds(1);
                output.event(Event.episode(Flags.LEAD_OFF, "O1", 0, 250, false));
                Await.until(
                        "the news arrives",
                        () -> !hub.seqs("eeg/d/features", live.stream.id()).isEmpty()
                                && !hub.on("eeg/d/events").isEmpty());
                List<Listener.Heard> heard = hub.all();
                assertThat(heard.stream()
                                .takeWhile(one -> !one.topic().endsWith("events"))
                                .filter(one -> one.topic().endsWith("frames")))
                        .hasSizeLessThan(400);
                assertThat(hub.seqs("eeg/d/frames", live.stream.id())).isEmpty();
            }
            assertThat(hub.retained("eeg/d/status").get("state").asText()).isEqualTo("stopped");

            try (MqttOutput output = Devices.output(Devices.config(broker.url(), folder))) {
                awaitDelivered(output);
            }
            assertThat(hub.catchUp().seqs("eeg/d/frames", old)).isEqualTo(upTo(600));
            assertThat(hub.seqs("eeg/d/features", old)).isEqualTo(upTo(60));
            assertThat(hub.on("eeg/d/features")).as("none sent twice").hasSize(61);
        }
    }

    /** A loaded machine can only make it slower. */
    @Test
    void theCapSpacesEveryMessage() throws Exception {
        String stream = spool(5);
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            Config capped = Devices.config(broker.url(), folder).with(MqttKeys.MAX_MESSAGES_PER_S, 25);
            long startNanos = System.nanoTime();
            try (MqttOutput output = Devices.output(capped)) {
                awaitDelivered(output);
                assertThat(Duration.ofNanos(System.nanoTime() - startNanos))
                        .isGreaterThan(Duration.ofMillis(55 * 1000 / 25));
            }
            assertThat(hub.catchUp().seqs("eeg/d/frames", stream)).isEqualTo(upTo(50));
            assertThatThrownBy(() -> MqttOutput.check(capped.with(MqttKeys.FRAME_MS, 40)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("needs 27");
        }
    }

    @Test
    void theFramesOfAnEmptiedFileAreNamedToTheHub() throws Exception {
        String stream = spool(80);
        for (Path file : Devices.spoolFiles(folder)) {
            if (file.getFileName().toString().matches("frames-\\d+\\.v1\\.spool")) {
                Files.write(file, new byte[0]);
            }
        }
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                MqttOutput output = Devices.output(Devices.config(broker.url(), folder))) {
            new Feed(output, true, "Cz");
            awaitDelivered(output);
            List<Long> accounted = new ArrayList<>(hub.catchUp().seqs("eeg/d/frames", stream));
            assertThat(accounted).hasSizeBetween(1, 799);
            JsonNode named = hub.on("eeg/d/events").get(0);
            assertThat(named.get("cause").asText()).isEqualTo("spool_damaged");
            assertThat(named.get("of_stream").asText()).isEqualTo(stream);
            assertThat(named.get("from_sample").asLong()).isEqualTo(25L * accounted.size());
            LongStream.rangeClosed(
                            named.get("first_seq").asLong(),
                            named.get("last_seq").asLong())
                    .forEach(accounted::add);
            assertThat(accounted).isEqualTo(upTo(800));
        }
    }

    @Test
    void aRenamedDeviceNamesTheOldBacklogAndSendsNoneOfIt() throws Exception {
        spool(5);
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            Config renamed = Devices.config(broker.url(), folder).with(CommonKeys.DEVICE, "new");
            try (MqttOutput output = Devices.output(renamed)) {
                awaitDelivered(output);
                assertThat(Devices.health(output)).containsEntry("other_backlogs", List.of("d"));
            }
            assertThat(hub.catchUp().all()).noneMatch(heard -> heard.topic().endsWith("frames"));

            try (MqttOutput output = Devices.output(Devices.config(broker.url(), folder))) {
                awaitDelivered(output);
            }
            try (MqttOutput output = Devices.output(renamed)) {
                assertThat(Devices.health(output)).doesNotContainKey("other_backlogs");
            }
        }
    }

    /** Leaves a backlog, and returns its stream. */
    private String spool(int seconds) throws Exception {
        try (MqttOutput output = Devices.output(Devices.config("tcp://127.0.0.1:" + Peers.freePort(), folder))) {
            Feed feed = Feed.eightChannels(output, true);
            feed.seconds(seconds);
            return feed.stream.id();
        }
    }
}
