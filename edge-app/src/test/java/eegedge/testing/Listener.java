package eegedge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Mosquitto's own subscriber, with a persistent session, keeping all that is published from now on. */
public final class Listener implements AutoCloseable {
    public record Heard(String topic, JsonNode body) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String BARRIER = "barrier";

    private final List<String> login;
    private final Child subscriber;
    private final List<Heard> heard = new ArrayList<>();
    private int charactersRead;

    public Listener(int port) throws Exception {
        login = Child.words("-h", "127.0.0.1", "-p", port, "-q", 1);
        String id = UUID.randomUUID().toString();
        try (Child registration = client("mosquitto_sub", "-c", "-i", id, "-t", "#", "-E")) {
            registration.succeed();
        }
        subscriber = client("mosquitto_sub", "-c", "-i", id, "-t", "#", "-v");
    }

    public void publish(String topic, String payload, boolean retained) throws Exception {
        Path file = Files.writeString(Files.createTempFile("payload", ".json"), payload, UTF_8);
        try (Child publisher = retained
                ? client("mosquitto_pub", "-t", topic, "-f", file, "-r")
                : client("mosquitto_pub", "-t", topic, "-f", file)) {
            publisher.succeed();
        } finally {
            Files.delete(file);
        }
    }

    /** What the broker holds retained on a topic. */
    public JsonNode retained(String topic) throws Exception {
        try (Child reader = client("mosquitto_sub", "-t", topic, "-C", 1)) {
            return JSON.readTree(reader.succeed());
        }
    }

    /** Waits until all that the broker has accepted has come through. */
    public Listener catchUp() throws Exception {
        String topic = BARRIER + "/" + UUID.randomUUID();
        publish(topic, "{}", false);
        Await.until("the subscriber has caught up", () -> !on(topic).isEmpty());
        return this;
    }

    /** In order of arrival, without the commands and barriers that tests send. */
    public List<Heard> all() throws IOException {
        read();
        return heard.stream().filter(one -> !one.topic().startsWith(BARRIER)).toList();
    }

    public List<JsonNode> on(String topic) throws IOException {
        read();
        return heard.stream()
                .filter(one -> one.topic().equals(topic))
                .map(Heard::body)
                .toList();
    }

    /** The seq numbers of a stream in order of first arrival. */
    public List<Long> seqs(String topic, String stream) throws IOException {
        return on(topic).stream()
                .filter(body -> body.path("stream").asText().equals(stream))
                .map(body -> body.path("seq").asLong())
                .distinct()
                .toList();
    }

    @Override
    public void close() throws IOException {
        subscriber.close();
    }

    private void read() throws IOException {
        String text = subscriber.out();
        int end = text.lastIndexOf('\n') + 1;
        for (String line : text.substring(charactersRead, end).lines().toList()) {
            String[] parts = line.split(" ", 2);
            if (!parts[0].endsWith("/cmd")) {
                heard.add(new Heard(parts[0], JSON.readTree(parts[1].equals("(null)") ? "null" : parts[1])));
            }
        }
        charactersRead = end;
    }

    private Child client(String program, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Peers.program(program).toString()));
        command.addAll(login);
        command.addAll(Child.words(arguments));
        return new Child(new ProcessBuilder(command));
    }
}
