package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.Config;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.StoreSession;
import eegedge.mqtt.MqttKeys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import eegedge.web.WebKeys;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A broker and a store, and hubs on them in this process. */
public final class HubRig implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final Mosquitto broker;
    final String store;
    public Config config;
    public Hub hub;

    private final Path folder;

    public HubRig(Path folder, String store) throws Exception {
        this(folder, store, "");
    }

    HubRig(Path folder, String store, String brokerSettings) throws Exception {
        this.folder = folder;
        this.store = store;
        broker = new Mosquitto(folder, "allow_anonymous true\n" + brokerSettings).start();
        config = Config.DEFAULTS
                .with(HubKeys.STORE, store)
                .with(MqttKeys.BROKER, broker.url())
                .with(WebKeys.PORT, 0);
    }

    /** Closes the one before it. */
    public void start() throws Exception {
        stop();
        hub = another();
    }

    Hub another() throws Exception {
        Hub another = new Hub(config);
        Await.until(
                "the hub receives",
                () -> !another.awaitEnd(Duration.ZERO) && another.problem().isEmpty());
        return another;
    }

    void stop() {
        if (hub != null) {
            hub.close();
        }
    }

    StoreSession open() {
        return new Database(config).open();
    }

    /** A subcommand of hub, on this store. */
    EegEdge.Result attempt(Object... words) {
        return EegEdge.run(Stream.of(Stream.of("hub"), Stream.of(words), Stream.of("--store", store))
                .flatMap(part -> part)
                .toArray());
    }

    String command(Object... words) {
        EegEdge.Result result = attempt(words);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.out();
    }

    /** Returns the password. */
    String addLogin(String name, String role) {
        return command("user", "add", name, "--role", role).replaceFirst("(?s).*Password: (\\w+).*", "$1");
    }

    static String basic(String name, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8));
    }

    /** The form is already encoded. */
    HttpResponse<String> post(String path, String form, String... headers) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(hub.url() + path))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .headers(headers)
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** In one batch that arrives at the given time. */
    void loadAt(long arrivalMillis, List<Sent.Message> messages) {
        Hub.load(
                config,
                () -> arrivalMillis,
                intake -> messages.forEach(message ->
                        intake.received(message.topic(), message.payload().getBytes(UTF_8), false)));
    }

    /** Straight into the store, each in a batch of its own. */
    void load(Sent.Message... messages) {
        Hub.load(
                config,
                System::currentTimeMillis,
                intake -> Stream.of(messages).forEach(message -> {
                    intake.received(message.topic(), message.payload().getBytes(UTF_8), false);
                    intake.commit();
                }));
    }

    /** They share the first one's topic. */
    void publish(List<Sent.Message> messages, String... options) throws Exception {
        Path lines = Files.write(
                folder.resolve("lines"),
                messages.stream().map(Sent.Message::payload).toList());
        List<String> command = new ArrayList<>(Child.words(
                Peers.program("mosquitto_pub"),
                "-h",
                "127.0.0.1",
                "-p",
                broker.port(),
                "-q",
                1,
                "-t",
                messages.get(0).topic(),
                messages.size() > 1 ? "-l" : "-s"));
        command.addAll(List.of(options));
        try (Child publisher = new Child(new ProcessBuilder(command).redirectInput(lines.toFile()))) {
            publisher.succeed();
        }
    }

    /** Each on its own topic, through Paho's client for Python. */
    void publishEach(List<Sent.Message> messages) throws Exception {
        Path file = folder.resolve("messages.json");
        new ObjectMapper().writeValue(file.toFile(), messages);
        Python.run("""
                import json, sys, paho.mqtt.publish
                messages = [{**message, 'qos': 1} for message in json.load(open(sys.argv[1], encoding='utf-8'))]
                paho.mqtt.publish.multiple(messages, '127.0.0.1', int(sys.argv[2]))
                """, file, broker.port());
    }

    void publishWindows(Sent device, int from, int to) throws Exception {
        publish(IntStream.range(from, to).mapToObj(device::window).toList());
    }

    static HttpResponse<String> fetch(String url, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        return HTTP.send(
                (headers.length > 0 ? request.headers(headers) : request).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> get(String path) throws Exception {
        return fetch(hub.url() + path);
    }

    String text(String path) throws Exception {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    JsonNode json(String path) throws Exception {
        return new ObjectMapper().readTree(text(path));
    }

    /** One column of a CSV file that has no quoted cell up to it. */
    List<String> column(String path, String name) throws Exception {
        List<List<String>> rows =
                text(path).lines().map(line -> List.of(line.split(",", -1))).toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }

    Path download(String path, String name) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(hub.url() + path)).build();
        HttpResponse<Path> response = HTTP.send(request, HttpResponse.BodyHandlers.ofFile(folder.resolve(name)));
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    public static double metric(Hub hub, String name) throws Exception {
        Matcher line = Pattern.compile("(?m)^eeg_hub_" + name + " (.*)")
                .matcher(fetch(hub.url() + "metrics").body());
        assertThat(line.find()).as(name).isTrue();
        return Double.parseDouble(line.group(1));
    }

    public void awaitHeld(String device, String topic, long count) throws Exception {
        Await.until(
                count + " " + topic + " are held",
                () -> get("api/devices/" + device).body().contains("\"" + topic + "\":" + count + ","));
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(
                store.startsWith("jdbc:")
                        ? store
                        : "jdbc:sqlite:" + Path.of(store).toUri());
    }

    /** Asks the database itself. */
    long rows(String table) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet count = statement.executeQuery("SELECT COUNT(*) FROM " + table)) {
            count.next();
            return count.getLong(1);
        }
    }

    @Override
    public void close() throws IOException {
        stop();
        broker.close();
    }
}
