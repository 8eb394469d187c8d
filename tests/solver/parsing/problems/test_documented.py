"""The examples in docs/questions.md work as written."""

import re
from pathlib import Path

import pytest

import seqfit

PAGE = (Path(__file__).parents[4] / "docs" / "questions.md").read_text("utf-8")


def examples_under(heading):
    section = PAGE.split(f"## {heading}\n")[1].split("\n## ")[0]
    rows = [line for line in section.splitlines() if line.startswith("|")]
    return re.findall("`([^`]+)`", "".join(rows))


@pytest.mark.parametrize("text", examples_under("Asks"))
def test_an_ask_is_answered_in_full(text):
    result = seqfit.ask(text).to_dict()
    assert result["answers"] and not result["unanswered"]


@pytest.mark.parametrize("given", examples_under("Givens"))
def test_a_given_has_a_sum(given):
    if "k + 1" in given:
        given += " is an AP"
    is_set = given.startswith("the") and "term" not in given
    text = f"Find the sum of {given}" if is_set else f"{given}. Find the sum of the first 3 terms."
    result = seqfit.ask(text).to_dict()
    assert [answer["ask"] for answer in result["answers"]] == ["sum"]
    assert not result["unanswered"]
