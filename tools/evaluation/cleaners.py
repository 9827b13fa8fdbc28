"""Runs what is scored: the product's `clean`, or any other command."""
import json
import shlex
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Iterable, NamedTuple, Protocol, Sequence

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


class Told(NamedTuple):
    """The features messages and the summaries that the product gives for one input."""

    windows: list[Any]
    summaries: list[Any]


class Cleaner(Protocol):
    def __call__(self, recording: Recording, with_features: bool = False) -> Cleaned:
        ...


def write(recording: Recording, path: Path) -> None:
    np.savetxt(path, recording.uv.T, "%.3f", ",", header=",".join(recording.names), comments="")


def execute(command: list[str]) -> None:
    program = Path(command[0]).name
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    except OSError as error:
        raise SystemExit(f"{program} gave no usable output: {error}") from error
    if done.returncode:
        raise SystemExit(f"{program} exited with {done.returncode}: {done.stderr.strip()}")


def read_back(recording: Recording, path: Path, program: str) -> Signal:
    """The recording's channels from a program's output."""
    try:
        with path.open() as file:
            header = [name.strip('" \n') for name in file.readline().split(",")]
            if absent := [name for name in recording.names if name not in header]:
                raise SystemExit(f"{program} wrote no column {absent[0]}")
            uv = np.loadtxt(file, delimiter=",", usecols=[header.index(name) for name in recording.names], ndmin=2).T
    except (OSError, ValueError) as error:
        raise SystemExit(f"{program} gave no usable output: {error}") from error
    if uv.shape != recording.uv.shape:
        raise SystemExit(f"{program} wrote {uv.shape[1]} samples for {recording.uv.shape[1]}")
    return uv


def output_of(path: Path, folder: Path) -> Path:
    return next(output for output in folder.iterdir() if output.name.partition(".")[0] == path.stem)


@dataclass(frozen=True)
class Product:
    """It cleans many inputs in one run, since Java is slow to start."""

    arguments: Sequence[str] = ()

    def __call__(self, recording: Recording, with_features: bool = False) -> Cleaned:
        return self.clean([recording])[0][0]

    def clean(self, recordings: Sequence[Recording]) -> list[tuple[Cleaned, Told]]:
        """The recordings share one rate."""
        with tempfile.TemporaryDirectory() as name:
            paths = [Path(name, f"in{i}.csv") for i in range(len(recordings))]
            for recording, path in zip(recordings, paths):
                write(recording, path)
            told = self._run(paths, ["--rate", f"{recordings[0].rate_hz:g}", "--format", "csv"], Path(name))
            return [(Cleaned(read_back(recording, output_of(path, Path(name, "out")), "eeg-edge"),
                             np.array([window["first_sample"] for window in said.windows]),
                             features.published(said.windows)), said)
                    for recording, path, said in zip(recordings, paths, told)]

    def tell(self, paths: Sequence[Path], names: Sequence[str]) -> list[Told]:
        with tempfile.TemporaryDirectory() as name:
            return self._run(paths, ["--channels", ",".join(names), "--format", "bdf"], Path(name))

    def _run(self, paths: Sequence[Path], options: list[str], folder: Path) -> list[Told]:
        def messages(path: Path, kind: str) -> list[Any]:
            return [json.loads(line) for line in output_of(path, folder / kind).read_text().splitlines()]

        execute([str(ROOT / "eeg-edge"), "clean", *map(str, paths), *options, "-o", f"{folder}/out/",
                 "--features", f"{folder}/features/", "--summary", f"{folder}/summary/", *self.arguments])
        return [Told(messages(path, "features"), messages(path, "summary")) for path in paths]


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
            write(replace(recording, uv=filtered.uv), Path(folder, "in.csv"))
            execute(command)
            uv = read_back(recording, Path(folder, "out.csv"), Path(command[0]).name)
        if not with_features:
            return Cleaned(uv)
        return Cleaned(uv, filtered.starts, features.computed(uv, recording.rate_hz, filtered.starts))


def clean_all(cleaner: Cleaner, recordings: Iterable[Recording], with_features: bool = False) -> list[Cleaned]:
    recordings = list(recordings)
    if isinstance(cleaner, Product) and len({recording.rate_hz for recording in recordings}) == 1:
        return [cleaned for cleaned, _ in cleaner.clean(recordings)]
    with ThreadPoolExecutor(RUNS_AT_ONCE) as pool:
        return list(pool.map(lambda recording: cleaner(recording, with_features), recordings))
