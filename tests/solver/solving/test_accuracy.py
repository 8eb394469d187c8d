"""Floors under the results on benchmarks/corpus, so that a careless change of costs fails.

They sit just under what `python benchmarks/accuracy.py` prints. Raise them when that rises.
"""

import json
import subprocess
import sys
from collections import Counter
from functools import cache

import pytest

from benchmarks import accuracy, made_lists

SETS = accuracy.read_sets(accuracy.CORPUS, "all")
# For each set: right answers, and those of them that are called strong.
FLOORS = {"homework": (40, 22), "missing": (47, 28), "puzzles": (150, 91), "research": (95, 68)}


@cache
def tally(name):
    return Counter((o.verdict, o.right) for o in map(accuracy.attempt, SETS[name]))


def precision(verdict, *names):
    counts = sum(map(tally, names), Counter())
    return counts[verdict, True] / (counts[verdict, True] + counts[verdict, False])


@pytest.mark.parametrize("name", sorted(SETS.keys() | FLOORS.keys()))
def test_enough_answers_are_right_and_sure(name):
    right, strong = FLOORS[name]
    assert sum(count for (_, is_right), count in tally(name).items() if is_right) >= right
    assert tally(name)["strong", True] >= strong


def test_the_verdicts_can_be_trusted():
    school = ("homework", "missing", "puzzles")
    assert precision("strong", *school) == 1
    assert precision("likely", *school) >= 0.98
    assert precision("strong", "research") >= 0.97
    assert precision("likely", "research") >= 0.8


@pytest.mark.parametrize(
    ("row", "right"),
    [
        ({"terms": ["2", "4", "6", "8"], "next": ["10", "12"]}, True),
        ({"terms": ["2", "4", "6", "8"], "next": ["10", "13"]}, False),
        ({"terms": ["2", None, "6", "8"], "missing": ["4"]}, True),
        ({"terms": ["2", None, "6", "8"], "missing": ["10"]}, False),
        ({"question": "nth term of 4, 6, 8, 10", "formula": "2*(n + 1)"}, True),
        ({"question": "nth term of 4, 6, 8, 10", "formula": "2*n"}, False),
    ],
)
def test_marking(row, right):
    assert accuracy.attempt(row).right == right


def benchmark(folder):
    command = [sys.executable, accuracy.__file__, folder, "--random", "1"]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_command_skips_the_sets_that_a_folder_lacks(tmp_path):
    (tmp_path / "missing.jsonl").write_text(json.dumps(SETS["missing"][0]))
    done = benchmark(tmp_path)
    assert done.returncode == 0
    assert done.stdout.startswith("missing: 1 of 1 right")
    assert "puzzles" not in done.stdout


def test_the_command_refuses_a_folder_with_no_set(tmp_path):
    done = benchmark(tmp_path)
    assert done.returncode == 2
    assert "has no cases" in done.stderr


def test_few_random_lists_convince_or_get_a_slip_or_a_trend():
    fits = made_lists.noise("5 or 6 random numbers below 30", 200)
    assert sum(fit.best.verdict != "guess" for fit in fits) <= 4
    assert sum(bool(fit.suspect or fit.trend) for fit in fits) <= 2


@pytest.mark.parametrize("degree", [1, 2, 3, 4])
def test_most_slips_are_found(degree):
    assert sum(made_lists.slips_found(degree, 20)) >= 16


@pytest.mark.parametrize("name", ["lines", "quadratics", "exponentials"])
def test_most_measurements_get_their_trend(name):
    assert sum(made_lists.trends_found(name, 1, 15)) >= 12


def test_a_case_is_shortened_with_as_many_terms_wanted():
    row = {"terms": ["1", "2", "3", "4"], "next": ["5", "6"]}
    assert accuracy.shortened(row, 3) == {"terms": ["1", "2", "3"], "next": ["4", "5"]}
