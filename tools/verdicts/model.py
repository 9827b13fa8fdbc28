"""The three layers that the Java class RiskNetwork computes, their fitting, and their file."""
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from scipy import special
from torch import Tensor, nn
from torch.nn import functional

from cleaner import weights
from cleaner.network import MOST
from cleaner.signals import Signal

RESOURCE = "eegedge/dsp/internal/network/verdicts.bin"
VALUES, CAUSES, BANDS = 6, 5, 5
# Where the outputs of each sort lie, as in RiskNetwork.
ODDS, ERRORS, DOUBTS = slice(0, 11), slice(11, 16), slice(16, 21)
FIRST, SECOND = 128, 64
WRONG_DB = 3
BATCH = 512
# Evidence that hardly varies is not blown up to more than this allows.
LEAST_SPREAD = 0.25
# A mixture keeps much of its evidence throughout, so without this noise the model learns mixtures by heart.
NOISE = 0.25
# A window at rest counts this much, since a wear is mostly rest.
REST_WEIGHT = 2.4
# With one or two electrodes, no others can betray an artifact that nobody listed, so an error counts this much.
FEW_CHANNELS, FEW_CHANNELS_ERROR_WEIGHT = 2, 1.8
PER_DB = np.log(10) / 10
# A doubt covers the errors of this share of the series. An interval adds the reach of chance to it.
DOUBT_COVERS = 0.85
# As in the class ChannelTally: a window under this risk is usable, and a series needs so many of those.
USABLE_RISK, FEWEST_USABLE = 0.5, 10


class Model(NamedTuple):
    """The range holds the least and the most of each piece of evidence that it was fitted to."""

    layers: nn.Sequential
    range: Signal

    def outputs(self, evidence: Signal, depth: int = 5) -> Signal:
        with torch.no_grad():
            return np.concatenate([self.layers[:depth](torch.tensor(np.clip(part.astype(np.float32), *self.range)))
                                   for part in np.array_split(evidence, 40)])

    def risks(self, evidence: Signal) -> Signal:
        return np.asarray(special.expit(self.outputs(evidence)[:, :VALUES]))


class Means(NamedTuple):
    """By row and band: its weight in the mean of its series, and that mean's error as a natural logarithm.

    The error is NaN where a summary would give no figure.
    """

    weights: Signal
    errors: Signal


def over_series(rows: dict[str, Signal], values: Signal) -> Signal:
    """For each row, the sums over its series."""
    return np.column_stack([np.bincount(rows["series"], column)[rows["series"]] for column in values.T])


def means(fitted: Model, rows: dict[str, Signal]) -> Means:
    outputs = fitted.outputs(rows["evidence"])
    risks, true_uv2 = special.expit(outputs[:, :BANDS]), rows["true_uv2"]
    weights = 1 - risks**2
    with np.errstate(all="ignore"):
        guessed_uv2 = true_uv2 * np.exp(rows["errors_db"][:, :BANDS] * PER_DB - outputs[:, ERRORS])
        errors = np.log(over_series(rows, weights * guessed_uv2) / over_series(rows, weights)
                        / over_series(rows, true_uv2) * over_series(rows, np.ones_like(true_uv2)))
    return Means(weights, np.where(over_series(rows, risks < USABLE_RISK) >= FEWEST_USABLE, errors, np.nan))


def layers(size: int) -> nn.Sequential:
    return nn.Sequential(nn.Linear(size, FIRST), nn.Hardtanh(0, MOST), nn.Linear(FIRST, SECOND), nn.Hardtanh(0, MOST),
                         nn.Linear(SECOND, DOUBTS.stop))


def draw(chances: Signal, count: int) -> Tensor:
    """Row numbers, each as often as its chance."""
    ends = torch.tensor(chances).double().cumsum(0)
    return torch.searchsorted(ends, torch.rand(count).double() * ends[-1]).clamp(max=len(ends) - 1)


def fit(rows: dict[str, Signal], seed: int, steps: int) -> Model:
    torch.manual_seed(seed)
    torch.set_num_threads(1)
    evidence = torch.tensor(rows["evidence"]).float()
    ends = np.array([evidence.amin(dim=0).numpy(), evidence.amax(dim=0).numpy()])
    mean, spread = evidence.mean(dim=0), evidence.std(dim=0).clamp(LEAST_SPREAD)
    evidence.sub_(mean).div_(spread)
    # A label that is soft around the limit says more than a hard one, and has the same mean.
    errors_db = torch.tensor(rows["errors_db"]).abs()
    wrong, known = torch.sigmoid(4 * (errors_db.nan_to_num(0, 99) - WRONG_DB)), errors_db.isfinite().float()
    error_weights = np.where(rows["channels"] <= FEW_CHANNELS, FEW_CHANNELS_ERROR_WEIGHT, 1)
    weighed = torch.tensor(error_weights).float()[:, None] * wrong
    wrong, known = weighed / (weighed + 1 - wrong), known * (weighed + 1 - wrong)
    causes = functional.one_hot(torch.tensor(rows["cause"]).long(), CAUSES).float()
    # Many channels of one head say much the same, so each counts for less.
    chances = rows["channels"] ** -0.8
    drawn = draw(chances * np.where(rows["kinds"] == 0, REST_WEIGHT, 1), steps * BATCH)
    targets, counts = torch.cat([wrong, causes], 1), torch.cat([known, 0.1 * torch.ones_like(causes)], 1)
    errors = torch.tensor(rows["errors_db"][:, :BANDS]).nan_to_num(0, 0, 0).clamp(-25, 25) * PER_DB
    network = layers(evidence.shape[1])
    noise = NOISE * torch.randn(61, BATCH, evidence.shape[1])
    adam = torch.optim.AdamW(network.parameters(), 0, weight_decay=0.3)
    for step, batch in enumerate(drawn.split(BATCH)):
        adam.param_groups[0]["lr"] = 0.004 * min((step + 1) / 200, 1 - step / steps)
        noisy = evidence[batch] + noise[step % len(noise)]
        outputs = network(noisy)
        loss = functional.binary_cross_entropy_with_logits(outputs[:, ODDS], targets[batch], counts[batch])
        # The median leaves a clean window as it is, where the mean would lower it for the chance of an artifact.
        loss = loss + 0.4 * functional.smooth_l1_loss(outputs[:, ERRORS], errors[batch], beta=0.01)
        adam.zero_grad()
        loss.backward()
        adam.step()
    with torch.no_grad():
        network[0].weight.div_(spread)
        network[0].bias.sub_(network[0].weight @ mean)
    del evidence
    fit_doubts(Model(network, ends), rows, draw(chances, steps * BATCH // 8))
    return Model(network, ends)


def fit_doubts(fitted: Model, rows: dict[str, Signal], drawn: Tensor) -> None:
    """The last layer's doubts are a quantile of the errors that the other outputs leave in the means."""
    left = means(fitted, rows)
    sizes, hidden = torch.tensor(np.abs(left.errors)).float(), torch.tensor(fitted.outputs(rows["evidence"], 4))
    weights, sizes = torch.tensor(left.weights) * sizes.isfinite(), sizes.nan_to_num(0, 0, 0)
    head = nn.Linear(SECOND, BANDS)
    nn.init.zeros_(head.weight)
    nn.init.constant_(head.bias, -1.5)
    adam, batches = torch.optim.Adam(head.parameters()), drawn.split(BATCH)
    for step, batch in enumerate(batches):
        adam.param_groups[0]["lr"] = 0.02 * (1 - step / len(batches))
        short = sizes[batch] - head(hidden[batch]).clamp(max=3).exp()
        adam.zero_grad()
        (weights[batch] * torch.maximum(DOUBT_COVERS * short, (DOUBT_COVERS - 1) * short)).mean().backward()
        adam.step()
    with torch.no_grad():
        fitted.layers[4].weight[DOUBTS], fitted.layers[4].bias[DOUBTS] = head.weight, head.bias


def write(fitted: Model, origin: dict[str, str], path: Path) -> None:
    matrices = {name: weights.quantised(fitted.layers[i].weight, fitted.layers[i].bias)
                for name, i in (("first", 0), ("second", 2), ("last", 4))}
    weights.write_records({"range": weights.quantised(torch.tensor(fitted.range.T), None), **matrices}, origin, path)


def write_blank(size: int, path: Path) -> None:
    origin = dict.fromkeys(("command", "seed", "steps", "data"), "none")
    write(Model(layers(size), np.ones((2, size))), origin, path)
