package eegedge.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a released program or file relies on. The README beside the files says how they were made. */
class ReleasedTest {
    private static final Path RELEASED = Path.of("edge-app/src/test/released");
    private static final Path FIRST = RELEASED.resolve("1d8df75");

    @TempDir
    Path folder;

    @Test
    void nothingReleasedHasGone() throws Exception {
        Set<String> gone = new TreeSet<>(Files.readAllLines(FIRST.resolve("surface.txt")));
        assertThat(gone).hasSizeGreaterThan(1000);
        gone.removeAll(Surface.lines());

        assertThat(gone).as("released, and no longer there").isEmpty();
    }

    @Test
    void aNewTypeIsPublicOnlyOnPurpose() throws Exception {
        Set<String> added =
                Surface.publicTypes().stream().map(Class::getName).collect(Collectors.toCollection(TreeSet::new));
        Files.readAllLines(FIRST.resolve("surface.txt")).forEach(line -> added.remove(line.split(" ", 2)[0]));

        assertThat(added)
                .as("make each package-private, move it to an internal package, or list it in new-api.txt")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RELEASED.resolve("new-api.txt")));
    }

    @Test
    void theConfigsAreStillAccepted() throws IOException {
        try (Stream<Path> files = Files.list(FIRST.resolve("configs"))) {
            assertThat(files).hasSize(10).allSatisfy(file -> {
                EegEdge.Result result = EegEdge.run("config", "--config", file);
                assertThat(result.exitCode()).as(result.err()).isZero();
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "cleaned"})
    void aRecordingReadsAsItDid(String kind) {
        Path samples = folder.resolve("samples.csv");
        EegEdge.Result result = EegEdge.run("clean", FIRST.resolve(kind + ".bdf"), "--stages", "none", "-o", samples);

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(samples).hasSameTextualContentAs(FIRST.resolve(kind + ".csv"));
    }

    @Test
    void aBacklogIsDeliveredWhole() throws Exception {
        Path spool = Files.createDirectories(folder.resolve("spool/released+simulated"));
        try (Stream<Path> files = Files.list(FIRST.resolve("spool"))) {
            for (Path file : files.toList()) {
                Files.copy(file, spool.resolve(file.getFileName()));
            }
        }
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child device = EegEdge.start(
                        "run",
                        "--source",
                        "sim",
                        "--duration",
                        0.1,
                        "--set",
                        "device=released",
                        "--state-dir",
                        folder,
                        "--broker",
                        broker.url())) {
            device.succeed();

            List<Listener.Heard> heard = hub.catchUp().all();
            List<String> backlog = Files.readAllLines(FIRST.resolve("backlog.txt"));
            assertThat(backlog).hasSizeGreaterThan(10);
            for (String line : backlog) {
                String[] parts = line.split(" ", 2);
                assertThat(heard).contains(new Listener.Heard(parts[0], new ObjectMapper().readTree(parts[1])));
            }
        }
    }
}
