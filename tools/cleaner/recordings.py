"""The public recordings that training draws on, without the people who are set aside for scoring."""
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Optional

import mne
import numpy as np
from scipy import signal

from public_data import find

Signal = np.ndarray[Any, Any]
Random = np.random.Generator

RATE_HZ = 250
# Recordings are kept at twice the rate, so that linear interpolation can play them at any speed.
KEPT_HZ = 500
EPOCHS_SET_ASIDE = 480
SETS = "eegdenoisenet eegmat eegmmidb-8ch older sleep"


@lru_cache(maxsize=None)
def butterworth(order: int, hz: int, kind: str, rate_hz: float) -> Signal:
    return np.asarray(signal.butter(order, hz, kind, fs=rate_hz, output="sos"))


def zero_phase(x: Signal, kind: str, hz: float, rate_hz: float = RATE_HZ, order: int = 4) -> Signal:
    sections = butterworth(order, round(hz), kind, rate_hz)
    return np.asarray(signal.sosfilt(sections, signal.sosfilt(sections, x - x[0])[::-1])[::-1])


def read(path: Path, names: Optional[list[str]] = None) -> Signal:
    raw = mne.io.read_raw_edf(path, verbose="error")
    uv = raw.get_data(names) * 1e6
    kept = signal.resample_poly(uv, KEPT_HZ, round(raw.info["sfreq"]), axis=1, padtype="line")
    return np.asarray(kept[:, KEPT_HZ:-KEPT_HZ], np.float32)


def epochs(data: Path, kind: str) -> Signal:
    x = np.load(data / f"eegdenoisenet/{kind}.npy")[:-EPOCHS_SET_ASIDE].astype(float)
    return np.asarray(signal.resample_poly(x, KEPT_HZ, 256, axis=1, padtype="line"), np.float32)


def lone_blinks(forehead: Signal) -> list[Signal]:
    """Each is 2 s long, with a peak of 1 after 0.5 s."""
    x = zero_phase(forehead, "lowpass", 18, KEPT_HZ)
    peaks, _ = signal.find_peaks(x, prominence=250, wlen=KEPT_HZ, distance=KEPT_HZ // 4)
    blinks = []
    for peak in peaks[(peaks > KEPT_HZ) & (peaks < len(x) - 2 * KEPT_HZ)]:
        cut = x[peak - 250:peak + 750] - x[peak - 220:peak - 120].mean()
        if np.sum(np.abs(peaks - peak) < 1.2 * KEPT_HZ) == 1 and cut[250] > 250:
            blinks.append(cut / cut[250])
    return blinks


@dataclass
class Recordings:
    """Lists of unbroken channels, and arrays of 2 s epochs."""

    awake: list[Signal]
    young: list[Signal]
    older: list[Signal]
    deep_sleep: list[Signal]
    night: list[Signal]
    blinks_by_person: list[list[Signal]]
    hearts: list[Signal]
    eeg_epochs: Signal
    eog_epochs: Signal
    emg_epochs: Signal


def load(data: Path) -> Recordings:
    def files(pattern: str) -> list[Path]:
        return find(data, pattern)

    def but_every(step: int, paths: list[Path]) -> list[Path]:
        return [path for i, path in enumerate(paths) if i % step]

    opened = [read(path) for path in but_every(4, files("eegmmidb-8ch/*R01_8ch.edf"))]
    closed = [read(path) for path in but_every(4, files("eegmmidb-8ch/*R02_8ch.edf"))]
    young = [read(path) for path in files("eegmat/*.edf")[12:]]
    night = read(files("sleep/*-night.edf")[0])[0]
    blinks = [lone_blinks(person[:2].mean(axis=0)) for person in opened]
    return Recordings(
        # The first two channels are on the forehead, and with open eyes the next two show blinks too.
        awake=[person[i] for person in closed for i in (2, 2, 3, 3, 4, 5, 6, 7)]
        + [row for person in opened for row in person[6:]],
        young=[row for person in young for row in person[:-1]],
        older=[row for path in but_every(4, files("older/*.edf")) for row in read(path)],
        deep_sleep=[read(path)[0] for path in files("sleep/*-deep.edf")[:-8]],
        night=[night[: len(night) // 2]],
        blinks_by_person=[person for person in blinks if len(person) >= 2],
        hearts=[person[-1] for person in young],
        eeg_epochs=epochs(data, "eeg"),
        eog_epochs=epochs(data, "eog"),
        emg_epochs=epochs(data, "emg"),
    )
