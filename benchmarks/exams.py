"""How many of an exam's series questions are answered right, each asked as a student would.

    python benchmarks/exams.py [DATA_FOLDER] [--part tuning|held-back|all] [--failures]

The folder holds exams.jsonl. Its odd-numbered lines are for tuning, and the others are held back.
With no folder, all of benchmarks/corpus/exams.jsonl is used.
"""

import argparse
import json
import time
from collections import defaultdict
from fractions import Fraction
from pathlib import Path
from statistics import median
from typing import Any

import seqfit

Row = dict[str, Any]
CORPUS = Path(__file__).parent / "corpus"
_PARTS = {"tuning": slice(0, None, 2), "held-back": slice(1, None, 2), "all": slice(None)}
_WORDINGS = {
    "next": "What comes next? {}",
    "missing": "Find the missing term: {}",
    "wrong": "Find the wrong number in the series: {}",
    "letters": "{}",
}


def read_rows(folder: Path, part: str) -> list[Row]:
    lines = (folder / "exams.jsonl").read_text("utf-8").splitlines()
    return list(map(json.loads, lines[_PARTS[part]]))


def first_value(row: Row) -> str | None:
    """None if the question is refused."""
    text = _WORDINGS[row["kind"]].format(", ".join(term or "?" for term in row["terms"]))
    try:
        answers = seqfit.ask(text).to_dict()["answers"]
    except seqfit.InputError:
        return None
    return next((value for answer in answers for value in answer["values"]), None)


def is_right(value: str | None, row: Row) -> bool:
    if value is None or row["kind"] == "letters":
        return value == row["answer"]
    return Fraction(value) == Fraction(row["answer"])


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the answers to exam questions.")
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--part", choices=_PARTS, help="held-back for a folder, otherwise all")
    parser.add_argument("--failures", action="store_true", help="list the cases that are missed")
    arguments = parser.parse_args()
    folder = arguments.folder or CORPUS
    if not (folder / "exams.jsonl").exists():
        parser.error(f"{folder} has no exams.jsonl")
    marks, times = defaultdict[str, list[bool]](list), defaultdict[str, list[float]](list)
    for row in read_rows(folder, arguments.part or ("held-back" if arguments.folder else "all")):
        started = time.process_time()
        value = first_value(row)
        times[row["kind"]].append(1000 * (time.process_time() - started))
        marks[row["kind"]].append(is_right(value, row))
        if arguments.failures and not is_right(value, row):
            print(f"  {value} for {row}")
    for kind in filter(marks.__contains__, _WORDINGS):
        right, total = sum(marks[kind]), len(marks[kind])
        print(
            f"{kind}: {right} of {total} right ({right / total:.1%}); "
            f"median {median(times[kind]):.0f} ms"
        )


if __name__ == "__main__":
    main()
