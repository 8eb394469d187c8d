from fractions import Fraction
from itertools import accumulate, cycle, islice, product

import pytest
import sympy

import seqfit
from seqfit.display.formula_text import as_sympy, as_text
from seqfit.patterns.floor_form import floor_form, runs_form
from seqfit.patterns.frame import Frame
from seqfit.patterns.linear_recurrence import linear_form_of

FROM_ONE = Frame(Fraction(1), Fraction(1))


def values(formula, count, frame=FROM_ONE):
    read = sympy.sympify(as_sympy(formula))
    return [read.subs("n", frame.index(at)) for at in range(count)]


@pytest.mark.parametrize(
    ("terms", "formula"),
    [
        ("0 0 0 1 1 1 2 2 2", "floor((n - 1)/3)"),
        ("1 1 2 2 3 3 4 4", "floor((n + 1)/2)"),
        ("0 1 2 4 6 9 12 16 20 25 30", "floor(n**2/4)"),
    ],
)
def test_a_staircase_is_a_floor_in_json_too(terms, formula):
    assert seqfit.fit(terms).to_dict()["best"]["formula"] == formula


@pytest.mark.parametrize("frame", [FROM_ONE, Frame(Fraction(-3), Fraction(2))])
@pytest.mark.parametrize("steps", ["0 0 -1", "1 1 3", "5 -2", "2 0 2 0 0", "1/2 0 0 0", "3 1 4"])
def test_any_repeating_steps_have_a_floor_form(steps, frame):
    terms = list(islice(accumulate(cycle(map(Fraction, steps.split())), initial=7), 16))
    formula = floor_form(linear_form_of(terms, 8), frame)
    assert "floor" in as_sympy(formula)
    assert values(formula, 16, frame) == terms


@pytest.mark.parametrize("terms", [[0, 1, 0, -1] * 2, [1, 2, 4, 7, 12, 20, 33, 54], range(8)])
def test_a_wave_a_growth_or_a_line_has_none(terms):
    assert floor_form(linear_form_of(list(terms), 4), FROM_ONE) is None


def test_runs_of_each_length():
    assert as_text(runs_form((1, 1), (1, 1), FROM_ONE)) == "⌊√(2n) + ½⌋"
    lines = [(1, 1), (0, 1), (7, 3), (9, -2)]
    for line, lengths in product(lines, [(3,), (1, 1), (2, 2), (1, 2), (2, 1), (3, 4)]):
        sizes = [lengths[0] + run * sum(lengths[1:]) for run in range(4)]
        terms = [line[0] + run * line[1] for run, size in enumerate(sizes) for _ in range(size)]
        assert values(runs_form(line, lengths, FROM_ONE), len(terms)) == terms, (line, lengths)
    assert runs_form((1, 1), (4, -1), FROM_ONE) is None
