"""How the model does on people whom it was not fitted to, and on kinds of artifact that it was not.

Each mixture counts the same, however many channels it has.
"""
from typing import Callable, Iterator

import numpy as np

from cleaner.signals import Signal

from .brains import SHARES
from .evidence import Rows
from .kinds import KINDS
from .mixtures import CHAINS
from .model import DOUBTS, PER_DB, WRONG_DB, Model, means, over_series

RISK_EDGES = [0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1]
# Kinds that resemble each other are left out together, so that none stands in for another.
FOLDS = [["blinks", "drowsy", "sweat", "ringing", "tremor"], ["gaze", "rolling", "walking", "uneven", "faults"],
         ["muscle", "chewing", "nod", "reference"], ["heart", "pulse", "flutter", "upsets", "hiss"]]


def bits(kinds: list[str]) -> int:
    return sum(1 << list(KINDS).index(kind) for kind in kinds)


def cell(rows: Rows, risks: Signal, max_risk: float, chosen: Signal) -> str:
    """The share of the values that is published, and the share of those that is wrong."""
    errors_db, known = np.abs(rows["errors_db"][chosen]), np.isfinite(rows["errors_db"][chosen])
    weights = known / rows["channels"][chosen, None]
    published = weights * (risks[chosen] <= max_risk)
    wrong = published[errors_db > WRONG_DB].sum() / max(1, published.sum())
    return f"{published.sum() / max(1, weights.sum()):8.0%}{wrong:7.1%}"


def of_other_people(model: Model, rows: Rows, max_risk: float) -> Iterator[str]:
    risks = model.risks(rows["evidence"])
    known = np.isfinite(rows["errors_db"])
    given, wrong = risks[known], np.abs(rows["errors_db"][known]) > WRONG_DB
    weights = (known / rows["channels"][:, None])[known]
    yield f"{'risk':16}{'values':>8}{'mean':>7}{'wrong':>7}"
    for low, high in zip(RISK_EDGES, RISK_EDGES[1:]):
        if (inside := (given > low) & (given <= high)).any():
            mean, share = (np.average(column[inside], weights=weights[inside]) for column in (given, wrong))
            yield f"{f'{low} to {high}':16}{weights[inside].sum() / weights.sum():8.0%}{mean:7.1%}{share:7.1%}"
    yield f"\n{'':16}{'given':>8}{'wrong':>7}"
    for column, names in (("chain", list(CHAINS)), ("source", list(SHARES))):
        for number, name in enumerate(names):
            yield f"{name:16}" + cell(rows, risks, max_risk, rows[column] == number)


def of_means(model: Model, rows: Rows) -> Iterator[str]:
    """How near the weighted and corrected mean of a channel comes to the truth, in the default chain."""
    weights, errors = means(model, rows)
    doubts = over_series(rows, weights * np.exp(model.outputs(rows["evidence"])[:, DOUBTS]))
    doubts /= over_series(rows, weights)
    firsts = np.unique(rows["series"], return_index=True)[1]
    firsts = firsts[rows["chain"][firsts] == 0]
    yield f"\n{'mean of':16}{'given':>8}{'1 dB':>7}{'in doubt':>10}{'doubt, dB':>11}"
    for band, name in enumerate(["delta", "theta", "alpha", "beta", "gamma"]):
        given = firsts[np.isfinite(errors[firsts, band])]
        sizes, reach = np.abs(errors[given, band]), doubts[given, band]
        yield (f"{name:16}{len(given) / len(firsts):8.0%}{np.mean(sizes <= PER_DB):7.0%}{np.mean(sizes <= reach):10.0%}"
               f"{np.median(reach) / PER_DB:11.1f}")


def of_unseen_kinds(model: Model, refit: Callable[[Rows], Model], fitted: Rows, rows: Rows,
                    max_risk: float) -> Iterator[str]:
    """Each row is for the mixtures that hold that kind, in the default chain."""
    risks = model.risks(rows["evidence"])
    yield f"\n{'kind':16}{'fitted to it':>15}{'left out':>15}"
    for fold in FOLDS:
        others = (fitted["kinds"] & bits(fold)) == 0
        blind = refit({name: column[others] for name, column in fitted.items()}).risks(rows["evidence"])
        for kind in fold:
            chosen = ((rows["kinds"] & bits([kind])) != 0) & (rows["chain"] == 0)
            yield f"{kind:16}" + cell(rows, risks, max_risk, chosen) + cell(rows, blind, max_risk, chosen)
