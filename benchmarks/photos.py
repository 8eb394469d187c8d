"""How many drawn questions are read exactly, and how many are misread with no warning.

    python -m benchmarks.photos [--set tuning|fresh] [--seed N] [--count N] [--keep FOLDER]

The exit status is 1 if a target is missed.
"""

import argparse
import re
import statistics
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

from benchmarks.photos_drawing import CONDITIONS, FONTS, draw
from benchmarks.photos_questions import INSTRUCTIONS, LABELS, LISTS, QUESTIONS, fill, typed
from seqfit import InputError
from seqfit_bot.photos import PhotoQuestion, read_photo, warm_up

KINDS = ["list", "question"] * 4 + ["page"]
OUTCOMES = ["exact", "exact, doubted", "misread, doubted", "refused", "misread silently"]
# The space in `3 + 4`; not those in `13 43`, `1. 5` or `4 -2`, which change the meaning.
IDLE_SPACE = re.compile(r"(?<![\d.]) | (?!\d|-\d)")


@dataclass(frozen=True)
class Case:
    kind: str
    condition: str
    font: str
    picture: bytes
    expected: list[str]


def cases(name: str, seed: int, count: int) -> Iterator[Case]:
    for index in range(count):
        random = Random(f"{seed} {index}")
        kind, condition = KINDS[index % len(KINDS)], CONDITIONS[index % len(CONDITIONS)]
        if kind == "page":
            parts = [fill("<L>", random) for _ in range(random.randint(2, 5))]
            label = random.choice(LABELS[name])
            lines = [f"{label.format(n=n + 1, a='abcde'[n])}   {p}" for n, p in enumerate(parts)]
            text = "\n".join([INSTRUCTIONS[name], *lines])
            expected = [f"{INSTRUCTIONS[name]}\n{part}" for part in parts]
        else:
            text = fill(random.choice((LISTS if kind == "list" else QUESTIONS)[name]), random)
            expected = [text]
        font = random.choice(FONTS[name])
        picture = draw(text, font, condition, random)
        yield Case(kind, condition, font[0], picture, [typed(text) for text in expected])


def comparable(text: str) -> str:
    """Every character counts, but not the kind of minus, a blank's length or idle spaces."""
    text = " ".join(text.replace("−", "-").replace("___", "__").split())
    return IDLE_SPACE.sub("", text)


def outcome(questions: tuple[PhotoQuestion, ...], expected: list[str]) -> str:
    if not questions:
        return "refused"
    wanted = [comparable(text) for text in expected]
    if [comparable(question.text) for question in questions] == wanted:
        return "exact, doubted" if any(question.doubtful for question in questions) else "exact"
    wrong = [question for question in questions if comparable(question.text) not in wanted]
    warned = wrong and all(question.doubtful for question in wrong)
    return "misread, doubted" if warned else "misread silently"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--set", choices=list(FONTS), default="fresh")
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--count", type=int, default=216)
    parser.add_argument("--keep", type=Path, help="a folder for the pictures that were misread")
    options = parser.parse_args()
    warm_up()
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    seconds = []
    for index, case in enumerate(cases(options.set, options.seed, options.count)):
        started = time.process_time()
        try:
            questions = read_photo(case.picture).questions
        except InputError:
            questions = ()
        seconds.append(time.process_time() - started)
        result = outcome(questions, case.expected)
        for group in ("all", case.kind, case.condition):
            tallies[group][result] += 1
        if not result.startswith("exact"):
            print(f"{index} {result} ({case.condition}, {case.font}): {case.expected}")
            print(f"    read {[question.text for question in questions]}", flush=True)
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / str(index)).write_bytes(case.picture)
    print(f"{'':12}{'pictures':>9}", *(f"{name:>17}" for name in OUTCOMES))
    for group in ("all", *dict.fromkeys(KINDS), *CONDITIONS):
        tally = tallies[group]
        print(f"{group:12}{tally.total():9}", *(f"{tally[name]:17}" for name in OUTCOMES))
    median = statistics.median(seconds)
    print(f"CPU time: median {median:.2f} s, longest {max(seconds):.2f} s")
    lists, everything = tallies["list"], tallies["all"]
    exact = (lists["exact"] + lists["exact, doubted"]) / lists.total()
    silent = everything["misread silently"] / everything.total()
    print(f"Lists read exactly: {exact:.1%}. Misread with no warning: {silent:.1%}.")
    return int(exact < 0.9 or silent > 0.03 or median > 1.5)


if __name__ == "__main__":
    sys.exit(main())
