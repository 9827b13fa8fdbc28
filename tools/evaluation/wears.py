"""Whether a few minutes with a forehead band give a summary, and whether it is right.

The cases muse, open, closed and older are recordings as they were made, whose truth
nobody knows. The others add artifacts to 76 s of clean EEG at Fp1 and Fp2, and the truth
is that EEG's mean alpha.

alpha is the share of channels whose first summary has alpha_uv2, and asym the share of
recordings whose summary has an asymmetry. no_eeg is the share of windows called so,
although the band was worn, and split the share of recordings with several summaries.
retest is the share of channels whose two runs differ by over 3 dB. near is the share of
the given figures within 1 dB of the truth, holds the share of their intervals that hold
it, and width the median width of those in dB.
"""
from pathlib import Path
from typing import Any, Iterator

import numpy as np

from public_data import find

from . import features, home, trust
from .cleaners import FILTERS, Product, Recording, Told, clean_all
from .signals import RATE_HZ, Figures, Signal

FOREHEAD = ["Fp1", "Fp2"]
REAL = {"muse": ("muse/*.edf", ["TP9", "AF7", "AF8", "TP10"]), "open": ("eegmmidb-8ch/*R01_8ch.edf", FOREHEAD),
        "closed": ("eegmmidb-8ch/*R02_8ch.edf", FOREHEAD), "older": ("older/*.edf", FOREHEAD)}
CASES = [*REAL, *"rest blinks blinks+gaze heart muscle blinks+muscle flutter chewing nod".split(),
         "blinks+gaze+heart+muscle"]
COLUMNS = {"alpha": ".0%", "asym": ".0%", "no_eeg": ".1%", "split": ".0%", "retest": ".0%", "near": ".0%",
           "holds": ".0%", "width": ".1f"}
EVERY_WEARER = 18


def alphas(told: Told, channels: int) -> Signal:
    """By channel, the first summary's alpha and the two ends of its interval. A null is NaN."""
    def row(channel: Any) -> list[Any]:
        return [channel.get("alpha_uv2"), *(channel.get("alpha_uv2_ci") or (None, None))]

    return np.array([*map(row, told.summaries[0]["channels"] if told.summaries else [{}] * channels)], float)


def real(product: Product, data: Path, case: str, wearers: int) -> Figures:
    pattern, names = REAL[case]
    paths = find(data, pattern)[:None if wearers == EVERY_WEARER else wearers * (2 if case == "muse" else 1)]
    results = product.tell(paths, names)
    alpha = np.array([alphas(told, len(names))[:, 0] for told in results])
    shares = {"alpha": np.isfinite(alpha),
              "asym": [bool(told.summaries) and told.summaries[0]["asymmetry"] is not None for told in results],
              "no_eeg": ["no_eeg" in channel["reasons"]
                         for told in results for window in told.windows for channel in window["channels"]],
              "split": [len(told.summaries) > 1 for told in results]}
    if case == "muse":
        apart_db = np.abs(10 * np.log10(alpha[::2] / alpha[1::2]))
        shares["retest"] = apart_db[np.isfinite(apart_db)] > trust.WRONG_DB
    return {name: float(np.mean(np.array(share))) for name, share in shares.items() if np.size(np.array(share))}


def added(product: Product, dirty: list[Recording], true_alphas: Signal) -> Figures:
    figures = np.concatenate([alphas(told, len(FOREHEAD)) for _, told in product.clean(dirty)])
    errors_db = 10 * np.log10(figures / true_alphas[:, None])
    error, low, high = errors_db[np.isfinite(errors_db[:, 0])].T
    if not len(error):
        return {"alpha": 0.0}
    return {"alpha": len(error) / len(errors_db), "near": np.mean(np.abs(error) <= 1),
            "holds": np.mean(low * high <= 0), "width": float(np.median(high - low))}


def run(product: Product, data: Path, cases: list[str], seed: int, wearers: int) -> Iterator[Figures]:
    pure, artifacts = [] if {*cases} <= {*REAL} else trust.wearers_at_rest(data, wearers, seed), home.Artifacts(data)
    true_alphas = np.array([features.computed(truth.uv, RATE_HZ, truth.starts[2:])[..., features.ALPHA].mean(axis=0)
                            for truth in clean_all(FILTERS, [Recording(uv[:2], FOREHEAD) for uv in pure])]).ravel()
    for case in cases:
        rng = np.random.default_rng([seed, *case.encode()])
        yield real(product, data, case, wearers) if case in REAL else added(
            product, [Recording((uv + artifacts.mixed(case, rng))[:2], FOREHEAD) for uv in pure], true_alphas)
