package eegedge.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Takes a simulated device through two wears, each command and each route of its page. */
final class DeviceTour {
    static final String POLL = "GET /live";
    private static final String TOPICS = "eeg/released/";

    interface Program {
        Child start(Object... arguments) throws IOException;
    }

    final List<Answer> answers = new ArrayList<>();
    final List<Listener.Heard> messages;

    private final Listener listener;
    private final int port = Peers.freePort();

    DeviceTour(Program program, Mosquitto broker, Path state, String frames) throws Exception {
        List<String> arguments = arguments(
                state,
                broker.url(),
                "speed=10",
                "features.asymmetry_pair=O1,O2",
                "sim.off_on_s=[40,55]",
                // So that the latest window always has a reason.
                "sim.faults=lead_off ch=3",
                "rest.wait_s=5",
                "rest.eyes_open_s=15",
                "rest.eyes_closed_s=15",
                "mqtt.frames=" + frames,
                "mqtt.features=worn",
                "mqtt.commands=true",
                "home_assistant.enabled=true",
                "web.enabled=true",
                "web.port=" + port);
        listener = new Listener(broker.port());
        try (listener;
                Child device = program.start(arguments.toArray())) {
            Await.until("the second wear starts", () -> {
                assertThat(device.process().isAlive()).as(device.err()).isTrue();
                return events("kind", "wear_start") == 2;
            });
            command("marker\",\"text\":\"tea, with milk");
            command("rest");
            Await.until("the rest is summarised", () -> events("cause", "rest") > 0);
            // The rate and the load need a stretch of real time, and the others come and go with the windows.
            Await.until("the metrics are all there at once", () -> {
                Answer answer = Answer.of("http://127.0.0.1:" + port + "/", "GET /metrics");
                return Stream.of("measured_rate", "processing_load", "channel_reason", "alpha_power", "alpha_asymmetry")
                                .allMatch(new String(answer.body(), UTF_8)::contains)
                        && answers.add(answer);
            });
            ask("GET /", POLL, "GET /healthz", "GET /rest", "POST /healthz", "GET /nothing-here");
            ask("POST /rest", "POST /rest/cancel");
            for (String name : List.of("cancel_rest", "impedance", "stop", "start", "nonsense")) {
                command(name);
            }
            device.signal("TERM");
            device.succeed();
            messages = listener.catchUp().all();
        }
    }

    /** Of a run of two channels, which keeps the files small. */
    static List<String> arguments(Path state, String broker, String... settings) {
        List<String> arguments = new ArrayList<>(Child.words(
                "run", "--source", "sim", "--device", "released", "--state-dir", state, "--broker", broker));
        arguments.addAll(List.of("--set", "ads1299.inputs=[1,2]", "--set", "channel_names=O1,O2"));
        for (String setting : settings) {
            arguments.addAll(List.of("--set", setting));
        }
        return arguments;
    }

    private long events(String field, String value) throws IOException {
        return listener.on(TOPICS + "events").stream()
                .filter(event -> event.path(field).asText().equals(value))
                .count();
    }

    private void command(String text) throws Exception {
        int before = listener.on(TOPICS + "reply").size();
        listener.publish(TOPICS + "cmd", "{\"id\":\"a" + before + "\",\"command\":\"" + text + "\"}", false);
        Await.until("a reply to " + text, () -> listener.on(TOPICS + "reply").size() > before);
    }

    private void ask(String... requests) throws Exception {
        for (String request : requests) {
            answers.add(Answer.of("http://127.0.0.1:" + port + "/", request));
        }
    }
}
