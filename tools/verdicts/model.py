"""The three layers that the Java class RiskNetwork computes, their fitting, and their file."""
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from cleaner import weights
from cleaner.network import MOST
from cleaner.signals import Signal

RESOURCE = "eegedge/dsp/internal/network/verdicts.bin"
VALUES, CAUSES = 6, 5
FIRST, SECOND = 96, 48
WRONG_DB = 3
BATCH = 512
# Evidence that hardly varies is not blown up to more than this allows.
LEAST_SPREAD = 0.25
# A mixture keeps much of its evidence throughout, so without this noise the model learns mixtures by heart.
NOISE = 0.35
# A window at rest counts this much, since a wear is mostly rest.
REST_WEIGHT = 1.4
# No other electrode can betray an artifact that nobody listed on a lone one, so its errors count this much.
LONE_ERROR_WEIGHT = 1.7


class Model(NamedTuple):
    """The range holds the least and the most of each piece of evidence that it was fitted to."""

    layers: nn.Sequential
    range: Signal

    def risks(self, evidence: Signal) -> Signal:
        with torch.no_grad():
            fitted = np.clip(evidence.astype(np.float32), *self.range)
            return np.asarray(torch.sigmoid(self.layers(torch.tensor(fitted))[:, :VALUES]).numpy())


def layers(size: int) -> nn.Sequential:
    return nn.Sequential(nn.Linear(size, FIRST), nn.Hardtanh(0, MOST), nn.Linear(FIRST, SECOND), nn.Hardtanh(0, MOST),
                         nn.Linear(SECOND, VALUES + CAUSES))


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
    weighed = torch.tensor(np.where(rows["channels"] == 1, LONE_ERROR_WEIGHT, 1)).float()[:, None] * wrong
    wrong, known = weighed / (weighed + 1 - wrong), known * (weighed + 1 - wrong)
    causes = functional.one_hot(torch.tensor(rows["cause"]).long(), CAUSES).float()
    # Many channels of one head say much the same, so each counts for less.
    chances = torch.tensor(rows["channels"] ** -0.4 * np.where(rows["kinds"] == 0, REST_WEIGHT, 1))
    drawn = torch.searchsorted(chances.double().cumsum(0), torch.rand(steps * BATCH).double() * chances.sum())
    targets, counts = torch.cat([wrong, causes], 1), torch.cat([known, 0.1 * torch.ones_like(causes)], 1)
    network = layers(evidence.shape[1])
    noise = NOISE * torch.randn(61, BATCH, evidence.shape[1])
    adam = torch.optim.AdamW(network.parameters(), 0, weight_decay=0.3)
    for step, batch in enumerate(drawn.clamp(max=len(evidence) - 1).split(BATCH)):
        adam.param_groups[0]["lr"] = 0.004 * min((step + 1) / 200, 1 - step / steps)
        noisy = evidence[batch] + noise[step % len(noise)]
        loss = functional.binary_cross_entropy_with_logits(network(noisy), targets[batch], counts[batch])
        adam.zero_grad()
        loss.backward()
        adam.step()
    with torch.no_grad():
        network[0].weight.div_(spread)
        network[0].bias.sub_(network[0].weight @ mean)
    return Model(network, ends)


def write(fitted: Model, origin: dict[str, str], path: Path) -> None:
    matrices = {name: weights.quantised(fitted.layers[i].weight, fitted.layers[i].bias)
                for name, i in (("first", 0), ("second", 2), ("last", 4))}
    weights.write_records({"range": weights.quantised(torch.tensor(fitted.range.T), None), **matrices}, origin, path)


def write_blank(size: int, path: Path) -> None:
    origin = dict.fromkeys(("command", "seed", "steps", "data"), "none")
    write(Model(layers(size), np.ones((2, size))), origin, path)
