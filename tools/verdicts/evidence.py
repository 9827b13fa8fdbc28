"""Has the shipping Java code clean mixtures, and gathers its evidence for each window beside the true errors."""
import multiprocessing
import struct
import subprocess
import tempfile
from functools import lru_cache
from pathlib import Path
from typing import IO, Any, Callable

import numpy as np

from cleaner.recordings import Recordings
from cleaner.signals import Signal
from public_data import ROOT

from . import model
from .brains import SHARES
from .kinds import KINDS
from .mixtures import CHAINS, Mixture, mixture

DUMP = ROOT / "edge-app/src/test/java/eegedge/feature/EvidenceDump.java"
WORKERS = 2
# So many mixtures are saved together, and an interrupted run goes on from the last such part.
PART = 50
MOST_CHANNELS = 16
# What a row holds, beside its evidence. The kinds are one bit each, and a series is one channel of one mixture.
Rows = dict[str, Signal]
_shared: dict[str, Any] = {}


def built_product() -> str:
    subprocess.run([ROOT / "eeg-edge", "--version"], check=True, stdout=subprocess.DEVNULL)
    return str(ROOT / "edge-app/target/launcher/eeg-edge.jar")


def class_path(folder: Path) -> str:
    """Builds the class that drives the product. The present model is hidden, since it may not fit the evidence."""
    product = built_product()
    subprocess.run(["javac", "-proc:none", "-cp", product, "-d", folder, DUMP], check=True)
    path = f"{folder}:{product}"
    size = subprocess.run(command(path), input=b"\0\0", stdout=subprocess.PIPE, check=True).stdout
    blank = folder / model.RESOURCE
    blank.parent.mkdir(parents=True)
    model.write_blank(struct.unpack(">i", size)[0], blank)
    return path


def command(path: str) -> list[str]:
    return ["java", "-XX:+UseSerialGC", "-XX:LoopMaxUnroll=8", "-cp", path, "eegedge.feature.EvidenceDump"]


def receive(answers: IO[bytes], count: int) -> bytes:
    content = answers.read(count)
    if len(content) < count:
        raise RuntimeError("the pipeline has stopped:\n" + _shared["log"].read_text()[-2000:])
    return content


@lru_cache(maxsize=None)
def pipeline() -> tuple[IO[bytes], IO[bytes], int]:
    """Each worker has its own, which ends when the worker closes its input."""
    java = subprocess.Popen(command(_shared["path"]), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                            stderr=_shared["log"].open("a"))
    assert java.stdin and java.stdout
    return java.stdin, java.stdout, struct.unpack(">i", receive(java.stdout, 4))[0]


def rows_of(mixed: Mixture, number: int) -> Rows:
    requests, answers, size = pipeline()
    for text in (mixed.settings, ",".join(mixed.names)):
        requests.write(struct.pack(">H", len(text)) + text.encode())
    requests.write(struct.pack(">di", mixed.rate_hz, mixed.uv.shape[1]))
    requests.write(np.rint(1000 * np.array([mixed.uv, mixed.eeg_uv])).astype(">i4").tobytes())
    requests.flush()
    count, width = struct.unpack(">i", receive(answers, 4))[0], 2 + model.VALUES + model.BANDS + size
    table = np.frombuffer(receive(answers, 4 * count * width), ">f4").reshape(count, width)
    seconds, channels = table[:, :2].astype(int).T
    about = {"channels": len(mixed.names), "source": list(SHARES).index(mixed.source),
             "chain": list(CHAINS).index(mixed.chain), "kinds": sum(1 << list(KINDS).index(k) for k in mixed.kinds)}
    return {"evidence": table[:, -size:].astype(np.float16),
            "series": (number * MOST_CHANNELS + channels).astype(np.int32),
            "true_uv2": table[:, 2 + model.VALUES:-size].astype(np.float32),
            "errors_db": table[:, 2:2 + model.VALUES].astype(np.float32), "cause": mixed.causes[channels, seconds + 1],
            **{name: np.full(count, value, np.int32) for name, value in about.items()}}


def joined(parts: list[Rows]) -> Rows:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def save_part(job: tuple[Path, list[int]]) -> None:
    path, key = job
    rows = [rows_of(mixture(np.random.default_rng([*key, i]), _shared["recordings"]), key[-1] * PART + i)
            for i in range(PART)]
    np.savez(draft := path.with_suffix(".part.npz"), **joined(rows))
    draft.replace(path)


def gather(load: Callable[[], Recordings], key: list[int], mixtures: int, folder: Path) -> Rows:
    """Each mixture follows from the key and its own number alone."""
    folder.mkdir(parents=True, exist_ok=True)
    jobs = [(folder / f"{'-'.join(map(str, key))}-{part}.npz", [*key, part]) for part in range(-(-mixtures // PART))]
    if missing := [job for job in jobs if not job[0].exists()]:
        with tempfile.TemporaryDirectory() as classes:
            _shared.update(path=class_path(Path(classes)), log=Path(classes, "log"), recordings=load())
            with multiprocessing.get_context("fork").Pool(WORKERS) as pool:
                for done, _ in enumerate(pool.imap_unordered(save_part, missing), len(jobs) - len(missing) + 1):
                    print(f"{done * PART} of {len(jobs) * PART} mixtures", flush=True)
    return joined([dict(np.load(path)) for path, _ in jobs])
