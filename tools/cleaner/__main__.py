"""Trains the network of the stage `learned`, and writes its weights."""
import argparse
from pathlib import Path

import torch

from public_data import FOLDER, ROOT

from . import recordings, training, weights
from .network import Network

RESOURCE = ROOT / "edge-app/src/main/resources/eegedge/dsp/internal/network/weights.bin"
STEPS = 13_000


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/train-cleaner", description=__doc__)
    parser.add_argument("--data", type=Path, default=FOLDER, help="where tools/fetch-data put the recordings")
    parser.add_argument("--out", type=Path, default=RESOURCE, help="default: the resource that the build packs")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=STEPS, help="default: %(default)s")
    parser.add_argument("--rate", type=float, default=0.002, help="the highest learning rate (default: %(default)s)")
    parser.add_argument("--start", type=Path, metavar="WEIGHTS", help="train these weights further, not random ones")
    parser.add_argument("--checkpoint", type=Path, default=ROOT / "target/cleaner.checkpoint",
                        help="an interrupted run goes on from here (default: %(default)s)")
    options = parser.parse_args()
    torch.manual_seed(options.seed)
    network = weights.read(options.start) if options.start else Network()
    origin = {"command": "tools/train-cleaner", "seed": str(options.seed), "steps": str(options.steps),
              "rate": str(options.rate), "data": recordings.sets_in(options.data),
              "start": weights.origin_of(options.start) if options.start else "random"}
    options.checkpoint.parent.mkdir(parents=True, exist_ok=True)
    course = training.Course(options.seed, options.steps, options.rate)
    training.train(network, recordings.load(options.data), course, options.checkpoint,
                   lambda progress: print(progress, flush=True))
    weights.write(network, origin, options.out)
    options.checkpoint.unlink(missing_ok=True)


if __name__ == "__main__":
    main()
