"""Scores the cleaning on real EEG whose clean version is known. docs/methods/scores.md explains the figures.

Words after -- go to `eeg-edge clean`, as in: tools/evaluate score -- --stages notch,bandpass
"""
import argparse
import shlex
import sys
from pathlib import Path
from typing import Callable, Iterator, Sequence, Optional

from public_data import FOLDER

from . import home, public_sets, score, trust, verdicts, wears
from .cleaners import Cleaner, Command, Product
from .signals import Figures

SUITES = {"score": score, "public-sets": public_sets, "trust": trust, "verdicts": verdicts, "wears": wears}
DEFAULT_SEED = 1299
COLUMN_WIDTH = 10


def some_of(known: list[str], addable: Sequence[str] = ()) -> Callable[[str], list[str]]:
    def parse(text: str) -> list[str]:
        names = list(dict.fromkeys(text.split(",")))
        if unknown := [name for name in names if name not in known and not set(name.split("+")) <= {*addable}]:
            raise argparse.ArgumentTypeError(f"there is no '{unknown[0]}'; choose from {','.join(known)}")
        return names

    return parse


def command(template: str) -> Command:
    try:
        shlex.split(template)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from error
    if "{in}" not in template or "{out}" not in template:
        raise argparse.ArgumentTypeError("it must hold {in} and {out}")
    return Command(template)


def parser() -> argparse.ArgumentParser:
    as_written = argparse.RawDescriptionHelpFormatter
    top = argparse.ArgumentParser(prog="tools/evaluate", description=__doc__, formatter_class=as_written)
    suites = top.add_subparsers(dest="suite", required=True)
    for name, suite in SUITES.items():
        about = suite.__doc__ or ""
        one = suites.add_parser(name, help=about.partition("\n")[0], description=about, formatter_class=as_written)
        one.add_argument("--data", type=Path, default=FOLDER, metavar="DIR", help="default: %(default)s")
        cases = some_of(suite.CASES, [*trust.ARTIFACTS, *trust.FURTHER] if suite in (trust, verdicts) else ())
        one.add_argument("--cases", type=cases, default=suite.CASES, metavar="A,B", help="default: all")
        if suite not in (verdicts, wears):
            one.add_argument("--command", type=command, help="score this instead: 'PROGRAM {in} {out} {rate}'")
        if suite is not public_sets:
            one.add_argument("--seed", type=int, default=DEFAULT_SEED, help="draws other artifacts")
        if suite in (trust, verdicts, wears):
            one.add_argument("--wearers", type=int, default=18 if suite is wears else 12, metavar="N",
                             help="default: %(default)s")
        if suite in (trust, verdicts):
            one.add_argument("--channels", type=some_of(home.CHANNELS), default=home.CHANNELS, metavar="A,B",
                             help="default: all eight")
    return top


def print_table(columns: dict[str, str], cases: list[str], rows: Iterator[Figures]) -> None:
    def line(label: str, cells: list[str]) -> None:
        width = max(COLUMN_WIDTH, *map(len, cases))
        print(label.ljust(width) + "".join(cell.rjust(COLUMN_WIDTH) for cell in cells), flush=True)

    for number, (case, row) in enumerate(zip(cases, rows)):
        if number == 0:
            line("case", list(columns))
        line(case, [format(row[name], style) if name in row else "-" for name, style in columns.items()])


def main(arguments: Optional[list[str]] = None) -> None:
    words = sys.argv[1:] if arguments is None else arguments
    end = words.index("--") if "--" in words else len(words)
    options, for_clean = vars(parser().parse_args(words[:end])), words[end + 1:]
    suite, other = SUITES[options.pop("suite")], options.pop("command", None)
    if other and for_clean:
        raise SystemExit("the words after -- are for eeg-edge clean, which --command replaces")
    cleaner: Cleaner = other or Product(for_clean)
    print_table(suite.COLUMNS, options["cases"], suite.run(cleaner, **options))


if __name__ == "__main__":
    main()
