package eegedge.stage.artifact;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ADS1299 recordings at 250 Hz. The times of their blinks are model-labelled, from plots. */
class RealRecordingsTest {
    private static final String BY_RULE = "stages=notch,bandpass,blink,wavelet,asef";

    private static double[] column(Path file, int column) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("[-0-9].*"))
                .mapToDouble(line -> Double.parseDouble(line.split("[, ]+", -1)[column]))
                .toArray();
    }

    @Test
    void theOpenBciBlinkTrainsAreRemovedAndCounted() throws IOException {
        double[] forehead = column(Peers.openBciRecording(), 1);
        Cleaned cleaned = Cleaned.of(forehead, 250, BY_RULE);

        assertThat(Arrays.stream(Cleaned.filtered(forehead, 250), 3500, 4250)
                        .min()
                        .orElseThrow())
                .isLessThan(-200);
        assertThat(cleaned.onsets(Flags.BLINK, 4.6, 7)).hasSize(7);
        assertThat(cleaned.onsets(Flags.BLINK, 15, 17)).hasSize(6);
        assertThat(cleaned.goodPeak(4, 8)).isLessThan(80);
        assertThat(cleaned.goodPeak(13, 17.3)).isLessThan(80);
        assertThat(cleaned.onsets(Flags.CORRECTED, 22, 70)).isEmpty();
    }

    /** It misses the blink at 4.3 s, before it knows the channel's level; the movement monitor flags that one. */
    @Test
    void theDefaultChainRemovesAndCountsTheOpenBciBlinkTrains() throws IOException {
        double[] forehead = column(Peers.openBciRecording(), 1);
        Cleaned cleaned = Cleaned.of(forehead, 250);

        assertThat(cleaned.onsets(Flags.MOVEMENT, 4.2, 4.6)).hasSize(1);
        assertThat(cleaned.onsets(Flags.BLINK, 4.6, 7)).hasSize(7);
        assertThat(cleaned.onsets(Flags.BLINK, 15, 17)).hasSize(6);
        assertThat(cleaned.goodPeak(4.6, 8)).isLessThan(80);
        assertThat(cleaned.goodPeak(13, 17.3)).isLessThan(90);
        assertThat(cleaned.onsets(Flags.BLINK, 22, 70)).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void theOpenBciAlphaIsUntouched() throws IOException {
        double[] occipital = column(Peers.openBciRecording(), 7);

        assertThat(Arrays.copyOfRange(Cleaned.of(occipital, 250).microvolts, 25 * 250, 70 * 250))
                .isEqualTo(Arrays.copyOfRange(Cleaned.filtered(occipital, 250), 25 * 250, 70 * 250));
    }

    /** Each recording has ten blinks. In the first, the network names half of them a movement of the eyes. */
    @ParameterizedTest
    @CsvSource({"blink, 10", "learned, 9"})
    void thePiEegBlinksAreCountedAndItsChewsAreNot(String stage, int leastFound) throws IOException {
        String stages = "stages=notch,bandpass," + stage + ",wavelet,asef";
        Cleaned first = Cleaned.of(column(Peers.recording("pieeg/pieeg8_blinking_chewing.txt"), 0), 250, stages);
        Cleaned second = Cleaned.of(column(Peers.recording("pieeg/pieeg8_dataset1.csv"), 0), 250, stages);

        assertThat(first.onsets(Flags.BLINK, 0, 16)).isEmpty();
        assertThat(first.onsets(Flags.BLINK, 16, 23)).hasSizeBetween(stage.equals("blink") ? leastFound : 4, 10);
        assertThat(first.goodPeak(16, 23)).isLessThan(40);
        assertThat(second.onsets(Flags.BLINK, 0, 18)).isEmpty();
        assertThat(second.onsets(Flags.BLINK, 18, 30)).hasSizeBetween(leastFound, 10);
    }
}
