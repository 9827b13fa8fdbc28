package eegedge.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.StreamFormat;
import eegedge.testing.Peers;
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

class EmulatedPlaybackTest {
    @TempDir
    Path folder;

    private static FrontEnd play(Path file, String... faults) {
        return FrontEnds.emulatedChipPlaying(Sources.FAST.with(SimKeys.FAULTS, List.of(faults)), file);
    }

    private static void assertTrue(List<Taken.Sample> samples, int channel, double rateHz, double microvolts) {
        for (Taken.Sample sample : samples) {
            assertThat(sample.microvolts()[channel])
                    .isCloseTo(Sources.microvolts(channel, sample.index() / rateHz), within(microvolts));
        }
    }

    @Test
    void aRealRecordingComesOutOfTheDriverWithOnlyTheChipsNoiseAdded() throws IOException {
        Path file = Peers.openBciRecording();
        List<String[]> rows = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.split(",", -1))
                .toList();
        Taken taken = Sources.takeAll(play(file));

        assertThat(taken.samples).hasSize(22_490).hasSameSizeAs(rows);
        assertThat(taken.lost()).isZero();
        for (int channel = 0; channel < 8; channel++) {
            double[] played = taken.microvolts(channel);
            double squares = 0;
            for (int i = 0; i < played.length; i++) {
                squares += Math.pow(played[i] - Double.parseDouble(rows.get(i)[1 + channel]), 2);
            }
            assertThat(Math.sqrt(squares / played.length)).isCloseTo(0.14, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({"160, 64, 250", "250, 1, 250", "256, 19, 500", "2000, 3, 2000"})
    void anyRateAndChannelCountGetsABoardThatCarriesIt(int fileHz, int channels, int chipHz) throws IOException {
        FrontEnd playback = play(Sources.csv(folder, fileHz, channels, IntStream.range(0, 2 * fileHz)));
        StreamFormat format = playback.open();
        Taken taken = Sources.takeAll(playback);

        assertThat(format.rateHz()).isEqualTo(chipHz);
        assertThat(format.channelNames()).hasSize(channels).endsWith("E" + (channels - 1));
        assertThat(taken.samples).hasSize(2 * chipHz);
        assertTrue(taken.samples.subList(32, 2 * chipHz - 32), channels - 1, chipHz, 2);
    }

    @Test
    void theFilesGapsStayGapsEvenWhereFramesAreHeldBack() throws IOException {
        IntStream indices = IntStream.range(0, 6000).filter(i -> i < 1000 || i % 50 >= 10);
        Taken taken = Sources.takeAll(play(Sources.csv(folder, 250, 1, indices)));

        assertThat(taken.lostByCause).isEqualTo(Map.of("recording_gap", 1000L));
        assertThat(taken.samples).hasSize(5000);
        assertTrue(taken.samples, 0, 250, 1);
    }

    @Test
    void whatPassesDuringAFaultIsNotPlayedLater() throws IOException {
        FrontEnd playback = play(Sources.csv(folder, 250, 8, IntStream.range(0, 1000)), "brown_out at=1");
        assertThatThrownBy(() -> Sources.takeAll(playback)).isInstanceOf(DeviceException.class);

        assertThat(Sources.takeAll(playback).samples.size()).isBetween(500, 700);
    }

    @ParameterizedTest
    @CsvSource({"4000, 1", "250, 81", "2000, 40"})
    void whatNoBoardCouldCarryIsSentToReplay(int fileHz, int channels) throws IOException {
        Path file = Sources.csv(folder, fileHz, channels, IntStream.range(0, 100));
        assertThatThrownBy(() -> play(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("run --source replay:FILE");
    }
}
