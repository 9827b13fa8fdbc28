"""What the network must take out. Sizes are in multiples of the EEG's rms."""
import numpy as np
from scipy import signal

from .recordings import RATE_HZ, Random, Recordings, Signal, zero_phase
from .shapes import HZ, N, add_at, joined, log_uniform, noise, pick, play, sign, smooth, spell, times, unit

BLINK_PEAK = 125
BLINK_T = (np.arange(500) - BLINK_PEAK) / RATE_HZ


def generated_blink(rng: Random, rise_s: float) -> Signal:
    fall_s = rise_s * rng.uniform(1, 2.5)
    closing = np.exp(-0.5 * (BLINK_T / rise_s) ** 2)
    opening = np.exp(-0.5 * np.abs(BLINK_T / fall_s) ** rng.uniform(1.3, 2))
    return np.where(BLINK_T < 0, closing, opening)


def recorded_blink(rng: Random, person: list[Signal], speed: float) -> Signal:
    # A mean of two has less of the blinker's own EEG in it.
    kept = pick(rng, person) if rng.random() < 0.6 else (pick(rng, person) + pick(rng, person)) / 2
    played = play(kept, speed, int(rng.uniform(360, 460) / speed))
    played *= signal.windows.tukey(len(played), rng.uniform(0.25, 0.5))
    shape = np.zeros(N)
    add_at(shape, BLINK_PEAK - int(BLINK_PEAK / speed), played)
    return shape[:500]


def blinks(rng: Random, recordings: Recordings, hard: bool) -> tuple[Signal, list[int]]:
    """One wearer's blinks, alone or in trains, and their peaks."""
    person = pick(rng, recordings.blinks_by_person) if rng.random() < 0.85 else None
    speed, rise_s = rng.uniform(0.82, 1.22), rng.uniform(0.025, 0.075)
    peaks = times(rng, *pick(rng, [(0.6, 2.5), (1, 7), (2.5, 6), (3, 12)]))
    if rng.random() < (0.24 if hard else 0.12):
        step = (log_uniform(rng, 0.18, 0.5) if hard else log_uniform(rng, 0.2, 0.6)) * RATE_HZ
        speed, rise_s = max(speed, 80 / step), min(rise_s, step / RATE_HZ / 6)
        starts = times(rng, 5, 10)
        person = None if hard and rng.random() < 0.4 else person
        peaks = [int(at + step * (i + rng.normal(0, 0.06))) for at in starts for i in range(rng.integers(2, 8))]
    total = np.zeros(N)
    for peak in peaks:
        shape = recorded_blink(rng, person, speed) if person else generated_blink(rng, rise_s * rng.uniform(0.8, 1.2))
        add_at(total, peak - BLINK_PEAK, shape * rng.uniform(0.6, 1.4))
    size = log_uniform(rng, 2.5, 16) if rng.random() < 0.87 else log_uniform(rng, 12, 120)
    return total * size * sign(rng), peaks


def gaze(rng: Random) -> Signal:
    """The eyes rest, jump and rest again."""
    jumps = times(rng, *pick(rng, [(0.25, 1), (0.4, 3), (0.4, 3), (2, 9)]))
    places = rng.normal(size=len(jumps) + 1)
    if rng.random() < 0.2:  # Reading: small steps along the line, and a sweep back.
        places = np.arange(len(places)) % rng.integers(4, 9) * 0.4 + 0.1 * places
    looks = smooth(places[np.searchsorted(jumps, np.arange(N))], log_uniform(rng, 5, 25))
    return np.asarray(looks * log_uniform(rng, 1.8, 12) * sign(rng))


def recorded_eyes(rng: Random, recordings: Recordings) -> Signal:
    faded = rng.random() < 0.5
    eyes = joined(rng, recordings.eog_epochs, faded, rng.uniform(0, 0.6 if faded else 0.2))
    if rng.random() < 0.25:
        eyes = eyes * spell(rng, 2, 12, 0.4)
    if rng.random() < 0.15:
        eyes = zero_phase(eyes, "lowpass", rng.uniform(4, 10))
    return np.asarray(eyes * log_uniform(rng, 1.2, 4.5) * sign(rng))


def epoch_mixture(rng: Random, recordings: Recordings, hard: bool) -> Signal:
    """EEG, eyes and muscle that change together every 2 s, which is how EEGdenoiseNet is meant to be mixed."""
    def drawn(epochs: Signal) -> Signal:
        return np.asarray(epochs[rng.integers(len(epochs), size=13)] * sign(rng))

    eeg, eyes, emg = drawn(recordings.eeg_epochs), drawn(recordings.eog_epochs), drawn(recordings.emg_epochs)
    if rng.random() < 0.5:
        eeg = eeg[:, ::-1]
    if hard:  # There are few epochs, so the network is kept from learning them by heart.
        turn = rng.uniform(0, 2 * np.pi, (len(eeg), 1))
        eeg = np.cos(turn) * eeg + np.sin(turn) * drawn(recordings.eeg_epochs)
        emg = emg[:, ::int(sign(rng))] * rng.choice([-1, 1], (len(emg), 1))
    size = log_uniform(rng, 1.5, 3.2) if hard else log_uniform(rng, 1.2, 3.5)
    muscle_share = 0 if rng.random() < (0.35 if hard else 0.45) else rng.uniform(0.2, 0.8)
    speed, start = rng.uniform(0.88, 1.12), rng.integers(eeg.shape[1])
    parts = (eeg, eyes * size * np.sqrt(1 - muscle_share), emg * size * np.sqrt(muscle_share))
    return np.array([play(part.ravel()[start:], speed, N) for part in parts])


def fault(rng: Random) -> Signal:
    """A spike, a pop that decays, a pulse, or ringing. It begins or peaks after 0.2 s."""
    t = np.arange(500) / RATE_HZ - 0.2 + rng.uniform(0, 0.004)
    u = t / log_uniform(rng, 0.003, 0.025)
    kind = rng.integers(7)
    if kind == 0:
        return np.asarray(np.exp(-u * u / 2))
    if kind == 1:
        return np.asarray(u * np.exp((1 - u * u) / 2))
    if kind == 2:
        return np.asarray(np.clip(1 - np.abs(u) / 2, 0, 1))
    if kind == 3:
        return np.asarray(1.0 * ((t >= 0) & (t < log_uniform(rng, 0.004, 0.15))))
    if kind == 4:
        ringing = np.sin(2 * np.pi * rng.uniform(7, 35) * t)
        return np.asarray((t >= 0) * np.exp(-np.abs(t) / rng.uniform(0.02, 0.09)) * ringing)
    return np.asarray((t >= 0) * np.exp(-np.abs(t) / log_uniform(rng, 0.02, 0.4)))


def faults(rng: Random) -> Signal:
    total, size = np.zeros(N), log_uniform(rng, 7, 25) if rng.random() < 0.9 else log_uniform(rng, 20, 100)
    for at in times(rng, *pick(rng, [(1.5, 5), (3, 6), (4, 14)])):
        add_at(total, at, fault(rng) * size * rng.uniform(0.6, 1.4) * sign(rng))
    return total


def muscle(rng: Random, recordings: Recordings, steady: bool) -> Signal:
    if rng.random() < 0.8:
        emg = joined(rng, recordings.emg_epochs, rng.random() < 0.4, rng.uniform(0, 0.3)) * sign(rng)
    else:
        emg = noise(rng, HZ**2 / (HZ**2 + rng.uniform(15, 50) ** 2))
    if steady:
        return np.asarray(emg * log_uniform(rng, 1, 3.5))
    level = np.zeros(N)
    chewing = rng.random() < 0.25
    for at in times(rng, 0.5, 1.1) if chewing else times(rng, 2, 10):
        add_at(level, at, signal.windows.tukey(int(rng.uniform(40, 110 if chewing else 750)), rng.uniform(0.2, 1)))
    return np.asarray(unit(emg) * level * (spell(rng, 3, 20, 0.1) if chewing else 1) * log_uniform(rng, 1.5, 15))
