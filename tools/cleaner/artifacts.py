"""What the electrodes and the muscles add. Sizes are in multiples of the EEG's rms."""
import numpy as np

from .recordings import Recordings
from .shapes import HZ, N, add_at, band_noise, joined, log_uniform, noise, pick, play, sign, smooth, spell, spells
from .shapes import times, turns, unit
from .signals import RATE_HZ, Random, Signal


def epoch_mixture(rng: Random, recordings: Recordings) -> Signal:
    """EEG, eyes and muscle that change together every 2 s, which is how EEGdenoiseNet is meant to be mixed."""
    def drawn(epochs: Signal) -> Signal:
        return np.asarray(epochs[rng.integers(len(epochs), size=13)] * sign(rng))

    eeg, eyes, emg = drawn(recordings.eeg_epochs), drawn(recordings.eog_epochs), drawn(recordings.emg_epochs)
    if rng.random() < 0.5:
        eeg = eeg[:, ::-1]
    # There are few epochs, so the network is kept from learning them by heart.
    turn = rng.uniform(0, 2 * np.pi, (len(eeg), 1))
    eeg = np.cos(turn) * eeg + np.sin(turn) * drawn(recordings.eeg_epochs)
    emg = emg[:, ::int(sign(rng))] * rng.choice([-1, 1], (len(emg), 1))
    size = log_uniform(rng, 1.5, 3.2)
    muscle_share = 0 if rng.random() < 0.35 else rng.uniform(0.2, 0.8)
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


def fibres(rng: Random, recordings: Recordings) -> Signal:
    if rng.random() < 0.8:
        return unit(joined(rng, recordings.emg_epochs, rng.random() < 0.4, rng.uniform(0, 0.3))) * sign(rng)
    return noise(rng, HZ**2 / (HZ**2 + rng.uniform(15, 50) ** 2))


def muscle(rng: Random, recordings: Recordings) -> Signal:
    """A steady tone, or bursts."""
    if rng.random() < 0.3:
        return fibres(rng, recordings) * log_uniform(rng, 1, 3.5)
    return np.asarray(fibres(rng, recordings) * spells(rng, 0.2, 3) * log_uniform(rng, 1.5, 15))


def chewing(rng: Random, recordings: Recordings) -> tuple[Signal, Signal]:
    """The muscle of each bite or syllable, and the push that it gives the electrode."""
    turn = turns(rng, log_uniform(rng, 0.8, 3), rng.uniform(0.03, 0.25), 0.7)
    size = spell(rng, 3, 20, rng.uniform(0.1, 3)) * log_uniform(rng, 2, 15)
    bites = np.maximum(np.sin(turn), 0) ** rng.uniform(1, 4)
    push = np.sin(turn + rng.uniform(0, 7)) + rng.uniform(0, 0.4) * np.sin(2 * turn + rng.uniform(0, 7))
    return fibres(rng, recordings) * bites * size, push * size * max(0, rng.uniform(-0.2, 0.7))


def motion(rng: Random) -> Signal:
    """The head or a cable moves, the skin sweats, or the contact settles at a new level."""
    kind = rng.random()
    if kind < 0.7:
        sway = band_noise(rng, log_uniform(rng, 0.2, 1.2), log_uniform(rng, 2, 12))
        return np.asarray(sway * spells(rng, 0.5, 4) * log_uniform(rng, 2.5, 14))
    if kind < 0.87:
        return np.asarray(band_noise(rng, 0.08, rng.uniform(0.4, 0.9)) * spell(rng, 6, 30, 4) * log_uniform(rng, 4, 20))
    jumps = times(rng, 3, 14)
    levels = np.cumsum(rng.normal(size=len(jumps) + 1))[np.searchsorted(jumps, np.arange(N))]
    return smooth(levels, log_uniform(rng, 1, 6)) * log_uniform(rng, 8, 40)


def recorded_upsets(rng: Random, recordings: Recordings) -> Signal:
    """What really befell one dry electrode, of unknown kinds."""
    total, upsets, speed = np.zeros(N), pick(rng, recordings.upsets_by_channel), rng.uniform(0.75, 1.25)
    for at in times(rng, 3, 10):
        upset = pick(rng, upsets)
        add_at(total, at, play(upset, speed, int(len(upset) / 2 / speed)) * rng.uniform(0.7, 1.3))
    return total * log_uniform(rng, 3.5, 14) * sign(rng)
