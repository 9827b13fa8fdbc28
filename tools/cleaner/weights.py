"""The file of integer weights that the service loads. docs/methods/cleaning.md gives its format."""
import struct
import zlib
from pathlib import Path
from typing import Iterator, Optional

import numpy as np
import torch
from torch import Tensor

from .network import MOST, Network

MAGIC, VERSION = b"EEGW", 1
ACTIVATION_BITS = 10
LAYERS = ["analysis", "down1", "down2", "down3", "memory.ih", "memory.hh", "bottom", "gate", "up2", "mix2", "up1",
          "slow_analysis", "mix1", "head", "slow_synthesis", "synthesis"]


def layers(network: Network) -> Iterator[tuple[str, Tensor, Optional[Tensor]]]:
    named = dict(network.named_parameters())
    for name in LAYERS:
        layer, _, part = name.partition(".")
        suffix = f"_{part}_l0" if part else ""
        yield name, named[f"{layer}.weight{suffix}"], named.get(f"{layer}.bias{suffix}")


def quantised(weight: Tensor, bias: Optional[Tensor]) -> bytes:
    weights = weight.detach().numpy().astype(float)
    biases = np.zeros(len(weights)) if bias is None else bias.detach().numpy().astype(float)
    shift = int(np.log2(32767 / np.abs(weights).max()))
    if bias is not None:  # These layers add up in 32 bits, which no input may overflow.
        largest_sum = 1.02 * (np.abs(weights).sum(axis=1) * MOST + np.abs(biases)).max()
        shift = min(shift, int(31 - ACTIVATION_BITS - np.log2(largest_sum)))
    parts = [np.array([weights.shape[1], weights.shape[0], shift], ">i4"),
             np.rint(weights.T * 2.0**shift).astype(">i2"),
             np.rint(biases * 2.0 ** (shift + ACTIVATION_BITS)).astype(">i4")]
    return b"".join(part.tobytes() for part in parts)


def write(network: Network, origin: dict[str, str], path: Path) -> None:
    write_records({name: quantised(weight, bias) for name, weight, bias in layers(network)}, origin, path)


def write_records(matrices: dict[str, bytes], origin: dict[str, str], path: Path) -> None:
    named = {"origin": "".join(f"{key}={value}\n" for key, value in origin.items()).encode(), **matrices}
    content = MAGIC + struct.pack(">ii", VERSION, len(named))
    for name, record in named.items():
        content += struct.pack(">H", len(name)) + name.encode() + struct.pack(">i", len(record)) + record
    path.write_bytes(content + struct.pack(">I", zlib.crc32(content)))


def records(path: Path) -> dict[str, bytes]:
    content = path.read_bytes()
    if content[:8] != MAGIC + struct.pack(">i", VERSION) or content[-4:] != struct.pack(">I", zlib.crc32(content[:-4])):
        raise SystemExit(f"{path} is damaged, or is no file of weights in format {VERSION}")
    named, at = {}, 12
    while at < len(content) - 4:
        name_end = at + 2 + struct.unpack_from(">H", content, at)[0]
        end = name_end + 4 + struct.unpack_from(">i", content, name_end)[0]
        named[content[at + 2:name_end].decode()], at = content[name_end + 4:end], end
    return named


def origin_of(path: Path) -> str:
    return "; ".join(records(path)["origin"].decode().splitlines())


@torch.no_grad()
def read(path: Path) -> Network:
    """Inputs and outputs that a layer has gained since the file was written start at zero."""
    network, named = Network(), records(path)
    for name, weight, bias in layers(network):
        inputs, outputs, shift = struct.unpack_from(">iii", named[name])
        weights = np.frombuffer(named[name], ">i2", inputs * outputs, 12).reshape(inputs, outputs).T
        weight.zero_()[:outputs, :inputs] = torch.tensor(weights / 2.0**shift)
        if bias is not None:
            biases = np.frombuffer(named[name], ">i4", outputs, 12 + weights.nbytes)
            bias.zero_()[:outputs] = torch.tensor(biases / 2.0 ** (shift + ACTIVATION_BITS))
    return network
