"""Draws a wearer, a montage, a rate, a chain and the artifacts that befall them."""
from typing import NamedTuple, TypeVar

import numpy as np
from scipy import signal

from cleaner.recordings import Recordings
from cleaner.shapes import log_uniform
from cleaner.signals import RATE_HZ, Random, Signal

from . import brains
from .kinds import KINDS, OTHER
from .scene import Scene

Item = TypeVar("Item")
EIGHT = "Fp1 Fp2 C3 C4 P7 P8 O1 O2"
MONTAGES = {"Fp1": 27, "Fpz": 8, "C3": 3, "O1": 2, "Fp1 Fp2": 25, "AF7 AF8": 3, "O1 O2": 2, "C3 C4": 1, "Fp1 O1": 2,
            "Fp1 Fpz Fp2": 3, "TP9 AF7 AF8 TP10": 3, "Fp1 Fp2 O1 O2": 3, "F3 F4 C3 C4 O1 O2": 1.5, EIGHT: 15,
            EIGHT + " F7 F8 F3 F4 T7 T8 P3 P4": 1}
RATES_HZ = {250: 62, 256: 8, 125: 6, 128: 4, 160: 4, 200: 4, 100: 5, 95: 1.5, 500: 4, 64: 1.5}
DEFAULT = "notch,bandpass,heart,gait,muscle,learned,eyes,wavelet,asef"
FLAG_ONLY = ";".join([DEFAULT, *(f"{stage}.apply=false" for stage in DEFAULT.split(",")[2:])])
CHAINS = {"default": 66, "classic": 8, "low-latency": 9, "flag-only": 7, "own": 10}
WINDOWS_S = {2: 84, 3: 2, 4: 6, 6: 2, 10: 3, 20: 2, 60: 1}
CROWDS = {0: 20, 1: 44, 2: 18, 3: 9, 4: 6, 5: 3}
OTHER_STAGES = ["blink", "blink", "blink,eyes", "wavelet-shrink", "wavelet-sigma", "asef-full", "hann-fir"]


class Mixture(NamedTuple):
    settings: str
    names: list[str]
    rate_hz: int
    uv: Signal
    eeg_uv: Signal
    # By channel and second, the cause of the largest artifact.
    causes: Signal
    source: str
    chain: str
    kinds: list[str]


def drawn(rng: Random, weights: dict[Item, float]) -> Item:
    shares = np.array(list(weights.values()), float)
    return list(weights)[rng.choice(len(shares), p=shares / shares.sum())]


def own_chain(rng: Random, channels: int) -> str:
    stages = ["notch", "bandpass", *(stage for stage in DEFAULT.split(",")[2:] if rng.random() < 0.55)]
    if rng.random() < 0.5:
        stages = [stage for stage in stages if stage not in ("learned", "eyes")] + [str(rng.choice(OTHER_STAGES))]
    return ",".join(stages + ["reference"] * (channels > 3 and rng.random() < 0.5))


def settings(rng: Random, chain: str, channels: int, rate_hz: int, window_s: int) -> str:
    stages = {"default": DEFAULT, "classic": "notch,bandpass,wavelet,asef", "low-latency": "notch,bandpass",
              "flag-only": FLAG_ONLY, "own": own_chain(rng, channels)}[chain]
    assignments = [f"stages={stages}", f"features.window_s={window_s}"]
    if rng.random() < 0.08:
        high_hz = min(rng.choice([15, 30, 40, 70]), 0.4 * rate_hz)
        assignments += [f"bandpass.low_hz={rng.choice([0.1, 0.3, 1, 2, 5])}", f"bandpass.high_hz={high_hz}"]
    return ";".join(assignments)


def lately(uv: Signal) -> Signal:
    """Each second's power above the drift, of which some lingers."""
    seconds = uv.reshape(len(uv), -1, RATE_HZ)
    return np.asarray(signal.lfilter([1], [1, -0.7], seconds.var(axis=2)))


def mixture(rng: Random, recordings: Recordings) -> Mixture:
    source, chain = drawn(rng, brains.SHARES), drawn(rng, dict(CHAINS))
    names, window_s = drawn(rng, dict(MONTAGES)).split(), drawn(rng, dict(WINDOWS_S))
    scene = Scene(rng, names, (48 if len(names) > 4 else 64) + 2 * (window_s // 2))
    eeg_uv = brains.eeg(scene, recordings, source)
    crowd = 0 if source in (*brains.ASLEEP, "sines") and rng.random() < 0.6 else drawn(rng, dict(CROWDS))
    # A crowd is mostly of the common kinds.
    weights = np.array([kind.weight for kind in KINDS.values()]) ** (1 if crowd < 3 else 2.5)
    kinds = [str(name) for name in rng.choice(list(KINDS), crowd, False, weights / weights.sum())]
    added_uv, by_cause = np.zeros_like(eeg_uv), np.zeros((OTHER + 1, len(names), scene.seconds))
    # Nothing is named for an artifact that is too small to matter.
    by_cause[OTHER] = 0.02 * lately(eeg_uv)
    for name in kinds:
        uv = KINDS[name].draw(scene, recordings) * (scene.spells(15, 40) if rng.random() < 0.15 else 1)
        added_uv += uv
        by_cause[KINDS[name].cause] += lately(uv)
    rate_hz = 100 if source == "forehead_sleep" and rng.random() < 0.4 else drawn(rng, dict(RATES_HZ))
    eeg_uv, added_uv = (signal.resample_poly(uv, rate_hz, RATE_HZ, axis=1) for uv in (eeg_uv, added_uv))
    eeg_uv += rng.normal(size=eeg_uv.shape) * log_uniform(rng, 0.001 if source == "sines" else 0.1, 1.5)
    if rng.random() < 0.15:  # An electrode drops out for a moment, and the stages must find their way again.
        row, first = rng.integers(len(names)), rng.integers(8, scene.seconds - 12) * rate_hz
        added_uv[row, first:first + 2 * rate_hz] = -eeg_uv[row, first:first + 2 * rate_hz]
    labels = names if rng.random() < 0.88 else [f"ch{i + 1}" for i in range(len(names))]
    return Mixture(settings(rng, chain, len(names), rate_hz, window_s), labels, rate_hz, eeg_uv + added_uv, eeg_uv,
                   by_cause.argmax(axis=0), source, chain, kinds)
