package eegedge.released;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import eegedge.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Keeps what a release writes and answers. Its arguments are the release's checkout, and the folder to fill. */
public final class Capture {
    /** With these, what a hub answers does not change as the store ages. */
    static final List<String> AGELESS =
            List.of("hub.keep_frames_days=0", "hub.keep_features_days=0", "hub.not_worn_days=36500");

    private final Path checkout;
    private final Path out;
    private final Path work = Files.createTempDirectory("capture");

    private Capture(Path checkout, Path out) throws IOException {
        this.checkout = checkout;
        this.out = Files.createDirectories(out);
    }

    public static void main(String[] arguments) throws Exception {
        Capture capture = new Capture(Path.of(arguments[0]), Path.of(arguments[1]));
        capture.configs();
        capture.files();
        capture.device();
        capture.hubs();
    }

    private void configs() throws Exception {
        Folders.copy(checkout.resolve("config/schemas"), out.resolve("schemas"));
        Folders.copy(checkout.resolve("config/profiles"), out.resolve("configs"));
        Folders.copy(checkout.resolve("config/papers"), out.resolve("configs"));
        Files.copy(checkout.resolve("config/hub/hub.toml"), out.resolve("configs/hub.toml"));
        Files.write(
                out.resolve("configs/every-key.toml"),
                run("config")
                        .lines()
                        .filter(line -> line.matches("\\[.*|#\\w+ = .*"))
                        .map(line -> line.replaceFirst("^#", ""))
                        .toList());
    }

    private void files() throws Exception {
        String nobody = "tcp://127.0.0.1:" + Peers.freePort();
        try (Child device = start(
                DeviceTour.arguments(work, nobody, "duration_s=5", "recording.enabled=true", "recording.cleaned=true")
                        .toArray())) {
            Await.until("the signal has ended", () -> device.err().contains("Waiting for the broker"));
            device.signal("TERM");
            device.succeed();
        }
        Folders.copy(work.resolve(Folders.SPOOL), out.resolve("spool"));
        Files.deleteIfExists(out.resolve("spool/lock"));
        try (Stream<Path> files = Files.walk(work)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".bdf")).toList()) {
                String kind = file.getFileName().toString().contains("clean") ? "cleaned" : "raw";
                Path kept = Files.copy(file, out.resolve(kind + ".bdf"));
                run("clean", kept, "--stages", "none", "-o", out.resolve(kind + ".csv"));
            }
        }
    }

    private void device() throws Exception {
        try (Mosquitto broker = Mosquitto.open(work)) {
            DeviceTour tour = new DeviceTour(this::start, broker, work.resolve("tour"), "worn");
            Answer.write(tour.answers, out.resolve("live-page"));
            Fields seen = new Fields();
            write("messages.txt", tour.messages.stream().filter(seen::add));
        }
    }

    private void hubs() throws Exception {
        Path sqlite = work.resolve("hub.db");
        try (Mosquitto broker = Mosquitto.open(work);
                Postgres postgres = new Postgres()) {
            String database = postgres.newDatabase();
            try (RunningHub first = new RunningHub(broker, sqlite.toString());
                    RunningHub second = new RunningHub(broker, database)) {
                deliverBacklog(broker);
                List<Listener.Heard> sent = new DeviceTour(this::start, broker, work, "never").messages;
                long t = sent.stream()
                        .filter(message -> message.topic().endsWith("/features"))
                        .findFirst()
                        .orElseThrow()
                        .body()
                        .path("t")
                        .asLong();
                first.keep(out.resolve("sqlite"), t);
                second.keep(out.resolve("postgresql"), t);
            }
            Files.copy(sqlite, out.resolve("sqlite/hub.db"));
            Files.writeString(out.resolve("postgresql/hub.sql"), postgres.dump(database));
        }
    }

    private void deliverBacklog(Mosquitto broker) throws Exception {
        try (Listener listener = new Listener(broker.port())) {
            run(DeviceTour.arguments(work, broker.url(), "duration_s=0.1", "mqtt.frames=never")
                    .toArray());
            List<Listener.Heard> heard = listener.catchUp().all();
            JsonNode stream = listener.on("eeg/released/frames").get(0).get("stream");
            write(
                    "backlog.txt",
                    heard.stream().filter(one -> one.body().path("stream").equals(stream)));
        }
    }

    private void write(String file, Stream<Listener.Heard> messages) throws IOException {
        Files.write(
                out.resolve(file),
                messages.map(one -> one.topic() + " " + one.body()).toList());
    }

    private Child start(Object... arguments) throws IOException {
        return Child.start(Stream.concat(Stream.of(checkout.resolve("eeg-edge")), Stream.of(arguments))
                .toArray());
    }

    private String run(Object... arguments) throws Exception {
        try (Child child = start(arguments)) {
            return child.succeed();
        }
    }

    private final class RunningHub implements AutoCloseable {
        private final int port = Peers.freePort();
        private final String site = "http://127.0.0.1:" + port + "/";
        private final String store;
        private final Child hub;

        RunningHub(Mosquitto broker, String store) throws Exception {
            this.store = store;
            hub = start(ageless("hub", "--broker", broker.url(), "--store", store, "--set", "web.port=" + port));
            Await.until("the hub receives", () -> hub.err().contains("Receiving"));
        }

        void keep(Path folder, long t) throws Exception {
            String device = "GET /api/devices/released";
            Await.until(
                    "the hub has it all", () -> Answer.of(site, device).text().contains("\"stopped\""));
            run(ageless("hub", "export", "released", "--store", store, "-o", work.resolve("export" + port)));
            Folders.copy(work.resolve("export" + port), folder.resolve("export"));
            List<String> requests = new ArrayList<>(List.of(
                    "GET /", "GET /healthz", "GET /metrics", "GET /api/devices", "GET /api/devices/nobody", device));
            String span = "?from=" + t + "&to=" + (t + 5000);
            Stream.of(
                            "features.csv",
                            "features.csv" + span,
                            "features.csv?from=soon",
                            "summaries.csv",
                            "events.csv",
                            "signal.bdf",
                            "trend",
                            "windows" + span,
                            "signal?from=" + firstFrameMillis() + "&to=" + (firstFrameMillis() + 1000))
                    .forEach(part -> requests.add(device + "/" + part));
            List<Answer> answers = new ArrayList<>();
            for (String request : requests) {
                answers.add(Answer.of(site, request));
            }
            Answer.write(answers, folder.resolve("answers"));
            hub.signal("TERM");
            hub.succeed();
        }

        private long firstFrameMillis() throws IOException {
            return Folders.messages(out.resolve("backlog.txt")).stream()
                    .filter(message -> message.topic().endsWith("/frames"))
                    .mapToLong(frame -> frame.body().path("t").asLong())
                    .min()
                    .orElseThrow();
        }

        @Override
        public void close() throws IOException {
            hub.close();
        }
    }

    static Object[] ageless(Object... arguments) {
        return Stream.concat(Stream.of(arguments), AGELESS.stream().map(setting -> "--set=" + setting))
                .toArray();
    }
}
