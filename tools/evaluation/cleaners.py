"""Runs what is scored: the product's `clean`, or any other command."""
import json
import shlex
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Iterable, Protocol, Sequence

import numpy as np

from public_data import ROOT

from . import features
from .signals import RATE_HZ, Signal

RUNS_AT_ONCE = 2


@dataclass(frozen=True)
class Recording:
    uv: Signal
    names: Sequence[str]
    rate_hz: float = RATE_HZ


@dataclass(frozen=True)
class Cleaned:
    """The samples. Where features were asked for, also each window's first sample and its values."""

    uv: Signal
    starts: Signal = field(default_factory=lambda: np.empty(0, int))
    values: Signal = field(default_factory=lambda: np.empty(0))


class Cleaner(Protocol):
    def __call__(self, recording: Recording, with_features: bool = False) -> Cleaned:
        ...


def exchange(recording: Recording, command: list[str], folder: Path) -> Signal:
    """Writes in.csv into the folder, runs the command, and reads the same channels from out.csv."""
    np.savetxt(folder / "in.csv", recording.uv.T, "%.3f", ",", header=",".join(recording.names), comments="")
    program = Path(command[0]).name
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
        if done.returncode:
            raise SystemExit(f"{program} exited with {done.returncode}: {done.stderr.strip()}")
        with (folder / "out.csv").open() as file:
            header = [name.strip('" \n') for name in file.readline().split(",")]
            if absent := [name for name in recording.names if name not in header]:
                raise SystemExit(f"{program} wrote no column {absent[0]}")
            uv = np.loadtxt(file, delimiter=",", usecols=[header.index(name) for name in recording.names], ndmin=2).T
    except (OSError, ValueError) as error:
        raise SystemExit(f"{program} gave no usable output: {error}") from error
    if uv.shape != recording.uv.shape:
        raise SystemExit(f"{program} wrote {uv.shape[1]} samples for {recording.uv.shape[1]}")
    return uv


@dataclass(frozen=True)
class Product:
    arguments: Sequence[str] = ()

    def __call__(self, recording: Recording, with_features: bool = False) -> Cleaned:
        with tempfile.TemporaryDirectory() as folder:
            messages_file = Path(folder, "features")
            command = [str(ROOT / "eeg-edge"), "clean", f"{folder}/in.csv", "--rate", f"{recording.rate_hz:g}",
                       "-o", f"{folder}/out.csv", *(["--features", str(messages_file)] if with_features else [])]
            uv = exchange(recording, [*command, *self.arguments], Path(folder))
            if not with_features:
                return Cleaned(uv)
            messages = [json.loads(line) for line in messages_file.read_text().splitlines()]
        return Cleaned(uv, np.array([message["first_sample"] for message in messages]), features.published(messages))


# The truth passes through the product's own linear filters, so that their phase does not count as error.
FILTERS: Cleaner = Product(["--stages", "notch,bandpass"])


@dataclass(frozen=True)
class Command:
    """Another program. It is given the filtered input, so that it too is judged on its cleaning alone."""

    template: str

    def __call__(self, recording: Recording, with_features: bool = False) -> Cleaned:
        filtered = FILTERS(recording, with_features)
        with tempfile.TemporaryDirectory() as folder:
            command = [word.replace("{in}", f"{folder}/in.csv").replace("{out}", f"{folder}/out.csv")
                       .replace("{rate}", f"{recording.rate_hz:g}") for word in shlex.split(self.template)]
            uv = exchange(replace(recording, uv=filtered.uv), command, Path(folder))
        if not with_features:
            return Cleaned(uv)
        return Cleaned(uv, filtered.starts, features.computed(uv, recording.rate_hz, filtered.starts))


def clean_all(cleaner: Cleaner, recordings: Iterable[Recording], with_features: bool = False) -> list[Cleaned]:
    with ThreadPoolExecutor(RUNS_AT_ONCE) as pool:
        return list(pool.map(lambda recording: cleaner(recording, with_features), recordings))
