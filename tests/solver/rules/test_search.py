"""The search checks what it is offered, and stays within its bounds."""

from hypothesis import given
from hypothesis import strategies as st

import seqfit
from seqfit.rules.catalogue import FAMILIES
from seqfit.rules.search import Search
from seqfit.rules.walking import first_terms


@given(st.lists(st.integers(-6, 12) | st.none(), max_size=9), st.integers(-30, 30))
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
