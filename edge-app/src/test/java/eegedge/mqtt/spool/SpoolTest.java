package eegedge.mqtt.spool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.DeviceException;
import eegedge.message.Message;
import eegedge.message.Topic;
import eegedge.mqtt.Devices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    private static final int RECORD_BYTES = SpoolRecord.encode(message(1)).length;

    @TempDir
    Path state;

    private final Losses losses = new Losses();

    @Test
    void aRestartResumesEachTopicInOrderAfterWhatWasAcknowledged() throws IOException {
        try (Spool spool = filled(50_000, 400)) {
            for (Topic lane : List.of(Topic.FRAMES, Topic.FEATURES)) {
                long firstOwed = lane == Topic.FRAMES ? 104 : 310;
                for (Queued taken = spool.take(lane); taken.order < firstOwed + 20; taken = spool.take(lane)) {
                    if (taken.order < firstOwed) {
                        spool.acknowledged(taken);
                    }
                }
                spool.releaseBefore(lane, firstOwed);
            }
            assertThat(spool.waiting().messages).isEqualTo(277);
        }
        try (Spool spool = open(50_000)) {
            assertThat(spool.waiting().messages).isEqualTo(277);
            assertThat(spool.lastOrder()).isEqualTo(400);
            assertThat(drain(spool))
                    .isEqualTo(orders(104, 400).stream()
                            .filter(order -> order % 10 != 0 || order >= 310)
                            .toList());
            assertThat(spool.waiting().messages).isZero();
        }
        assertThat(folder()).doesNotExist();
        assertThat(losses.hasReports()).isFalse();
    }

    @Test
    void anyCorruptByteCostsOnlyItsRecord() throws IOException {
        for (int at = 0; at < 3 * RECORD_BYTES; at++) {
            filled(1_000_000, 3).close();
            Path file = Devices.spoolFiles(state).get(0);
            byte[] damaged = Files.readAllBytes(file);
            damaged[at] ^= (byte) (1 << (at % 8));
            List<Long> expected = new ArrayList<>(orders(1, 3));
            long lost = expected.remove(at / RECORD_BYTES);
            assertThat(survivorsOf(file, damaged)).as("byte %d", at).isEqualTo(expected);
            assertDamageNamed(RECORD_BYTES, List.of(lost));
        }
    }

    @Test
    void aTornEndCostsOnlyTheLastRecord() throws IOException {
        filled(1_000_000, 3).close();
        Path file = Devices.spoolFiles(state).get(0);
        byte[] intact = Files.readAllBytes(file);
        for (int kept = 2 * RECORD_BYTES; kept < intact.length; kept++) {
            assertThat(survivorsOf(file, Arrays.copyOf(intact, kept))).isEqualTo(orders(1, 2));
        }
        assertThat(survivorsOf(file, Arrays.copyOf(intact, intact.length + 9000)))
                .isEqualTo(orders(1, 3));
        assertThat(survivorsOf(file, new byte[0])).isEmpty();
    }

    @Test
    void damageAtTheEndOfAFullFileDoesNotStopTheDrain() throws IOException {
        filled(50_000, 100).close();
        Path full = Devices.spoolFiles(state).stream()
                .filter(file -> file.getFileName().toString().startsWith("frames-1-"))
                .findFirst()
                .orElseThrow();
        byte[] intact = Files.readAllBytes(full);
        List<Long> lost = new ArrayList<>(orders(1, 100));
        lost.removeAll(survivorsOf(full, Arrays.copyOf(intact, intact.length - 1)));
        assertThat(lost).hasSize(1);
        assertDamageNamed(RECORD_BYTES, lost);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 50})
    void whicheverFileIsDeletedEmptiedOrHalvedItsMessagesAndBytesAreNamed(int percentKept) throws IOException {
        for (int victim = 0, files = 1; victim < files; victim++) {
            filled(50_000, 64).close();
            files = Devices.spoolFiles(state).size();
            assertThat(files).as("full and growing ones").isGreaterThan(3);
            Path file = Devices.spoolFiles(state).get(victim);
            byte[] intact = Files.readAllBytes(file);
            if (percentKept < 0) {
                Files.delete(file);
            } else {
                Files.write(file, Arrays.copyOf(intact, intact.length * percentKept / 100));
            }
            List<Long> lost = new ArrayList<>(orders(1, 64));
            try (Spool spool = open(50_000)) {
                lost.removeAll(drain(spool));
            }
            assertThat(lost).isNotEmpty();
            assertDamageNamed(lost.size() * (long) RECORD_BYTES, lost);
            assertThat(folder()).doesNotExist();
        }
    }

    @Test
    void whatWasAcknowledgedIsNotNamedWhenItsFileIsEmptied() throws IOException {
        try (Spool spool = filled(1_000_000, 9)) {
            spool.acknowledged(spool.take(Topic.FRAMES));
            spool.releaseBefore(Topic.FRAMES, 2);
        }
        assertThat(survivorsOf(Devices.spoolFiles(state).get(0), new byte[0])).isEmpty();
        assertDamageNamed(9L * RECORD_BYTES, orders(2, 9));
    }

    @Test
    void withoutAnIndexAnEmptiedFileIsNamedByItsNeighbours() throws IOException {
        filled(50_000, 64).close();
        try (Stream<Path> files = Files.list(folder())) {
            for (Path index :
                    files.filter(file -> file.toString().endsWith(".holds")).toList()) {
                Files.delete(index);
            }
        }
        Path second = Devices.spoolFiles(state).stream()
                .filter(file -> file.getFileName().toString().startsWith("frames-2"))
                .findFirst()
                .orElseThrow();
        List<Long> lost = new ArrayList<>(orders(1, 64));
        lost.removeAll(survivorsOf(second, new byte[0]));
        assertThat(lost).hasSizeGreaterThan(10);
        assertDamageNamed(0, lost);
    }

    @Test
    void theCapCostsTheOldestFramesThenTheOldestFeaturesAndEachIsReported() throws IOException {
        for (int count : new int[] {1500, 9000}) {
            List<Long> kept;
            try (Spool spool = filled(50_000, count)) {
                spool.notes.reportedBy(count);
                spool.notes.syncedUpTo(count);
                assertThat(spool.sizeBytes()).isBetween(45_000L, 50_000L);
                kept = drain(spool);
            }
            List<Long> dropped = reportedOrders(Losses.CAP);
            List<Long> all = new ArrayList<>(kept);
            all.addAll(dropped);
            assertThat(all.stream().sorted().toList()).isEqualTo(orders(1, count));
            assertThat(dropped.stream().anyMatch(order -> order % 10 == 0)).isEqualTo(count == 9000);
            long oldestKeptFeatures =
                    kept.stream().filter(order -> order % 10 == 0).findFirst().orElseThrow();
            assertThat(dropped).noneMatch(order -> order % 10 == 0 && order > oldestKeptFeatures);
            assertThat(kept).contains((long) count);
        }
    }

    @Test
    void aFullDiskCostsTheOldestFrames() throws IOException {
        try (Spool spool = filled(50_000, 9)) {
            // The first features message starts a file, and the kernel answers a write to this one with ENOSPC.
            Files.createSymbolicLink(folder().resolve("features-10.v1.spool"), Path.of("/dev/full"));
            spool.append(message(10), List.of());
            assertThat(drain(spool)).containsExactly(10L);
        }
        assertThat(reportedOrders(Losses.DISK_FULL)).isEqualTo(orders(1, 9));
    }

    @Test
    void anotherFormatIsLeftAlone() throws IOException {
        Path future = Files.writeString(Files.createDirectories(folder()).resolve("frames-1.v2.spool"), "later");
        try (Spool spool = filled(50_000, 5)) {
            assertThat(drain(spool)).isEqualTo(orders(1, 5));
        }
        assertThat(future).hasContent("later");
    }

    @Test
    void aSpoolHasOneOwner() throws IOException {
        try (Spool first = open(50_000)) {
            assertThatThrownBy(() -> open(50_000))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("--state-dir");
            first.append(message(1), List.of());
        }
    }

    /** Every tenth is a features message. Its seq counts within its topic. */
    private static Queued message(long order) {
        boolean features = order % 10 == 0;
        long seq = features ? order / 10 - 1 : order - 1 - order / 10;
        byte[] payload = ("{\"order\":" + (1_000_000 + order) + "}").getBytes(UTF_8);
        Topic topic = features ? Topic.FEATURES : Topic.FRAMES;
        return new Queued(order, new Message(topic, "s", seq, (1L << 40) + 25 * seq, features ? 0 : 25, 0, payload), 0);
    }

    private void assertDamageNamed(long bytes, List<Long> orders) {
        List<Losses.Report> reports = new ArrayList<>(losses.takeReports());
        String topic = orders.get(0) % 10 == 0 ? "features" : "frames";
        assertThat(reports.remove(reports.size() - 1))
                .isEqualTo(new Losses.Report("spool_damaged", Map.of("topic", topic, "bytes", bytes)));
        assertThat(ordersOf(reports, Losses.DAMAGED)).isEqualTo(orders);
    }

    private List<Long> reportedOrders(String cause) {
        return ordersOf(losses.takeReports(), cause);
    }

    private static List<Long> ordersOf(List<Losses.Report> reports, String cause) {
        List<Long> orders = new ArrayList<>();
        for (Losses.Report report : reports) {
            Map<String, Object> details = report.details();
            if (details.get("topic").equals("frames")) {
                long first = (Long) details.get("first_seq");
                assertThat(details)
                        .containsEntry("from_sample", (1L << 40) + 25 * first)
                        .containsEntry("samples", 25 * ((Long) details.get("last_seq") - first + 1));
            }
            assertThat(details).containsEntry("cause", cause).containsEntry("of_stream", "s");
            LongStream.rangeClosed((Long) details.get("first_seq"), (Long) details.get("last_seq"))
                    .map(seq -> details.get("topic").equals("features") ? 10 * (seq + 1) : seq + 1 + seq / 9)
                    .forEach(orders::add);
        }
        return orders;
    }

    private List<Long> survivorsOf(Path file, byte[] content) throws IOException {
        Files.createDirectories(folder());
        Files.write(file, content);
        try (Spool spool = open(1_000_000)) {
            return drain(spool);
        }
    }

    private static List<Long> drain(Spool spool) throws IOException {
        List<Long> orders = new ArrayList<>();
        for (Topic lane : Spool.LANES) {
            int before = orders.size();
            for (Queued next = spool.take(lane); next != null; next = spool.take(lane)) {
                assertThat(SpoolRecord.encode(next)).isEqualTo(SpoolRecord.encode(message(next.order)));
                orders.add(next.order);
                spool.acknowledged(next);
                spool.releaseBefore(lane, Long.MAX_VALUE);
            }
            spool.releaseBefore(lane, Long.MAX_VALUE);
            assertThat(orders.subList(before, orders.size())).isSorted();
        }
        // As if the events that name any loss had been stored.
        spool.notes.reportedBy(0);
        spool.notes.syncedUpTo(0);
        assertThat(spool.hasUntaken()).isFalse();
        assertThat(spool.sizeBytes()).isZero();
        return orders.stream().sorted().toList();
    }

    private Spool filled(long capBytes, int count) throws IOException {
        Spool spool = open(capBytes);
        for (int order = 1; order <= count; order++) {
            spool.append(message(order), List.of());
        }
        return spool;
    }

    private Spool open(long capBytes) throws IOException {
        return new Spool(SpoolFolder.take(folder()), capBytes, "tcp://127.0.0.1:1", losses);
    }

    private Path folder() {
        return state.resolve("d");
    }

    private static List<Long> orders(long first, long last) {
        return LongStream.rangeClosed(first, last).boxed().toList();
    }
}
