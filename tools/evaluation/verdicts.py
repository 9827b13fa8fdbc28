"""How much is published, and how much of that is wrong, over many kinds of artifact.

  rest     the wearers of trust, and nothing added
  first    each kind of trust, in turn
  further  nod, reference, sweat, chewing, pulse, flutter, uneven and drowsy, in turn
  mixed    two to four kinds at once
  sleep    N2 and N3 at Fpz, and nothing added

A kind, or a case such as pulse+blinks, can also be named by itself.

A value is the delta, theta, alpha, beta or alpha_rel of one channel's window. given is
the share that is published, wrong is the share of those that are over 3 dB from the
truth, and worst is that share for the worst kind. For sleep, given is for delta alone,
beside the blinks a minute and the share of windows that are called walking.
"""
from pathlib import Path
from typing import Iterator

import numpy as np

from public_data import find

from . import features, home, signals, trust
from .cleaners import FILTERS, Product, Recording, clean_all
from .signals import RATE_HZ, Figures, Signal

GROUPS = {"rest": ["rest"], "first": trust.ARTIFACTS, "further": trust.FURTHER,
          "mixed": ["blinks+gaze", "blinks+muscle", "pulse+blinks", "nod+sweat+muscle", "blinks+gaze+heart+muscle"]}
CASES = [*GROUPS, "sleep"]
COLUMNS = {"cc": ".3f", "given": ".0%", "wrong": ".1%", "worst": ".1%", "blinks": ".2f", "walking": ".1%"}
# A blink lies in two windows, which start a second apart.
BLINKS_A_MINUTE_PER_SHARE = 30


def counts(product: Product, dirty: list[Recording], truths: list[Signal]) -> tuple[int, int, int, float]:
    """The values in all, those that are published, those that are wrong, and the correlation with the truth."""
    results = clean_all(product, dirty)
    settled = trust.SETTLING_SAMPLES
    true_values = np.concatenate([features.computed(truth, RATE_HZ, result.starts[result.starts >= settled])
                                  for result, truth in zip(results, truths)])
    errors_db = np.abs(10 * np.log10(trust.settled_values(results) / true_values))
    cc = np.mean([signals.correlations(result.uv[:, settled:], truth[:, settled:])
                  for result, truth in zip(results, truths)])
    return errors_db.size, int(np.isfinite(errors_db).sum()), int((errors_db > trust.WRONG_DB).sum()), float(cc)


def sleep(product: Product, data: Path, nights: int) -> Figures:
    paths, asleep = find(data, "forehead-sleep/*.edf")[:nights], []
    for path, told in zip(paths, product.tell(paths, ["Fpz"])):
        starts, stages = zip(*(line.split() for line in path.with_suffix(".stages").read_text().splitlines()))
        middles = [window["first_sample"] + 100 for window in told.windows]
        rows = np.searchsorted(np.array(starts, int), middles, "right") - 1
        asleep += [window["channels"][0] for window, row in zip(told.windows, rows) if stages[row] in ("N2", "N3")]
    return {"given": float(np.mean([channel["bands_uv2"]["delta"] is not None for channel in asleep])),
            "blinks": float(np.mean(["blink" in channel["reasons"] for channel in asleep])) * BLINKS_A_MINUTE_PER_SHARE,
            "walking": float(np.mean(["rhythmic_movement" in channel["reasons"] for channel in asleep]))}


def run(product: Product, data: Path, cases: list[str], seed: int, wearers: int,
        channels: list[str]) -> Iterator[Figures]:
    def recorded(heads: list[Signal]) -> list[Recording]:
        return [Recording(uv[[home.CHANNELS.index(name) for name in channels]], channels) for uv in heads]

    def under(case: str) -> tuple[int, int, int, float]:
        rng = np.random.default_rng([seed, *case.encode()])
        return counts(product, recorded([uv + artifacts.mixed(case, rng) for uv in pure]), truths)

    pure, artifacts = trust.wearers_at_rest(data, wearers, seed) if cases != ["sleep"] else [], home.Artifacts(data)
    truths = [truth.uv for truth in clean_all(FILTERS, recorded(pure))]
    for group in cases:
        if group == "sleep":
            yield sleep(product, data, wearers)
        else:
            values, given, wrong, cc = np.array([under(case) for case in GROUPS.get(group, [group])]).T
            yield {"cc": cc.mean(), "given": given.sum() / values.sum(), "wrong": wrong.sum() / max(1, given.sum()),
                   "worst": (wrong / np.maximum(1, given)).max()}
