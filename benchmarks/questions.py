"""How many whole questions `seqfit.ask` gets right, and how fast.

python benchmarks/questions.py                              the corpus beside this file
python benchmarks/questions.py FOLDER --part held-back      lines 3, 6, 9… of FOLDER/questions.jsonl
python benchmarks/questions.py FILE.jsonl --show            also list those that are not right

A row has `text`, a `scope`, and one of `answer`, `answers`, `formula`, `yes` or `refused`. It is
right if the wanted values appear in order among the answers. It is declined if it is refused, or
if it is not right and something is quoted as unanswered. Otherwise it is wrong with no warning.
"""

import argparse
import json
import time
from collections import Counter, defaultdict
from fractions import Fraction
from pathlib import Path
from statistics import median, quantiles

import sympy

import seqfit

CORPUS = Path(__file__).with_name("questions.jsonl")
OUTCOMES = ("right", "declined", "wrong")
_N = sympy.Symbol("n")


def rows_in(path: Path, part: str = "all") -> list[dict]:
    file = path / "questions.jsonl" if path.is_dir() else path
    lines = enumerate(file.read_text(encoding="utf-8").splitlines(), 1)
    return [
        json.loads(line)
        for number, line in lines
        if line.strip() and (part == "all" or (number % 3 == 0) == (part == "held-back"))
    ]


def wanted_in(row: dict) -> list[str]:
    wanted = ["yes" if row["yes"] else "no"] if "yes" in row else []
    wanted += [row["answer"]] if "answer" in row else row.get("answers", [])
    return wanted + ([row["formula"]] if "formula" in row else [])


def is_same(wanted: str, value: str) -> bool:
    """Numbers exactly; formulas and surds at several n. SymPy reads only keys and answers."""
    if wanted == value or {wanted, value} & {"yes", "no"}:
        return wanted == value
    try:
        return Fraction(wanted) == Fraction(value)
    except ValueError:
        gap = sympy.sympify(wanted, {"n": _N}) - sympy.sympify(value, {"n": _N})
    sizes = [sympy.N(abs(gap.subs(_N, n)), 30) for n in range(1, 9)]
    return all(size.is_comparable and size < 1e-20 for size in sizes)


def result_of(text: str) -> dict | None:
    try:
        return seqfit.ask(text).to_dict()
    except seqfit.InputError:
        return None


def outcome_of(row: dict, result: dict | None) -> str:
    warned = result is None or bool(result["unanswered"])
    if row.get("refused"):
        return "right" if warned else "wrong"
    values = (
        value for answer in (result["answers"] if result else ()) for value in answer["values"]
    )
    if all(any(is_same(wanted, value) for value in values) for wanted in wanted_in(row)):
        return "right"
    return "declined" if warned else "wrong"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("data", nargs="?", type=Path, default=CORPUS)
    parser.add_argument("--part", choices=("tuning", "held-back", "all"), default="all")
    parser.add_argument("--show", action="store_true")
    arguments = parser.parse_args()
    rows = rows_in(arguments.data, arguments.part)
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for row in rows:
        result = result_of(row["text"])
        outcome = outcome_of(row, result)
        for scope in (row.get("scope", "routine"), "all"):
            counts[scope][outcome] += 1
        if arguments.show and outcome != "right":
            print(f"{outcome}: {row['text']!r}")
            print(f"  wanted {wanted_in(row)}, got {result and result['answers']}")
    print(f"{'scope':10}{'questions':>10}{'right':>16}{'declined':>16}{'wrong, no warning':>20}")
    for scope, count in sorted(counts.items(), reverse=True):
        right, declined, wrong = (
            f"{count[each]} ({count[each] / count.total():.1%})" for each in OUTCOMES
        )
        print(f"{scope:10}{count.total():>10}{right:>16}{declined:>16}{wrong:>20}")
    times = [_milliseconds(row["text"]) for row in rows]
    slow = quantiles(times, n=100, method="inclusive")[-1] if times[1:] else times[0]
    print(f"Warm CPU time: median {median(times):.1f} ms, 99th percentile {slow:.0f} ms")


def _milliseconds(text: str) -> float:
    """With SymPy loaded, but without what it remembers of this question."""
    sympy.core.cache.clear_cache()
    began = time.process_time()
    result_of(text)
    return 1000 * (time.process_time() - began)


if __name__ == "__main__":
    main()
