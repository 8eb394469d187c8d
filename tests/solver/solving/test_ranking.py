"""Which rule leads, and by how much."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import seqfit

small = st.integers(-30, 30)


def test_doubling_leads_and_the_polynomial_is_kept():
    fit = seqfit.fit("1 2 4 8 16")
    assert (fit.best.kind, fit.best.next[0], fit.polynomial_rule.next[0]) == ("geometric", 32, 31)
    assert seqfit.poly("1 2 4 8 16").best.next[0] == 31


@given(st.lists(small, min_size=1, max_size=3), st.integers(1, 15), st.integers(1, 3))
def test_a_tested_polynomial_wins_homework(lower, leading, spare):
    coefficients = [*lower, leading]
    count = max(len(coefficients) + spare, 5)
    fit = seqfit.fit(
        [sum(c * n**k for k, c in enumerate(coefficients)) for n in range(1, count + 1)]
    )
    assert (fit.best.kind, fit.polynomial.coefficients) == ("polynomial", tuple(coefficients))
    assert fit.suspect is None


def test_random_lists_get_the_polynomial_as_a_guess():
    chance = random.Random(5)
    for _ in range(40):
        fit = seqfit.fit([chance.randrange(1000) for _ in range(chance.randint(6, 15))])
        assert (fit.best.kind, fit.best.verdict, fit.suspect) == ("polynomial", "guess", None)


def test_alternatives_predict_something_else():
    fit = seqfit.fit("2 3 5 8")
    assert sorted(rule.next[0] for rule in (fit.best, *fit.alternatives))[:2] == [12, 13]
    assert (
        len({rule.next[0] for rule in (fit.best, *fit.alternatives)}) == len(fit.alternatives) + 1
    )
    assert fit.lead < 8


def leader(text):
    best = seqfit.fit(text).best
    return best.kind, best.answer[0]


@pytest.mark.parametrize(("text", "following"), [("3 0 0 3", 9), ("2 0 0 2", 6), ("2 3 5 8", 12)])
def test_a_close_call_goes_to_a_quadratic_with_a_spare_term(text, following):
    assert leader(text) == ("polynomial", following)
    assert seqfit.fit(text).lead == 0


def test_a_close_call_goes_against_a_polynomial_with_no_spare_term():
    assert leader("4 9 20 43") == ("multiply-add", 90)


def test_a_rule_a_little_longer_than_the_terms_leads_only_a_short_list():
    assert leader("1 14 5 9") == ("linear-recurrence", 4)


def test_the_lead_is_over_the_nearest_rival():
    assert 0 < seqfit.fit("1 1 2 3 5").lead < 8 <= seqfit.fit("1 1 2 3 5 8 13").lead
