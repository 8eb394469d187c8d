"""Which rule leads, and by how much."""

import random
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import seqfit
from seqfit.families.catalogue import FAMILIES, PLAIN_FAMILIES
from seqfit.parsing import parse
from seqfit.patterns.costs import BIT
from seqfit.patterns.search import Search
from seqfit.solving import ranking
from seqfit.solving.best_rule import polynomial_through
from seqfit.solving.grid import grid_of
from seqfit.solving.ranking import candidates, cheapest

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


def ranked(text, every_rival=False):
    question = parse(text)
    return candidates(grid_of(question), polynomial_through(question), every_rival)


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
    [short] = [each for each in ranked("1 14 5 9") if each.pattern.kind == "linear-recurrence"]
    assert short.evidence < -BIT
    assert short.may_lead
    assert not replace(short, spare=9).may_lead


def test_the_lead_is_over_the_nearest_rival():
    assert 0 < seqfit.fit("1 1 2 3 5").lead < 8 <= seqfit.fit("1 1 2 3 5 8 13").lead


@pytest.mark.parametrize(("text", "bits"), [("5 4 5 14 37", 4), ("5 4 5 14", 0)])
def test_the_polynomial_has_a_head_start_only_with_a_spare_term(text, bits):
    [own] = [each for each in ranked(text) if each.is_polynomial]
    assert own.pattern.cost - own.cost == bits * BIT


@pytest.mark.parametrize("text", ["3 7 15", "2 5 11", "1 5 2 6", "2 3 6 18"])
def test_no_other_rule_takes_part_without_a_spare_term(text):
    assert all(each.spare or each.is_polynomial for each in ranked(text))


@pytest.mark.parametrize(
    ("text", "every_rival", "families"),
    [("3 5 7 9", False, PLAIN_FAMILIES), ("3 5 7 9", True, FAMILIES), ("3 5 7", False, FAMILIES)],
)
def test_a_strong_polynomial_meets_only_plain_rules(text, every_rival, families, monkeypatch):
    searched = []
    monkeypatch.setattr(ranking, "Search", lambda tried: searched.append(tried) or Search(tried))
    ranked(text, every_rival)
    assert searched == [families]


def test_a_far_shorter_polynomial_with_no_spare_term_keeps_a_thin_rule_from_leading():
    [own] = [each for each in ranked("2 6 12") if each.is_polynomial]
    thin = replace(own, is_polynomial=False, spare=1, cost=own.cost + 5 * BIT)
    assert (cheapest([own, thin]), cheapest([thin])) == (None, thin)


def test_decimals_are_no_easier_to_impress_than_their_digits():
    assert seqfit.fit("11.6 19 26.2 34.1 42 49.2 57.5 65.6").best.verdict == "guess"
    assert seqfit.fit("5.8 1.4 6.1 4.5 1.8 5.3 1.8").best.verdict == "guess"


@pytest.mark.parametrize(
    ("text", "tried"),
    [
        ("412 77 903 15 650 288", False),
        ("412 77 903 15 650 288 731", True),
        ("4 9 2 7 1 8 3 4", True),
        ("4 9 2 7 1 4 9 2 7 1", False),
        ("1 2 4 8 16 32 64 128 256 512", False),
    ],
)
def test_costly_rules_are_tried_only_when_no_plain_one_convinces(text, tried, monkeypatch):
    calls = []
    monkeypatch.setattr(
        "seqfit.families.costly_catalogue.costly_patterns", lambda *given: calls.append(given) or []
    )
    seqfit.fit(text)
    assert bool(calls) == tried


@pytest.mark.parametrize(
    ("terms", "following"), [("100 90 81", "729/10"), ("0.8 1.2 1.8", "27/10"), ("4 6 9", "27/2")]
)
def test_three_terms_with_one_ratio_are_geometric(terms, following):
    answer = seqfit.fit(terms).to_dict()
    assert (answer["best"]["kind"], answer["next"][0]) == ("geometric", following)


@pytest.mark.parametrize(
    ("terms", "following"),
    [
        ("0.2 0.4 0.6 1 1.6 2.6", "21/5"),
        ("5.2 8.2 14.2 26.2 50.2", "491/5"),
        ("0.08 0.15 0.23 0.38 0.61 0.99", "8/5"),
        ("0.34 1.29 8.24 27.19 64.14", "12509/100"),
    ],
)
def test_decimals_keep_their_ordinary_rule(terms, following):
    answer = seqfit.fit(terms).to_dict()
    assert (answer["next"][0], answer["trend"]) == (following, None)
