"""Cuts artifacts, and quiet EEG, out of recordings that hold both. All signals are at KEPT_HZ."""
import numpy as np
from scipy import ndimage, signal

from .signals import KEPT_HZ, Signal, zero_phase

# A cut must be this many times the channel's quiet rms, so that the EEG that comes with it hardly counts.
PLAIN_RATIO = 5
EPOCH = 2 * KEPT_HZ


def without_drift(x: Signal) -> Signal:
    sections = signal.butter(1, 0.3, "highpass", fs=KEPT_HZ, output="sos")
    return np.asarray(signal.sosfilt(sections, x - x[0]))


def local_rms(x: Signal) -> Signal:
    return np.asarray(np.sqrt(np.maximum(ndimage.uniform_filter1d(x**2, KEPT_HZ // 2), 0)))


def lone_blinks(x: Signal, least_uv: float) -> list[Signal]:
    """Each is 2 s long, with a peak of 1 after 0.5 s."""
    x = zero_phase(x, "lowpass", 18, KEPT_HZ)
    peaks, _ = signal.find_peaks(x, prominence=least_uv, wlen=KEPT_HZ, distance=KEPT_HZ // 4)
    blinks = []
    for peak in peaks[(peaks > KEPT_HZ) & (peaks < len(x) - 2 * KEPT_HZ)]:
        cut = x[peak - 250:peak + 750] - x[peak - 220:peak - 120].mean()
        if np.sum(np.abs(peaks - peak) < 1.2 * KEPT_HZ) == 1 and cut[250] > least_uv >= 2 * np.abs(cut[:100]).max():
            blinks.append(cut / cut[250])
    return blinks


def upsets(x: Signal) -> list[Signal]:
    """Stretches of 1 to 8 s that dwarf the EEG, whatever their cause. Each has an rms of 1 where it is strongest."""
    x = without_drift(zero_phase(x, "lowpass", 40, KEPT_HZ))
    level = local_rms(x)
    quiet = np.percentile(level, 25)
    runs, _ = ndimage.label(ndimage.maximum_filter1d(level, KEPT_HZ // 2) > 2 * quiet)
    plain = [run for run in ndimage.find_objects(runs) if x[run].std() > PLAIN_RATIO * quiet]
    return [x[run] * signal.windows.tukey(len(x[run]), 0.4 * KEPT_HZ / len(x[run])) / level[run].max()
            for run in plain if KEPT_HZ <= len(x[run]) <= 8 * KEPT_HZ]


def quiet_epochs(x: Signal, telltale: Signal) -> Signal:
    """Epochs of 2 s in which neither the channel nor the one that shows the eyes best has a peak."""
    def quiet(y: Signal) -> Signal:
        cut = zero_phase(y, "lowpass", 30, KEPT_HZ)[:len(y) // EPOCH * EPOCH].reshape(-1, EPOCH)
        return np.asarray(np.abs(cut).max(axis=1) < 3.3 * np.percentile(cut.std(axis=1), 30))

    x = without_drift(zero_phase(x, "lowpass", 45, KEPT_HZ))
    return np.asarray(x[:len(x) // EPOCH * EPOCH].reshape(-1, EPOCH)[quiet(x) & quiet(without_drift(telltale))])
