"""What the eyes add. Sizes are in multiples of the EEG's rms."""
import numpy as np
from scipy import signal

from .recordings import Recordings
from .shapes import N, add_at, band_noise, joined, log_uniform, pick, play, sign, smooth, spell, spells, times, turns
from .shapes import unit
from .signals import RATE_HZ, Random, Signal, zero_phase

BLINK_PEAK, BLINK_SAMPLES = 500, 2000
PEAK_HALF_WIDTH = 16
BLINK_T = (np.arange(BLINK_SAMPLES) - BLINK_PEAK) / RATE_HZ


def generated_blink(rng: Random, rise_s: float, shut_s: float) -> Signal:
    fall_s = rise_s * rng.uniform(1, 2.5)
    closing = np.exp(-0.5 * (BLINK_T / rise_s) ** 2)
    opening = np.exp(-0.5 * (np.maximum(BLINK_T - shut_s, 0) / fall_s) ** rng.uniform(1.3, 2))
    return np.where(BLINK_T < 0, closing, opening)


def recorded_blink(rng: Random, person: list[Signal], speed: float) -> Signal:
    # A mean of two has less of the blinker's own EEG in it.
    kept = pick(rng, person) if rng.random() < 0.6 else (pick(rng, person) + pick(rng, person)) / 2
    played = play(kept, speed, int(rng.uniform(360, 460) / speed))
    played *= signal.windows.tukey(len(played), rng.uniform(0.25, 0.5))
    shape = np.zeros(N)
    add_at(shape, BLINK_PEAK - int(0.5 * RATE_HZ / speed), played)
    return shape[:BLINK_SAMPLES]


def blinks(rng: Random, recordings: Recordings, drowsy: bool) -> tuple[Signal, list[range]]:
    """One wearer's blinks, alone or in trains, and their peaks. A drowsy wearer's are slow, and may linger shut."""
    person = pick(rng, recordings.blinks_by_person) if rng.random() < (0.7 if drowsy else 0.85) else None
    speed, rise_s = 1 / log_uniform(rng, 1.3, 3.8) if drowsy else rng.uniform(0.78, 1.25), rng.uniform(0.025, 0.075)
    peaks = times(rng, *pick(rng, [(2., 6.), (3, 10)] if drowsy else [(0.6, 2.5), (1, 7), (2.5, 6), (3, 12)]))
    if not drowsy and rng.random() < 0.3:
        step = log_uniform(rng, 0.17, 0.6) * RATE_HZ
        # Blinks that are made on purpose may fill the time between them.
        speed, rise_s = max(speed * rng.uniform(0.7, 1), 80 / step), step / RATE_HZ / rng.uniform(5, 10)
        starts = times(rng, *pick(rng, [(3, 5), (5, 10)]))
        person = None if rng.random() < 0.4 else person
        peaks = [int(at + step * (i + rng.normal(0, 0.06))) for at in starts for i in range(rng.integers(2, 8))]
    total, unevenness = np.zeros(N), rng.uniform(0, 0.25) if drowsy else 0
    for peak in peaks:
        own = max(0.26, speed * np.exp(rng.normal(0, unevenness)))
        shape = (recorded_blink(rng, person, own) if person
                 else generated_blink(rng, rise_s / own * rng.uniform(0.8, 1.2), drowsy * max(0, rng.normal(0, 0.3))))
        add_at(total, peak - BLINK_PEAK, shape * rng.uniform(0.6, 1.4))
    size = log_uniform(rng, 4 if drowsy else 2.5, 22) if rng.random() < 0.87 else log_uniform(rng, 12, 120)
    half = int(PEAK_HALF_WIDTH / min(speed, 1)) if drowsy else PEAK_HALF_WIDTH
    return total * size * sign(rng), [range(peak - half, peak + half) for peak in peaks]


def glances(rng: Random) -> Signal:
    """The eyes rest, jump and rest again."""
    jumps = times(rng, *pick(rng, [(0.25, 1), (0.4, 3), (0.4, 3), (1, 5), (2, 9)]))
    places = rng.normal(size=len(jumps) + 1)
    if rng.random() < 0.2:  # Reading: small steps along the line, and a sweep back.
        places = np.arange(len(places)) % rng.integers(4, 9) * 0.4 + 0.1 * places
    return smooth(places[np.searchsorted(jumps, np.arange(N))], log_uniform(rng, 6, 25)) * sign(rng)


def gaze(rng: Random) -> Signal:
    """Up and down, and often sideways too."""
    return np.asarray((glances(rng) + max(0, rng.uniform(-0.5, 0.8)) * glances(rng)) * log_uniform(rng, 1.8, 12))


def rolling(rng: Random) -> Signal:
    """The slow drift of closed eyes."""
    return np.asarray(band_noise(rng, 0.15, rng.uniform(0.4, 0.8)) * spell(rng, 4, 30, 2) * log_uniform(rng, 3, 12))


def flutter(rng: Random) -> Signal:
    """Closed lids quiver for a moment. Their pace wanders further than a rhythm of the brain, and is no pure sine."""
    turn = turns(rng, rng.uniform(4, 10), rng.uniform(0.04, 0.16), rng.uniform(0.6, 2))
    wave = np.sin(turn) + rng.uniform(0.1, 0.6) * np.sin(2 * turn + rng.uniform(0, 7))
    wave += max(0, rng.uniform(-0.2, 0.2)) * np.sin(3 * turn + rng.uniform(0, 7))
    wave *= 1 + max(0, rng.uniform(-0.2, 0.3)) * band_noise(rng, 0.3, 3)
    lift = max(0, rng.uniform(-1.5, 1.5)) * sign(rng)  # Lids that twitch from rest move one way only.
    return np.asarray((unit(wave) + lift) * spells(rng, 0.7, 4) * log_uniform(rng, 1.2, 7))


def recorded_eyes(rng: Random, recordings: Recordings) -> Signal:
    faded = rng.random() < 0.5
    eyes = joined(rng, recordings.eog_epochs, faded, rng.uniform(0, 0.6 if faded else 0.2))
    if rng.random() < 0.25:
        eyes = eyes * spell(rng, 2, 12, 0.4)
    if rng.random() < 0.15:
        eyes = zero_phase(eyes, "lowpass", rng.uniform(4, 10))
    return np.asarray(eyes * log_uniform(rng, 1.2, 4.5) * sign(rng))
