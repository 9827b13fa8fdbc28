"""Mixes EEG and artifacts into batches, filtered as the stages ahead of the network would filter them."""
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import ndimage, signal

from . import artifacts, brain, eyes
from .network import HOP, levels
from .recordings import Recordings
from .shapes import LEAD_IN, N, T, add_at, log_uniform, pick, spell
from .signals import RATE_HZ, Random, Signal

# An artifact counts as present where its rms over a quarter of a second exceeds this share of the EEG's.
PRESENT = 0.2
UNKNOWN = -1
EEG, EYES, FAULTS, MUSCLE, MOTION, UNNAMED = range(6)
ASLEEP = ("deep_sleep", "night", "forehead_sleep")


class Site(NamedTuple):
    """A place on the head: its share of the pieces, what the network is told, and how often each thing is there."""

    share: float
    told: tuple[int, int]
    sources: dict[str, float]
    sharp_waves: float
    ocular: dict[str, float]


FOREHEAD = Site(
    0.53, (1, 0),
    {"awake": 0.17, "young": 0.3, "older": 0.12, "dry": 0.07, "epochs": 0.06, "forehead_sleep": 0.18,
     "deep_sleep": 0.03, "generated": 0.07},
    0.025,
    {"none": 0.2, "blinks": 0.21, "blinks+gaze": 0.17, "gaze": 0.05, "drowsy": 0.22, "drowsy+gaze": 0.02,
     "flutter": 0.07, "flutter+blinks": 0.01, "rolling": 0.02, "recorded": 0.03})
FAR = Site(
    0.13, (0, 1),
    {"awake": 0.27, "young": 0.26, "older": 0.17, "epochs": 0.03, "deep_sleep": 0.13, "night": 0.06,
     "forehead_sleep": 0.03, "generated": 0.05},
    0.14,
    {"none": 0.8, "blinks": 0.15, "blinks+gaze": 0.03, "gaze": 0.02})
ANYWHERE = Site(
    0.34, (0, 0),
    {"awake": 0.46, "young": 0.12, "older": 0.07, "dry": 0.06, "epochs": 0.03, "deep_sleep": 0.08, "night": 0.04,
     "forehead_sleep": 0.07, "generated": 0.07},
    0.05,
    {"none": 0.36, "blinks": 0.44, "blinks+gaze": 0.06, "gaze": 0.05, "drowsy": 0.06, "recorded": 0.03})
SITES = (FOREHEAD, FAR, ANYWHERE)


class Mixture(NamedTuple):
    """Rows by cause, and the peaks of the blinks. Those of recorded eyes are not known."""

    rows: Signal
    site: Site
    peaks: list[range]
    peaks_known: bool


def drawn(rng: Random, shares: dict[str, float]) -> str:
    return str(rng.choice(list(shares), p=list(shares.values())))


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


def add_eyes(rng: Random, recordings: Recordings, kinds: list[str], row: Signal) -> list[range]:
    peaks: list[range] = []
    for kind in kinds:
        if kind in ("blinks", "drowsy"):
            train, peaks = eyes.blinks(rng, recordings, kind == "drowsy")
            row += train
        elif kind == "recorded":
            row += eyes.recorded_eyes(rng, recordings)
        else:
            row += {"gaze": eyes.gaze, "flutter": eyes.flutter, "rolling": eyes.rolling}[kind](rng)
    return peaks


def add_others(rng: Random, recordings: Recordings, often: float, awake: bool, rows: Signal) -> None:
    if rng.random() < 0.3 * often:
        rows[FAULTS] += artifacts.faults(rng)
    if rng.random() < 0.15 * often:
        rows[MUSCLE] += artifacts.muscle(rng, recordings)
    if awake and rng.random() < 0.05 * often:
        rows[[MUSCLE, MOTION]] += artifacts.chewing(rng, recordings)
    if awake and rng.random() < 0.2 * often:
        rows[MOTION] += artifacts.motion(rng)
    if awake and rng.random() < 0.08 * often:
        rows[UNNAMED] += artifacts.recorded_upsets(rng, recordings)


def mixture(rng: Random, recordings: Recordings, epoch_share: float) -> Mixture:
    rows = np.zeros((UNNAMED + 1, N))
    if rng.random() < epoch_share:
        rows[[EEG, EYES, MUSCLE]] = artifacts.epoch_mixture(rng, recordings)
        return Mixture(rows, ANYWHERE, [], False)
    site = SITES[rng.choice(len(SITES), p=[site.share for site in SITES])]
    source = drawn(rng, site.sources)
    awake = source not in ASLEEP
    rows[EEG] = brain.eeg(rng, recordings, source, not awake)
    chance = rng.random()
    if chance < 0.055:
        rows[EEG] += brain.seizure(rng) if chance < 0.035 else brain.tones(rng)
        return Mixture(rows, site, [], True)
    if rng.random() < site.sharp_waves:
        rows[EEG] += brain.sharp_waves(rng)
    # Someone with slow waves may be awake, and blink.
    ocular = drawn(rng, site.ocular) if awake else "blinks" if rng.random() < 0.08 else "none"
    kinds = [kind for kind in ocular.split("+") if kind != "none"]
    peaks = add_eyes(rng, recordings, kinds, rows[EYES])
    add_others(rng, recordings, 0.35 if kinds or not awake else 1, awake, rows)
    return Mixture(rows, site, peaks, ocular != "recorded")


def labels(mixed: Mixture, rms: float) -> Signal:
    """For each frame: any artifact, a blink's peak, eyes, a spike, muscle, motion."""
    causes = mixed.rows[EYES:]
    local = ndimage.uniform_filter1d(np.vstack([causes.sum(axis=0), 0.5 * causes]) ** 2, 64)
    present = local > (PRESENT * rms) ** 2
    at_peak = np.zeros(N)
    for peak in mixed.peaks:
        add_at(at_peak, peak.start, np.ones(len(peak)))
    at_peak[present[EYES] & (not mixed.peaks_known)] = UNKNOWN
    by_sample = np.vstack([present[0], np.minimum(at_peak, 1), present[EYES:UNNAMED]])
    by_sample[1:, present[UNNAMED]] = UNKNOWN
    # A frame is labelled at the middle of its window, which is one hop before the hop that ends it.
    return by_sample[:, LEAD_IN - HOP:-HOP:HOP].T


def piece(rng: Random, recordings: Recordings, epoch_share: float) -> tuple[Signal, Signal, Signal, Signal]:
    """The input, its site, the EEG in it, and the labels."""
    mixed = mixture(rng, recordings, epoch_share)
    rows = filtered(rng, mixed.rows)
    rms = float(np.median(np.sqrt(np.mean(rows[EEG].reshape(6, -1) ** 2, axis=1))))
    rows[EYES:] *= rms
    if rng.random() < 0.04:  # The contact changes, and the gain with it.
        rows *= log_uniform(rng, 0.15, 6) ** spell(rng, T[-1], T[-1], 1)
    return rows.sum(axis=0)[LEAD_IN:] / rms, np.array(mixed.site.told), rows[EEG, LEAD_IN:] / rms, labels(mixed, rms)


def batch(recordings: Recordings, seed: int, step: int, size: int, epoch_share: float) -> list[Signal]:
    """Inputs, their levels and sites, the EEG and the labels."""
    rng = np.random.default_rng([seed, step])
    dirty, *rest = (np.array(part) for part in zip(*(piece(rng, recordings, epoch_share) for _ in range(size))))
    return [part.astype(np.float32) for part in (dirty, levels(dirty), *rest)]
