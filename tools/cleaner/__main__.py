"""Trains the network of the stage `learned`, and writes its weights."""
import argparse
from dataclasses import replace
from pathlib import Path

import torch

from public_data import FOLDER, ROOT

from . import recordings, training, weights
from .network import Network

RESOURCE = ROOT / "edge-app/src/main/resources/eegedge/dsp/internal/network/weights.bin"


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/train-cleaner", description=__doc__)
    parser.add_argument("--data", type=Path, default=FOLDER, help="where tools/fetch-data put the recordings")
    parser.add_argument("--out", type=Path, default=RESOURCE, help="default: the resource that the build packs")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, help="end each lesson after so many steps, for a trial")
    parser.add_argument("--resume", type=int, default=0, metavar="N", help="OUT.part holds the result of N lessons")
    options = parser.parse_args()
    draft = options.out.with_name(options.out.name + ".part")
    data = recordings.load(options.data)
    torch.manual_seed(options.seed)
    steps = sum(min(lesson.steps, options.steps or lesson.steps) for lesson in training.LESSONS)
    origin = {"command": "tools/train-cleaner", "seed": str(options.seed), "steps": str(steps), "data": recordings.SETS}
    for number, lesson in list(enumerate(training.LESSONS))[options.resume:]:
        network = weights.read(draft) if number else Network()
        shortened = replace(lesson, steps=min(lesson.steps, options.steps or lesson.steps))
        training.train(network, data, options.seed, shortened, lambda progress: print(progress, flush=True))
        weights.write(network, origin, draft)
    draft.replace(options.out)


if __name__ == "__main__":
    main()
