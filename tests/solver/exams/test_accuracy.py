"""Floors under `python benchmarks/exams.py`, so that a careless change of costs fails."""

import pytest

from benchmarks import exams

FLOORS = {"next": 23, "missing": 13, "wrong": 13, "letters": 16}


@pytest.mark.parametrize("kind", FLOORS)
def test_enough_answers_are_right(kind):
    rows = [row for row in exams.read_rows(exams.CORPUS, "all") if row["kind"] == kind]
    assert sum(exams.is_right(exams.first_value(row), row) for row in rows) >= FLOORS[kind]


def test_marking():
    row = {"kind": "next", "answer": "2.5"}
    assert [exams.is_right(value, row) for value in ("5/2", "3", None)] == [True, False, False]
