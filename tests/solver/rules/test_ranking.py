import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import seqfit
from seqfit.rules.catalogue import FAMILIES
from seqfit.rules.search import Search
from seqfit.rules.walking import first_terms

small = st.integers(-30, 30)


def test_doubling_leads_and_the_polynomial_is_kept():
    fit = seqfit.fit("1 2 4 8 16")
    assert (fit.best.kind, fit.best.next[0], fit.polynomial_rule.next[0]) == ("geometric", 32, 31)
    assert seqfit.poly("1 2 4 8 16").best.next[0] == 31


def test_more_terms_raise_the_verdict():
    verdicts = [seqfit.fit([3 * 2**n for n in range(count)]).best.verdict for count in (2, 4, 8)]
    assert verdicts == ["guess", "likely", "strong"]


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


@given(st.lists(st.integers(-6, 12) | st.none(), max_size=9), small)
def test_whatever_is_found_gives_every_term(opening, last):
    terms = (*opening, last)
    for pattern in Search(FAMILIES).patterns(terms, 0, ceiling=2_000, margin=2_000):
        produced = first_terms(pattern, len(terms))
        assert [None if t is None else p for t, p in zip(terms, produced, strict=True)] == [*terms]


def test_work_bounds_the_search():
    terms = (40, 3, 35, 6, 30, 12, 25, 24)
    assert Search(FAMILIES).patterns(terms, 0, 1_000, 0)
    assert not Search(FAMILIES, work=40).patterns(terms, 0, 1_000, 0)


def test_a_rule_that_fits_only_the_opening_is_not_shown():
    terms = [2**n for n in range(200)]
    assert seqfit.fit(terms).best.kind == "geometric"
    terms[-2:] = [1, 7]
    assert seqfit.fit(terms).best.verdict == "guess"


@pytest.mark.parametrize(
    ("text", "index", "expected"),
    [
        ("1 4 9 15 25 36 49", 4, 16),
        ("3 6 12 24 49 96 192 384", 5, 48),
        ("2 3 5 7 11 13 15 19 23", 7, 17),
        ("1 1 2 3 5 8 13 22 34 55 89", 8, 21),
        ("5 8 11 14 17 21", 6, 20),
        ("100 121 144 170 196 225", 4, 169),
        (" ".join(str(n**3 + (n == 9)) for n in range(1, 61)), 9, 729),
    ],
)
def test_one_wrong_term_is_pointed_out_and_not_corrected(text, index, expected):
    fit = seqfit.fit(text)
    assert (fit.suspect.index, fit.suspect.expected) == (index, expected)
    assert fit.suspect.note in fit.notes
    assert fit.to_dict()["terms"] == text.split()
    assert fit.best.verdict != "strong"


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("1 2 4 8 16 at=1000000000", "100,000 digits"),
        ("2 3 5 7 11 at=1000000", "200,000 terms"),
        ("2 3 5 7 11 at=0", "does not run back"),
        ("1 2 4 8 16 at=1/2", "between two terms"),
    ],
)
def test_a_term_out_of_reach_is_refused_with_the_reason(text, named):
    with pytest.raises(seqfit.InputError, match=named):
        seqfit.fit(text)


def test_far_terms():
    assert seqfit.fit("1 1 2 3 5 8 at=100").values == ((100, 354224848179261915075),)
    assert seqfit.fit("4 9 2 4 9 2 4 9 at=1000000000001").values[0][1] == 9


def test_next_terms_stop_at_the_limit_and_say_so():
    fit = seqfit.fit("2 4 16 256 65536 next=100")
    assert fit.best.next == tuple(2 ** (2**n) for n in range(5, 19))
    assert "100,000 digits" in fit.notes[0]
