"""Mixes EEG and artifacts into batches, filtered as the stages ahead of the network would filter them."""
from functools import lru_cache
from typing import NamedTuple, Optional

import numpy as np
from scipy import ndimage, signal

from . import artifacts, brain
from .network import HOP, levels
from .recordings import RATE_HZ, Random, Recordings, Signal
from .shapes import LEAD_IN, N, T, add_at, log_uniform, pick, spell

SOURCES = {"awake": 0.49, "epochs": 0.04, "young": 0.14, "older": 0.07, "deep_sleep": 0.11, "night": 0.07,
           "generated": 0.08}
# An artifact counts as present where its rms over a quarter of a second exceeds this share of the EEG's.
PRESENT = 0.2
BLINK_HALF_WIDTH = 16
UNKNOWN = -1


class Mix(NamedTuple):
    """The share of pieces that are EEGdenoiseNet's epochs. A hard mix has more blink trains, and eyes with muscle."""

    epoch_share: float
    hard: bool


@lru_cache(maxsize=None)
def filters(low_hz: float, high_hz: float, notched: bool) -> Signal:
    sections = [signal.butter(2, low_hz, "highpass", fs=RATE_HZ, output="sos"),
                signal.butter(4, high_hz, fs=RATE_HZ, output="sos")]
    if notched:
        sections += [signal.butter(3, (hz - 3, hz + 3), "bandstop", fs=RATE_HZ, output="sos") for hz in (50, 60)]
    return np.concatenate(sections)


def filtered(rng: Random, rows: Signal) -> Signal:
    usual = rng.random() < 0.8
    low_hz = 0.5 if usual else pick(rng, [0.1, 0.3, 0.5, 1.0])
    high_hz = 45 if usual else pick(rng, [30, 35, 40, 70, 100])
    used = rows.any(axis=1)
    rows[used] = signal.sosfilt(filters(low_hz, high_hz, usual or rng.random() < 0.7), rows[used] - rows[used, :1])
    return rows


def mixture(rng: Random, recordings: Recordings, mix: Mix) -> tuple[Signal, Optional[list[int]]]:
    """Rows of EEG, eyes, faults and muscle; and the peaks of the blinks, or None where nobody knows them."""
    rows, hard = np.zeros((4, N)), mix.hard
    eeg, eyes, faults, muscle = rows
    if rng.random() < mix.epoch_share:
        eeg[:], eyes[:], muscle[:] = artifacts.epoch_mixture(rng, recordings, hard)
        return rows, None
    source = str(rng.choice(list(SOURCES), p=list(SOURCES.values())))
    asleep = source in ("deep_sleep", "night")
    eeg += brain.eeg(rng, recordings, source, asleep)
    peaks: Optional[list[int]] = []
    chance = rng.random()
    if chance < 0.04:
        eeg += brain.seizure(rng, hard)
    elif chance < 0.065:
        eeg += brain.tones(rng)
    elif chance < (0.25 if asleep else 0.45 if source == "older" else 0.83):
        ocular = 1.0 if asleep else rng.random()
        if ocular < (0.4 if source == "epochs" else 0.025):
            eyes += artifacts.recorded_eyes(rng, recordings)
            peaks = None
        elif ocular < 0.78:
            moving = rng.random()
            if moving < 0.14:
                eyes += artifacts.gaze(rng)
            if moving > 0.1:
                train, peaks = artifacts.blinks(rng, recordings, hard)
                eyes += train
        if rng.random() < (0.8 if ocular > 0.78 else 0.08):
            faults += artifacts.faults(rng)
        if rng.random() < (0.3 if ocular > 0.78 else 0.07):
            muscle += artifacts.muscle(rng, recordings, rng.random() < 0.25)
    return rows, peaks


def piece(rng: Random, recordings: Recordings, mix: Mix) -> tuple[Signal, Signal, Signal]:
    """The input, the EEG in it, and for each frame: any artifact, a blink's peak, eyes, a spike, muscle."""
    rows, peaks = mixture(rng, recordings, mix)
    rows = filtered(rng, rows)
    rms = np.median(np.sqrt(np.mean(rows[0].reshape(6, -1) ** 2, axis=1)))
    rows[1:] *= rms
    if rng.random() < 0.04:  # The contact changes, and the gain with it.
        rows *= log_uniform(rng, 0.15, 6) ** spell(rng, T[-1], T[-1], 1)
    local = ndimage.uniform_filter1d(np.vstack([rows[1:].sum(axis=0), rows[1:]]) ** 2, 64)
    present = local > (np.array([[PRESENT], [2 * PRESENT], [2 * PRESENT], [2 * PRESENT]]) * rms) ** 2
    at_peak = np.zeros(N)
    for peak in peaks or []:
        add_at(at_peak, peak - BLINK_HALF_WIDTH, np.ones(2 * BLINK_HALF_WIDTH))
    at_peak[present[1] & (peaks is None)] = UNKNOWN
    # A frame is labelled at the middle of its window, which is one hop before the hop that ends it.
    labels = np.vstack([present[0], np.minimum(at_peak, 1), present[1:]])[:, LEAD_IN - HOP:-HOP:HOP]
    return rows.sum(axis=0)[LEAD_IN:] / rms, rows[0, LEAD_IN:] / rms, labels.T


def batch(recordings: Recordings, seed: int, step: int, size: int, mix: Mix) -> list[Signal]:
    """Inputs, their levels, the EEG and the labels."""
    rng = np.random.default_rng([seed, step])
    dirty, pure, labels = (np.array(part) for part in zip(*(piece(rng, recordings, mix) for _ in range(size))))
    return [part.astype(np.float32) for part in (dirty, levels(dirty), pure, labels)]
