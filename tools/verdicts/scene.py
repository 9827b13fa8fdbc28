"""The length and the electrodes of one mixture, and the parts from which its signals are drawn, at 250 Hz."""
from typing import Callable

import numpy as np
from scipy import fft, signal

from cleaner.shapes import log_uniform, pick, play, unit
from cleaner.signals import KEPT_HZ, RATE_HZ, Random, Signal

# Seen from above, on a head of radius 1 with the nose towards +y.
PLACES = {"Fp1": (-.3, .95), "Fp2": (.3, .95), "Fpz": (0, 1), "AF7": (-.6, .8), "AF8": (.6, .8), "F3": (-.4, .5),
          "F4": (.4, .5), "F7": (-.8, .6), "F8": (.8, .6), "C3": (-.5, 0), "C4": (.5, 0), "Cz": (0, 0), "T7": (-1, 0),
          "T8": (1, 0), "TP9": (-1, -.3), "TP10": (1, -.3), "P3": (-.4, -.5), "P4": (.4, -.5), "P7": (-.8, -.6),
          "P8": (.8, -.6), "O1": (-.3, -.95), "O2": (.3, -.95)}


class Scene:
    def __init__(self, rng: Random, names: list[str], seconds: int) -> None:
        self.rng, self.names, self.seconds = rng, names, seconds
        self.samples = seconds * RATE_HZ
        self.t = np.arange(self.samples) / RATE_HZ
        self.hz = fft.rfftfreq(self.samples, 1 / RATE_HZ)
        self.places = np.array([PLACES[name] for name in names], float)

    def noise(self, amplitude_by_hz: Signal) -> Signal:
        lines = self.rng.normal(size=len(self.hz)) + 1j * self.rng.normal(size=len(self.hz))
        return unit(fft.irfft(amplitude_by_hz * lines, self.samples))

    def band(self, low_hz: float, high_hz: float) -> Signal:
        order = 2 * self.rng.integers(1, 4)
        return self.noise(((1 + (low_hz / (self.hz + 1e-3)) ** order) * (1 + (self.hz / high_hz) ** order)) ** -1.0)

    def rhythm(self, hz: float, width_hz: float) -> Signal:
        return self.noise(np.exp(-0.5 * ((self.hz - hz) / width_hz) ** 2))

    def turns(self, hz: float, wander: float, wander_hz: float) -> Signal:
        """The phase of a rhythm whose pace strays by a share of itself."""
        return np.asarray(2 * np.pi * np.cumsum(hz * (1 + wander * self.band(0.07, wander_hz))) / RATE_HZ)

    def train(self, shape: Callable[[], Signal], shortest_s: float, longest_s: float) -> Signal:
        total, at = np.zeros(self.samples), int(self.rng.uniform(0, longest_s) * RATE_HZ)
        while at < self.samples:
            piece = shape()[:self.samples - at]
            total[at:at + len(piece)] += piece
            at += int(self.rng.uniform(shortest_s, longest_s) * RATE_HZ)
        return total

    def spells(self, shortest_s: float, longest_s: float) -> Signal:
        """1 for a while and 0 between, again and again, with soft edges."""
        usual_s, edge = log_uniform(self.rng, shortest_s, longest_s), self.rng.uniform(0.15, 0.9)
        every_s = usual_s * self.rng.uniform(1.2, 2.5) + self.rng.uniform(0, 6)

        def spell() -> Signal:
            return np.asarray(signal.windows.tukey(int(usual_s * self.rng.uniform(0.45, 1.55) * RATE_HZ), edge))

        return np.minimum(self.train(spell, 0.6 * every_s, 1.4 * every_s), 1)

    def stretch(self, kept: Signal, speed: float, start: float) -> Signal:
        """From a recorded channel, which is played back again where it is too short. The start is a share of it."""
        length = int(self.samples * speed * KEPT_HZ / RATE_HZ) + 2
        first = int(start * max(0, len(kept) - length))
        cut = kept[first:first + length]
        return play(np.pad(cut, (0, length - len(cut)), "reflect"), speed, self.samples)

    def joined(self, epochs: Signal) -> Signal:
        """Epochs of 2 s in a random order, faded into each other."""
        chosen = epochs[self.rng.integers(len(epochs), size=int(0.7 * self.seconds) + 2)]
        chosen = chosen * np.sqrt(signal.windows.tukey(chosen.shape[1], 0.2))
        chosen[1:, :100] += chosen[:-1, -100:]
        return self.stretch(chosen[:, :-100].ravel(), self.rng.uniform(0.9, 1.1), 0.5)

    def around(self, place: tuple[float, float], reach: float) -> Signal:
        """How strongly a source there shows on each electrode."""
        return np.asarray(np.exp(-np.linalg.norm(self.places - place, axis=1) / reach))

    def on_one(self) -> Signal:
        return np.asarray(np.eye(len(self.names))[self.rng.integers(len(self.names))])

    def as_the_eyes(self) -> Signal:
        spread = np.exp(-np.maximum(0.9 - self.places[:, 1], 0) / self.rng.uniform(0.5, 1))
        spread *= self.rng.uniform(0.9, 1.1, len(self.names))
        # A Muse has its reference on the forehead.
        return np.asarray(spread - 1.05 if "TP9" in self.names else spread)

    def anyhow(self) -> Signal:
        """A spread of any kind, whose largest part is 1."""
        spread: Signal = pick(self.rng, [
            self.on_one(), np.ones(len(self.names)), self.as_the_eyes(), self.rng.normal(size=len(self.names)),
            self.around((self.rng.uniform(-1, 1), self.rng.uniform(-1, 1)), self.rng.uniform(0.3, 1.2))])
        return np.asarray(spread / np.abs(spread).max())
