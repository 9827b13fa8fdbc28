package eegedge.recording.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdfReaderTest {
    @TempDir
    Path folder;

    private final EdfSample edf = new EdfSample();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isFoundByContentWhateverItsName(boolean bdf) throws IOException {
        edf.eeg("Fp1", 100).eeg("O2", 100).bdf = bdf;
        Contents read = read();
        assertThat(read.format().frontEnd()).isEqualTo(bdf ? "BDF" : "EDF");
        assertThat(read.start()).isEqualTo(Instant.parse("2024-03-05T10:20:30Z"));
        assertThat(read.channel(1)).containsExactly(expected(1, 400, 0.1, 0), within(1e-3));
        assertThat(read.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "V, -0.001, 0.001, 1, 0",
        "mV, -1, 1, 1, 0",
        "µV, -100, 100, 0.1, 0",
        "uv, 0, 200, 0.1, 100",
        "nV, -1E5, 1e5, 0.1, 0",
        "uV, 100, -100, -0.1, 0",
        "uV, '-2,5', '2,5', 0.0025, 0"
    })
    void scalesToMicrovolts(String unit, String low, String high, double step, double offset) throws IOException {
        edf.signal("Cz", unit, low, high, 100).patient = "X M X Jürgen_Müller";
        assertThat(read().channel(0)).containsExactly(expected(0, 400, step, offset), within(1e-3));
    }

    @Test
    void anUnknownUnitIsAskedFor() throws IOException {
        edf.signal("Cz", "counts", "-100", "100", 100);
        assertRefused("\"counts\", not a known voltage; give it with --unit");
        assertThat(read("input.unit=mV").channel(0)).containsExactly(expected(0, 400, 100, 0), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"7, 0.07, 100", "1302, 5, 260.4", "25, 0.1, 250", "999, 2, 499.5"})
    void ratesAndRecordsMayBeFractional(int samples, String seconds, double rateHz) throws IOException {
        edf.eeg("Cz", samples).recordSeconds = seconds;
        assertThat(read().format().rateHz()).isEqualTo(rateHz);
        assertThat(read().rows()).hasSize(4 * samples);
    }

    @Test
    void labelsAreTidiedAndMadeUnique() throws IOException {
        edf.eeg("EEG Fp1-REF", 100).eeg("Fp1.", 100).eeg("", 100).eeg("EEG Fpz-Cz", 100);
        assertThat(read().names()).containsExactly("Fp1", "Fp1_2", "ch3", "Fpz-Cz");
    }

    @Test
    void otherSignalsAndOtherRatesAreLeftOutWithANote() throws IOException {
        edf.eeg("Status", 100).eeg("C3", 100).eeg("ECG", 100).eeg("Cz", 400).eeg("C4", 100);
        assertThat(read().names()).containsExactly("C3", "C4");
        assertThat(read().notes()).contains("not EEG: Status, ECG", "Cz at 400 Hz");

        Contents chosen = read("input.channels=c4,ECG");
        assertThat(chosen.names()).containsExactly("C4", "ECG");
        assertThat(chosen.channel(0)).containsExactly(expected(4, 400, 0.1, 0), within(1e-3));
        assertRefused("mixes sample rates", "input.channels=C3,Cz");
        assertRefused("no channel \"Oz\"", "input.channels=Oz");
    }

    @Test
    void aFileWithoutEegSaysSo() {
        edf.eeg("ECG", 100).signal("Pulse", "bpm", "0", "200", 1);
        assertRefused("no EEG in it, only ECG, Pulse");
    }

    @Test
    void gapsStayGaps() throws IOException {
        String[] onsets = {"0.25", "1.25", "3.75", "10.25"};
        edf.eeg("Cz", 100).kind = "EDF+D";
        edf.lists = record -> "+" + onsets[record] + "||\n" + (record == 2 ? "+4.25~0.5|Augen zu ✓|\n" : "");
        assertThat(read().gaps()).containsExactly("200+150", "450+550");
        assertThat(read().start()).isEqualTo(Instant.parse("2024-03-05T10:20:30.25Z"));
        assertThat(read().annotations()).containsExactly(new Annotation(4, 0.5, "Augen zu ✓"));

        onsets[3] = "2";
        assertRefused("record 4 is dated 2 s, before");
        onsets[3] = "999999999";
        assertRefused("over a year");
    }

    @Test
    void annotationsComeWithTheirSamplesWhereverTheyAreStored() throws IOException {
        edf.eeg("Cz", 100).kind = "EDF+C";
        edf.lists = record -> "+" + record + "||\n"
                + (record == 0 ? "+2.5|late|\n" : record == 3 ? "+0.5|early|\n+1~0.5|BAD_ACQ_SKIP|\n" : "");
        assertThat(read().gaps()).containsExactly("100+50");
        try (RecordingReader reader = Recordings.open(write(edf.bytes()), Contents.config(), note -> {})) {
            assertThat(reader.read(new SampleBlock(1))).isTrue();
            assertThat(reader.takeAnnotations()).containsExactly(new Annotation(0.5, 0, "early"));
        }
        assertThat(read().texts()).containsExactly("early", "late");
    }

    @Test
    void aZeroedRecordCostsThatRecordOnly() throws IOException {
        edf.eeg("Cz", 100).kind = "EDF+C";
        edf.lists = record -> record == 1 ? "" : "+" + record + "||\n";
        assertThat(read().gaps()).containsExactly("100+100");
        assertThat(read().notes()).contains("record 2 is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "4"})
    void aCutOffRecordIsLeftOut(String claimed) throws IOException {
        edf.eeg("Cz", 100).claimedRecords = claimed;
        assertThat(read().rows()).hasSize(400);
        Contents cut = Contents.of(write(Arrays.copyOf(edf.bytes(), edf.bytes().length - 33)));
        assertThat(cut.channel(0)).containsExactly(expected(0, 300, 0.1, 0), within(1e-3));
        assertThat(cut.notes()).contains("cut off");
    }

    @Test
    void aClaimFarBeyondTheFileIsRefusedUnlessAllowed() throws IOException {
        edf.eeg("Cz", 100).claimedRecords = "99999999";
        assertRefused("claims 99999999 records, but the file holds only 4");
        assertThat(read("input.allow_truncated=true").rows()).hasSize(400);
    }

    @Test
    void theLimitsAre256ChannelsAnd32Kilohertz() throws IOException {
        edf.recordSeconds = "0.001";
        IntStream.range(0, 256).forEach(i -> edf.eeg("ch" + i, 32));
        assertThat(read().format().rateHz()).isEqualTo(32_000);
        edf.recordSeconds = "0.0009";
        assertRefused("32000 Hz");
        edf.eeg("Cz", 32);
        assertRefused("257 channels are over the limit of 256");
    }

    @Test
    void aHugeRecordIsRefusedBeforeItIsAllocated() {
        edf.eeg("Cz", 99_999_999).records = 0;
        assertRefused("over the limit of 16 MiB");
    }

    @Test
    void anEmptyRangeIsRefused() {
        edf.signal("Cz", "uV", "5", "5", 100);
        assertRefused("no usable scale");
    }

    private static double[] expected(int signal, int count, double step, double offset) {
        return IntStream.range(0, count)
                .mapToDouble(i -> EdfSample.stored(signal, i) * step + offset)
                .toArray();
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("recording.csv"), bytes);
    }

    private Contents read(String... settings) throws IOException {
        return Contents.of(write(edf.bytes()), settings);
    }

    private void assertRefused(String cause, String... settings) {
        assertThatThrownBy(() -> read(settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
