"""The public recordings that scoring, training and the tests read. Run tools/fetch-data to get them."""
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# The Java tests look in the same place: see Peers.recording.
FOLDER = ROOT.parent / "shared/data"


def find(data: Path, pattern: str) -> list[Path]:
    """The files that match, sorted. With none, the program ends and says how to get them."""
    found = sorted(data.glob(pattern))
    if not found:
        raise SystemExit(f"{data} holds no {pattern}; run tools/fetch-data, or name another folder with --data")
    return found
