from fractions import Fraction

import pytest

from seqfit.parsing import parse
from seqfit.solving.by_choices import choose_among
from seqfit.solving.explain import explain


def fit(text, *choices):
    return explain(choose_among(parse(text), [[Fraction(choice)] for choice in choices]))


@pytest.mark.parametrize(
    ("text", "choices", "answer"),
    [
        ("1 2 4", (5, 7, 10), 7),
        ("1 2 4", (5, 8, 10), 8),
        ("3 4 6 12 36", (72, 108, 216), 216),
        ("3 4 6 12 36", (72, 156, 216), 156),
        ("5 10 30", (100, 120, 125), 120),
        ("2 ? 8", (4, 7), 4),
        ("2 ? 8", (5, 7), 5),
    ],
)
def test_a_rule_that_gives_a_choice_is_preferred(text, choices, answer):
    assert fit(text, *choices).best.answer == (answer,)


def test_it_says_when_the_choices_decided():
    assert any("choices" in note for note in fit("3 4 6 12 36", 72, 216).notes)
    assert not fit("3 4 6 12 36", 72, 156).notes


@pytest.mark.parametrize(("text", "answer"), [("2 4 6 8 10", 12), ("1 2 4 8 16", 32)])
def test_a_strong_rule_stands_though_no_choice_agrees(text, answer):
    assert fit(text, 11, 31, 14).best.answer == (answer,)
