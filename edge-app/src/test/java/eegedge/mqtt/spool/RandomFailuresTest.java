package eegedge.mqtt.spool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outages, a small cap, crashes and restarts in random order. A frame that was ever saved arrives or is named. */
class RandomFailuresTest {
    private static final long TICK_NANOS = 100_000_000;

    @TempDir
    Path state;

    private final BitSet owed = new BitSet();
    private final BitSet arrived = new BitSet();
    private final BitSet named = new BitSet();
    private final List<Queued> recent = new ArrayList<>();
    private Path folder;
    private Losses losses;
    private Outbox outbox;
    private long nowNanos = System.nanoTime();
    private int frames;
    private int events;
    private int crashes;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void noFrameVanishes(int seed) throws IOException {
        Random random = new Random(seed);
        open(state.resolve("first"));
        boolean linkUp = true;
        for (int tick = 0; tick < 800; tick++) {
            linkUp ^= random.nextInt(linkUp ? 10 : 50) == 0;
            for (int i = random.nextInt(4); i > 0; i--) {
                recent.add(add(Topic.FRAMES, frames++, " ".repeat(1500)));
            }
            step(linkUp, random.nextInt(10) == 0, random.nextInt(6));
            switch (random.nextInt(60)) {
                case 0 -> crash();
                case 1 -> restart();
                default -> {}
            }
        }
        while (!outbox.isEmpty() || losses.hasReports()) {
            step(true, true, 64);
        }
        outbox.close();

        assertThat(crashes).isPositive();
        assertThat(named.cardinality()).isGreaterThan(100);
        assertThat(arrived.cardinality()).isGreaterThan(100);
        owed.andNot(arrived);
        owed.andNot(named);
        assertThat(owed.stream()).isEmpty();
        assertThat(folder).doesNotExist();
    }

    private void step(boolean linkUp, boolean report, int acknowledgements) {
        nowNanos += TICK_NANOS;
        if (report) {
            for (Losses.Report loss : losses.takeReports()) {
                Map<String, Object> run = loss.details();
                assertThat(run).containsEntry("topic", "frames").containsEntry("cause", Losses.CAP);
                add(Topic.EVENTS, events++, run.get("first_seq") + " " + run.get("last_seq"));
            }
            outbox.lossesReported();
        }
        if (linkUp) {
            while (outbox.take() != null) {
                // The window fills.
            }
            outbox.window().stream().limit(acknowledgements).forEach(this::arrive);
        }
        outbox.settle(nowNanos);
        outbox.secure(nowNanos, !linkUp, Outbox.PATIENCE_NANOS);
        if (!linkUp) {
            outbox.dropEvicted();
            oweRecent();
        }
    }

    private void arrive(Queued queued) {
        queued.acknowledged = true;
        if (queued.message.topic() == Topic.FRAMES) {
            arrived.set((int) queued.message.seq());
        } else {
            String[] run = new String(queued.message.payload(), UTF_8).split(" ", -1);
            named.set(Integer.parseInt(run[0]), Integer.parseInt(run[1]) + 1);
        }
    }

    /** Goes on from a copy of the files as they are. What was only in memory is excused. */
    private void crash() throws IOException {
        Path copy = Files.createDirectory(state.resolve("crash" + ++crashes));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        recent.clear();
        outbox.close();
        open(copy);
    }

    private void restart() throws IOException {
        outbox.saveForExit();
        outbox.abandonUnsaved();
        outbox.close();
        oweRecent();
        open(folder);
    }

    private void oweRecent() {
        recent.forEach(queued -> owed.set((int) queued.message.seq()));
        recent.clear();
    }

    private Queued add(Topic topic, int seq, String payload) {
        int samples = topic == Topic.FRAMES ? 25 : 0;
        Message message = new Message(topic, "s", seq, 25L * seq, samples, 0, payload.getBytes(UTF_8));
        Queued queued = new Queued(outbox.lastOrder() + 1, message, nowNanos);
        outbox.add(queued);
        return queued;
    }

    private void open(Path path) throws IOException {
        folder = path;
        losses = new Losses();
        outbox = Outbox.spooling(folder, 50_000, "tcp://127.0.0.1:1", losses);
    }
}
