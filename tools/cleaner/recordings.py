"""The public recordings that fitting draws on, apart from the people who are set aside for scoring."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import signal

from public_data import find

from . import cuts
from .signals import KEPT_HZ, Signal, read

SETS = "eegdenoisenet eegmat eegmmidb-8ch everyday forehead-sleep muse older sleep".split()
EPOCHS_SET_ASIDE = 480
FOREHEAD_SLEEP_HZ = 100
EIGHT = "Fp1 Fp2 C3 C4 P7 P8 O1 O2".split()
TEN = "Fp1 Fp2 F3 F4 C3 C4 P7 P8 O1 O2".split()


@dataclass
class Recordings:
    """Lists of unbroken channels, arrays of 2 s epochs, and artifacts that were cut out."""

    awake: list[Signal]
    young: list[Signal]
    older: list[Signal]
    deep_sleep: list[Signal]
    night: list[Signal]
    forehead_sleep: list[Signal]
    dry_epochs_by_channel: list[Signal]
    blinks_by_person: list[list[Signal]]
    upsets_by_channel: list[list[Signal]]
    hearts: list[Signal]
    eeg_epochs: Signal
    eog_epochs: Signal
    emg_epochs: Signal
    # By set, whole heads with the eyes closed, each by the names of its electrodes.
    heads: dict[str, list[dict[str, Signal]]]


def sets_in(data: Path) -> str:
    return " ".join(name for name in SETS if (data / name).exists())


def epochs(data: Path, kind: str, set_aside: bool) -> Signal:
    x = np.split(np.load(data / f"eegdenoisenet/{kind}.npy"), [-EPOCHS_SET_ASIDE])[set_aside].astype(float)
    return np.asarray(signal.resample_poly(x, KEPT_HZ, 256, axis=1, padtype="line"), np.float32)


def asleep(path: Path) -> Signal:
    """The N2 and N3 of a night, in which the eyes are still."""
    x = read(path)[0]
    starts, stages = zip(*(line.split() for line in path.with_suffix(".stages").read_text().splitlines()))
    edges = np.array(starts, int) * (KEPT_HZ // FOREHEAD_SLEEP_HZ) - KEPT_HZ
    return np.asarray(x[np.isin(stages, ["N2", "N3"])[np.searchsorted(edges, np.arange(len(x)), "right") - 1]])


def load(data: Path, set_aside: bool = False) -> Recordings:
    """Gives the people who are fitted to, or else the others."""
    def files(pattern: str) -> list[Path]:
        return find(data, pattern)

    def but_every(step: int, pattern: str, person_letters: int = 99) -> list[Path]:
        people = sorted({path.name[:person_letters] for path in files(pattern)})
        return [path for path in files(pattern)
                if (people.index(path.name[:person_letters]) % step == 0) == set_aside]

    opened = [read(path) for path in but_every(4, "eegmmidb-8ch/*R01_8ch.edf")]
    closed = [read(path) for path in but_every(4, "eegmmidb-8ch/*R02_8ch.edf")]
    young = [read(path) for path in files("eegmat/*.edf")[slice(12) if set_aside else slice(12, None)]]
    older = [read(path) for path in but_every(4, "older/*.edf")]
    night = read(files("sleep/*-night.edf")[0])[0]
    # A Muse's reference is on the forehead, so its ears show the eyes, upside down.
    bands = [read(path, ["TP9", "TP10", "AF7", "AF8"]) for path in but_every(4, "muse/*.edf", 5)]
    # tools/fetch-data does not get this small set, so training can do without it.
    everyday = but_every(3, "everyday/*.edf", 3) if (data / "everyday").exists() else []
    foreheads = [read(path, ["Fp1"])[0] for path in everyday]
    blinks = [cuts.lone_blinks(person[:2].mean(axis=0), 250) for person in opened]
    blinks += [cuts.lone_blinks(-band[:2].mean(axis=0), 130) for band in bands]
    upsets = [cuts.upsets(row) for row in [*foreheads, *(row for band in bands for row in band[1:])]]
    dry = [cuts.quiet_epochs(row, band[:2].mean(axis=0)) for band in bands for row in band]
    return Recordings(
        # The first two channels are on the forehead, and with open eyes the next two show blinks too.
        awake=[person[i] for person in closed for i in (2, 2, 3, 3, 4, 5, 6, 7)]
        + [row for person in opened for row in person[6:]],
        young=[row for person in young for row in person[:-1]],
        # A large slow signal is common to their channels, so their rhythms show best against another electrode.
        older=[row for person in older for row in [*person, *(person[[0, 1, 6, 9]] - person[[4, 9, 2, 5]])]],
        deep_sleep=[read(path)[0] for path in files("sleep/*-deep.edf")[slice(-8, None) if set_aside else slice(-8)]],
        night=[np.array_split(night, 2)[set_aside]],
        forehead_sleep=[asleep(path) for path in but_every(3, "forehead-sleep/*.edf")],
        dry_epochs_by_channel=[channel for channel in dry if len(channel) >= 16],
        blinks_by_person=[person for person in blinks if len(person) >= 2],
        upsets_by_channel=[channel for channel in upsets if len(channel) >= 2],
        hearts=[person[-1] for person in young],
        eeg_epochs=epochs(data, "eeg", set_aside),
        eog_epochs=epochs(data, "eog", set_aside),
        emg_epochs=epochs(data, "emg", set_aside),
        heads={"young": [dict(zip(TEN, person)) for person in young],
               "older": [dict(zip(TEN, person)) for person in older],
               "motor": [dict(zip(EIGHT, person)) for person in closed]},
    )
