package eegedge.recording.edf;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Flags;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.testing.EegEdge;
import eegedge.testing.Python;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The signals that an EDF or BDF file holds beside its EEG. */
class SideSignalsTest {
    @TempDir
    Path folder;

    private final EdfSample edf = new EdfSample();

    @Test
    void emotivsFillerIsAGapItsContactIsLeadOffAndItsMarkerIsKept() throws IOException {
        edf.eeg("F3", 100).eeg("O1", 100);
        codes("INTERPOLATED", i -> i >= 180 && i < 310 ? 1 : 0);
        codes("CQ_F3", i -> i < 3 ? 0 : 4);
        codes("CQ_O1", i -> 4);
        codes("MARKER", i -> i == 50 ? 7 : i == 51 ? 2 : 0);
        Contents read = Contents.of(write());
        assertThat(read.gaps()).containsExactly("180+130");
        assertThat(read.flagged(0, Flags.LEAD_OFF)).containsExactly(0, 1, 2);
        assertThat(read.flagged(1, Flags.LEAD_OFF)).isEmpty();
        assertThat(read.annotations())
                .containsExactly(new Annotation(0.5, 0, "MARKER 7"), new Annotation(0.51, 0, "MARKER 2"));
    }

    @Test
    void bioSemisTriggersAreThoseThatMneFinds() throws Exception {
        edf.eeg("A1", 100).bdf = true;
        int[] codes = {3, 0, 5, 5, 9, 2, 0, 0, 255, 0};
        codes("Status", i -> (i < 100 ? 0x110000 : 0x980000) | codes[i / 40]);
        Path file = write();
        String expected = Python.run("""
                import sys, mne
                raw = mne.io.read_raw_bdf(sys.argv[1], verbose='ERROR')
                for sample, _, code in mne.find_events(raw, mask=0xffff, verbose='ERROR'):
                    print(sample, 'Status', code)
                """, file);
        assertThat(Contents.of(file).annotations())
                .map(marker -> Math.round(100 * marker.onsetSeconds()) + " " + marker.text())
                .hasSize(3)
                .isEqualTo(expected.lines().toList());
    }

    @Test
    void aSleepStudysBeltsAreNotEegButWhatTheFileCallsEegIs() throws IOException {
        Stream.of("C3", "THOR EFFORT", "SUM", "LAT1", "M1", "EEG X2").forEach(label -> edf.eeg(label, 100));
        edf.eeg("left ear", 100).transducer("EEG electrode");
        assertThat(Contents.of(write()).names()).containsExactly("C3", "M1", "X2", "left ear");
    }

    @Test
    void ourOwnFilesKeepWhateverNamesTheyHold() throws IOException {
        edf.eeg("C3", 100).eeg("SUM", 100);
        Path out = folder.resolve("out.bdf");
        EegEdge.run("clean", write(), "-o", out, "--channels", "C3,SUM", "--stages", "none");
        assertThat(Contents.of(out).names()).containsExactly("C3", "SUM");
    }

    @ParameterizedTest
    @CsvSource({"mV, 100, --unit uV", "'', 0.0001, --unit V", "uV, 0.0001, --unit V", "nV, 100, --unit uV"})
    void aWrongOrBlankUnitDrawsAWarning(String unit, String limit, String cure) throws IOException {
        edf.signal("Cz", unit, "-" + limit, limit, 100);
        assertThat(Contents.of(write()).notes()).contains("warning", cure);
        assertThat(Contents.of(write(), "input.unit=" + cure.substring(7)).notes())
                .doesNotContain("warning");
    }

    private void codes(String label, IntUnaryOperator values) {
        edf.signal(label, "uV", "-1000", "1000", 100).holding(values);
    }

    private Path write() throws IOException {
        return Files.write(folder.resolve(edf.bdf ? "in.bdf" : "in.edf"), edf.bytes());
    }
}
