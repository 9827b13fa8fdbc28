"""The artifacts of a mixture, in microvolts, as channels by samples. Each kind varies widely in form and size."""
from typing import Callable, NamedTuple

import numpy as np

from cleaner import artifacts, eyes
from cleaner.recordings import Recordings
from cleaner.shapes import log_uniform, pick, play, sign, unit
from cleaner.signals import Signal, zero_phase

from .scene import Scene

EYES, MUSCLE, HEART, GAIT, OTHER = range(5)


def lids(scene: Scene, recordings: Recordings, speed: float, every_s: tuple[float, float]) -> Signal:
    rng = scene.rng
    person = pick(rng, recordings.blinks_by_person) if rng.random() < 0.8 else None
    rise_s = rng.uniform(0.03, 0.07) / speed

    def blink() -> Signal:
        shape = eyes.recorded_blink(rng, person, speed) if person else eyes.generated_blink(rng, rise_s, 0)
        return shape[250:] * rng.uniform(0.65, 1.35)

    return np.outer(scene.as_the_eyes(), scene.train(blink, *every_s)) * (1 if rng.random() < 0.75 else -1)


def blinks(scene: Scene, recordings: Recordings) -> Signal:
    every_s = pick(scene.rng, [(0.4, 3), (1, 6), (1.5, 8), (3, 15)])
    return lids(scene, recordings, scene.rng.uniform(0.8, 1.25), every_s) * log_uniform(scene.rng, 40, 450)


def drowsy(scene: Scene, recordings: Recordings) -> Signal:
    every_s = pick(scene.rng, [(2, 6), (3, 12)])
    return lids(scene, recordings, 1 / log_uniform(scene.rng, 1.4, 3.6), every_s) * log_uniform(scene.rng, 40, 220)


def gaze(scene: Scene, recordings: Recordings) -> Signal:
    rng, longest_s = scene.rng, log_uniform(scene.rng, 1.2, 7)

    def looks() -> Signal:
        ends_s = np.cumsum(rng.uniform(0.25, longest_s, 4 * scene.seconds))
        return zero_phase(rng.normal(size=len(ends_s))[np.searchsorted(ends_s, scene.t)], "lowpass", rng.uniform(7, 22))

    sideways = np.tanh(4 * scene.places[:, 0]) * np.exp(np.minimum(scene.places[:, 1] - 0.7, 0) / 0.8)
    both = np.outer(scene.as_the_eyes(), looks()) + np.outer(sideways, looks()) * rng.uniform(0.1, 0.9)
    return np.asarray(both * log_uniform(rng, 12, 80))


def rolling(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    spread = scene.as_the_eyes() * (np.sign(scene.places[:, 0] + 0.01) if rng.random() < 0.6 else 1)
    wave = scene.band(0.2, rng.uniform(0.4, 1)) if rng.random() < 0.6 else scene.joined(recordings.eog_epochs)
    return np.outer(spread, wave * (scene.spells(4, 30) if rng.random() < 0.6 else 1)) * log_uniform(rng, 15, 90)


def overtones(scene: Scene, turn: Signal, count: int, fall: float, unevenness: float = 0) -> Signal:
    wave = np.zeros(scene.samples)
    for multiple in range(1, count + 1):
        swell = 1 + unevenness * scene.band(0.1, 1.5) if unevenness else 1
        wave += np.sin(multiple * turn + scene.rng.uniform(0, 7)) / multiple**fall * swell
    return unit(wave)


def flutter(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    turn = scene.turns(rng.uniform(4, 11), rng.uniform(0.03, 0.15), rng.uniform(0.5, 2))
    wave = overtones(scene, turn, rng.integers(2, 4), rng.uniform(1, 3)) * scene.spells(0.8, 4)
    return np.outer(scene.as_the_eyes(), wave) * log_uniform(rng, 8, 50)


def heart(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    ecg = scene.stretch(pick(rng, [row for row in recordings.hearts if row.std() > 30]), rng.uniform(0.7, 1.2),
                        rng.random())
    ecg = zero_phase(ecg, "highpass", 1, order=1)
    spread = scene.places @ rng.normal(size=2) + rng.normal(0, 1.5)
    size_uv = log_uniform(rng, 14, 110) / np.percentile(np.abs(ecg), 99.7)
    share = rng.uniform(0.3, 1) if len(spread) < 3 else 1
    return np.asarray(np.outer(spread / np.abs(spread).max(), ecg) * size_uv * share)


def pulse(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    part = scene.turns(rng.uniform(0.75, 1.7), rng.uniform(0.015, 0.07), 0.4) / (2 * np.pi) % 1
    wave = part ** rng.uniform(1.3, 3) * np.exp(-part * rng.uniform(7, 14))
    wave = wave / wave.max() + max(0, rng.uniform(-0.3, 0.4)) * np.exp(-0.5 * ((part - 0.55) / 0.08) ** 2)
    spread = np.minimum(scene.on_one() + scene.on_one() * (rng.random() < 0.5), 1)
    return np.outer(spread, wave - wave.mean()) * log_uniform(rng, 25, 160) * sign(rng)


def fibres(scene: Scene, recordings: Recordings) -> Signal:
    if scene.rng.random() < 0.8:
        return unit(scene.joined(recordings.emg_epochs))
    return scene.band(scene.rng.uniform(12, 40), scene.rng.uniform(80, 200))


def at_a_muscle(scene: Scene) -> Signal:
    place = pick(scene.rng, [(scene.rng.uniform(-0.4, 0.4), 1.1), (-1.0, 0.1), (1.0, 0.1), (0.0, -1.2)])
    return scene.around(place, scene.rng.uniform(0.4, 1.1)) * 1.3


def muscle(scene: Scene, recordings: Recordings) -> Signal:
    rng, total = scene.rng, np.zeros((len(scene.names), scene.samples))
    for _ in range(rng.integers(1, 5)):
        level = np.exp(rng.uniform(0, 0.5) * scene.band(0.02, 0.3)) / 2 if rng.random() < 0.4 else scene.spells(0.5, 6)
        total += np.outer(at_a_muscle(scene), fibres(scene, recordings) * level) * log_uniform(rng, 8, 60)
    return total


def chewing(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    turn, busy = scene.turns(log_uniform(rng, 0.8, 3), rng.uniform(0.04, 0.2), 0.6), scene.spells(3, 20)
    total = np.outer(rng.normal(size=len(scene.names)), overtones(scene, turn, 2, 3)) * rng.uniform(0, 0.35)
    for side in (-1.0, 1.0):
        bites = fibres(scene, recordings) * np.maximum(np.sin(turn), 0) ** rng.uniform(1, 4)
        total += np.outer(scene.around((side, 0.1), rng.uniform(0.6, 1.2)), bites)
    return np.asarray(total * busy * log_uniform(rng, 20, 130))


def steps(scene: Scene, wander: float, unevenness: float) -> Signal:
    rng = scene.rng
    turn, fall = scene.turns(rng.uniform(1.1, 2.4), wander, 0.15 + 10 * wander), rng.uniform(0.9, 2.2)
    sways = np.array([overtones(scene, turn, 7, fall, unevenness) for _ in range(min(4, len(scene.names) + 1))])
    spread = rng.normal(size=(len(scene.names), len(sways))) / np.sqrt(len(sways))
    return np.asarray(spread @ sways * scene.spells(6, 40) * log_uniform(rng, 7, 45))


def walking(scene: Scene, recordings: Recordings) -> Signal:
    return steps(scene, scene.rng.uniform(0.005, 0.03), 0)


def uneven(scene: Scene, recordings: Recordings) -> Signal:
    return steps(scene, scene.rng.uniform(0.03, 0.11), scene.rng.uniform(0.1, 0.6))


def faults(scene: Scene, recordings: Recordings) -> Signal:
    rng, size_uv, longest_s = scene.rng, log_uniform(scene.rng, 40, 350), log_uniform(scene.rng, 4, 25)

    def fault() -> Signal:
        return artifacts.fault(rng) * size_uv * rng.uniform(0.5, 1.5) * sign(rng)

    return np.array([scene.train(fault, longest_s / 4, longest_s) for _ in scene.names])


def nod(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    low_hz, high_hz, count = log_uniform(rng, 0.2, 1), log_uniform(rng, 1.5, 8), rng.integers(1, 5)
    sways = np.array([scene.band(low_hz, high_hz) for _ in range(count)])
    spread = rng.normal(size=(len(scene.names), count)) / np.sqrt(count)
    return np.asarray(spread @ sways * scene.spells(0.7, 5) * log_uniform(rng, 12, 90))


def reference(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    wave = scene.band(log_uniform(rng, 0.3, 1.5), log_uniform(rng, 3, 14)) * scene.spells(0.5, 5)
    return np.outer(np.ones(len(scene.names)), wave) * log_uniform(rng, 12, 100)


def sweat(scene: Scene, recordings: Recordings) -> Signal:
    rng = scene.rng
    high_hz, wet = rng.uniform(0.3, 1), np.maximum(rng.random(len(scene.names)) < 0.7, scene.on_one())
    sways = np.array([scene.band(0.1, high_hz) for _ in scene.names])
    return np.asarray(sways * wet[:, None] * scene.spells(6, 30) * log_uniform(rng, 20, 180))


def upsets(scene: Scene, recordings: Recordings) -> Signal:
    """What really befell a dry electrode."""
    rng, cuts = scene.rng, pick(scene.rng, recordings.upsets_by_channel)

    def upset() -> Signal:
        cut = pick(rng, cuts)
        return play(cut, 1, len(cut) // 2) * rng.uniform(0.6, 1.4)

    return np.outer(scene.anyhow(), scene.train(upset, 3, 16)) * log_uniform(rng, 15, 110) * sign(rng)


def hiss(scene: Scene, recordings: Recordings) -> Signal:
    """Noise in any band."""
    rng = scene.rng
    low_hz = log_uniform(rng, 0.3, 25)
    wave = scene.band(low_hz, low_hz * log_uniform(rng, 2, 15)) * (scene.spells(0.5, 20) if rng.random() < 0.85 else 1)
    return np.outer(scene.anyhow(), wave) * log_uniform(rng, 6, 80)


def tremor(scene: Scene, recordings: Recordings) -> Signal:
    """A wobbling rhythm at any pace, with any overtones."""
    rng = scene.rng
    turn = scene.turns(log_uniform(rng, 0.5, 20), log_uniform(rng, 0.02, 0.2), 1)
    wave = overtones(scene, turn, rng.integers(2, 6), rng.uniform(0.6, 2.2), rng.uniform(0, 0.4))
    spread, spells = scene.anyhow(), scene.spells(0.7, 20) if rng.random() < 0.8 else 1
    return np.outer(spread, wave * spells) * log_uniform(rng, 6, 70)


def ringing(scene: Scene, recordings: Recordings) -> Signal:
    """One electrode of several has a rhythm of its own, which no other shares."""
    rng = scene.rng
    hz = rng.uniform(8, 13) if rng.random() < 0.5 else log_uniform(rng, 4, 30)
    wave = scene.rhythm(hz, log_uniform(rng, 0.05, 1.5))
    if rng.random() < 0.4:
        wave = np.sin(scene.turns(hz, rng.uniform(0, 0.03), 0.5)) * (1 + rng.uniform(0, 0.4) * scene.band(0.05, 0.4))
    wave *= float(len(scene.names) > 1)
    if rng.random() < 0.3:
        wave *= scene.spells(5, 40)
    return np.outer(scene.on_one(), wave) * log_uniform(rng, 12, 80)


class Kind(NamedTuple):
    draw: Callable[[Scene, Recordings], Signal]
    cause: int
    weight: float


KINDS = {kind.draw.__name__: kind for kind in (
    Kind(blinks, EYES, 3), Kind(gaze, EYES, 1.8), Kind(drowsy, EYES, 1), Kind(rolling, EYES, 0.5),
    Kind(flutter, EYES, 1), Kind(heart, HEART, 1.7), Kind(pulse, HEART, 1.2), Kind(muscle, MUSCLE, 2.4),
    Kind(chewing, MUSCLE, 1), Kind(walking, GAIT, 1.3), Kind(uneven, GAIT, 1.2), Kind(faults, OTHER, 1),
    Kind(nod, OTHER, 1.1), Kind(reference, OTHER, 1), Kind(sweat, OTHER, 1.1), Kind(upsets, OTHER, 0.7),
    Kind(hiss, OTHER, 1.6), Kind(tremor, OTHER, 1.4), Kind(ringing, OTHER, 1.1))}
