"""Small parts from which both the EEG and the artifacts of a training piece are put together."""
from typing import Sequence, TypeVar

import numpy as np
from scipy import signal

from .signals import KEPT_HZ, RATE_HZ, Random, Signal, zero_phase

# A piece opens with a lead-in on which the filters settle, and which the network never sees.
LEAD_IN, PIECE = 512, 4096
N = LEAD_IN + PIECE
T = np.arange(N) / RATE_HZ
HZ = np.fft.rfftfreq(N, 1 / RATE_HZ)
Item = TypeVar("Item")


def pick(rng: Random, items: Sequence[Item]) -> Item:
    return items[rng.integers(len(items))]


def sign(rng: Random) -> float:
    return 1.0 if rng.random() < 0.5 else -1.0


def log_uniform(rng: Random, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def unit(x: Signal) -> Signal:
    return np.asarray(x / (x.std() + 1e-12))


def play(kept: Signal, speed: float, samples: int) -> Signal:
    return np.interp(np.arange(samples) * (speed * KEPT_HZ / RATE_HZ), np.arange(len(kept)), kept)


def stretch(rng: Random, kept: Signal, speed: float) -> Signal:
    length = int(N * speed * KEPT_HZ / RATE_HZ) + 2
    start = rng.integers(len(kept) - length)
    return play(kept[start:start + length], speed, N)


def joined(rng: Random, epochs: Signal, faded: bool, spread: float = 0) -> Signal:
    """Epochs end to end, either butted or faded into each other, each with a gain of its own."""
    chosen = epochs[rng.integers(len(epochs), size=16)] * np.exp(rng.normal(0, spread, (16, 1)))
    if faded:
        chosen = chosen * np.sqrt(signal.windows.tukey(chosen.shape[1], 0.2))
        chosen[1:, :100] += chosen[:-1, -100:]
        chosen = chosen[:, :-100]
    return stretch(rng, chosen.ravel(), rng.uniform(0.85, 1.15))


def noise(rng: Random, amplitude_by_hz: Signal) -> Signal:
    return unit(np.fft.irfft(amplitude_by_hz * (rng.normal(size=len(HZ)) + 1j * rng.normal(size=len(HZ))), N))


def spell(rng: Random, shortest_s: float, longest_s: float, edge_s: float) -> Signal:
    """1 for a while and 0 around it."""
    length_s = rng.uniform(shortest_s, longest_s)
    start_s = rng.uniform(-length_s / 2, T[-1] - 2)
    return np.asarray(np.clip(np.minimum(T - start_s, start_s + length_s - T) / edge_s, 0, 1))


def band_noise(rng: Random, low_hz: float, high_hz: float) -> Signal:
    order = 2 * rng.integers(1, 5)
    return noise(rng, ((1 + (low_hz / (HZ + 1e-3)) ** (2 * order)) * (1 + (HZ / high_hz) ** (2 * order))) ** -0.5)


def turns(rng: Random, hz: float, wander: float, wander_hz: float) -> Signal:
    """The phase of a rhythm whose pace strays by a share of itself."""
    return np.asarray(2 * np.pi * np.cumsum(hz * (1 + wander * band_noise(rng, 0.1, wander_hz))) / RATE_HZ)


def spells(rng: Random, shortest_s: float, longest_s: float) -> Signal:
    """Like `spell`, but again and again, with soft edges."""
    level = np.zeros(N)
    for at in times(rng, *pick(rng, [(2, 7), (4, 12)])):
        length = int(rng.uniform(shortest_s, longest_s) * RATE_HZ)
        add_at(level, at, signal.windows.tukey(length, rng.uniform(0.2, 1)))
    return np.minimum(level, 1)


def times(rng: Random, shortest_s: float, longest_s: float) -> list[int]:
    at = np.cumsum(rng.uniform(shortest_s, longest_s, int(T[-1] / shortest_s) + 2)) - rng.uniform(0, longest_s)
    return [int(t * RATE_HZ) for t in at if 0 <= t < T[-1]]


def add_at(total: Signal, at: int, shape: Signal) -> None:
    start, end = max(at, 0), min(at + len(shape), N)
    if end > start:
        total[start:end] += shape[start - at:end - at]


def smooth(x: Signal, hz: float) -> Signal:
    return zero_phase(x, "lowpass", hz, order=2)
