"""Fits the model behind the verdicts to the evidence of the Java code, writes it, and checks it on other people."""
import argparse
import shutil
from functools import partial
from pathlib import Path

from cleaner import recordings
from public_data import FOLDER, ROOT

from . import evidence, model, tables

MIXTURES, CHECKED_MIXTURES, STEPS = 9000, 1000, 36_000


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/fit-verdicts", description=__doc__)
    parser.add_argument("--data", type=Path, default=FOLDER, help="where tools/fetch-data put the recordings")
    parser.add_argument("--out", type=Path, default=ROOT / "edge-app/src/main/resources" / model.RESOURCE,
                        help="default: the resource that the build packs")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--mixtures", type=int, default=MIXTURES, help="to fit to (default: %(default)s)")
    parser.add_argument("--checked", type=int, default=CHECKED_MIXTURES, help="to check on (default: %(default)s)")
    parser.add_argument("--steps", type=int, default=STEPS, help="default: %(default)s")
    parser.add_argument("--max-risk", type=float, default=0.1, help="the cut in the tables (default: %(default)s)")
    parser.add_argument("--leave-out", action="store_true", help="also fit without each kind, and check on it")
    parser.add_argument("--work", type=Path, default=ROOT / "target/verdicts",
                        help="an interrupted run goes on from the evidence in here (default: %(default)s)")
    parser.add_argument("--keep", action="store_true", help="keep that evidence, which holds until the chain changes")
    options = parser.parse_args()

    def gather(set_aside: bool, mixtures: int) -> evidence.Rows:
        return evidence.gather(lambda: recordings.load(options.data, set_aside), [options.seed, int(set_aside)],
                               mixtures, options.work / "evidence")

    rows = gather(False, options.mixtures)
    fitted = model.fit(rows, options.seed, options.steps)
    model.write(fitted, {"command": "tools/fit-verdicts", "seed": str(options.seed), "steps": str(options.steps),
                         "mixtures": str(options.mixtures), "data": recordings.sets_in(options.data)}, options.out)
    print(f"fitted to {len(rows['cause'])} windows, and wrote {options.out}", flush=True)
    if options.checked:
        others = gather(True, options.checked)
        print("\n".join(tables.of_other_people(fitted, others, options.max_risk)))
        print("\n".join(tables.of_means(fitted, others)), flush=True)
        if options.leave_out:
            refit = partial(model.fit, seed=options.seed, steps=options.steps // 3)
            print("\n".join(tables.of_unseen_kinds(fitted, refit, rows, others, options.max_risk)))
    if not options.keep:
        shutil.rmtree(options.work / "evidence")


if __name__ == "__main__":
    main()
