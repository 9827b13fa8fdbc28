package eegedge.recording.edf;

import static eegedge.recording.Tables.print;
import static eegedge.recording.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.testing.EegEdge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClippingTest {
    private static final int RATE_HZ = 128;

    @TempDir
    Path folder;

    private final EdfSample edf = new EdfSample();

    @Test
    void aChannelThatSaturatesIsBadAndItsNeighbourIsMeasured() throws IOException {
        edf.records = 10;
        edf.signal("C3", "uV", "-250", "250", RATE_HZ).holding(i -> clipped(960 + 160 * sine(10, i)));
        edf.signal("C4", "uV", "-250", "250", RATE_HZ).holding(i -> clipped(160 * sine(10, i)));
        Path features = folder.resolve("features.jsonl");
        EegEdge.run("clean", write(), "-o", folder.resolve("out.csv"), "--features", features);

        List<String> windows = Files.readAllLines(features);
        assertThat(windows).hasSize(9).allMatch(line -> line.matches(".*\"C3\"[^]]*\"bad\"[^]]*\"railed\".*\"C4\".*"));
        assertThat(windows).noneMatch(line -> line.matches(".*\"C4\".*\"railed\".*"));
        assertThat(windows.subList(1, 9))
                .allMatch(line -> line.matches(".*\"C4\".*\"alpha_uv2\":(7[6-9]|8[0-3])\\d\\D.*"));
    }

    @Test
    void exactlyTheClippedSamplesAreFlaggedAtEitherEnd() throws IOException {
        edf.eeg("Cz", RATE_HZ).holding(i -> i >= 10 && i < 14 ? 1000 : i >= 250 && i < 259 ? -1000 : i % 7);
        assertThat(Contents.of(write()).flagged(0, Flags.RAILED))
                .containsExactly(10, 11, 12, 13, 250, 251, 252, 253, 254, 255, 256, 257, 258);
    }

    @Test
    void aSlowDriftIntoTheLimitAndMainsThatSwingsBetweenBothAreClipping() throws IOException {
        edf.eeg("Cz", RATE_HZ).holding(i -> clipped(700 + i));
        edf.eeg("Pz", RATE_HZ).holding(i -> clipped(5000 * sine(50, i)));
        Contents read = Contents.of(write());
        assertThat(read.flagged(0, Flags.RAILED)).hasSize(4 * RATE_HZ - 300).startsWith(300);
        assertThat(read.flagged(1, Flags.RAILED)).hasSizeGreaterThan(3 * RATE_HZ);
    }

    @Test
    void peaksThatOnlyTouchTheRangeAreNot() throws IOException {
        edf.eeg("Cz", RATE_HZ).holding(i -> i == 50 || i == 90 || i == 91 ? 1000 : 0);
        edf.eeg("Pz", RATE_HZ).holding(i -> clipped(1000 * sine(0.25, i)));
        edf.eeg("Oz", RATE_HZ).holding(i -> clipped(1000 * sine(8, i)));
        assertThat(Contents.of(write()).flags())
                .allSatisfy(row -> assertThat(row).containsOnly(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.edf", "out.bdf"})
    void ourOwnOutputIsNotRailedEvenWhereItHoldsAPeakThroughAGap(String name) throws IOException {
        String text = table(
                "time_s,Cz",
                1000,
                i -> i > 400 && i < 450 ? null : print("%.3f,%.2f", i / 250.0, i == 400 ? 99 : 20 * sine(5, i)));
        Path out = folder.resolve(name);
        EegEdge.run("clean", Files.writeString(folder.resolve("in.csv"), text), "-o", out, "--stages", "none");
        assertThat(Contents.of(out).gaps()).containsExactly("401+49");
        assertThat(Contents.of(out).flagged(0, Flags.RAILED)).isEmpty();
    }

    private static double sine(double frequencyHz, int sample) {
        return Math.sin(2 * Math.PI * frequencyHz * sample / RATE_HZ);
    }

    private static int clipped(double stored) {
        return (int) Math.max(-1000, Math.min(1000, Math.round(stored)));
    }

    private Path write() throws IOException {
        return Files.write(folder.resolve("in.edf"), edf.bytes());
    }
}
