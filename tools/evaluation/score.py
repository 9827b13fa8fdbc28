"""One channel under blinks and spikes, on 55 people. Each person is a column of one file.

  rest    C3 with the eyes closed, and nothing added
  onset   O1 from eyes open to eyes closed, where the rise of alpha must survive
  blinks  rest, plus another person's real blinks every 3 to 6 s, at -8 to +3 dB SNR
  spikes  rest, plus generated spikes and pops every 3 to 6 s, of 8 to 20 times its rms

cc is the correlation with the truth, rrmse the rms error over the truth's rms, and
alpha_db the error of 8-13 Hz power in 2 s windows. Each is a mean over people.
"""
from pathlib import Path
from typing import Callable, Iterator

import numpy as np
from scipy import signal

from public_data import find

from . import signals
from .cleaners import FILTERS, Cleaner, Recording
from .signals import MOTOR_SAMPLES, RATE_HZ, SHAPE_SAMPLES, Figures, Random, Signal

CASES = ["rest", "onset", "blinks", "spikes"]
COLUMNS = {"cc": ".3f", "rrmse": ".3f", "alpha_db": ".2f"}
SETTLING_SAMPLES = 8 * RATE_HZ
LEAST_BLINKS = 3
# The truth comes from the product's filters, so a fault in them must not pass as a good score.
MOST_FILTER_CHANGE_DB = 0.3


def scattered(rng: Random, shape: Callable[[], Signal]) -> Signal:
    total, at = np.zeros(MOTOR_SAMPLES), int(rng.uniform(1, 4) * RATE_HZ)
    while at + SHAPE_SAMPLES < MOTOR_SAMPLES:
        total[at:at + SHAPE_SAMPLES] += shape()
        at += int(rng.uniform(3, 6) * RATE_HZ)
    return total


def inputs(data: Path, seed: int) -> dict[str, Signal]:
    """For each case, people by samples."""
    def runs(run: str, names: list[str]) -> Signal:
        return np.array([signals.motor_run(path, names) for path in find(data, f"eegmmidb-8ch/*{run}_8ch.edf")])

    rng = np.random.default_rng(seed)
    opened, closed = runs("R01", ["Fp1", "Fp2", "O1"]), runs("R02", ["C3", "O1"])
    rest = closed[:, 0]
    fade = np.clip((np.arange(MOTOR_SAMPLES) - MOTOR_SAMPLES // 2) / (RATE_HZ / 2), 0, 1)
    onset = opened[:, 2] * (1 - fade) + closed[:, 1] * fade
    blinks_of = [signals.lone_blinks(fp1, fp2) for fp1, fp2, _ in opened]
    blinks, spikes = rest.copy(), rest.copy()
    for person, rms in enumerate(signals.zero_phase(rest, "highpass", 0.5).std(axis=1)):
        donors = [other for other, found in enumerate(blinks_of) if other != person and len(found) >= LEAST_BLINKS]
        donated = blinks_of[rng.choice(donors)]
        train = scattered(rng, lambda: signals.some_blink(rng, donated))
        gain = rms / train.std() / 10 ** (rng.uniform(-8, 3) / 20)
        blinks[person] += train * gain * signals.sign(rng)  # A blink's sign depends on the reference electrode.
        train = scattered(rng, lambda: np.asarray(signals.spike(rng) * rms * rng.uniform(8, 20) * signals.sign(rng)))
        spikes[person] += train
    return {"rest": rest, "onset": onset, "blinks": blinks, "spikes": spikes}


def alpha_power(x: Signal) -> Signal:
    hz, _, power = signal.spectrogram(x, RATE_HZ, "hann", 2 * RATE_HZ, RATE_HZ)
    return np.asarray(power[:, (hz >= 8) & (hz <= 13)].sum(axis=1) + 1e-12)


def measure(out: Signal, truth: Signal) -> Figures:
    out, truth = out[:, SETTLING_SAMPLES:], truth[:, SETTLING_SAMPLES:]
    return {"cc": signals.correlations(out, truth).mean(),
            "rrmse": np.mean(np.linalg.norm(out - truth, axis=1) / np.linalg.norm(truth, axis=1)),
            "alpha_db": np.mean(np.abs(10 * np.log10(alpha_power(out) / alpha_power(truth))))}


def as_columns(uv: Signal) -> Recording:
    return Recording(uv, [f"ch{number + 1}" for number in range(len(uv))])


def truth_of(pure: Signal) -> Signal:
    truth = FILTERS(as_columns(pure)).uv
    if not abs(10 * np.log10(alpha_power(truth).sum() / alpha_power(pure).sum())) <= MOST_FILTER_CHANGE_DB:
        raise SystemExit(f"notch,bandpass changes alpha power by more than {MOST_FILTER_CHANGE_DB} dB")
    return truth


def run(cleaner: Cleaner, data: Path, cases: list[str], seed: int) -> Iterator[Figures]:
    built, truths = inputs(data, seed), {}
    for case in cases:
        base = "onset" if case == "onset" else "rest"
        if base not in truths:
            truths[base] = truth_of(built[base])
        yield measure(cleaner(as_columns(built[case])).uv, truths[base])
