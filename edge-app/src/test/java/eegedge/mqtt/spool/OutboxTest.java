package eegedge.mqtt.spool;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.message.Message;
import eegedge.message.Topic;
import eegedge.mqtt.Devices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the disk is written, on a clock that the test moves. */
class OutboxTest {
    private static final long MILLIS = 1_000_000;

    @TempDir
    Path state;

    private final Losses losses = new Losses();
    private long order;

    @Test
    void aHealthyLinkWritesNothingAndASilentOneIsSpooledInHalfASecond() throws IOException {
        Outbox outbox = spooling();
        long now = 0;
        for (; now < 60_000 * MILLIS; now += 400 * MILLIS) {
            outbox.add(queued(Topic.FRAMES, 100, now));
            Queued sent = outbox.take();
            outbox.secure(now + 399 * MILLIS, false, Outbox.PATIENCE_NANOS);
            assertThat(Devices.spoolFiles(state)).isEmpty();
            sent.acknowledged = true;
            outbox.settle(now + 400 * MILLIS);
        }
        outbox.add(queued(Topic.FRAMES, 100, now));
        Queued unanswered = outbox.take();
        outbox.secure(now + 500 * MILLIS, false, Outbox.PATIENCE_NANOS);
        assertThat(Devices.spoolFiles(state)).hasSize(1);
        assertThat(outbox.needsAttention()).as("not yet synced").isFalse();
        assertThat(outbox.take()).as("sent twice").isNull();

        unanswered.acknowledged = true;
        outbox.settle(now + 600 * MILLIS);
        assertThat(Devices.spoolFiles(state)).isEmpty();
        assertThat(outbox.waiting().messages).isZero();
        outbox.close();
    }

    @Test
    void aFailingDiskLosesNothingThatFitsInMemoryAndIsTriedAgain() throws IOException {
        Outbox outbox = spooling();
        Files.createSymbolicLink(state.resolve("d/frames-1.v1.spool"), Path.of("/dev/full"));
        outbox.add(queued(Topic.FRAMES, 100, 0));
        outbox.secure(0, true, Outbox.PATIENCE_NANOS);
        assertThat(outbox.diskProblem()).isNotEmpty();
        outbox.secure(3000 * MILLIS, true, Outbox.PATIENCE_NANOS);
        assertThat(outbox.diskProblem()).isEmpty();
        assertThat(outbox.spoolBytes()).isPositive();
        assertThat(outbox.take().order).isEqualTo(1);
        assertThat(losses.hasReports()).isFalse();
        outbox.close();
    }

    @Test
    void withoutASpoolMemoryIsBoundedAndTheOldestFramesGo() {
        Outbox outbox = Outbox.inMemory(losses);
        outbox.add(queued(Topic.FEATURES, 100_000, 0));
        for (int i = 0; i < 50; i++) {
            outbox.add(queued(Topic.FRAMES, 100_000, 0));
            outbox.secure(0, true, Outbox.PATIENCE_NANOS);
        }
        List<Long> kept = new ArrayList<>();
        for (Queued next = outbox.take(); next != null; next = outbox.take()) {
            kept.add(next.order);
            next.acknowledged = true;
            outbox.settle(0);
        }
        assertThat(kept).hasSize(40).startsWith(1L, 13L);
        assertThat(losses.takeReports().get(0).details())
                .containsAllEntriesOf(
                        Map.of("cause", "memory_full", "first_seq", 2L, "last_seq", 12L, "samples", 275L));
    }

    @Test
    void whatAFailingDiskCostsAtExitIsReportedByTheNextRun() throws IOException {
        Outbox outbox = spooling();
        Files.createSymbolicLink(state.resolve("d/frames-1.v1.spool"), Path.of("/dev/full"));
        outbox.add(queued(Topic.FRAMES, 100, 0));
        outbox.add(queued(Topic.FRAMES, 100, 0));
        outbox.saveForExit();
        outbox.abandonUnsaved();
        outbox.close();

        Losses next = new Losses();
        Outbox.spooling(state.resolve("d"), 1_000_000, "tcp://127.0.0.1:1", next)
                .close();
        assertThat(next.takeReports())
                .isEqualTo(losses.takeReports())
                .singleElement()
                .satisfies(report -> assertThat(report.details())
                        .containsEntry("cause", "shutdown")
                        .containsEntry("samples", 50L));
    }

    @Test
    void aReportNeverSpansAGapInTheSignal() {
        long[] firstSamples = {0, 25, 57, 82};
        for (int seq = 0; seq < firstSamples.length; seq++) {
            losses.dropped(new Message(Topic.FRAMES, "s", seq, firstSamples[seq], 25, 0, new byte[0]), Losses.CAP);
        }
        assertThat(losses.takeReports())
                .map(report -> report.details().get("from_sample") + "+"
                        + report.details().get("samples"))
                .containsExactly("0+50", "57+50");
    }

    private Queued queued(Topic topic, int bytes, long nowNanos) {
        order++;
        return new Queued(order, new Message(topic, "s", order, 25 * order, 25, 100_000, new byte[bytes]), nowNanos);
    }

    private Outbox spooling() throws IOException {
        return Outbox.spooling(state.resolve("d"), 1_000_000, "tcp://127.0.0.1:1", losses);
    }
}
