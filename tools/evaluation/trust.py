"""Eight named channels in a home, and how often a published value is wrong.

  rest     76 s of resting EEG, and nothing added
  blinks   another person's real blinks, of 100 to 300 uV on the forehead
  gaze     changes of gaze, up and sideways, as in reading
  heart    another person's real ECG, of 25 to 50 uV, on every channel
  muscle   real facial EMG from three places, in bursts and as a steady tone
  walking  movement of the electrodes in step with a gait
  faults   spikes, pops, steps and ringing, on single channels
  unworn   no wearer, but only noise, hum or drift

A case such as blinks+gaze adds several artifacts at once.

cc is the correlation with the truth, as a mean over wearers and channels, and
worst is that of the worst channel. alpha is the share of windows that have an
alpha power, and all the share that have delta, theta, alpha, beta and alpha_rel.
wrong is the share of published values that are over 3 dB from the truth, for the
worst of those five. A null is never wrong, so read wrong together with alpha.
"""
from pathlib import Path
from typing import Iterator

import numpy as np

from public_data import find

from . import features, home, signals
from .cleaners import FILTERS, Cleaned, Cleaner, Recording, clean_all
from .signals import RATE_HZ, Figures, Signal

ARTIFACTS = ["blinks", "gaze", "heart", "muscle", "walking", "faults"]
FURTHER = ["nod", "reference", "sweat", "chewing", "pulse", "flutter", "uneven", "drowsy"]
CASES = ["rest", *ARTIFACTS, "unworn"]
COLUMNS = {"cc": ".3f", "worst": ".3f", "alpha": ".0%", "all": ".0%", "wrong": ".1%", "wrong_in": "s"}
SETTLING_SAMPLES = 20 * RATE_HZ
AMPLIFIER_NOISE_UV = 0.5
WRONG_DB = 3


def wearers_at_rest(data: Path, count: int, seed: int) -> list[Signal]:
    paths = find(data, "eegmat/*.edf")
    if not 1 <= count <= len(paths):
        raise SystemExit(f"--wearers must be from 1 to {len(paths)}")
    noise = np.random.default_rng(seed).normal(0, AMPLIFIER_NOISE_UV, (count, len(home.CHANNELS), home.SAMPLES))
    return [signals.read(path, home.CHANNELS)[0][:, :home.SAMPLES] + added for path, added in zip(paths, noise)]


def settled_values(results: list[Cleaned]) -> Signal:
    return np.concatenate([result.values[result.starts >= SETTLING_SAMPLES] for result in results])


def measure(results: list[Cleaned], truths: list[Signal]) -> Figures:
    pairs = list(zip(results, truths))
    by_channel = np.mean([signals.correlations(result.uv[:, SETTLING_SAMPLES:], truth[:, SETTLING_SAMPLES:])
                          for result, truth in pairs], axis=0)
    values = settled_values(results)
    true_values = np.concatenate([features.computed(truth, RATE_HZ, result.starts[result.starts >= SETTLING_SAMPLES])
                                  for result, truth in pairs])
    given = ~np.isnan(values)
    with np.errstate(divide="ignore"):
        far = np.abs(10 * np.log10(values / true_values)) > WRONG_DB
    wrong = far.sum(axis=(0, 1)) / np.maximum(given.sum(axis=(0, 1)), 1)
    return {"cc": by_channel.mean(), "worst": by_channel.min(), "alpha": given[..., features.ALPHA].mean(),
            "all": given.all(axis=-1).mean(), "wrong": wrong.max(),
            **({"wrong_in": features.NAMES[wrong.argmax()]} if wrong.any() else {})}


def run(cleaner: Cleaner, data: Path, cases: list[str], seed: int, wearers: int,
        channels: list[str]) -> Iterator[Figures]:
    def recorded(heads: list[Signal]) -> list[Recording]:
        return [Recording(uv[[home.CHANNELS.index(name) for name in channels]], channels) for uv in heads]

    worn = cases != ["unworn"]
    pure, artifacts = wearers_at_rest(data, wearers, seed) if worn else [], home.Artifacts(data)
    truths = [truth.uv for truth in clean_all(FILTERS, recorded(pure))]
    for case in cases:
        rng = np.random.default_rng([seed, *case.encode()])
        if case == "unworn":
            values = settled_values(clean_all(cleaner, recorded(home.unworn(rng)), with_features=True))
            yield {"alpha": np.mean(~np.isnan(values[..., features.ALPHA]))}
        else:
            dirty = [uv + artifacts.mixed(case, rng) for uv in pure]
            yield measure(clean_all(cleaner, recorded(dirty), with_features=True), truths)
