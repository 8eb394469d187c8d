"""Each shortcut, against working out every term."""

import operator
from fractions import Fraction
from itertools import accumulate

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seqfit.algebra.expression import N, add, call, div, earlier, mul, power
from seqfit.givens.closed_formula import closed_formula
from seqfit.givens.formulas import ByFormula, BySumFormula, formula_at
from seqfit.givens.infinite_sums import DivergesError, check_converges, sum_to_infinity
from seqfit.givens.positions import Matches, Run, matches
from seqfit.givens.progressions import Arithmetic, Geometric, as_progression
from seqfit.givens.recurrences import ByRecurrence
from seqfit.givens.totals import Totals
from seqfit.problem import Recurrence
from seqfit.symbolic.base import UndefinedError

seeded = settings(max_examples=120, derandomize=True, deadline=None)
numbers = st.fractions(-6, 6, max_denominator=2)
nonzero = numbers.filter(bool)
starts = st.sampled_from([0, 1, 3])
RELATIONS = {"=": operator.eq, "<": operator.lt, ">": operator.gt, ">=": operator.ge}


def recurrence(formula, *seeds, start=1):
    return ByRecurrence(Recurrence(0, formula), map(Fraction, seeds), start)


sequences = st.one_of(
    st.builds(lambda a, b: ByFormula(add(mul(a, N, power(-1, N)), b)), numbers, numbers),
    st.builds(Arithmetic, numbers, numbers, starts),
    st.builds(Geometric, nonzero, nonzero, starts),
    st.builds(
        lambda a, b, s: ByFormula(add(mul(a, N, N), mul(b, 9, N)), s), numbers, numbers, starts
    ),
    st.builds(lambda a, b: ByFormula(div(add(mul(a, N), b), add(N, 2))), numbers, numbers),
    st.builds(lambda a, b: BySumFormula(add(mul(a, N, N), b)), numbers, numbers),
    st.builds(
        lambda a, b, c, s: recurrence(add(mul(a, earlier(1)), b), c, start=s),
        nonzero,
        numbers,
        numbers,
        starts,
    ),
    st.builds(lambda a, b: recurrence(add(earlier(1), earlier(2)), a, b), numbers, numbers),
    st.builds(
        lambda a, b: recurrence(add(earlier(1), mul(-1, earlier(2))), a, b), numbers, numbers
    ),
)


@seeded
@given(
    sequences,
    st.sampled_from(list(RELATIONS)),
    st.integers(0, 12),
    st.sampled_from([0, 0, 1]),
    st.booleans(),
)
def test_positions(sequence, relation, place, miss, of_sums):
    sequence = Totals(sequence) if of_sums else sequence
    terms = sequence.opening(30)
    target, end = terms[place] + miss, sequence.start + 29
    wanted = [
        at for at, term in enumerate(terms, sequence.start) if RELATIONS[relation](term, target)
    ]
    found = matches(sequence, relation, target, end)
    assert (found.earliest(30), found.count, found.searched) == (wanted, len(wanted), None)


@seeded
@given(sequences)
def test_far_sums_and_their_formulas(sequence):
    totals = list(accumulate(sequence.opening(45)))
    assert Totals(sequence).term(45) == totals[-1]
    if (formula := Totals(sequence).formula) and not isinstance(sequence, ByRecurrence):
        assert formula_at(formula, 7) == totals[6]


def test_a_far_term_of_a_recurrence_is_the_one_that_stepping_gives():
    def made():
        return recurrence(add(mul(2, earlier(1)), mul(-3, earlier(2)), mul(N, power(2, N))), 1, 4)

    assert made().term(300) == made().opening(300)[-1]


def test_a_recurrence_that_cycles_reaches_any_term():
    cycling = recurrence(div(add(earlier(1), 1), earlier(2)), 3, 4)
    assert [cycling.term(10**15 + at) for at in range(1, 6)] == cycling.opening(5)


def test_a_formula_that_only_starts_like_a_progression_is_none():
    late = add(N, mul(*(add(N, -at) for at in range(1, 6))))
    assert ByFormula(late).opening(5) == [1, 2, 3, 4, 5]
    assert as_progression(ByFormula(late)) is None


@pytest.mark.parametrize(
    ("sequence", "proved"),
    [
        (recurrence(add(mul(3, earlier(1)), N), 2, start=0), True),
        (recurrence(add(mul(7, earlier(1)), mul(5, earlier(2))), 17, 4), True),
        (recurrence(mul(2, N, earlier(1)), 2), False),
        (recurrence(add(div(call("Abs", earlier(1)), 7), 3), 11), False),
    ],
)
def test_closed_formulas(sequence, proved):
    closed = closed_formula(sequence)
    assert (formula_at(closed.formula, 9), closed.proved) == (sequence.term(9), proved)


@pytest.mark.parametrize(
    ("formula", "total"),
    [
        (power(Fraction(-1, 3), N), Fraction(-1, 4)),
        (div(mul(N, N), power(2, N)), 6),
        (div(1, mul(N, add(N, 2))), Fraction(3, 4)),
        (div(N, call("factorial", add(N, 1))), 1),
    ],
)
def test_sums_to_infinity(formula, total):
    assert sum_to_infinity(ByFormula(formula)) == total


@pytest.mark.parametrize(
    "formula",
    [
        power(-1, N),
        div(N, add(mul(N, N), 1)),
        add(power(Fraction(1, 2), N), power(Fraction(101, 100), N)),
        div(call("factorial", N), power(9, N)),
        div(call("binomial", mul(2, N), N), power(4, N)),
    ],
)
def test_divergence(formula):
    with pytest.raises(DivergesError):
        check_converges(ByFormula(formula))


def test_a_series_with_a_term_missing_far_on_has_no_sum():
    with pytest.raises(UndefinedError, match="at term 90"):
        sum_to_infinity(ByFormula(div(1, power(add(N, -90), 2))))


def test_an_overlap_of_runs_starts_and_ends_on_its_members():
    both = Matches((Run(1, None, 2),)) & Matches((Run(4, 20, 3), Run(30, 32)))
    assert both.runs == (Run(7, 19, 6), Run(31, 31, 2))
