"""The five values by which a window is judged: four band powers and alpha's share of the whole."""
from typing import Any

import numpy as np
from scipy import signal

from .signals import Signal

BANDS_HZ = {"delta": (0.5, 4), "theta": (4, 8), "alpha": (8, 13), "beta": (13, 30)}
WHOLE_HZ = (0.5, 45)
NAMES = [*BANDS_HZ, "alpha_rel"]
ALPHA = NAMES.index("alpha")
WINDOW_S = 2


def published(messages: list[Any]) -> Signal:
    """From the product's features messages, as windows by channels by NAMES. A null is NaN."""
    return np.array([[[*((channel["bands_uv2"] or {}).get(band) for band in BANDS_HZ), channel["alpha_rel"]]
                      for channel in message["channels"]] for message in messages], float)


def computed(uv: Signal, rate_hz: float, starts: Signal) -> Signal:
    """The same from SciPy's periodogram. A bin on a band's edge is shared."""
    windows = np.array([uv[:, start:start + round(WINDOW_S * rate_hz)] for start in starts])
    hz, density = signal.periodogram(windows, rate_hz, "hann")
    half_bin_hz = 0.5 / WINDOW_S

    def power(low_hz: float, high_hz: float) -> Signal:
        widths_hz = np.minimum(hz + half_bin_hz, high_hz) - np.maximum(hz - half_bin_hz, low_hz)
        return np.asarray(density @ np.clip(widths_hz, 0, None))

    bands = [power(*edges) for edges in BANDS_HZ.values()]
    return np.stack([*bands, bands[ALPHA] / power(*WHOLE_HZ)], axis=-1)
