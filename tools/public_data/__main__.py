"""Downloads the public recordings from their publishers, and prepares them for scoring, training and the tests.

Files that are already there are kept, so an interrupted run can be started again.
docs/methods/scores.md has their terms.
"""
import argparse
import sys
import tempfile
from pathlib import Path
from typing import Optional

from . import FOLDER
from .download import Downloader
from .sets import RECIPES, Recipe


def prepare(recipe: Recipe, target: Path, mirror: Optional[str]) -> None:
    """The target appears whole or not at all, and the downloads behind it are deleted."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".download-", dir=target.parent.parent) as scratch:
        draft = Path(scratch, "prepared")
        draft.write_bytes(recipe(Downloader(Path(scratch), mirror)))
        draft.replace(target)


def main(arguments: Optional[list[str]] = None) -> int:
    sets = ", ".join(sorted({name.split("/")[0] for name in RECIPES}))
    parser = argparse.ArgumentParser(prog="tools/fetch-data", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="SET", help=f"{sets}, or SET/FILE (default: all)")
    parser.add_argument("--data", type=Path, default=FOLDER, metavar="DIR", help="default: %(default)s")
    parser.add_argument("--mirror", metavar="URL", help="get https://HOST/PATH from URL/HOST/PATH instead")
    options = parser.parse_args(arguments)
    chosen = [] if options.names else list(RECIPES)
    for wanted in options.names:
        matches = [name for name in RECIPES if wanted.rstrip("/") in (name, name.split("/")[0])]
        if not matches:
            parser.error(f"there is no {wanted}; the sets are {sets}")
        chosen += matches
    absent = [name for name in dict.fromkeys(chosen) if not (options.data / name).exists()]
    failures = 0
    for number, name in enumerate(absent, 1):
        print(f"{number} of {len(absent)}: {name}", flush=True)
        try:
            prepare(RECIPES[name], options.data / name, options.mirror)
        except Exception as error:  # MNE has no one type for a damaged file, and the other files may be sound.
            print(f"{name} was not prepared: {error}", file=sys.stderr)
            failures += 1
    print(f"{len(absent) - failures} prepared, {len(set(chosen)) - len(absent)} already there, {failures} failed, "
          f"in {options.data}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
