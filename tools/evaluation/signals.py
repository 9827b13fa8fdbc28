"""What the suites share: reading, filtering, and the shapes of blinks and spikes."""
from pathlib import Path
from typing import Any

import mne
import numpy as np
from scipy import signal

Signal = np.ndarray[Any, Any]
Random = np.random.Generator
# The figures of one case, by the name of their column.
Figures = dict[str, float | str]

RATE_HZ = 250
MOTOR_RATE_HZ = 160
# The runs of the motor imagery set last 61 s, and most end in zeros.
MOTOR_SAMPLES = 58 * RATE_HZ
# A blink or a spike is 1.6 s long, and peaks or begins after 0.4 s.
SHAPE_SAMPLES, SHAPE_PEAK = 400, 100
SHAPE_T = np.arange(SHAPE_SAMPLES) / RATE_HZ - SHAPE_PEAK / RATE_HZ
LEAST_BLINK_UV = 300


def read(path: Path, names: list[str]) -> tuple[Signal, float]:
    """Microvolts as channels by samples, and their rate."""
    raw = mne.io.read_raw_edf(path, verbose="error")
    return raw.get_data(names) * 1e6, raw.info["sfreq"]


def zero_phase(x: Signal, kind: str, hz: float | tuple[float, float]) -> Signal:
    return np.asarray(signal.sosfiltfilt(signal.butter(4, hz, kind, fs=RATE_HZ, output="sos"), x))


def motor_run(path: Path, names: list[str]) -> Signal:
    """Channels of a run of the motor imagery set, at 250 Hz and without its mains."""
    uv = signal.resample_poly(read(path, names)[0], RATE_HZ, MOTOR_RATE_HZ, axis=1)
    return zero_phase(uv[:, :MOTOR_SAMPLES], "lowpass", 45)


def lone_blinks(fp1: Signal, fp2: Signal) -> list[Signal]:
    """The large blinks that have no neighbour, with their undershoot, scaled to a peak of 1."""
    forehead = zero_phase((fp1 + fp2) / 2, "lowpass", 15)
    peaks, _ = signal.find_peaks(forehead, prominence=LEAST_BLINK_UV, wlen=RATE_HZ, distance=RATE_HZ // 4)
    found = []
    for peak in peaks[(peaks > RATE_HZ) & (peaks < len(forehead) - 2 * RATE_HZ)]:
        if np.sum(np.abs(peaks - peak) < 1.3 * RATE_HZ) == 1:
            cut = forehead[peak - SHAPE_PEAK:][:SHAPE_SAMPLES]
            cut = (cut - cut[:40].mean()) * signal.windows.tukey(SHAPE_SAMPLES, 0.3)
            if cut[SHAPE_PEAK] > LEAST_BLINK_UV:
                found.append(cut / cut[SHAPE_PEAK])
    return found


def some_blink(rng: Random, blinks: list[Signal]) -> Signal:
    return blinks[rng.integers(len(blinks))] * rng.uniform(0.7, 1.3)


def spike(rng: Random) -> Signal:
    """A peak, a peak and a trough, or an electrode's pop, which is a step that decays."""
    kind = rng.integers(3)
    if kind == 2:
        return np.asarray((SHAPE_T >= 0) * np.exp(-np.abs(SHAPE_T) / rng.uniform(0.03, 0.2)))
    u = SHAPE_T / rng.uniform(0.004, 0.02)
    return np.asarray(np.exp(-u * u / 2) * (1 if kind == 0 else u * np.exp(0.5)))


def sign(rng: Random) -> int:
    return int(rng.choice([-1, 1]))


def correlations(out: Signal, truth: Signal) -> Signal:
    """Pearson's r, row by row."""
    return np.array([np.corrcoef(a, b)[0, 1] for a, b in zip(out, truth)])
