package eegedge.recording.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.recording.Contents;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every public recording, as MNE and NumPy read it. */
class RealRecordingsTest {
    private static final String NO_SIGNALS = "SC4001EC-Hypnogram.edf";

    @TempDir
    Path folder;

    @Test
    void edfAndBdfEqualMne() throws Exception {
        List<Path> files = list("edf", "eegmmidb", "eegmmidb-8ch");
        files.removeIf(file -> file.endsWith(NO_SIGNALS));
        assertThat(compare("""
                import mne
                mne.set_log_level('ERROR')
                def tidy(label):
                    return re.sub(r'^EEG |\\.+$|-Ref(-\\d)?$|_2$', '', label)
                def reference(path, names, rate, start, notes):
                    labels = mne.io.read_raw(path).ch_names
                    wanted = set(map(tidy, names))
                    raw = mne.io.read_raw(path, exclude=[l for l in labels if tidy(l) not in wanted])
                    assert list(map(tidy, raw.ch_names)) == list(map(tidy, names)), (path, raw.ch_names)
                    assert abs(raw.info['sfreq'] - float(rate)) < 1e-9, path
                    assert raw.info['meas_date'].isoformat()[:19] == start[:19], (path, start)
                    for theirs in raw.annotations:
                        assert any(text == theirs['description'] and abs(float(onset) - theirs['onset']) < 1e-5
                                   for onset, text in notes), (path, theirs)
                    return raw.get_data().T * 1e6
                """, files)).isGreaterThan(120);
    }

    @Test
    void textEqualsNumpy() throws Exception {
        assertThat(compare("""
                def reference(path, *unused):
                    rows = [line.replace(',', ' ').split() for line in open(path) if re.match(r'[-\\dA-F]+[.,]', line)]
                    if 'pieeg' in os.path.basename(path):
                        return np.array(rows, float)
                    rows = [row[1:9] for row in rows if len(row) > 8]
                    if path.endswith('.TXT'):
                        codes = np.array([[int(cell, 16) for cell in row] for row in rows])
                        return (codes - (codes >= 2**23) * 2**24) * 4.5e6 / 24 / (2**23 - 1)
                    return np.array(rows[1:] if '-v5-' in path else rows, float)
                """, list("openbci", "pieeg"), "input.rate_hz=250")).isEqualTo(7);
    }

    @Test
    void theGapsOfADiscontinuousFileAreWhereItsAuthorsSay() {
        assertThat(Contents.of(Peers.recording("edf/edfPlusD.edf")).gaps())
                .containsExactly("200+200", "600+200", "2000+400", "2600+400", "3200+600");
    }

    @Test
    void aSleepStudyGivesItsEegAlone() {
        assertThat(Contents.of(Peers.recording("edf/short_psg.edf")).names()).containsExactly("Fpz-Cz", "Pz-Oz");
        Path hypnogram = Peers.recording("edf/" + NO_SIGNALS);
        assertThatThrownBy(() -> Contents.of(hypnogram)).hasMessageContaining("no EEG in it");
    }

    /** Returns how many files were equal, to the nanovolt, to what the script's reference function gives. */
    private int compare(String script, List<Path> files, String... settings) throws Exception {
        for (Path file : files) {
            dump(file, Contents.of(file, settings));
        }
        String printed = Python.run("import sys, os, re, glob, numpy as np\n" + script + """
                for about in glob.glob(sys.argv[1] + '/*.about'):
                    (path,), names, (rate, start), *notes = [line.rstrip('\\n').split('\\t') for line in open(about)]
                    ours = np.fromfile(about[:-6], '>f8').reshape(-1, len(names))
                    np.testing.assert_allclose(ours, reference(path, names, rate, start, notes), 0, 1e-3, err_msg=path)
                    print(path)
                """, folder);
        assertThat(printed).hasLineCount(files.size());
        return files.size();
    }

    private void dump(Path file, Contents read) throws IOException {
        ByteBuffer values =
                ByteBuffer.allocate(8 * read.rows().size() * read.names().size());
        read.rows().forEach(values.asDoubleBuffer()::put);
        Files.write(folder.resolve(file.getFileName()), values.array());
        List<String> about = new ArrayList<>(List.of(
                file.toString(), String.join("\t", read.names()), read.format().rateHz() + "\t" + read.start()));
        read.annotations().forEach(note -> about.add(note.onsetSeconds() + "\t" + note.text()));
        Files.write(folder.resolve(file.getFileName() + ".about"), about);
    }

    private static List<Path> list(String... folders) throws IOException {
        List<Path> all = new ArrayList<>();
        for (String name : folders) {
            try (Stream<Path> files = Files.list(Peers.recording(name))) {
                files.forEach(all::add);
            }
        }
        return all;
    }
}
