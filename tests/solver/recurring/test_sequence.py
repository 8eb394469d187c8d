from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from seqfit import InputError
from seqfit.display.formula_text import as_text
from seqfit.question import Question
from seqfit.recurring import MAX_ORDER, Recurring, basis, recurrence, recurring_through

openings = st.lists(st.fractions(-9, 9, max_denominator=3), min_size=1, max_size=MAX_ORDER)


def through(terms, order):
    return recurring_through(Question.of(terms), order)


def test_three_terms_fix_the_rest():
    assert through([0, 1, 3], 3).terms(9) == (0, 1, 3, 6, 11, 21, 42, 85, 171)


def test_the_basis_of_order_three():
    assert [sequence.terms(8) for sequence in basis(3)] == [
        (1, 0, 0, 2, 6, 12, 22, 42),
        (0, 1, 0, -3, -7, -12, -21, -41),
        (0, 0, 1, 3, 6, 11, 21, 42),
    ]


@pytest.mark.parametrize(
    ("order", "text"),
    [
        (1, "2·a(n−1)"),
        (2, "2·a(n−1)"),
        (3, "3·a(n−1) − 3·a(n−2) + 2·a(n−3)"),
        (4, "4·a(n−1) − 6·a(n−2) + 4·a(n−3)"),
    ],
)
def test_the_recurrence(order, text):
    assert as_text(recurrence(order)).replace("·", "") == text.replace("·", "")


@given(openings)
def test_the_last_row_of_the_table_repeats_the_first(opening):
    rows = Recurring(tuple(opening)).table(len(opening) + 15)
    assert rows[-1] == rows[0][:15]


@given(openings, st.integers(0, 60))
def test_a_far_term_is_the_one_that_counting_reaches(opening, place):
    sequence = Recurring(tuple(opening), Fraction(-3))
    assert sequence.term(Fraction(place - 3)) == sequence.terms(61)[place]


@given(openings.filter(lambda opening: len(opening) % 2))
def test_an_odd_order_runs_backwards(opening):
    sequence, order = Recurring(tuple(opening)), len(opening)
    earlier = Recurring(tuple(sequence.term(Fraction(at - 9)) for at in range(order)))
    assert earlier.terms(10 + order)[10:] == sequence.opening


@pytest.mark.parametrize(
    ("terms", "index", "cause"),
    [([1, 2], 0, "backwards"), ([1], Fraction(3, 2), "go up by 1"), ([1], 10**9, "100,000 digits")],
)
def test_a_term_that_cannot_be_given_is_refused(terms, index, cause):
    with pytest.raises(InputError, match=cause):
        through(terms, len(terms)).term(Fraction(index))


def test_a_mismatch_is_named():
    with pytest.raises(InputError, match="n = `5` is `12`, but order 3 makes it `11`"):
        through([0, 1, 3, 6, 12], 3)


@pytest.mark.parametrize("terms", [[0, 1], [0, None, 3, 6]])
def test_the_opening_must_be_whole(terms):
    with pytest.raises(InputError, match="needs the first 3 terms"):
        through(terms, 3)
