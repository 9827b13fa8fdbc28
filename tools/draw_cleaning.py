#!/usr/bin/python3
"""Draws docs/img/cleaning.png. Usage: tools/draw_cleaning.py DATA, where DATA holds openbci/ and pieeg/."""
import io
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
RATE_HZ = 250
CYTON = "openbci/OpenBCI-sampleData-1-blinks-jawClench-alpha.txt"
PANELS = [  # title, file, channel from 0, seconds
    ("Cyton, channel 1: a blink and a train of six", CYTON, 0, (12, 21)),
    ("Cyton, channel 7: alpha", CYTON, 6, (38, 47)),
    ("PiEEG, channel 1: chewing, then blinks", "pieeg/pieeg8_dataset1.csv", 0, (14.5, 23.5)),
]


def clean(file: Path, stages: str) -> tuple[np.ndarray, list[dict]]:
    with tempfile.TemporaryDirectory() as folder:
        samples, features = Path(folder, "out.csv"), Path(folder, "features.jsonl")
        options = ["--rate", str(RATE_HZ), "--stages", stages, "-o", samples, "--features", features]
        subprocess.run([ROOT / "eeg-edge", "clean", file, *options], check=True)
        return np.loadtxt(samples, delimiter=",", skiprows=1), list(map(json.loads, features.read_text().splitlines()))


def main(data: Path) -> None:
    picture = Figure(figsize=(10, 7), layout="constrained")
    for axes, (title, file, channel, (start, end)) in zip(picture.subplots(len(PANELS)), PANELS):
        before, _ = clean(data / file, "notch,bandpass")
        after, windows = clean(data / file, "notch,bandpass,heart,gait,muscle,learned,eyes,wavelet,asef")
        shown = (before[:, 0] >= start) & (before[:, 0] < end)
        axes.plot(before[shown, 0], before[shown, channel + 1], color="0.65", linewidth=1, label="Filters only")
        axes.plot(after[shown, 0], after[shown, channel + 1], color="#0b5cad", linewidth=0.8, label="Default chain")
        for window in windows:
            if window["channels"][channel]["quality"] == "bad":
                first = window["first_sample"] / RATE_HZ
                axes.axvspan(first, first + window["window_s"], color="#fbe3e0", zorder=0)
        axes.set(xlim=(start, end), ylabel="µV")
        axes.set_title(title, fontsize=10, loc="left")
    axes.set_xlabel("s")
    axes.legend(loc="upper right")
    png = io.BytesIO()
    picture.savefig(png, dpi=90)
    Image.open(png).convert("RGB").quantize(48).save(ROOT / "docs/img/cleaning.png", optimize=True)


main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
