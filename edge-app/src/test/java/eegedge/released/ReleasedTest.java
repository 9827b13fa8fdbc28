package eegedge.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.HubRig;
import eegedge.hub.store.internal.HubKeys;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a released program or file relies on. The README beside the files says how they were made. */
class ReleasedTest {
    private static final String ALL = "eegedge.released.Folders#releases";
    private static final String LATER = "eegedge.released.Folders#laterReleases";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(ALL)
    void nothingReleasedHasGone(Path release) throws Exception {
        Set<String> gone = new TreeSet<>(Files.readAllLines(release.resolve("surface.txt")));
        assertThat(gone).hasSizeGreaterThan(1000);
        gone.removeAll(Surface.lines());

        assertThat(gone).as("released, and no longer there").isEmpty();
    }

    @Test
    void aNewTypeIsPublicOnlyOnPurpose() throws Exception {
        Set<String> added =
                Surface.publicTypes().stream().map(Class::getName).collect(Collectors.toCollection(TreeSet::new));
        for (Path release : Folders.releases()) {
            Files.readAllLines(release.resolve("surface.txt")).forEach(line -> added.remove(line.split(" ", 2)[0]));
        }

        assertThat(added)
                .as("make each package-private, move it to an internal package, or list it in new-api.txt")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Folders.RELEASED.resolve("new-api.txt")));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theConfigsAreStillAccepted(Path release) throws IOException {
        assertThat(Folders.list(release.resolve("configs")))
                .hasSizeGreaterThanOrEqualTo(10)
                .allSatisfy(file -> succeed("config", "--config", file));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theRecordingsReadAsTheyDid(Path release) {
        for (String kind : List.of("raw", "cleaned")) {
            Path samples = folder.resolve(kind + ".csv");
            succeed("clean", release.resolve(kind + ".bdf"), "--stages", "none", "-o", samples);

            assertThat(samples).hasSameTextualContentAs(release.resolve(kind + ".csv"));
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aBacklogIsDeliveredWhole(Path release) throws Exception {
        Folders.copy(release.resolve("spool"), folder.resolve(Folders.SPOOL));
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child device = EegEdge.start(DeviceTour.arguments(folder, broker.url(), "duration_s=0.1")
                        .toArray())) {
            device.succeed();

            List<Listener.Heard> backlog = Folders.messages(release.resolve("backlog.txt"));
            assertThat(backlog).hasSizeGreaterThan(10);
            assertThat(hub.catchUp().all()).containsAll(backlog);
        }
    }

    @ParameterizedTest
    @MethodSource(LATER)
    void theSchemasPromiseWhatTheyDid(Path release) throws IOException {
        assertThat(Folders.list(release.resolve("schemas"))).isNotEmpty().allSatisfy(file -> {
            Path today = Path.of("config/schemas").resolve(file.getFileName());
            Kept.schema(today.toString(), Kept.JSON.readTree(file.toFile()), Kept.JSON.readTree(today.toFile()));
        });
    }

    @Test
    void aDeviceSendsAndAnswersWhatItDid() throws Exception {
        DeviceTour tour;
        try (Mosquitto broker = Mosquitto.open(folder)) {
            tour = new DeviceTour(EegEdge::start, broker, folder, "worn");
        }
        Fields today = new Fields();
        tour.messages.forEach(today::add);

        assertThat(Folders.laterReleases()).isNotEmpty().allSatisfy(release -> {
            Fields released = new Fields();
            Folders.messages(release.resolve("messages.txt")).stream()
                    .filter(message -> !comesByChance(message.body()))
                    .forEach(released::add);
            assertThat(released.brokenIn(today)).isEmpty();

            for (Answer answer : Answer.read(release.resolve("live-page"))) {
                assertThat(tour.answers)
                        .filteredOn(now -> now.request().equals(answer.request()))
                        .singleElement()
                        .satisfies(now -> Kept.form(answer, now));
            }
        });
    }

    @ParameterizedTest
    @MethodSource(LATER)
    void aSqliteStoreOpensWhole(Path release) throws Exception {
        Path store = Files.copy(release.resolve("sqlite/hub.db"), folder.resolve("hub.db"));

        assertOpensWhole(release, release.resolve("sqlite"), store.toString());
    }

    @ParameterizedTest
    @MethodSource(LATER)
    void aPostgresStoreOpensWhole(Path release) throws Exception {
        try (Postgres server = new Postgres()) {
            String store = server.restore(Files.readString(release.resolve("postgresql/hub.sql")));

            assertOpensWhole(release, release.resolve("postgresql"), store);
        }
    }

    private void assertOpensWhole(Path release, Path kept, String store) throws Exception {
        try (HubRig rig = new HubRig(folder, store)) {
            rig.config = rig.config
                    .with(HubKeys.KEEP_FRAMES_DAYS, "0")
                    .with(HubKeys.KEEP_FEATURES_DAYS, "0")
                    .with(HubKeys.NOT_WORN_DAYS, "36500");
            rig.start();

            assertThat(Answer.read(kept.resolve("answers")))
                    .isNotEmpty()
                    .allSatisfy(answer -> Kept.values(answer, Answer.of(rig.hub.url(), answer.request()), folder));
            assertExports(kept.resolve("export"), store);
            assertGoesOnStoring(release, rig);
        }
    }

    private void assertExports(Path released, String store) throws IOException {
        Path export = folder.resolve("export");
        succeed(Capture.ageless("hub", "export", "released", "--store", store, "-o", export));

        assertThat(Folders.list(released)).isNotEmpty().allSatisfy(file -> {
            String name = file.getFileName().toString();
            Path today = export.resolve(name);
            if (name.endsWith(".csv")) {
                Kept.table(name, Files.readString(file), Files.readString(today));
            } else if (name.endsWith(".bdf")) {
                Kept.recording(file, today);
            } else {
                Kept.json(name, Kept.JSON.readTree(file.toFile()), Kept.JSON.readTree(today.toFile()));
            }
        });
    }

    /** A frame that the store already has changes nothing, and the same frame in a new stream is added. */
    private static void assertGoesOnStoring(Path release, HubRig rig) throws Exception {
        List<Listener.Heard> frames = Folders.messages(release.resolve("backlog.txt")).stream()
                .filter(message -> message.topic().endsWith("/frames"))
                .toList();
        ObjectNode frame = (ObjectNode) frames.get(0).body();
        try (Listener device = new Listener(rig.broker.port())) {
            device.publish(frames.get(0).topic(), frame.toString(), false);
            device.publish(frames.get(0).topic(), frame.put("stream", "later").toString(), false);
        }
        rig.awaitHeld("released", "frames", frames.size() + 1);
        assertThat(HubRig.metric(rig.hub, "duplicates_total")).isOne();
    }

    /** A busy machine or the moment of a blink brings these, and not the tour. The schemas hold their fields. */
    private static boolean comesByChance(JsonNode body) {
        return body.has("extended")
                || Set.of("overload", "clock_step").contains(body.path("kind").asText());
    }

    private static void succeed(Object... arguments) {
        EegEdge.Result result = EegEdge.run(arguments);
        assertThat(result.exitCode()).as(result.err()).isZero();
    }
}
