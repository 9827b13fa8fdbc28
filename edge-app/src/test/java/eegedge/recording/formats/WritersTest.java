package eegedge.recording.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.RecordingWriter;
import eegedge.testing.Feed;
import eegedge.testing.Python;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
    private static final Instant START = Instant.parse("2024-03-05T10:20:30.25Z");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"csv, 250", "csv, 260.4", "csv, 409.6", "bdf, 250", "bdf, 260.4", "bdf, 409.6", "edf, 160", "edf, 499.5"
    })
    void ourOwnFilesReadBackWithTheirGaps(String extension, double rateHz) {
        Contents read = Contents.of(writeWithGaps(extension, rateHz));
        assertThat(read.format().rateHz()).isEqualTo(rateHz);
        assertThat(read.names()).containsExactly("Fp1", "O2");
        assertThat(read.gaps()).containsExactly("300+701");
        assertThat(read.indices()).hasSize(1308);
        for (int row = 0; row < read.rows().size(); row++) {
            long sample = read.indices().get(row);
            double second = isMissing(sample) ? Double.NaN : Feed.nanovoltsAt(1, sample) / 1000.0;
            assertThat(read.rows().get(row))
                    .containsExactly(new double[] {Feed.nanovoltsAt(0, sample) / 1000.0, second}, within(0.001));
        }
        if (!extension.equals("csv")) {
            assertThat(read.start()).isEqualTo(START);
            assertThat(read.annotations()).containsExactly(new Annotation(0.5, 0.25, "Augen zu ✓"));
        }
    }

    @Test
    void mneReadsWhatIsWritten() throws Exception {
        Python.run("""
                import sys, mne, numpy as np, warnings
                warnings.simplefilter('error', RuntimeWarning)
                for path, rate in zip(sys.argv[1:], (250, 260.4)):
                    raw = mne.io.read_raw(path, verbose='WARNING')
                    assert raw.ch_names == ['Fp1', 'O2'] and abs(raw.info['sfreq'] - rate) < 1e-9
                    assert raw.info['meas_date'].isoformat()[:19] == '2024-03-05T10:20:30'
                    n = np.r_[0:300, 1001:2009]
                    np.testing.assert_allclose(raw.get_data()[0, n] * 1e6, (n * 7919 % 100001 - 50000) / 1e3, 0, 1e-3)
                    found = {a['description']: (a['onset'], a['duration']) for a in raw.annotations}
                    np.testing.assert_allclose(found['Augen zu ✓'], (0.5, 0.25), 0, 1e-5)
                    np.testing.assert_allclose(found['BAD_ACQ_SKIP gap'], (300 / rate, 701 / rate), 0, 1e-5)
                    kept = np.flatnonzero(np.isfinite(raw.get_data(reject_by_annotation='NaN', verbose='ERROR')[0]))
                    assert list(kept) == [i for i in n if not 1500 <= i < 1510], path
                """, writeWithGaps("bdf", 250), writeWithGaps("edf", 260.4));
    }

    @Test
    void namesStayTextInASpreadsheetAndReadBack() throws Exception {
        String[] names = {"=1+1", "@x", "-Cz", "1/2", "a,\"b\"", "Ö1"};
        Path file = folder.resolve("names.csv");
        try (RecordingWriter writer = Recordings.create(file, format(250, names), null)) {
            write(writer, names.length, 0, 50);
            writer.finish();
        }
        assertThat(Files.readAllLines(file).get(0)).isEqualTo("time_s,'=1+1,'@x,'-Cz,'1/2,\"a,\"\"b\"\"\",Ö1");
        assertThat(Contents.of(file).names()).containsExactly(names);
    }

    @Test
    void aBurstOfAnnotationsIsKeptWhole() {
        Path file = folder.resolve("burst.edf");
        List<String> texts =
                LongStream.range(0, 2000).mapToObj(i -> "note " + i).toList();
        try (RecordingWriter writer = Recordings.create(file, format(250, "Cz"), null)) {
            write(writer, 1, 0, 1000);
            texts.forEach(text -> writer.annotate(new Annotation(1, 0, text)));
            writer.annotate(new Annotation(2, 0, "a\024b\0c"));
            writer.finish();
        }
        Contents read = Contents.of(file);
        assertThat(read.texts()).hasSize(2001).containsAll(texts).endsWith("a b c");
        assertThat(read.rows()).hasSize(1000);
        assertThat(read.start()).isNull();
    }

    @Test
    void aGapTooLongToFillIsRefusedAndLeavesNothing() {
        try (RecordingWriter writer = Recordings.create(folder.resolve("a.bdf"), format(250, "Cz"), null)) {
            write(writer, 1, 0, 10);
            assertThatThrownBy(() -> write(writer, 1, 1_000_000, 1_000_010)).hasMessageContaining("write .csv");
        }
        assertThat(folder).isEmptyDirectory();
    }

    private Path writeWithGaps(String extension, double rateHz) {
        Path file = folder.resolve("out." + extension);
        try (RecordingWriter writer = Recordings.create(file, format(rateHz, "Fp1", "O2"), START)) {
            write(writer, 2, 0, 300);
            write(writer, 2, 1001, 2009);
            writer.annotate(new Annotation(0.5, 0.25, "Augen zu ✓"));
            writer.finish();
        }
        return file;
    }

    private static boolean isMissing(long sample) {
        return sample >= 1500 && sample < 1510;
    }

    private static StreamFormat format(double rateHz, String... names) {
        return new StreamFormat(
                "test", rateHz, Stream.of(names).map(Channel::nanovolts).toList());
    }

    private static void write(RecordingWriter writer, int channels, int from, int to) {
        SampleBlock block = new SampleBlock(channels, to - from);
        block.firstSample = from;
        block.length = to - from;
        for (int c = 0; c < channels; c++) {
            for (int i = 0; i < block.length; i++) {
                block.counts[c][i] = Feed.nanovoltsAt(c, from + i);
                block.flags[c][i] = (c == 1 && isMissing(from + i)) ? Flags.GAP : 0;
            }
        }
        writer.write(block);
    }
}
