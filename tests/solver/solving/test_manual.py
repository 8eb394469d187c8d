"""The examples in docs/rules.md do what it says."""

from pathlib import Path

import pytest

import seqfit
from seqfit.display.formula_text import as_text

LINES = (Path(__file__).parents[3] / "docs" / "rules.md").read_text("utf-8").splitlines()
ROWS = [line[2:-2].split(" | ") for line in LINES if line.count(" | ") == 2]
RULES = [(row[0], row[2]) for row in ROWS if row[0].startswith("`") and row[2][0].isdigit()]
TRENDS = [row for row in ROWS if row[0][0].isdigit() and row[1].startswith("`")]


def test_the_tables_were_read():
    assert (len(RULES) > 25, len(TRENDS) > 4) == (True, True)


@pytest.mark.parametrize(("kinds", "text"), RULES)
def test_an_example_has_its_kind(kinds, text):
    assert f"`{seqfit.fit(text).best.kind}`" in kinds


@pytest.mark.parametrize(("text", "formula", "method"), TRENDS)
def test_an_example_has_its_trend(text, formula, method):
    trend = seqfit.fit(text).trend
    assert f"`{as_text(trend.formula, trend.decimal)}`" == formula
    assert (trend.kind == "rounded") == (method == "Rounding")
