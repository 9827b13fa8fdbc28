"""tools/fetch-data against a server on loopback, whose generated files are laid out as the publishers' are."""
import contextlib
import hashlib
import io
import json
import os
import tempfile
import threading
import unittest
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from unittest import mock
from urllib.parse import unquote

import mne
import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy.io import savemat

from public_data import edf, foreheads, sets
from public_data.__main__ import main

OLD_MONTAGE = "Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 Fz Cz Pz".split()
# Where the ten prepared channels stand in it: P7 and P8 were called T5 and T6.
TEN_ROWS = [0, 1, 2, 3, 4, 5, 14, 15, 8, 9]
MOTOR_RUN = "physionet.org/files/eegmmidb/1.0.0/S001/S001R01.edf"


def tones(rows, rate_hz, seconds):
    """Row n holds 50 uV at n + 1 Hz, so that a channel is known by its content."""
    return 50 * np.sin(2 * np.pi * np.outer(np.array(rows) + 1, np.arange(seconds * rate_hz) / rate_hz))


def blob(content):
    return hashlib.sha1(f"blob {len(content)}\0".encode() + content).hexdigest()


class Publisher(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(address := unquote(self.path[1:]))
        if address not in self.server.files:
            return self.send_error(404)
        content = self.server.files[address]
        self.send_response(200)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content[:self.server.cut_at])

    def log_message(self, *unused):
        pass


class FetchDataTest(unittest.TestCase):
    def setUp(self):
        self.data = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(mock.patch.dict(os.environ, no_proxy="*"))
        self.server = self.enterContext(HTTPServer(("127.0.0.1", 0), Publisher))
        self.files = self.server.files = {}
        self.server.asked, self.server.cut_at = [], None
        threading.Thread(target=self.server.serve_forever, args=[0.01]).start()
        self.addCleanup(self.server.shutdown)

    def fetch(self, *names, status=0):
        mirror, printed = f"http://127.0.0.1:{self.server.server_port}", io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            ended = main(["--data", str(self.data), "--mirror", mirror, *names])
        self.assertEqual(ended, status, printed.getvalue())
        return printed.getvalue()

    def read(self, name, channels, rate_hz):
        raw = mne.io.read_raw_edf(self.data / name, verbose="error")
        self.assertEqual((raw.ch_names, raw.info["sfreq"]), (channels, rate_hz))
        return raw.get_data() * 1e6

    def left(self):
        return [str(path.relative_to(self.data)) for path in self.data.rglob("*") if path.is_file()]

    def test_eight_motor_channels_keep_their_values(self):
        uv = np.random.default_rng(1).integers(-8000, 8000, (9, 320))
        labels = "Fc5. C3.. C4.. Fp1. Fp2. P7.. P8.. O1.. O2..".split()
        self.files[MOTOR_RUN] = edf.encode(uv, labels, 160, 8092, 1)
        self.fetch("eegmmidb-8ch/S001R01_8ch.edf")
        assert_allclose(self.read("eegmmidb-8ch/S001R01_8ch.edf", sets.EIGHT, 160), uv[[3, 4, 1, 2, 5, 6, 7, 8]],
                        atol=1e-6)

    def test_a_young_person_is_resampled_renamed_and_loses_the_padding(self):
        labels = [f"EEG {name}" for name in OLD_MONTAGE] + ["EEG A2-A1", "ECG ECG"]
        published = edf.encode(tones(range(21), 500, 8), labels, 500)
        self.files["physionet.org/files/eegmat/1.0.0/Subject31_1.edf"] = published
        self.fetch("eegmat/S31.edf")
        uv = self.read("eegmat/S31.edf", [*sets.TEN, "ECG"], 250)
        assert_allclose(uv[:, 50:], tones([*TEN_ROWS, 20], 250, 6)[:, 50:], atol=0.3)

    def test_an_older_person_gives_two_minutes_at_95_hz(self):
        eeglab, home = io.BytesIO(), "s3.amazonaws.com/openneuro.org/ds004504/"
        savemat(eeglab, {"data": tones(range(19), 500, 125).astype(np.float32), "srate": 500.0, "nbchan": 19,
                         "pnts": 125 * 500, "trials": 1, "xmin": 0.0, "event": [],
                         "chanlocs": np.array([(name,) for name in OLD_MONTAGE], [("labels", object)])})
        self.files[home + "derivatives/sub-003/eeg/sub-003_task-eyesclosed_eeg.set"] = eeglab.getvalue()
        self.files[home + "participants.tsv"] = (b"participant_id\tGender\tAge\tGroup\tMMSE\r\n"
                                                 b"sub-002\tF\t78\tA\t22\r\nsub-003\tM\t70\tA\t14\r\n")
        self.fetch("older/sub-003.edf", "older/participants.tsv")
        uv = self.read("older/sub-003.edf", sets.TEN, 95)
        assert_allclose(uv[:, 20:], tones(TEN_ROWS, 95, 120)[:, 20:], atol=0.3)
        self.assertEqual((self.data / "older/participants.tsv").read_text(),
                         "participant\tage\tgroup\nsub-003\t70\tA\n")

    def test_sleep_is_cut_by_its_stages_and_scaled_by_the_converters_step(self):
        stages = "0" + "44" + "3" + "45" * 21 + "128"
        codes = np.random.default_rng(1).integers(-200, 201, (2, (len(stages) * 30 + 7) * 128))
        for person in "002", "018":
            home = "physionet.org/files/ucddb/1.0.0/ucddb" + person
            self.files[home + ".rec"] = edf.encode(codes + 1000, ["Lefteye", "C3A2"], 128, 4095, 1)
            self.files[home + "_stage.txt"] = "\r\n".join(stages).encode()
        self.fetch("sleep/ucd002-deep.edf", "sleep/ucd018-night.edf", "sleep/ucd018-night.stages")
        uv = codes[1:] * sets.SLEEP_STEP_UV
        assert_allclose(self.read("sleep/ucd002-deep.edf", ["C3"], 128), uv[:, 4 * 3840:44 * 3840], atol=0.3)
        assert_allclose(self.read("sleep/ucd018-night.edf", ["C3"], 128), uv[:, :len(stages) * 3840], atol=0.3)
        self.assertEqual((self.data / "sleep/ucd018-night.stages").read_text().split(),
                         ["W", "N3", "N3", "N2", *["N3"] * 42, "R", "N1", "?"])

    def test_a_muse_run_is_found_by_its_folder_and_the_listing_is_asked_for_once(self):
        uv, tree = np.rint(tones(range(4), 256, 181)), []
        repository, commit = foreheads.MUSE
        for session in 1, 2:
            path, table = f"data/visual/cueing/subject101/session{session}/recording_16.53.23.csv", io.BytesIO()
            np.savetxt(table, np.vstack([uv[:1], session * uv, uv[:2]]).T, "%.3f", ",", comments="",
                       header="timestamps,TP9,AF7,AF8,TP10,Right AUX,Marker0")
            self.files[f"raw.githubusercontent.com/{repository}/{commit}/{path}"] = table.getvalue()
            tree.append({"path": path, "sha": blob(table.getvalue())})
        listing = f"api.github.com/repos/{repository}/git/trees/{commit}?recursive=1"
        self.files[listing] = json.dumps({"tree": tree}).encode()
        self.fetch("muse/S0101a.edf", "muse/S0101b.edf")
        assert_allclose(self.read("muse/S0101b.edf", foreheads.MUSE_CHANNELS, 256), 2 * uv[:, :180 * 256], atol=1e-6)
        self.assertIn("has no recording in", self.fetch("muse/S0103a.edf", status=1))
        self.assertEqual(self.server.asked.count(listing), 1)

    def test_a_night_on_the_forehead_is_cut_half_an_hour_around_its_sleep(self):
        scored = [(0, 1860, "W"), (1860, 60, "2"), (1920, 30, "4"), (1950, 30, "R"), (1980, 1830, "W")]
        notes = "+0\x14\x14\0" + "".join("+%d\x15%d\x14Sleep stage %s\x14\0" % note for note in scored)
        header = edf.encode(np.zeros((1, 100)), ["EDF Annotations"], 100)[:512]
        self.files[foreheads.SLEEP_EDF + "/SC4021EH-Hypnogram.edf"] = header + notes.encode().ljust(200, b"\0")
        uv = np.random.default_rng(1).integers(-200, 201, (2, 3810 * 100))
        self.files[foreheads.SLEEP_EDF + "/SC4021E0-PSG.edf"] = edf.encode(uv, ["EEG Fpz-Cz", "EEG Pz-Oz"], 100)
        self.fetch("forehead-sleep/SC402.edf", "forehead-sleep/SC402.stages")
        assert_allclose(self.read("forehead-sleep/SC402.edf", ["Fpz"], 100), uv[:1, 6000:-3000], atol=1e-6)
        lines = (self.data / "forehead-sleep/SC402.stages").read_text().splitlines()
        self.assertEqual(lines[59:65], ["177000 W", "180000 N2", "183000 N2", "186000 N3", "189000 REM", "192000 W"])

    def test_epochs_get_unit_variance(self):
        epochs, file = np.random.default_rng(1).normal(0, 200, (3400, 512)), io.BytesIO()
        np.save(file, epochs)
        home = "/".join(["raw.githubusercontent.com", *sets.EEGDENOISENET])
        self.files[home + "/data/EOG_all_epochs.npy"] = file.getvalue()
        with mock.patch.dict(sets.EPOCH_BLOBS, eog=blob(file.getvalue())):
            self.fetch("eegdenoisenet/eog.npy")
        kept = np.load(self.data / "eegdenoisenet/eog.npy").astype(float)
        assert_allclose(kept.std(axis=1), np.ones(2720), atol=1e-3)
        assert_array_equal(np.sign(kept), np.sign(epochs[:2720]))

    def test_a_sample_file_with_other_content_is_refused(self):
        name = "pieeg/pieeg8_blinking_chewing.txt"
        self.assertIn("404", self.fetch(name, status=1))
        self.assertTrue(self.server.asked[0].endswith("/dataset/2.Blinking_Chewing Raw_Data.txt"))
        self.files[self.server.asked[0]] = b"<html>Please log in</html>"
        self.assertIn("checksum differs", self.fetch(name, status=1))
        self.assertEqual(self.left(), [])

    def test_a_broken_download_leaves_nothing_and_the_next_run_gets_only_what_is_absent(self):
        self.files[MOTOR_RUN] = b"the first run"
        self.server.cut_at = 5
        self.assertIn("ended after 5 of 13 bytes", self.fetch("eegmmidb/S001R01.edf", status=1))
        self.assertEqual(self.left(), [])

        self.server.cut_at = None
        self.assertIn("1 prepared, 0 already there, 1 failed", self.fetch("eegmmidb", status=1))
        self.files[MOTOR_RUN.replace("R01", "R02")] = b"the second run"
        self.server.asked.clear()
        self.assertIn("1 prepared, 1 already there, 0 failed", self.fetch("eegmmidb"))
        self.assertEqual(len(self.server.asked), 1)
        self.assertEqual((self.data / "eegmmidb/S001R01.edf").read_bytes(), b"the first run")
