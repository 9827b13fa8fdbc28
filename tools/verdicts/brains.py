"""The true EEG of a mixture, in microvolts, as channels by samples."""
from typing import Callable

import numpy as np

from cleaner import brain
from cleaner.recordings import Recordings
from cleaner.shapes import N, log_uniform, pick, sign, unit
from cleaner.signals import Signal, zero_phase

from .scene import PLACES, Scene

SHARES = {"young": 0.27, "motor": 0.18, "older": 0.13, "deep_sleep": 0.04, "forehead_sleep": 0.14, "dry": 0.07,
          "epochs": 0.03, "generated": 0.12, "sines": 0.02}
ASLEEP = ("deep_sleep", "forehead_sleep")


def from_sources(scene: Scene, source: Callable[[], Signal]) -> Signal:
    """Lone channels become a head: one source lies under each electrode, and reaches its neighbours."""
    reach = scene.rng.uniform(0.5, 2.5)
    mixing = np.array([scene.around(place, reach) for place in scene.places])
    sources = np.array([source() for _ in scene.names])
    rms_uv = sources.std(axis=1)
    return np.asarray(mixing @ (sources / rms_uv[:, None]) / np.linalg.norm(mixing, axis=1)[:, None] * rms_uv[0])


def is_calm(uv: Signal) -> bool:
    slow = zero_phase(uv, "lowpass", 5)
    return bool(np.abs(slow - slow.mean()).max() < 60)


def recorded_head(scene: Scene, heads: list[dict[str, Signal]], may_blink: bool) -> Signal:
    """Each electrode gets the nearest recorded one. In a small montage, any other may stand in for it."""
    rng, head = scene.rng, pick(scene.rng, heads)
    speed, start = rng.uniform(0.62, 0.85) if rng.random() < 0.15 else rng.uniform(0.88, 1.14), rng.random()
    uv = {name: scene.stretch(kept, speed, start) for name, kept in head.items()}
    if may_blink and not is_calm(uv["Fp1"] + uv["Fp2"] - uv["C3"]):
        uv["Fp1"], uv["Fp2"] = (0.7 * uv[name] + 0.3 * uv[other] for name, other in (("C3", "C4"), ("C4", "C3")))
        if len(scene.names) > 2:
            other_head = pick(rng, heads)
            uv["Fp1"], uv["Fp2"] = (0.7 * uv[name] + 0.6 * scene.stretch(other_head[other], speed, start)
                                    for name, other in (("Fp1", "C3"), ("Fp2", "C4")))
    shift = np.array([0, -rng.uniform(0, 1) * (len(scene.names) <= 2 and rng.random() < 0.3)])
    rows, taken = [], set()
    for place in scene.places * [sign(rng), 1] + shift:
        nearest = min(uv, key=lambda name: float(np.linalg.norm(place - PLACES[name])))
        rows.append(uv[nearest])
        if nearest in taken:
            own = scene.stretch(pick(rng, heads)[pick(rng, ["C3", "C4"])], speed, rng.random())
            rows[-1] = 0.85 * uv[nearest] + 0.5 * uv[nearest].std() * unit(own)
        taken.add(nearest)
    # A reference on the head takes away some of what all the channels share.
    return np.asarray(np.array(rows) - (rng.random() < 0.3) * rng.uniform(0.4, 1) * np.mean([*uv.values()], axis=0))


def generated(scene: Scene) -> Signal:
    """A falling spectrum with a rhythm, which in tests and on a bench is often nearly a sine."""
    rng = scene.rng
    slope = (1 + (scene.hz / log_uniform(rng, 0.2, 8)) ** 2) ** (-rng.uniform(0.8, 2.6) / 4)
    rms_uv, hz, width_hz = log_uniform(rng, 3, 25), rng.uniform(5, 13), log_uniform(rng, 0.1, 1.5)
    if rng.random() < 0.6:
        uv = from_sources(scene, lambda: scene.noise(slope)) * rms_uv
    else:
        uv = np.array([scene.noise(slope) for _ in scene.names]) * rms_uv
    size_uv = rms_uv * max(0, rng.uniform(-0.4, 3))
    if rng.random() < 0.5:
        swell = np.exp(rng.uniform(0, 0.5) * scene.band(0.01, 0.1))
        return np.asarray(uv + from_sources(scene, lambda: scene.rhythm(hz, width_hz)) * swell / swell.max() * size_uv)
    sine = np.sin(scene.turns(hz, rng.uniform(0, 0.02), 1)) * (1 + rng.uniform(0, 0.3) * scene.band(0.02, 0.3))
    return np.asarray(uv + np.outer(rng.uniform(0.4, 1.4, len(uv)), sine) * size_uv)


def sines(scene: Scene) -> Signal:
    """What a generator with several tones gives."""
    def tone() -> Signal:
        return np.asarray(np.sin(2 * np.pi * (pick(rng, bands_hz) * rng.uniform(0.7, 1.3) * scene.t + rng.random())))

    rng, bands_hz, size_uv = scene.rng, [2.5, 6, 10, 20, 34], log_uniform(scene.rng, 3, 60)
    wave = np.sum([tone() * size_uv * log_uniform(rng, 0.1, 2) for _ in range(rng.integers(2, 9))], axis=0)
    return np.outer(np.ones(len(scene.names)), wave)


def events(scene: Scene, asleep: bool) -> Signal:
    """What a brain does now and then, and must not pass for an artifact, in multiples of its rms."""
    rng, chance = scene.rng, scene.rng.random()
    place = (0.0, -0.9) if chance < 0.15 else (rng.uniform(-0.5, 0.5), rng.uniform(-0.8, 0.6))
    spread = scene.around(place, rng.uniform(0.8, 3))

    def repeated(piece: Callable[[], Signal]) -> Signal:
        return np.concatenate([piece() for _ in range(scene.samples // N + 1)])[:scene.samples]

    wave: Signal
    if asleep:
        wave = repeated(lambda: brain.sleep_events(rng)) * (chance < 0.15)
    elif chance < 0.15:  # The eyes close.
        alpha = scene.rhythm(rng.uniform(7.5, 12), log_uniform(rng, 0.1, 0.8))
        alpha = alpha if rng.random() < 0.6 else np.sin(scene.turns(rng.uniform(8, 12), 0.01, 1))
        wave = alpha * scene.spells(6, 30) * log_uniform(rng, 0.7, 4)
    elif chance < 0.19:  # Rhythmic delta, which has hardly any overtone.
        turn = scene.turns(rng.uniform(1.2, 3.5), rng.uniform(0, 0.05), 0.5)
        wave = np.sin(turn) * (scene.spells(3, 15) if rng.random() < 0.4 else 1) * log_uniform(rng, 1.5, 7)
        spread = spread ** rng.uniform(0, 1)
    else:
        wave = repeated(lambda: brain.sharp_waves(rng)) * (chance < 0.2)
    return np.asarray((spread / spread.max())[:, None] * wave)


def eeg(scene: Scene, recordings: Recordings, source: str) -> Signal:
    rng = scene.rng
    if source == "sines":
        return sines(scene)
    if source in recordings.heads:
        uv = recorded_head(scene, recordings.heads[source], source == "motor")
    elif source in ASLEEP:
        night, speed, start = pick(rng, getattr(recordings, source)), rng.uniform(0.9, 1.1), rng.random()
        uv = from_sources(scene, lambda: scene.stretch(night, speed, np.clip(start + rng.normal(0, 0.05), 0, 1)))
    elif source == "dry":
        epochs = pick(rng, recordings.dry_epochs_by_channel)
        # Muscle tone is everywhere on a dry band, and must not count as the truth.
        fast = np.diff(epochs, axis=1).std(axis=1)
        uv = from_sources(scene, lambda: scene.joined(epochs[fast <= np.median(fast)]))
    elif source == "epochs":
        uv = from_sources(scene, lambda: scene.joined(recordings.eeg_epochs)) * log_uniform(rng, 6, 25)
    else:
        uv = generated(scene)
    uv = uv - uv.mean(axis=1, keepdims=True)
    uv = uv + events(scene, source in ASLEEP) * np.diff(uv[:, ::25]).std() * 0.7
    if rng.random() < 0.5:  # Another skull, or another amplifier.
        slow = np.array([zero_phase(row, "lowpass", 4, order=1) for row in uv])
        uv = uv + rng.uniform(-0.35, 0.5) * slow
    return np.asarray(uv * np.exp(rng.normal(0, 0.25) + rng.normal(0, 0.08, (len(uv), 1))) * sign(rng))
