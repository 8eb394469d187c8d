"""How often the first answer is right, how well the verdicts are calibrated, and how fast.

    python benchmarks/accuracy.py [DATA_FOLDER] [--part tuning|held-back|all] [--failures]

The folder holds any of reports, homework, missing, puzzles, research and oeis as .jsonl files.
With no folder, all of benchmarks/corpus is used. In another folder, the odd-numbered lines of
puzzles and oeis are for tuning the costs of the rules, and the others are held back.
Lists made by benchmarks/made_lists.py follow: noise, polynomials with a slip, and measurements.
"""

import argparse
import json
import time
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from statistics import mean, median, quantiles
from typing import Any

import sympy

import seqfit

# Run as a script, this folder is on the path; imported by the tests, the one above it is.
made_lists = import_module(f"{__package__}.made_lists" if __package__ else "made_lists")

Row = dict[str, Any]
CORPUS = Path(__file__).parent / "corpus"
_SETS = ("reports", "homework", "missing", "puzzles", "research", "oeis")
_PARTS = {"tuning": slice(0, None, 2), "held-back": slice(1, None, 2), "all": slice(None)}
_FEWER_TERMS = (6, 10)
_SPLIT = ("oeis", "puzzles")


@dataclass(frozen=True)
class Outcome:
    row: Row
    right: bool
    verdict: str
    seconds: float
    slip: bool  # a false alarm, since no case has a wrong term
    trend: bool


def read_sets(folder: Path, part: str) -> dict[str, list[Row]]:
    """Those of the sets that the folder has."""
    sets = {}
    for name in _SETS:
        path = folder / f"{name}.jsonl"
        lines = path.read_text("utf-8").splitlines() if path.exists() else []
        if lines := lines[_PARTS[part]] if name in _SPLIT else lines:
            sets[name] = list(map(json.loads, lines))
    return sets


def attempt(row: Row) -> Outcome:
    text = row.get("question") or row.get("text") or ", ".join(t or "?" for t in row["terms"])
    started = time.process_time()
    answer = seqfit.fit(text).to_dict()
    seconds = time.process_time() - started
    slip, trend = answer["suspect"] is not None, answer["trend"] is not None
    return Outcome(row, is_right(answer, row), answer["best"]["verdict"], seconds, slip, trend)


def is_right(answer: Row, row: Row) -> bool:
    if "formula" in row:
        found = answer["best"]["formula"]
        return found is not None and sympy.expand(f"({found}) - ({row['formula']})") == 0
    key = "missing" if "missing" in row else "next"
    wanted = list(map(sympy.Rational, row[key]))
    return list(map(sympy.Rational, answer[key][: len(wanted)])) == wanted


def report(name: str, outcomes: list[Outcome]) -> None:
    right, times = sum(o.right for o in outcomes), [1000 * o.seconds for o in outcomes]
    slow = quantiles(times, n=100, method="inclusive")[-1] if len(times) > 1 else times[0]
    print(
        f"{name}: {right} of {len(outcomes)} right ({right / len(outcomes):.1%}); "
        f"median {median(times):.1f} ms, 99th percentile {slow:.0f} ms"
    )
    for verdict in ("strong", "likely", "guess"):
        if said := [o.right for o in outcomes if o.verdict == verdict]:
            share, precision = len(said) / len(outcomes), sum(said) / len(said)
            print(f"  {verdict}: said of {share:.1%}, right {precision:.1%} of the time")
    slips, trends = mean(o.slip for o in outcomes), mean(o.trend for o in outcomes)
    hidden = sum(o.trend and o.right for o in outcomes)
    print(f"  a slip claimed in {slips:.1%}; a trend in {trends:.1%}, {hidden} over a right rule")


def shortened(row: Row, given: int) -> Row:
    """The case with fewer terms, and as many wanted as before."""
    terms = row["terms"] + row["next"]
    return {"terms": terms[:given], "next": terms[given : given + len(row["next"])]}


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure how well rules are found.")
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--part", choices=_PARTS, help="held-back for a folder, otherwise all")
    parser.add_argument("--random", type=int, default=1_000, help="how many of each kind to make")
    parser.add_argument(
        "--shorter", action="store_true", help="try OEIS cases with fewer terms too"
    )
    parser.add_argument("--failures", action="store_true", help="list those outside the OEIS")
    arguments = parser.parse_args()
    part = arguments.part or ("held-back" if arguments.folder else "all")
    if not (sets := read_sets(arguments.folder or CORPUS, part)):
        parser.error(f"{arguments.folder} has no cases in any of {'.jsonl, '.join(_SETS)}.jsonl")
    for name, rows in sets.items():
        outcomes = list(map(attempt, rows))
        report(name, outcomes)
        for outcome in outcomes if arguments.failures and name != "oeis" else ():
            if not outcome.right:
                print(f"  wrong: {outcome.row}")
    for given in _FEWER_TERMS if arguments.shorter and "oeis" in sets else ():
        report(f"oeis, {given} terms", [attempt(shortened(row, given)) for row in sets["oeis"]])
    if arguments.random:
        made_lists.report(arguments.random)


if __name__ == "__main__":
    main()
