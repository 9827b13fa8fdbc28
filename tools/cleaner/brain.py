"""What the network must leave alone: recorded EEG, and generated rhythms that the recordings lack."""
import numpy as np
from scipy import signal

from .recordings import Recordings
from .shapes import HZ, N, T, add_at, joined, log_uniform, noise, pick, sign, smooth, spell, spells, stretch, times
from .shapes import turns, unit
from .signals import RATE_HZ, Random, Signal

# Played slowly, these stand for the slowed rhythms of dementia.
SLOWED = ("awake", "young", "older")


def rhythm(rng: Random, hz: float, width_hz: float) -> Signal:
    return noise(rng, np.exp(-0.5 * ((HZ - hz) / width_hz) ** 2))


def background(rng: Random) -> Signal:
    slope = (1 + (HZ / log_uniform(rng, 0.4, 6)) ** 2) ** (-rng.uniform(0.7, 2.4) / 4)
    return np.asarray(noise(rng, slope) + rng.uniform(0, 1.5) * rhythm(rng, rng.uniform(5, 13), rng.uniform(0.2, 1.5)))


def sleep_events(rng: Random) -> Signal:
    """K-complexes, which are a sharp wave and a slower one of the other sign, and spindles."""
    total, way, t = np.zeros(N), sign(rng), np.arange(-250, 500) / RATE_HZ
    for at in times(rng, 3, 14):
        width_s = rng.uniform(0.07, 0.16)
        later = (t - width_s * rng.uniform(2.5, 3.5)) / (width_s * rng.uniform(1.2, 2))
        wave = np.exp(-0.5 * (t / width_s) ** 2) - rng.uniform(0.6, 1.1) * np.exp(-0.5 * later**2)
        wave -= rng.uniform(0, 0.3) * np.exp(-0.5 * (t / width_s + 2.5) ** 2)
        add_at(total, at, way * rng.uniform(2.5, 8) * wave)
    for at in times(rng, 2, 10):
        spindle = np.exp(-0.5 * (t / rng.uniform(0.15, 0.4)) ** 2) * np.sin(2 * np.pi * rng.uniform(11, 16) * t)
        add_at(total, at, rng.uniform(1, 4) * spindle)
    return total


def sharp_waves(rng: Random) -> Signal:
    """Discharges of 70 to 200 ms that fall more slowly than they rise, mostly with a slow wave. Some keep time."""
    total, t = np.zeros(N), np.arange(-125, 375) / RATE_HZ
    rise_s, period_s = log_uniform(rng, 0.012, 0.035), log_uniform(rng, 0.45, 2.2)
    fall_s, slow_s = rise_s * rng.uniform(1, 1.8), rng.uniform(0.05, 0.12)
    lead, dip, slow = rng.uniform(0, 0.35), rng.uniform(0.1, 0.8), rng.uniform(-0.6, 0.8)
    for at in times(rng, 0.93 * period_s, 1.07 * period_s) if rng.random() < 0.3 else times(rng, 1, 9):
        u = t * rng.uniform(0.85, 1.15)
        wave = np.exp(-0.5 * (u / np.where(u < 0, rise_s, fall_s)) ** 2) - lead * np.exp(-0.5 * (u / rise_s + 2.5) ** 2)
        after = slow * np.exp(-0.5 * ((u - 3 * fall_s) / slow_s - 1.7) ** 2)
        wave += after - dip * np.exp(-0.3 * (u / fall_s - 3) ** 2)
        add_at(total, at, wave * rng.uniform(0.7, 1.3))
    return total * log_uniform(rng, 3, 12) * sign(rng)


def seizure(rng: Random) -> Signal:
    """Spike-and-wave, or a sharp rhythm whose frequency glides."""
    complexes = rng.random() < 0.7
    hz = rng.uniform(2.2, 4.5) if complexes else rng.uniform(3, 20)
    phase = np.cumsum(hz * (1 + rng.uniform(-0.2, 0.1) * T / 20 + rng.uniform(0, 0.05) * rhythm(rng, 0, 1))) / RATE_HZ
    part = phase % 1
    if complexes:
        edge = rng.uniform(0.1, 0.3)
        spike = np.clip(1 - np.abs(2 * part / edge - 1), 0, 1) ** rng.uniform(1, 2)
        slow = np.sin(np.pi * np.clip((part - edge) / (1 - edge), 0, 1)) ** rng.uniform(1, 2)
        wave = rng.uniform(0.6 if rng.random() < 0.8 else 0, 2.5) * spike + sign(rng) * slow
    else:
        wave = np.sin(2 * np.pi * part) + rng.uniform(0, 0.5) * np.sin(4 * np.pi * part + rng.uniform(0, 7))
    size = log_uniform(rng, 1.5, 25) * (1 + rng.uniform(0, 0.2) * rhythm(rng, 0, 1))
    return np.asarray(unit(wave) * size * spell(rng, 8, 30, log_uniform(rng, 0.01, 1)))


def tones(rng: Random) -> Signal:
    """A generator's sine, which may be switched to another."""
    def tone() -> Signal:
        hz = log_uniform(rng, 0.5, 60)
        return np.asarray(np.sin(2 * np.pi * hz * T + rng.uniform(0, 7)) * log_uniform(rng, 2, 2000))

    if rng.random() < 0.5:
        return tone()
    second = spell(rng, 4, 20, 0.004)
    return np.asarray(tone() * (1 - second) * (rng.random() < 0.5) + tone() * second)


def gait(rng: Random) -> Signal:
    phase = 2 * np.pi * np.cumsum(rng.uniform(1.2, 2.4) * (1 + 0.02 * rhythm(rng, 0, 0.1))) / RATE_HZ
    fall = rng.uniform(0.8, 2)
    return unit(np.sum([np.sin(h * phase + rng.uniform(0, 7)) / h**fall for h in range(1, 7)], axis=0))


def pulse(rng: Random) -> Signal:
    """An artery under the electrode: a quick rise and a slow fall."""
    part = turns(rng, rng.uniform(0.75, 1.7), rng.uniform(0.01, 0.06), 0.4) / (2 * np.pi) % 1
    wave = (part / rng.uniform(0.08, 0.2)) ** rng.uniform(1.5, 3)
    return unit(wave * np.exp(-part * rng.uniform(7, 16))) * sign(rng)


def recorded(rng: Random, recordings: Recordings, source: str) -> Signal:
    if source == "epochs":
        return joined(rng, recordings.eeg_epochs, rng.random() < 0.4, rng.uniform(0, 0.15))
    if source == "dry":
        return joined(rng, pick(rng, recordings.dry_epochs_by_channel), True)
    if source == "generated":
        return background(rng)
    speed = rng.uniform(0.6, 0.85) if source in SLOWED and rng.random() < 0.22 else rng.uniform(0.85, 1.15)
    x = stretch(rng, pick(rng, getattr(recordings, source)), speed)
    if source in ("awake", "young") and rng.random() < 0.2:  # Sweat and a restless head add slow waves of their own.
        slow = smooth(stretch(rng, pick(rng, recordings.awake), speed), rng.uniform(1, 3))
        x = unit(x) + unit(slow) * rng.uniform(0.4, 1.6) * sign(rng)
    return x[::-1] if source == "awake" and rng.random() < 0.3 else x


def recolour(rng: Random, x: Signal) -> Signal:
    """Another amplifier's slope and noise, so that neither can tell the network where a piece came from."""
    if rng.random() < 0.5:
        pole = np.exp(-2 * np.pi * log_uniform(rng, 1.5, 20) / RATE_HZ)
        x = x + rng.uniform(-0.5, 1) * signal.lfilter([1 - pole], [1, -pole], x)
    x = unit(x)
    if rng.random() < 0.6:
        x = x + rng.normal(size=N) * log_uniform(rng, 0.01, 0.3)
    if rng.random() < 0.1:
        x = x + np.sin(2 * np.pi * rng.uniform(15, 45) * T) * log_uniform(rng, 0.02, 0.4)
    return x


def eeg(rng: Random, recordings: Recordings, source: str, asleep: bool) -> Signal:
    """About 1 in rms, apart from what is added here."""
    x = recorded(rng, recordings, source)
    x = recolour(rng, x - x.mean())
    chance = rng.random()
    if asleep and chance < 0.35:
        x = x + sleep_events(rng)
    elif not asleep and chance < 0.12:
        burst = rhythm(rng, rng.uniform(7, 14) if rng.random() < 0.8 else rng.uniform(4, 22), rng.uniform(0.05, 1))
        x = x + burst * log_uniform(rng, 1, 8) * spell(rng, 1, 20, log_uniform(rng, 0.02, 0.6))
    elif not asleep and chance < 0.16:
        x = x + rhythm(rng, rng.uniform(1.5, 7), rng.uniform(0.2, 1)) * log_uniform(rng, 0.7, 3)
    elif not asleep and chance < 0.19:  # Runs of rhythmic delta, as older brains make.
        x = x + np.sin(turns(rng, rng.uniform(1.4, 3.5), 0.04, 0.5)) * spells(rng, 2, 6) * log_uniform(rng, 2, 7)
    elif 0.89 < chance <= 0.93:  # What keeps the pace of the heart or of steps is for the stages that follow those.
        x = x + pulse(rng) * log_uniform(rng, 0.5, 4)
    elif 0.93 < chance < 0.96:
        beats = stretch(rng, pick(rng, recordings.hearts), rng.uniform(0.8, 1.2))
        x = x + beats / np.abs(beats).max() * rng.uniform(1, 5)
    elif chance > 0.98:
        x = x + gait(rng) * log_uniform(rng, 0.5, 4) * spell(rng, 8, 40, 0.5)
    return x * sign(rng)
