"""One channel of sleep, of older people, and of a published benchmark.

  sleep    up to 10 min of deep sleep at C3 from 8 people, and nothing added
  older    O1 of 11 older people, most with dementia, and nothing added
  eog      EEGdenoiseNet's clean epochs, each plus an ocular epoch 7 dB stronger
  eog+emg  the same, with ocular and muscle epochs in equal parts

cc is the correlation with the truth, as a mean over people or over 480 epochs,
and lowest is the lowest of them.
"""
from pathlib import Path
from typing import Iterator

import numpy as np

from public_data import find

from . import signals
from .cleaners import FILTERS, Cleaner, Recording, clean_all
from .signals import Figures, Signal

CASES = ["sleep", "older", "eog", "eog+emg"]
COLUMNS = {"cc": ".3f", "lowest": ".3f"}
LONGEST_S = 600
EPOCH_RATE_HZ, EPOCH_SAMPLES, EPOCHS_SCORED = 256, 512, 480
# The epochs are joined into so many streams, each of which is cleaned on its own.
STREAMS = 8
EEG_RMS_UV, ARTIFACT_DB = 15, 7


def last_epochs(data: Path, kind: str) -> Signal:
    """Those that training leaves out."""
    return np.asarray(np.load(find(data, f"eegdenoisenet/{kind}.npy")[0])[-EPOCHS_SCORED:], float)


def unit(epochs: Signal) -> Signal:
    return np.asarray(epochs / epochs.std(axis=1, keepdims=True))


def channel_of(path: Path, name: str) -> Recording:
    uv, rate_hz = signals.read(path, [name])
    return Recording(uv[:, :int(LONGEST_S * rate_hz)], [name], rate_hz)


def streams(epochs: Signal) -> list[Recording]:
    return [Recording(uv, ["ch1"], EPOCH_RATE_HZ) for uv in epochs.reshape(STREAMS, 1, -1)]


def untouched(cleaner: Cleaner, paths: list[Path], name: str) -> Signal:
    people = [channel_of(path, name) for path in paths]
    pairs = zip(clean_all(cleaner, people), clean_all(FILTERS, people))
    return np.concatenate([signals.correlations(out.uv, truth.uv) for out, truth in pairs])


def mixed(cleaner: Cleaner, data: Path, kinds: list[str]) -> Signal:
    def by_epoch(used: Cleaner, epochs: Signal) -> Signal:
        return np.array([cleaned.uv for cleaned in clean_all(used, streams(epochs))]).reshape(-1, EPOCH_SAMPLES)

    pure = EEG_RMS_UV * unit(last_epochs(data, "eeg"))
    artifact = unit(np.sum([unit(last_epochs(data, kind)) for kind in kinds], axis=0))
    dirty = pure + EEG_RMS_UV * 10 ** (ARTIFACT_DB / 20) * artifact
    return signals.correlations(by_epoch(cleaner, dirty), by_epoch(FILTERS, pure))


def run(cleaner: Cleaner, data: Path, cases: list[str]) -> Iterator[Figures]:
    for case in cases:
        # These are the people whom training leaves out.
        if case == "sleep":
            each = untouched(cleaner, find(data, "sleep/*-deep.edf")[-8:], "C3")
        elif case == "older":
            each = untouched(cleaner, find(data, "older/*.edf")[::4], "O1")
        else:
            each = mixed(cleaner, data, case.split("+"))
        yield {"cc": each.mean(), "lowest": each.min()}
