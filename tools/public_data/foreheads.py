"""The sets from the forehead: a dry band at a screen, and nights of sleep."""
import io
from functools import partial
from typing import Any, Callable

import mne
import numpy as np

from . import edf
from .download import Downloader

MUSE = "NeuroTechX/eeg-notebooks_v0.1", "943a3b8d291d951b8213e398aa01b039adbe746e"
MUSE_PEOPLE = [101, 103, 105, 108, 110, 112, 203, 205, 208, 210, 302, 304, 306, 308, 1101, 1103, 1105, 1108, 1110,
               1203, 1206, 1210, 1215, 1302, 1401, 1403, 1405, 1410, 1412, 1414, 1416]
MUSE_CHANNELS, MUSE_HZ, MUSE_SECONDS = ["TP9", "AF7", "AF8", "TP10"], 256, 180

SLEEP_EDF = "physionet.org/files/sleep-edfx/1.0.0/sleep-cassette"
# The letter in the name of a night's stages is that of whoever scored it.
SCORERS = {400: "C", 402: "H", 404: "C", 406: "C", 408: "C", 410: "C", 412: "C", 414: "U", 416: "C", 418: "C"}
SLEEP_HZ, STAGE_SECONDS = 100, 30
STAGES = {"W": "W", "R": "REM", "1": "N1", "2": "N2", "3": "N3", "4": "N3"}
# The recordings last about a day, and this many stages of waking are kept on each side of the night.
WAKING_STAGES = 60


def muse_run(person: int, session: int, downloader: Downloader) -> bytes:
    folder = f"data/visual/cueing/subject{person}/session{session}/"
    blobs = downloader.github_files(*MUSE)
    paths = sorted(path for path in blobs if path.startswith(folder) and path.endswith(".csv"))
    if not paths:
        raise ValueError(f"{MUSE[0]} has no recording in {folder}")
    content = io.BytesIO(downloader.from_github(*MUSE, paths[0], blobs[paths[0]]))
    table: Any = np.genfromtxt(content, delimiter=",", names=True, max_rows=MUSE_SECONDS * MUSE_HZ)
    return edf.encode(np.array([table[name] for name in MUSE_CHANNELS]), MUSE_CHANNELS, MUSE_HZ, 1000, 32)


def night_span(person: int, downloader: Downloader) -> tuple[int, list[str]]:
    """The number of the first stage that is kept, and the stages from there."""
    path = downloader.get(f"{SLEEP_EDF}/SC{person}1E{SCORERS[person]}-Hypnogram.edf", ".edf")
    notes: Any = mne.read_annotations(path)
    stages = [STAGES.get(note["description"].removeprefix("Sleep stage "), "?")
              for note in notes for _ in range(round(note["duration"] / STAGE_SECONDS))]
    asleep = [i for i, stage in enumerate(stages) if stage not in ("W", "?")]
    if not asleep:
        raise ValueError(f"SC{person} has no sleep")
    first = max(0, asleep[0] - WAKING_STAGES)
    return first, stages[first:asleep[-1] + 1 + WAKING_STAGES]


def night(person: int, downloader: Downloader) -> bytes:
    first, stages = night_span(person, downloader)
    path = downloader.get(f"{SLEEP_EDF}/SC{person}1E0-PSG.edf", ".edf")
    uv = mne.io.read_raw_edf(path, include=["EEG Fpz-Cz"], verbose="error").get_data() * 1e6
    return edf.encode(uv[:, first * STAGE_SECONDS * SLEEP_HZ:][:, :len(stages) * STAGE_SECONDS * SLEEP_HZ], ["Fpz"],
                      SLEEP_HZ)


def night_stages(person: int, downloader: Downloader) -> bytes:
    stages = night_span(person, downloader)[1]
    return "".join(f"{i * STAGE_SECONDS * SLEEP_HZ} {stage}\n" for i, stage in enumerate(stages)).encode()


RECIPES: dict[str, Callable[[Downloader], bytes]] = {
    **{f"muse/S{person:04}{run}.edf": partial(muse_run, person, session)
       for person in MUSE_PEOPLE for session, run in enumerate("ab", 1)},
    **{f"forehead-sleep/SC{person}.edf": partial(night, person) for person in SCORERS},
    **{f"forehead-sleep/SC{person}.stages": partial(night_stages, person) for person in SCORERS},
}
