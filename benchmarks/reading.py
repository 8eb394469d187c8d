"""How many typed questions are read as they were meant.

    python benchmarks/reading.py DATA_FOLDER

The folder holds typed.jsonl (`text`, and what the answer must hold) and homework.jsonl
(`question` and its `terms`). The exit status is 1 if any is misread or wrongly refused.
"""

import argparse
import json
import sys
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any

from seqfit import InputError
from seqfit.parsing import parse
from seqfit.solving.best_rule import solve

Row = dict[str, Any]


def outcome(text: str, row: Row, keys: tuple[str, ...]) -> str:
    try:
        answer = solve(parse(text)).to_dict()
    except InputError:
        return "right" if row.get("refused") or row.get("or_ask") else "refused"
    answer["next"] = answer["next"][: len(row.get("next", ()))]
    agrees = all(answer[key] == row[key] for key in keys if key in row)
    return "right" if agrees and not row.get("refused") else "misread"


def seconds_to_read(text: str) -> float:
    started = time.process_time()
    with suppress(InputError):
        parse(text)
    return time.process_time() - started


def main() -> int:
    arguments = argparse.ArgumentParser(description="Measure how typed questions are read.")
    arguments.add_argument("folder", type=Path)
    folder = arguments.parse_args().folder
    faults = 0
    for name, field, keys in (
        ("typed.jsonl", "text", ("terms", "indices", "next", "missing", "values")),
        ("homework.jsonl", "question", ("terms",)),
    ):
        rows = [json.loads(line) for line in (folder / name).read_text("utf-8").splitlines()]
        outcomes = [outcome(row[field], row, keys) for row in rows]
        for row, result in zip(rows, outcomes, strict=True):
            if result != "right":
                print(f"  {result}: {row[field]!r}")
        tally = Counter(outcomes)
        mean = sum(seconds_to_read(row[field]) for row in rows) / len(rows)
        print(
            f"{name}: {tally['right']} of {len(rows)} right, {tally['misread']} misread, "
            f"{tally['refused']} wrongly refused; {mean * 1000:.2f} ms to read one"
        )
        faults += len(rows) - tally["right"]
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
