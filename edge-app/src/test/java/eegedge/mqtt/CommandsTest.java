package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.Config;
import eegedge.testing.Await;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    private static final String STOP = "{\"command\":\"stop\"}";

    @TempDir
    Path folder;

    private final FakeControls controls = new FakeControls();

    @Test
    void soundCommandsAreObeyedAndEveryOneIsAnswered() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            hub.publish("eeg/d/cmd", "{\"command\":\"stop\",\"id\":\"stale\"}", true);
            Config config = Devices.config(broker.url(), folder).with(MqttKeys.COMMANDS, true);
            try (MqttOutput output = new MqttOutput(config, controls)) {
                Await.until(
                        "the retained command is answered",
                        () -> !hub.on("eeg/d/reply").isEmpty());
                assertThat(hub.on("eeg/d/reply").get(0).toString()).contains("\"stale\"", "false", "retained");

                assertThat(ask(hub, "{\"v\":1,\"id\":7,\"command\":\"stop\",\"later\":[{}]}", false)
                                .toString())
                        .isEqualTo("{\"v\":1,\"id\":7,\"command\":\"stop\",\"ok\":true}");
                assertThat(refusal(hub, "{\"command\":\"start\"}", false)).isEqualTo("the chip does not answer");
                ask(hub, "{\"command\":\"marker\",\"text\":\"\\\"eyes\\\" +/# ø\"}", false);
                assertThat(ask(hub, "{\"command\":\"impedance\"}", false)
                                .at("/impedance_ohms/O1")
                                .asInt())
                        .isEqualTo(5100);

                assertThat(refusal(hub, STOP, true)).contains("retained");
                assertThat(refusal(hub, STOP + " ".repeat(5000), false)).contains("too large");
                assertThat(refusal(hub, STOP + " ".repeat(300_000), false)).contains("too large");
                for (String bad : List.of("stop", "[]", STOP + STOP, "{\"command\":\"stop\"", "{\"a\":1,\"a\":2}")) {
                    assertThat(refusal(hub, bad, false)).contains("malformed");
                }
                assertThat(refusal(hub, "{\"command\":\"reboot\"}", false)).contains("one of");
                assertThat(refusal(hub, "{\"command\":\"marker\",\"text\":5}", false))
                        .contains("text");
                assertThat(refusal(hub, "{\"v\":2,\"command\":\"stop\"}", false))
                        .contains("\"v\"");

                assertThat(controls.asked).containsExactly("stop", "start", "marker \"eyes\" +/# ø", "impedance");
                assertThat(hub.catchUp().on("eeg/d/reply")).hasSize(16);
                assertThat(Devices.health(output)).containsEntry("broker_reconnects", 0L);
            }
        }
    }

    @Test
    void theEmbeddedBrokerServesMosquittosClientsAndRetainedCommandsAreRefusedThereToo() throws Exception {
        try (EmbeddedBroker broker = EmbeddedBroker.start(0);
                Listener hub = new Listener(URI.create(broker.url()).getPort())) {
            hub.publish("eeg/d/cmd", STOP, true);
            Config config = broker.applyTo(Devices.config("", folder)).with(MqttKeys.COMMANDS, true);
            try (MqttOutput output = new MqttOutput(config, controls)) {
                Await.until(
                        "the retained command is answered",
                        () -> !hub.on("eeg/d/reply").isEmpty());
                assertThat(refusal(hub, "{\"command\":\"impedance\"}", true)).contains("retained");
                ask(hub, "{\"command\":\"marker\",\"text\":\"tea\"}", false);
                assertThat(controls.asked).containsExactly("marker tea");
                assertThat(hub.catchUp().on("eeg/d/reply")).hasSize(3);
            }
        }
    }

    @Test
    void commandsAndDiscoveryAreOffByDefault() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            hub.publish("eeg/d/cmd", STOP, true);
            try (MqttOutput output = new MqttOutput(Devices.config(broker.url(), folder), controls)) {
                Devices.awaitDelivered(output);
                hub.publish("eeg/d/cmd", "{\"command\":\"start\"}", false);
                new Feed(output, true, "O1").seconds(1);
                Devices.awaitDelivered(output);
            }
            assertThat(controls.asked).isEmpty();
            assertThat(hub.catchUp().all().stream().map(Listener.Heard::topic))
                    .containsOnly("eeg/d/status", "eeg/d/meta", "eeg/d/frames", "eeg/d/features");
        }
    }

    private static String refusal(Listener hub, String command, boolean retained) throws Exception {
        JsonNode reply = ask(hub, command, retained);
        assertThat(reply.get("ok").asBoolean()).as(reply.toString()).isFalse();
        return reply.get("error").asText();
    }

    private static JsonNode ask(Listener hub, String command, boolean retained) throws Exception {
        int before = hub.on("eeg/d/reply").size();
        hub.publish("eeg/d/cmd", command, retained);
        Await.until("the reply comes", () -> hub.on("eeg/d/reply").size() > before);
        return hub.on("eeg/d/reply").get(before);
    }
}
