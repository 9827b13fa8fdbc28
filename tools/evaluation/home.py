"""What a home adds to eight channels of EEG, in microvolts, as channels by samples."""
from functools import cached_property
from pathlib import Path
from typing import Callable

import numpy as np
from scipy import signal

from public_data import find

from . import signals
from .public_sets import EPOCH_RATE_HZ, last_epochs
from .signals import RATE_HZ, SHAPE_T, Random, Signal, zero_phase

CHANNELS = "Fp1 Fp2 C3 C4 P7 P8 O1 O2".split()
# Seen from above, on a head of radius 1 with the nose towards +y.
PLACES = np.array([[-.3, .95], [.3, .95], [-.5, 0], [.5, 0], [-.8, -.6], [.8, -.6], [-.3, -.95], [.3, -.95]])
SAMPLES = 76 * RATE_HZ
T = np.arange(SAMPLES) / RATE_HZ
LEAST_BLINKS = 5


def bursts(rng: Random, shape: Callable[[], Signal], shortest_s: float, longest_s: float) -> Signal:
    total, at = np.zeros(SAMPLES), int(rng.uniform(0, longest_s) * RATE_HZ)
    while at < SAMPLES:
        piece = shape()[:SAMPLES - at]
        total[at:at + len(piece)] += piece
        at += int(rng.uniform(shortest_s, longest_s) * RATE_HZ)
    return total


def noise(rng: Random, low_hz: float, high_hz: float, rows: int = 1) -> Signal:
    sections = signal.butter(2, (low_hz, high_hz), "bandpass", fs=RATE_HZ, output="sos")
    settled = signal.sosfiltfilt(sections, rng.normal(size=(rows, SAMPLES + 2000)))[:, 1000:-1000]
    return np.asarray(settled / settled.std())


def spells(rng: Random, length_s: tuple[float, float], every_s: tuple[float, float]) -> Signal:
    def spell() -> Signal:
        return np.asarray(signal.windows.tukey(int(rng.uniform(*length_s) * RATE_HZ), 0.6))

    return np.minimum(bursts(rng, spell, *every_s), 1)


def turns(rng: Random, hz: tuple[float, float], wobble: float, wobble_hz: tuple[float, float]) -> Signal:
    return np.asarray(2 * np.pi * np.cumsum(rng.uniform(*hz) * (1 + wobble * noise(rng, *wobble_hz)[0])) / RATE_HZ)


class Artifacts:
    """Each public method draws the artifact of one case for one wearer."""

    def __init__(self, data: Path) -> None:
        self._data = data

    @cached_property
    def _hearts(self) -> list[Signal]:
        hearts = [signals.read(path, ["ECG"])[0][0, :SAMPLES] for path in find(self._data, "eegmat/*.edf")]
        # Some hold only noise.
        return [ecg for ecg in hearts if zero_phase(ecg, "highpass", 0.5).std() > 30]

    @cached_property
    def _emg(self) -> Signal:
        return np.asarray(signal.resample_poly(last_epochs(self._data, "emg"), RATE_HZ, EPOCH_RATE_HZ, axis=1))

    @cached_property
    def _blinkers(self) -> list[tuple[list[Signal], Signal]]:
        """For each person who blinks enough, the blinks and their share in each channel."""
        blinkers = []
        for path in find(self._data, "eegmmidb-8ch/*R01_8ch.edf"):
            uv = signals.motor_run(path, CHANNELS)
            if len(blinks := signals.lone_blinks(uv[0], uv[1])) >= LEAST_BLINKS:
                slow = zero_phase(uv, "bandpass", (1, 8))
                forehead = slow[:2].mean(axis=0)
                eyes = forehead * (np.abs(forehead) > 150)
                blinkers.append((blinks, slow @ eyes / (eyes @ eyes)))
        return blinkers

    def mixed(self, case: str, rng: Random) -> Signal:
        return np.asarray(sum(getattr(self, kind)(rng) for kind in case.split("+")))

    def rest(self, rng: Random) -> Signal:
        return np.zeros((len(CHANNELS), SAMPLES))

    def blinks(self, rng: Random) -> Signal:
        blinks, spread = self._blinkers[rng.integers(len(self._blinkers))]
        return np.outer(spread, bursts(rng, lambda: signals.some_blink(rng, blinks), 1, 7)) * rng.uniform(100, 300)

    def gaze(self, rng: Random) -> Signal:
        def looks(size_uv: float) -> Signal:
            ends_s = np.cumsum(rng.uniform(0.4, 3, 200))
            return zero_phase(rng.normal(0, size_uv, len(ends_s))[np.searchsorted(ends_s, T)], "lowpass", 12)

        _, up = self._blinkers[rng.integers(len(self._blinkers))]
        sideways = np.array([1, -1, 0.35, -0.35, 0.25, -0.25, 0.05, -0.05]) * rng.uniform(0.8, 1.2, len(CHANNELS))
        return np.asarray(np.outer(up, looks(rng.uniform(25, 50))) + np.outer(sideways, looks(rng.uniform(10, 25))))

    def heart(self, rng: Random) -> Signal:
        ecg = zero_phase(self._hearts[rng.integers(len(self._hearts))], "highpass", 0.5)
        spread = PLACES @ rng.normal(size=2) + rng.choice([-1.5, 1.5])
        return np.outer(spread / np.abs(spread).max(), ecg / np.percentile(np.abs(ecg), 99.7)) * rng.uniform(25, 50)

    def muscle(self, rng: Random) -> Signal:
        """Bursts at the forehead and the right temple, and a steady tone at the left one."""
        def tensing() -> Signal:
            return np.asarray(signal.windows.tukey(rng.integers(125, 750), 0.4))

        total = np.zeros((len(CHANNELS), SAMPLES))
        for place, steady in ((rng.uniform(-0.3, 0.3), 1.1), False), ((-1.0, 0.0), True), ((1.0, 0.0), False):
            emg = self._emg[rng.integers(len(self._emg), size=SAMPLES // self._emg.shape[1])].ravel()
            level = 0.5 if steady else bursts(rng, tensing, 4, 10)
            spread = np.exp(-np.linalg.norm(PLACES - place, axis=1) / 0.6)
            total += np.outer(spread / spread.max(), emg * level) * rng.uniform(20, 40)
        return total

    def walking(self, rng: Random) -> Signal:
        """Three sways, each with seven harmonics of the pace, for about 18 s in every 30."""
        pace_hz = rng.uniform(1.4, 2) * (1 + 0.03 * np.sin(2 * np.pi * T / rng.uniform(9, 20)))
        phase = 2 * np.pi * np.cumsum(pace_hz) / RATE_HZ
        sways = np.array([sum(np.sin(h * phase + rng.uniform(0, 7)) / h**1.3 for h in range(1, 8)) for _ in range(3)])
        moving = np.sin(2 * np.pi * T / 30) > -0.3
        return np.asarray(rng.normal(size=(len(CHANNELS), 3)) @ sways * rng.uniform(8, 16) * moving)

    def faults(self, rng: Random) -> Signal:
        def fault() -> Signal:
            kind, begun = rng.integers(3), SHAPE_T >= 0
            if kind == 0:
                shape = signals.spike(rng)
            elif kind == 1:
                shape = 1.0 * (begun & (SHAPE_T < rng.uniform(0.008, 0.08)))
            else:
                shape = begun * np.exp(-np.abs(SHAPE_T) / 0.06) * np.sin(2 * np.pi * rng.uniform(8, 25) * SHAPE_T)
            return shape * rng.uniform(80, 250) * signals.sign(rng)

        return np.array([bursts(rng, fault, 5, 15) for _ in CHANNELS])

    def nod(self, rng: Random) -> Signal:
        """Now and then the head moves, and the electrodes with it."""
        sways = rng.normal(size=(len(CHANNELS), 3)) @ noise(rng, 0.4, 4, 3)
        return np.asarray(sways * spells(rng, (1, 3), (5, 12)) * rng.uniform(15, 35))

    def reference(self, rng: Random) -> Signal:
        """The ear clip moves, which every channel shows alike."""
        sway = np.ones((len(CHANNELS), 1)) * noise(rng, 0.5, 7)
        return np.asarray(sway * spells(rng, (0.5, 3), (4, 10)) * rng.uniform(25, 60))

    def sweat(self, rng: Random) -> Signal:
        wet = rng.random((len(CHANNELS), 1)) < 0.5 + 0.5 * (PLACES[:, 1:] > 0.5)
        drift = noise(rng, 0.1, 0.7, len(CHANNELS)) * rng.uniform(40, 120)
        return np.asarray(drift * wet * spells(rng, (8, 20), (15, 35)))

    def chewing(self, rng: Random) -> Signal:
        turn, busy = turns(rng, (1, 1.6), 0.1, (0.05, 0.5)), spells(rng, (6, 12), (14, 24))
        total = np.outer(rng.normal(size=len(CHANNELS)), np.sin(turn + 1) * busy) * 0.25
        for side in (-1, 1):
            emg = self._emg[rng.integers(len(self._emg), size=SAMPLES // self._emg.shape[1])].ravel()
            spread = np.exp(-np.linalg.norm(PLACES - [side, 0.1], axis=1) / 0.9)
            total += np.outer(spread, emg * np.maximum(np.sin(turn), 0) ** 2 * busy)
        return total * rng.uniform(40, 90)

    def pulse(self, rng: Random) -> Signal:
        """Fp1, and perhaps one more electrode, lies on an artery."""
        part = turns(rng, (0.9, 1.4), 0.05, (0.1, 0.4)) / (2 * np.pi) % 1
        wave = part**2 * np.exp(-9 * part)
        on_one = np.isin(np.arange(len(CHANNELS)), [0, rng.integers(len(CHANNELS))])
        return np.outer(on_one, (wave - wave.mean()) / np.ptp(wave)) * rng.uniform(50, 110)

    def flutter(self, rng: Random) -> Signal:
        """Closed eyelids quiver at 5 to 9 Hz."""
        turn = turns(rng, (5, 9), 0.1, (0.2, 1))
        wave = (np.sin(turn) + 0.3 * np.sin(2 * turn + 1)) * spells(rng, (1, 3), (4, 9))
        return np.outer(self._blinkers[rng.integers(len(self._blinkers))][1], wave) * rng.uniform(20, 45)

    def uneven(self, rng: Random) -> Signal:
        """Walking in which no two steps are alike."""
        def overtone(h: int) -> Signal:
            return np.asarray(np.sin(h * turn + rng.uniform(0, 7)) / h**1.3 * (1 + 0.4 * noise(rng, 0.1, 1.5)[0]))

        turn = turns(rng, (1.2, 1.9), 0.08, (0.1, 1))
        sways = np.array([np.sum([overtone(h) for h in range(1, 8)], axis=0) for _ in range(5)])
        spread = rng.normal(size=(len(CHANNELS), len(sways)))
        return np.asarray(spread @ sways * rng.uniform(6, 12) * spells(rng, (6, 15), (12, 25)))

    def drowsy(self, rng: Random) -> Signal:
        """Real blinks, smaller, and two or three times as slow."""
        def slowed() -> Signal:
            return np.asarray(signal.resample_poly(blinks[rng.integers(len(blinks))], slowness, 2))

        blinks, spread = self._blinkers[rng.integers(len(self._blinkers))]
        slowness = rng.integers(4, 7)
        return np.outer(spread, bursts(rng, slowed, 3, 8)) * rng.uniform(80, 160)


def unworn(rng: Random) -> list[Signal]:
    """What an amplifier shows with no head under its electrodes: shorted inputs, noise, hum, and hum with drift."""
    hum = sum(np.sin(2 * np.pi * 50 * h * (T + 0.001 * np.sin(T / 7))) / h**3 for h in (1, 2, 3))
    kinds = []
    for white_uv, drift_uv, hum_uv in (0.5, 0.0, 0), (4.0, 0.0, 0), (2.0, 0.0, 5000), (1.0, 0.05, 30000):
        white = rng.normal(size=(len(CHANNELS), SAMPLES))
        drift = np.cumsum(rng.normal(size=white.shape), axis=1)
        kinds.append(rng.uniform(0.5, 2, (len(CHANNELS), 1)) * (white * white_uv + drift * drift_uv + hum * hum_uv))
    return kinds
