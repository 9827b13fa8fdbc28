package eegedge.recording.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.output.Event;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.testing.Allocation;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Feed;
import eegedge.testing.Python;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    private static final int HEADER_BYTES = 1024;

    @TempDir
    Path state;

    @Test
    void mneReadsTheValuesRateLabelsStartAndAnnotations() throws Exception {
        try (Session session = new Session(state, false, "recording.cleaned=true")) {
            session.samples(600);
            session.recorder.event(Event.marker(500, "Augen zu ✓"));
            session.recorder.event(Event.episode(Flags.BLINK, "Fp1", 100, 50, true));
            session.skip(100);
            session.samples(433);
            session.recorder.event(Event.episode(Flags.MUSCLE, "O2", 750, 125, false));
        }
        Python.run("""
                import sys, mne, numpy as np, warnings
                warnings.simplefilter('error', RuntimeWarning)
                for path, sign, blink in zip(sys.argv[1:], (1, -1), ('blink Fp1', 'blink Fp1 corrected')):
                    raw = mne.io.read_raw_bdf(path, verbose='WARNING')
                    assert raw.ch_names == ['Fp1', 'O2'] and raw.info['sfreq'] == 250
                    assert raw.info['meas_date'].timestamp() == 1_800_000_000
                    n = np.r_[0:600, 700:1133]
                    codes = (n * 79193 + np.c_[[0, 104729]]) % 2**24 - 2**23
                    np.testing.assert_allclose(raw.get_data()[:, n] * 1e6, sign * codes * 187500 / 2**23, 0, 0.012)
                    found = [(round(a['onset'], 4), round(a['duration'], 4), a['description']) for a in raw.annotations]
                    assert found == [(0.4, 0.2, blink), (2, 0, 'Augen zu ✓'), (2.4, 0.4, 'BAD_ACQ_SKIP gap'),
                                     (3, 0.5, 'BAD_muscle O2'), (4.532, 0.468, 'BAD_ACQ_SKIP padding')], found
                """, raw().get(0), Session.files(state, "cleaned").get(0));
    }

    @Test
    void filesRotateWithoutLosingASampleAndShareALongCondition() throws IOException {
        try (Session session = new Session(state, false, "recording.rotate_s=4")) {
            session.samples(500);
            session.recorder.event(Event.episode(Flags.LEAD_OFF, "O2", 250, 0, false));
            session.samples(2010);
            session.recorder.event(Event.episode(Flags.LEAD_OFF, "O2", 250, 2000, false));
        }
        assertThat(recorded()).isEqualTo(range(0, 2510));
        assertThat(raw())
                .map(file -> file.getFileName().toString())
                .startsWith("000001_eeg-edge_20270115T080000Z_raw.bdf", "000002_eeg-edge_20270115T080004Z_raw.bdf");
        assertThat(raw())
                .map(file -> Contents.of(file).annotations().stream()
                        .filter(note -> note.text().equals("BAD_lead_off O2"))
                        .mapToDouble(Annotation::durationSeconds)
                        .sum())
                .containsExactly(3.0, 4.0, 1.0);
    }

    @Test
    void aLongGapStartsANewFileAndAMarkerInsideItKeepsItsTime() throws IOException {
        try (Session session = new Session(state, false)) {
            session.samples(250);
            session.skip(25_000);
            session.recorder.event(Event.marker(20_250, "nurse"));
            session.samples(250);
        }
        assertThat(raw()).hasSize(2);
        assertThat(recorded()).hasSize(500).endsWith(25_499L);
        assertThat(Contents.of(raw().get(1)).texts()).containsExactly("nurse (20 s before this file)");
    }

    @Test
    void aClockStepStartsANewFileAndAnUnsetClockIsMarked() throws IOException {
        try (Session session = new Session(state, true)) {
            session.samples(100);
            session.recorder.event(Event.of("clock_step", 100));
            session.samples(100);
        }
        assertThat(raw()).hasSize(2);
        assertThat(recorded()).isEqualTo(range(0, 200));
        assertThat(Contents.of(raw().get(0)).texts()).contains("clock not synchronised");
    }

    @Test
    void theCapDeletesTheOldestAndNobodyElsesFiles() throws IOException {
        Path foreign = Files.createDirectory(state.resolve("recordings")).resolve("mine.bdf");
        Files.write(foreign, new byte[200_000]);
        try (Session session = new Session(state, false, "recording.max_mb=0.1")) {
            for (int second = 0; second < 120; second++) {
                session.samples(250);
                long bytes =
                        raw().stream().mapToLong(file -> file.toFile().length()).sum();
                assertThat(bytes).isLessThanOrEqualTo(100_000);
            }
            assertThat((long) session.health("deleted_files")).isPositive();
        }
        List<Long> kept = recorded();
        assertThat(kept).hasSizeGreaterThan(250 * 35).isEqualTo(range(kept.get(0), 30_000));
        assertThat(foreign).exists();
    }

    @Test
    void aFailingDiskIsReportedCountedAndRetried() throws Exception {
        Path obstacle = Files.createFile(state.resolve("recordings"));
        Session session = new Session(state, false);
        try (session) {
            session.samples(1000);
            Await.until("it fails", () -> session.health("state").equals("failing"));
            assertThat(session.health("problem")).asString().contains("cannot record to", "not a folder");
            session.recorder.event(Event.episode(Flags.BLINK, "Fp1", 100, 50, true));
            Files.delete(obstacle);
            session.samples(3000);
            Await.until("it recovers", () -> session.health("state").equals("recording"));
        }
        assertThat(recorded()).isNotEmpty().isEqualTo(range((long) session.health("lost_samples"), 4000));
        assertThat(session.health("lost_events")).isEqualTo(1L);
    }

    @Test
    void aNearlyFullDiskIsLeftAlone() throws Exception {
        Session session = new Session(state, false, "recording.min_free_mb=1e9");
        try (session) {
            session.samples(5000);
            assertThat(session.health("problem")).asString().contains("recording.min_free_mb");
        }
        assertThat(session.health("lost_samples")).isEqualTo(5000L);
        assertThat(state.resolve("recordings")).isEmptyDirectory();
    }

    @Test
    void aLiveStreamNeverWaitsAndWhatOverflowsIsCounted() throws IOException {
        Session session = new Session(state, true);
        try (session) {
            assertThat(Allocation.bytesOnceWarm(() -> session.samples(30_000))).isZero();
        }
        assertThat(recorded().size() + (long) session.health("lost_samples")).isEqualTo(session.nextSample());
    }

    @Test
    void aKillCostsUnderASecond() throws Exception {
        Random random = new Random(9);
        for (int kill = 0; kill < Integer.getInteger("kills", 5); kill++) {
            Path folder = state.resolve("kill" + kill);
            long processed;
            try (Child child = Child.start(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Session.class.getName(),
                    folder)) {
                Await.until("it records", () -> child.out().lines().count() > 20);
                Thread.sleep(random.nextInt(100));
                child.process().destroyForcibly().waitFor();
                processed = child.out().lines().mapToLong(Long::parseLong).max().orElseThrow();
            }
            List<Long> kept = recorded(folder);
            assertThat(kept).hasSizeGreaterThan((int) processed - 250).isEqualTo(range(0, kept.size()));
        }
    }

    @Test
    void afterAPowerCutDamageCostsItsRecordAndTheNextStartCompletesTheFile() throws Exception {
        try (Session session = new Session(state, false)) {
            session.samples(1250);
        }
        Path cut = raw().get(0);
        try (RandomAccessFile file = new RandomAccessFile(cut.toFile(), "rw")) {
            int recordBytes = (int) (file.length() - HEADER_BYTES) / 5;
            file.seek(236);
            file.writeBytes("-1      ");
            file.seek(HEADER_BYTES + recordBytes);
            file.write(new byte[recordBytes]);
            file.setLength(file.length() - 700);
        }
        List<Long> expected = new ArrayList<>(range(0, 250));
        expected.addAll(range(500, 1000));
        assertThat(recorded()).isEqualTo(expected);

        try (Session session = new Session(state, false)) {
            session.samples(250);
        }
        assertThat(raw()).hasSize(2);
        assertThat(new String(Files.readAllBytes(cut), 236, 8, StandardCharsets.US_ASCII))
                .isEqualTo("4       ");
        assertThat(Contents.of(cut).notes()).doesNotContain("cut off");
    }

    private List<Path> raw() throws IOException {
        return Session.files(state, "raw");
    }

    private List<Long> recorded() throws IOException {
        return recorded(state);
    }

    /** The stream's index of each sample on disk, which must hold the right values for its time. */
    private static List<Long> recorded(Path state) throws IOException {
        List<Long> samples = new ArrayList<>();
        double worst = 0;
        for (Path file : Session.files(state, "raw")) {
            Contents read = Contents.of(file);
            for (int row = 0; row < read.rows().size(); row++) {
                long sample = (read.start().toEpochMilli() - Feed.START_MILLIS) / 4
                        + read.indices().get(row);
                double expected = Session.code(1, sample) * Session.MICROVOLTS_PER_CODE;
                worst = Math.max(worst, Math.abs(read.rows().get(row)[1] - expected));
                samples.add(sample);
            }
        }
        assertThat(worst).isLessThan(0.012);
        return samples;
    }

    private static List<Long> range(long from, long to) {
        return LongStream.range(from, to).boxed().toList();
    }
}
