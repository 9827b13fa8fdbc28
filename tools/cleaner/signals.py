"""Reads and filters recorded signals."""
from functools import lru_cache
from pathlib import Path
from typing import Any, Optional

import mne
import numpy as np
from scipy import signal

Signal = np.ndarray[Any, Any]
Random = np.random.Generator

RATE_HZ = 250
# Recordings are kept at twice the rate, so that linear interpolation can play them at any speed.
KEPT_HZ = 500


@lru_cache(maxsize=None)
def butterworth(order: int, hz: int, kind: str, rate_hz: float) -> Signal:
    return np.asarray(signal.butter(order, hz, kind, fs=rate_hz, output="sos"))


def zero_phase(x: Signal, kind: str, hz: float, rate_hz: float = RATE_HZ, order: int = 4) -> Signal:
    sections = butterworth(order, round(hz), kind, rate_hz)
    return np.asarray(signal.sosfilt(sections, signal.sosfilt(sections, x - x[0])[::-1])[::-1])


def read(path: Path, names: Optional[list[str]] = None) -> Signal:
    raw = mne.io.read_raw_edf(path, verbose="error")
    uv = raw.get_data(names) * 1e6
    kept = signal.resample_poly(uv, KEPT_HZ, round(raw.info["sfreq"]), axis=1, padtype="line")
    return np.asarray(kept[:, KEPT_HZ:-KEPT_HZ], np.float32)
