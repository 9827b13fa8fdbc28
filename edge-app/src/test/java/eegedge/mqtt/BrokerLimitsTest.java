package eegedge.mqtt;

import static eegedge.mqtt.Devices.awaitDelivered;
import static eegedge.mqtt.Devices.upTo;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.Config;
import eegedge.testing.Await;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mosquittos with unusual settings. */
class BrokerLimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"max_inflight_messages 40000", "retain_available false"})
    void everythingArrives(String setting) throws Exception {
        try (Mosquitto broker = brokerWith(setting);
                Listener hub = new Listener(broker.port());
                MqttOutput output = Devices.output(config(broker.url(), true))) {
            Feed feed = Feed.eightChannels(output, true);
            feed.seconds(3);
            awaitDelivered(output);

            assertThat(hub.catchUp().seqs("eeg/d/frames", feed.stream.id())).isEqualTo(upTo(30));
            assertThat(hub.on("eeg/d/status")).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"max_packet_size 6000, true", "max_packet_size 6000, false", "message_size_limit 6000, true"})
    void framesOverTheSizeLimitAreNamedAndLaterOnesFlow(String setting, boolean version5) throws Exception {
        Feed large;
        try (MqttOutput output = Devices.output(
                config("tcp://127.0.0.1:" + Peers.freePort(), version5).with(MqttKeys.FRAME_MS, 1000))) {
            large = Feed.eightChannels(output, true);
            large.seconds(4);
        }
        try (Mosquitto broker = brokerWith(setting);
                Listener hub = new Listener(broker.port());
                MqttOutput output = Devices.output(config(broker.url(), version5))) {
            Feed small = Feed.eightChannels(output, true);
            small.seconds(3);
            awaitDelivered(output);

            assertThat(hub.catchUp().seqs("eeg/d/frames", small.stream.id())).isEqualTo(upTo(30));
            assertThat(hub.seqs("eeg/d/features", large.stream.id())).isEqualTo(upTo(4));
            Await.until(
                    "the frames are named",
                    () -> hub.on("eeg/d/events").stream()
                            .filter(event -> event.path("cause").asText().equals("too_large"))
                            .flatMapToLong(BrokerLimitsTest::namedSeqs)
                            .boxed()
                            .distinct()
                            .sorted()
                            .toList()
                            .equals(upTo(4)));
        }
    }

    @Test
    void inTheOlderVersionABrokerThatRetainsNothingJustHangsUpAndTheAdviceNamesThat() throws Exception {
        try (Mosquitto broker = brokerWith("retain_available false");
                MqttOutput output = Devices.output(config(broker.url(), false))) {
            Await.until("it says so", () -> output.status().problem().contains("without retained messages"));
        }
    }

    @Test
    void aHungBrokerIsSeenLongBeforeTheKeepAliveEnds() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder);
                MqttOutput output = Devices.output(config(broker.url(), true).with(MqttKeys.KEEPALIVE_S, 600))) {
            Feed feed = Feed.eightChannels(output, true);
            feed.seconds(1);
            awaitDelivered(output);

            broker.process().signal("STOP");
            feed.seconds(1);
            Await.until("it says so", () -> !output.status().connected());
            broker.process().signal("CONT");
            Await.until("it is well again", () -> output.status().connected());
        }
    }

    private static LongStream namedSeqs(JsonNode dropped) {
        return LongStream.rangeClosed(
                dropped.path("first_seq").asLong(), dropped.path("last_seq").asLong());
    }

    private Config config(String url, boolean version5) {
        return Devices.config(url, folder).with(MqttKeys.TRY_V5, version5);
    }

    private Mosquitto brokerWith(String setting) throws Exception {
        return new Mosquitto(folder, "allow_anonymous true\n" + setting).start();
    }
}
