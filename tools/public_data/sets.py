"""Where each file comes from, and how it is made from the publisher's."""
import csv
import io
import itertools
from functools import partial
from pathlib import Path
from typing import Any, Callable

import mne
import numpy as np
from numpy.typing import NDArray
from scipy import signal

from . import edf, foreheads
from .download import Downloader

Recipe = Callable[[Downloader], bytes]

EEGMMIDB = "physionet.org/files/eegmmidb/1.0.0"
EEGMAT = "physionet.org/files/eegmat/1.0.0"
UCDDB = "physionet.org/files/ucddb/1.0.0"
DS004504 = "s3.amazonaws.com/openneuro.org/ds004504"
EEGDENOISENET = "ncclabsustech/EEGdenoiseNet", "8d290661146c7189c98cc04812d37371d4b9426c"
EPOCH_BLOBS = {"eeg": "9a115bc57312", "eog": "4b81426cb826", "emg": "7cfffb6276af"}
EPOCHS_KEPT, EPOCH_SAMPLES = 2720, 512

EIGHT = "Fp1 Fp2 C3 C4 P7 P8 O1 O2".split()
TEN = "Fp1 Fp2 F3 F4 C3 C4 P7 P8 O1 O2".split()
OLD_NAMES = {"P7": "T5", "P8": "T6"}
OLDER_PEOPLE = [f"sub-{number:03}" for number in range(1, 88, 2)]

DEEP_SLEEPERS = [2, 3, 5, 6, 7, 8, 9, 11, 12, 13, 15, 17, 19, 20, 21, 22, 23, 24, 26, 27, 28]
NIGHT_SLEEPER = 18
SLEEP_HZ = 128
STAGE_SAMPLES, MOST_DEEP_STAGES = 30 * SLEEP_HZ, 40
# The database scores by Rechtschaffen and Kales, whose stages 3 and 4 are today's N3.
STAGES = {"0": "W", "1": "R", "2": "N1", "3": "N2", "4": "N3", "5": "N3"}
# The scale is assumed. This step of the converter is that of the copy from which the manual's figures come.
SLEEP_STEP_UV = 0.1956


def microvolts(raw: Any, labels: list[str], rate_hz: int) -> NDArray[Any]:
    uv = raw.get_data(labels) * 1e6
    return np.asarray(signal.resample_poly(uv, rate_hz, round(raw.info["sfreq"]), axis=1))


def motor_run(person: int, run: int, downloader: Downloader) -> Path:
    return downloader.get(f"{EEGMMIDB}/S{person:03}/S{person:03}R{run:02}.edf", ".edf")


def motor_whole(run: int, downloader: Downloader) -> bytes:
    return motor_run(1, run, downloader).read_bytes()


def motor_eight(person: int, run: int, downloader: Downloader) -> bytes:
    raw = mne.io.read_raw_edf(motor_run(person, run, downloader), verbose="error")
    uv = microvolts(raw, [name.ljust(4, ".") for name in EIGHT], 160)
    return edf.encode(uv, EIGHT, 160, limit_uv=8092, steps_per_uv=1)


def young_at_rest(person: int, downloader: Downloader) -> bytes:
    raw = mne.io.read_raw_edf(downloader.get(f"{EEGMAT}/Subject{person:02}_1.edf", ".edf"), verbose="error")
    uv = microvolts(raw, [f"EEG {OLD_NAMES.get(name, name)}" for name in TEN] + ["ECG ECG"], 250)
    # The last two seconds may hold padding.
    return edf.encode(uv[:, :-2 * 250][:, :180 * 250], [*TEN, "ECG"], 250)


def older_at_rest(person: str, downloader: Downloader) -> bytes:
    path = downloader.get(f"{DS004504}/derivatives/{person}/eeg/{person}_task-eyesclosed_eeg.set", ".set")
    raw = mne.io.read_raw_eeglab(path, preload=True, verbose="error")
    return edf.encode(microvolts(raw, [OLD_NAMES.get(name, name) for name in TEN], 95)[:, :120 * 95], TEN, 95)


def older_people(downloader: Downloader) -> bytes:
    lines = downloader.get(f"{DS004504}/participants.tsv").read_text("utf-8-sig").splitlines()
    rows = [(row["participant_id"], row["Age"], row["Group"]) for row in csv.DictReader(lines, delimiter="\t")]
    kept = [("participant", "age", "group"), *(row for row in rows if row[0] in OLDER_PEOPLE)]
    return "".join("\t".join(row) + "\n" for row in kept).encode()


def sleep_stages(person: int, downloader: Downloader) -> list[str]:
    codes = downloader.get(f"{UCDDB}/ucddb{person:03}_stage.txt").read_text().split()
    if not all(code.isdigit() for code in codes):
        raise ValueError(f"the stages of ucddb{person:03} are not numbers")
    return [STAGES.get(code, "?") for code in codes]


def sleep_channel(person: int, downloader: Downloader) -> NDArray[Any]:
    path = downloader.get(f"{UCDDB}/ucddb{person:03}.rec", ".edf")
    x = microvolts(mne.io.read_raw_edf(path, include=["C3A2"], verbose="error"), ["C3A2"], SLEEP_HZ)
    step = np.median(np.diff(np.unique(x)))
    return np.asarray((x - x.mean()) / step * SLEEP_STEP_UV)


def deep_sleep(person: int, downloader: Downloader) -> bytes:
    """The start of the night's longest unbroken N3."""
    stages = sleep_stages(person, downloader)
    runs = [list(run) for stage, run in itertools.groupby(range(len(stages)), stages.__getitem__) if stage == "N3"]
    if not runs:
        raise ValueError(f"ucddb{person:03} has no deep sleep")
    kept = max(runs, key=len)[:MOST_DEEP_STAGES]
    uv = sleep_channel(person, downloader)[:, kept[0] * STAGE_SAMPLES:(kept[-1] + 1) * STAGE_SAMPLES]
    return edf.encode(uv, ["C3"], SLEEP_HZ)


def night(downloader: Downloader) -> bytes:
    samples = len(sleep_stages(NIGHT_SLEEPER, downloader)) * STAGE_SAMPLES
    return edf.encode(sleep_channel(NIGHT_SLEEPER, downloader)[:, :samples], ["C3"], SLEEP_HZ)


def night_stages(downloader: Downloader) -> bytes:
    return "".join(stage + "\n" for stage in sleep_stages(NIGHT_SLEEPER, downloader)).encode()


def epochs(kind: str, downloader: Downloader) -> bytes:
    content = downloader.from_github(*EEGDENOISENET, f"data/{kind.upper()}_all_epochs.npy", EPOCH_BLOBS[kind])
    x = np.load(io.BytesIO(content))[:EPOCHS_KEPT]
    if x.shape != (EPOCHS_KEPT, EPOCH_SAMPLES):
        raise ValueError(f"it has the shape {x.shape}, not {EPOCHS_KEPT} epochs of {EPOCH_SAMPLES} samples")
    out = io.BytesIO()
    np.save(out, (x / x.std(axis=1, keepdims=True)).astype(np.float16))
    return out.getvalue()


def sample_files() -> dict[str, Recipe]:
    """Other projects' sample files, which are kept as they are."""
    with Path(__file__).with_name("samples.tsv").open() as file:
        return {row.pop("name"): partial(Downloader.from_github, **row) for row in csv.DictReader(file, delimiter="\t")}


RECIPES: dict[str, Recipe] = {
    **sample_files(),
    **foreheads.RECIPES,
    **{f"eegmmidb/S001R{run:02}.edf": partial(motor_whole, run) for run in (1, 2)},
    **{f"eegmmidb-8ch/S{person:03}R{run:02}_8ch.edf": partial(motor_eight, person, run)
       for person in range(1, 110, 2) for run in (1, 2)},
    **{f"eegmat/S{person:02}.edf": partial(young_at_rest, person) for person in range(1, 36, 2)},
    **{f"eegdenoisenet/{kind}.npy": partial(epochs, kind) for kind in EPOCH_BLOBS},
    **{f"sleep/ucd{person:03}-deep.edf": partial(deep_sleep, person) for person in DEEP_SLEEPERS},
    f"sleep/ucd{NIGHT_SLEEPER:03}-night.edf": night,
    f"sleep/ucd{NIGHT_SLEEPER:03}-night.stages": night_stages,
    **{f"older/{person}.edf": partial(older_at_rest, person) for person in OLDER_PEOPLE},
    "older/participants.tsv": older_people,
}
