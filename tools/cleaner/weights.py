"""The file of integer weights that the service loads.

It is a list of layers, all big-endian. A layer has three 32-bit integers: its inputs, its outputs and its shift.
Then come its weights, input by input, as 16-bit integers in units of 2 ** -shift, and its biases, as 32-bit integers
in units of 2 ** -(shift + 10).
"""
from pathlib import Path
from typing import Iterator, Optional

import numpy as np
import torch
from torch import Tensor

from .network import MOST, Network

ACTIVATION_BITS = 10
LAYERS = ["analysis", "down1", "down2", "down3", "memory.ih", "memory.hh", "bottom", "gate", "up2", "mix2", "up1",
          "slow_analysis", "mix1", "head", "slow_synthesis", "synthesis"]


def layers(network: Network) -> Iterator[tuple[Tensor, Optional[Tensor]]]:
    named = dict(network.named_parameters())
    for name in LAYERS:
        layer, _, part = name.partition(".")
        suffix = f"_{part}_l0" if part else ""
        yield named[f"{layer}.weight{suffix}"], named.get(f"{layer}.bias{suffix}")


def write(network: Network, path: Path) -> None:
    parts = []
    for weight, bias in layers(network):
        weights = weight.detach().numpy().astype(float)
        biases = np.zeros(len(weights)) if bias is None else bias.detach().numpy().astype(float)
        shift = int(np.log2(32767 / np.abs(weights).max()))
        if bias is not None:  # These layers add up in 32 bits, which no input may overflow.
            largest_sum = 1.02 * (np.abs(weights).sum(axis=1) * MOST + np.abs(biases)).max()
            shift = min(shift, int(31 - ACTIVATION_BITS - np.log2(largest_sum)))
        parts += [np.array([weights.shape[1], weights.shape[0], shift], ">i4"),
                  np.rint(weights.T * 2.0**shift).astype(">i2"),
                  np.rint(biases * 2.0 ** (shift + ACTIVATION_BITS)).astype(">i4")]
    path.write_bytes(b"".join(part.tobytes() for part in parts))


@torch.no_grad()
def read(path: Path) -> Network:
    network = Network()
    with path.open("rb") as file:
        for weight, bias in layers(network):
            inputs, outputs, shift = np.fromfile(file, ">i4", 3).tolist()
            weights = np.fromfile(file, ">i2", inputs * outputs).reshape(inputs, outputs).T
            biases = np.fromfile(file, ">i4", outputs)
            weight.copy_(torch.tensor(weights / 2.0**shift))
            if bias is not None:
                bias.copy_(torch.tensor(biases / 2.0 ** (shift + ACTIVATION_BITS)))
    return network
