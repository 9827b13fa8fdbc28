package eegedge.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.recording.RecordingKeys;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import eegedge.testing.Taken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    @TempDir
    Path folder;

    private Config config = Sources.FAST;

    private FrontEnd replay(Path file) {
        return FrontEnds.create(config.with(CommonKeys.SOURCE, "replay:" + file));
    }

    private static void assertTrue(Taken taken, double rateHz) {
        for (Taken.Sample sample : taken.samples) {
            assertThat(sample.microvolts()[1]).isCloseTo(Sources.microvolts(1, sample.index() / rateHz), within(0.002));
        }
    }

    @ParameterizedTest
    @CsvSource({"250, 1", "250, 5", "250, 256", "250, 257", "260.4, 700", "32000, 1500"})
    void playsEverySampleOnceAtItsTimeAndThenEnds(double rateHz, int samples) throws IOException {
        config = config.with(RecordingKeys.RATE, rateHz);
        FrontEnd replay = replay(Sources.csv(folder, rateHz, 2, IntStream.range(0, samples)));
        Taken taken = Sources.takeAll(replay);

        assertThat(taken.samples).hasSize(samples);
        assertThat(taken.lost()).isZero();
        assertTrue(taken, rateHz);
        assertThat(taken.samples.get(samples - 1).nanos()).isEqualTo(Math.round(samples * (1e9 / rateHz)));
        assertThat(replay.read(taken)).isEqualTo(FrontEnd.END);
    }

    @Test
    void aGapIsReportedAndTakesItsTimeInShortReads() throws IOException {
        IntStream indices = IntStream.range(0, 16_000).filter(i -> i != 300 && (i < 600 || i >= 15_600));
        try (FrontEnd replay = replay(Sources.csv(folder, 250, 2, indices))) {
            Taken taken = new Taken(replay.open());
            replay.start(InputMode.ELECTRODES);
            for (long before = 0;
                    replay.read(taken) != FrontEnd.END;
                    before = replay.clock().nanos()) {
                assertThat(replay.clock().nanos() - before).isLessThanOrEqualTo(100_000_000);
            }

            assertThat(taken.lostByCause).isEqualTo(Map.of("recording_gap", 15_001L));
            assertThat(replay.clock().nanos()).isEqualTo(64_000_000_000L);
            assertTrue(taken, 250);
        }
    }

    @Test
    void isNeverAheadOfItsSpeed() throws IOException {
        config = config.with(CommonKeys.SPEED, 10);
        Path file = Sources.csv(folder, 250, 1, IntStream.range(0, 500));
        long began = System.nanoTime();
        Sources.takeAll(replay(file));

        assertThat(System.nanoTime() - began).isGreaterThan(198_000_000);
    }

    @Test
    void carriesOnWhereItWasAfterBeingClosed() throws IOException {
        FrontEnd replay = replay(Sources.csv(folder, 250, 2, IntStream.range(0, 1000)));
        Taken taken = Sources.take(replay, 600);
        replay.open();
        Sources.resume(replay, taken, Integer.MAX_VALUE);
        replay.close();

        assertThat(taken.samples).hasSize(1000);
        assertTrue(taken, 250);
    }

    @Test
    void annotationsComeOnceAtTheSamplesWhereMnePutsThem() throws Exception {
        Path file = Peers.recording("edf/test_utf8.edf");
        String expected = Python.run("""
                import sys, mne
                raw = mne.io.read_raw_edf(sys.argv[1], verbose='error')
                for note in raw.annotations:  # MNE rounds to microseconds, which can tip a tie.
                    print(int((note['onset'] + 1e-6) * raw.info['sfreq'] + 0.5), note['description'])
                """, file);
        FrontEnd replay = replay(file);
        Taken taken = Sources.take(replay, 600);
        replay.open();
        Sources.resume(replay, taken, Integer.MAX_VALUE);
        replay.close();

        assertThat(taken.annotations).isNotEmpty().isEqualTo(expected.lines().toList());
    }

    @Test
    void theRecordsThatAnEdfLeavesOutAreGaps() {
        FrontEnd replay = replay(Peers.recording("edf/edfPlusD.edf"));
        long perSecond = Math.round(replay.open().rateHz());
        Taken taken = Sources.takeAll(replay);

        assertThat(taken.samples.stream()
                        .map(sample -> sample.index() / perSecond)
                        .distinct())
                .containsExactly(0L, 2L, 4L, 5L, 6L, 7L, 8L, 9L, 12L, 15L, 19L);
        assertThat(taken.lost()).isEqualTo(9 * perSecond);
    }

    @Test
    void aMissingValueIsFlaggedOnItsChannelAlone() throws IOException {
        config = config.with(RecordingKeys.RATE, 250);
        Taken taken =
                Sources.takeAll(replay(Files.writeString(folder.resolve("a.csv"), "A,B\n11,21\n12,NaN\n13,23\n")));

        assertThat(taken.flagged(0, Flags.GAP)).isEmpty();
        assertThat(taken.flagged(1, Flags.GAP)).containsExactly(1L);
    }

    @Test
    void takesTheConfiguredNamesIfTheyFit() throws IOException {
        Path file = Sources.csv(folder, 250, 2, IntStream.range(0, 10));
        config = config.with(SourceKeys.CHANNEL_NAMES, List.of("F3", "F4"));
        assertThat(replay(file).open().channelNames()).containsExactly("F3", "F4");

        config = config.with(SourceKeys.CHANNEL_NAMES, List.of("F3"));
        assertThatThrownBy(() -> replay(file)).hasMessageContaining("1 names for 2 channels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay", "replay:", "replay:absent.edf", "replay:.", "pieeg9", "sim:1"})
    void aSourceThatIsNotThereIsBadInput(String source) {
        assertThatThrownBy(() -> FrontEnds.create(config.with(CommonKeys.SOURCE, source)))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("\n");
    }

    @Test
    void hasNoImpedanceToMeasure() throws IOException {
        FrontEnd replay = replay(Sources.csv(folder, 250, 1, IntStream.range(0, 10)));
        assertThatThrownBy(() -> replay.start(InputMode.IMPEDANCE)).isInstanceOf(InputException.class);
    }
}
