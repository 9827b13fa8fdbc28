package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Python;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BidsTest extends HubFixture {
    @Override
    String newStore() {
        return folder.resolve("hub.db").toString();
    }

    @Test
    void theValidatorKnowsEachFileAndMneAgreesWithTheSidecars() throws Exception {
        for (int day : List.of(3, 2, 1)) {
            rig.loadAt(System.currentTimeMillis(), Sent.on("band", day).wear(day, "m"));
        }
        rig.load(Sent.on("band", 2).event(4, 0, "marker", Map.of("text", "=A1\t\"x\"")));
        rig.command("person", "add", "p-7", "--label", "Secret");
        rig.command("assign", "band", "p-7", "--from", Sent.noon(4));
        Path dataset = folder.resolve("bids");

        rig.command("export", "--person", "p-7", "--bids", "--from", Sent.noon(2), "-o", dataset);

        assertThat(Python.run("""
                import csv, json, pathlib, sys, bids_validator, mne
                root = pathlib.Path(sys.argv[1])
                for file in sorted(root.rglob('*.*')):
                    name = '/' + str(file.relative_to(root))
                    assert bids_validator.BIDSValidator().is_bids(name), name
                    assert b'Secret' not in file.read_bytes()
                    if file.suffix == '.bdf':
                        raw, stem = mne.io.read_raw_bdf(file, verbose='error'), str(file)[:-len('eeg.bdf')]
                        table = lambda kind: list(csv.DictReader(open(stem + kind + '.tsv'), delimiter='\\t'))
                        assert json.load(open(stem + 'eeg.json'))['SamplingFrequency'] == raw.info['sfreq']
                        assert [row['name'] for row in table('channels')] == raw.ch_names
                        print(file.name, round(raw.get_data().mean() * 1e6), [row['trial_type'] for row in table('events')])
                """, dataset).lines())
                .containsExactly(
                        "sub-p7_ses-0001_task-wear_acq-cleaned_run-1_eeg.bdf 2 ['said 2.0', \"'=A1 'x'\"]",
                        "sub-p7_ses-0001_task-wear_acq-raw_run-1_eeg.bdf 2 ['said 2.0', \"'=A1 'x'\"]",
                        "sub-p7_ses-0002_task-wear_acq-cleaned_run-1_eeg.bdf 1 ['said 1.0']",
                        "sub-p7_ses-0002_task-wear_acq-raw_run-1_eeg.bdf 1 ['said 1.0']");
        assertThat(rig.attempt(
                                "export",
                                "--person",
                                "p-7",
                                "--bids",
                                "--to",
                                "2020-01-01",
                                "-o",
                                folder.resolve("none"))
                        .err())
                .contains("no signal is held");
        assertThat(folder.resolve("none")).doesNotExist();
    }
}
