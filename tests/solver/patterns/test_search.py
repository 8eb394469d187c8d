"""The search checks what it is offered, and stays within its bounds."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import seqfit
from seqfit.families.catalogue import FAMILIES
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Family, Search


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


def test_a_long_list_is_searched_further_if_its_opening_misleads():
    best = seqfit.fit([n // 45 for n in range(150)], count=40).best
    assert best.next == tuple(n // 45 for n in range(150, 190))


def test_a_family_that_cannot_cope_with_gaps_is_given_the_longest_run():
    best = seqfit.fit("4, 3, ?, 10, 17, 27, 44").best
    assert (best.kind, best.missing) == ("linear-recurrence", (7,))


def test_a_family_that_cannot_cope_with_gaps_is_given_none():
    assert seqfit.fit("23, 29, 31, 37, 41, ?, 47").best.missing == (43,)


@pytest.mark.parametrize("ceilings", [(60, 1_000), (1_000, 60)])
def test_what_is_remembered_of_a_part_respects_each_ceiling(ceilings):
    search = Search(FAMILIES)
    for ceiling in ceilings:
        assert len(search.cheapest((5, 15, 45, 135), 1, ceiling)) == (ceiling == 1_000)


def test_nothing_above_the_ceiling_is_found():
    assert not Search(FAMILIES).patterns((5, 15, 45, 135), 0, 60, 0)


def test_the_cheapest_rule_for_a_part_is_kept_and_a_few_if_it_has_gaps():
    [cheapest] = Search(FAMILIES).cheapest((1, 2, 4, 8), 1, 1_000)
    assert first_terms(cheapest, 5)[-1] == 16
    assert len(Search(FAMILIES).cheapest((1, 2, None, 8), 1, 1_000)) in (2, 3)


def offering(*edges):
    """A search whose one family proposes these polynomials, in this order."""
    return Search([Family(lambda clues: map(PolynomialPattern, edges), depth=1, fewest=1)])


def test_finds_come_cheapest_first_whenever_they_were_found():
    found = offering((5, 3, 0, 0), (5, 3)).patterns((5, 8, 11, 14, 17), 0, 1_000, 1_000)
    assert [pattern.edge for pattern in found] == [(5, 3), (5, 3, 0, 0)]


def test_only_a_rule_with_a_spare_term_prunes_longer_ones():
    edges = (5, 3), (5, 3, 0, 0)
    assert len(offering(*edges).patterns((5, 8, 11), 0, 1_000, margin=0)) == 1
    assert len(offering(*edges).patterns((5, 8), 0, 1_000, margin=0)) == 2


@pytest.mark.parametrize(("terms", "tried"), [((3, 6, 12, 24, 48), False), ((3, 6, 12, 24), True)])
def test_a_contrived_family_is_tried_only_until_a_rule_is_well_tested(terms, tried):
    offered = []
    contrived = Family(lambda clues: offered.append(clues) or (), 0, 3, contrived=True)
    assert Search([*FAMILIES[:2], contrived]).patterns(terms, 0, 1_000, 0)
    assert bool(offered) == tried
