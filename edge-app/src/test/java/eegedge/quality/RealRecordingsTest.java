package eegedge.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eegedge.config.Config;
import eegedge.pipeline.PipelineRun;
import eegedge.pipeline.PipelineRun.Window;
import eegedge.pipeline.TestSignal;
import eegedge.recording.RecordingKeys;
import eegedge.testing.Peers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class RealRecordingsTest {
    private static final int SUBJECTS = 55;

    @Test
    void theOpenBciRecordingShowsItsAlphaAndItsArtifacts() {
        PipelineRun run = PipelineRun.of(TestSignal.read(Peers.openBciRecording(), Config.DEFAULTS));

        List<Window> eyesClosed = run.windows(6, 25, 70);
        double[] peaks = eyesClosed.stream()
                .mapToDouble(Window::peakHz)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT, "Channel 7: %.1f uV^2 at %.2f Hz%n", meanAlpha(eyesClosed), peaks[peaks.length / 2]);
        assertThat(eyesClosed).hasSize(44).noneMatch(Window::bad);
        // SciPy gives 103.3 for exactly 8 to 13 Hz, and 99 for the whole bins of a 512-point spectrum in between.
        TestSignal signal = TestSignal.read(Peers.openBciRecording(), Config.DEFAULTS);
        assertThat(meanAlpha(PipelineRun.of(signal, "muscle.apply=false", "features.max_risk=1")
                        .windows(6, 25, 70)))
                .isCloseTo(103.3, withinPercentage(2));
        // This wearer's neck is tense throughout, and some of what the stage muscle takes out lies in the band.
        assertThat(meanAlpha(PipelineRun.of(signal, "features.max_risk=1").windows(6, 25, 70)))
                .isCloseTo(103.3, withinPercentage(6));
        assertThat(peaks).hasSizeGreaterThan(35);
        assertThat(peaks[peaks.length / 2]).isCloseTo(11.7, within(0.3));
        assertThat(run.windows(2, 8, 14))
                .hasSize(5)
                .allMatch(clench -> clench.reasons().stream().anyMatch(reason -> reason.startsWith("muscle"))
                        && clench.bands().get(3).isNaN());
        assertThat(run.windows(0, 15, 17))
                .hasSize(1)
                .noneMatch(blinks -> blinks.reasons().isEmpty());
    }

    @Test
    void chewingAndBlinkTrainsOnAPiEegAreNeverGood() {
        Config config = Config.DEFAULTS.with(RecordingKeys.RATE, 250);
        PipelineRun run = PipelineRun.of(TestSignal.read(Peers.recording("pieeg/pieeg8_blinking_chewing.txt"), config));

        assertThat(run.windows(0, 7, 16))
                .hasSize(8)
                .allMatch(chewing -> chewing.reasons().stream().anyMatch(reason -> reason.startsWith("muscle"))
                        && chewing.bands().get(3).isNaN());
        assertThat(run.windows(0, 16, 22))
                .hasSize(5)
                .noneMatch(blinks -> blinks.reasons().isEmpty());
    }

    @Test
    void closingTheEyesRaisesOccipitalAlpha() {
        int raised = 0;
        List<Window> allClosed = new ArrayList<>();
        for (int subject = 1; subject < 2 * SUBJECTS; subject += 2) {
            List<Window> closed = occipital(subject, "R02");
            raised += meanAlpha(closed) > meanAlpha(occipital(subject, "R01")) ? 1 : 0;
            allClosed.addAll(closed);
        }
        double badPercent = 100.0 * allClosed.stream().filter(Window::bad).count() / allClosed.size();

        System.out.printf(
                Locale.ROOT,
                "Alpha rose in %d of %d; %.2f%% of %d windows bad%n",
                raised,
                SUBJECTS,
                badPercent,
                allClosed.size());
        assertThat(raised).isGreaterThanOrEqualTo(52);
        assertThat(badPercent).isLessThanOrEqualTo(5);
    }

    private static List<Window> occipital(int subject, String run) {
        Path file = Peers.recording(String.format(Locale.ROOT, "eegmmidb-8ch/S%03d%s_8ch.edf", subject, run));
        return PipelineRun.of(TestSignal.read(file, Config.DEFAULTS.with(RecordingKeys.CHANNELS, "O1,O2"))).windows;
    }

    private static double meanAlpha(List<Window> windows) {
        return windows.stream()
                .mapToDouble(Window::alpha)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
