"""Which rule leads, how sure it is said to be, and which rivals are shown."""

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


def verdict(text):
    best = seqfit.fit(text).best
    return best.kind, best.verdict, best.spare


def rivals(text):
    return [(rule.kind, rule.verdict, rule.answer[0]) for rule in seqfit.fit(text).alternatives]


def test_strong_takes_two_spare_terms_and_a_gap_is_not_one():
    assert verdict("?, 18, 54, 162") == ("geometric", "likely", 1)
    assert verdict("6, 18, ?, 162") == ("geometric", "likely", 1)
    assert verdict("3, 9, 27, 81") == ("geometric", "strong", 2)


def test_strong_takes_evidence_as_long_as_the_rule():
    assert seqfit.fit("1 9 1 9").lead >= 8
    assert verdict("1 9 1 9") == ("periodic", "likely", 2)
    assert verdict("1 9 1 9 1 9 1 9") == ("periodic", "strong", 6)


def test_strong_takes_a_clear_lead():
    assert rivals("3 5 8 13 21") == [("polynomial", "likely", 33)]
    assert verdict("3 5 8 13 21") == ("linear-recurrence", "likely", 3)
    assert verdict("3 5 8 13 21 34") == ("linear-recurrence", "strong", 4)


def test_a_short_list_is_likely_if_its_rule_about_breaks_even():
    assert verdict("6 5 12 11") == ("operation-cycle", "likely", 1)
    assert verdict("1 14 5 9") == ("polynomial", "guess", 0)
    assert rivals("1 14 5 9") == [("linear-recurrence", "guess", 4)]


def test_the_bar_for_likely_rises_with_the_number_of_terms():
    text = "1 1 0 0 0 1 0 1 0 1 0 0 0 2 1 0"
    assert verdict(text) == ("polynomial", "guess", 0)
    assert rivals(text) == [("interleaved", "guess", 0)]


def test_the_bar_for_likely_stops_rising():
    text = "9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 34 25 26"
    assert seqfit.fit(text).best.verdict == "likely"


def test_a_polynomial_with_a_spare_term_has_a_head_start():
    assert verdict("3 5 9 15") == ("polynomial", "likely", 1)
    assert rivals("3 5 9 15") == []
    assert seqfit.fit("2 3 5 8").lead == 0


def test_the_cheapest_telling_of_an_answer_stands_for_it():
    assert verdict("2 4 2") == ("periodic", "likely", 1)


def test_a_long_shot_a_little_behind_the_polynomial_is_shown():
    assert rivals("3 4 5 9") == [("differences", "guess", 45)]


def test_the_lead_is_over_the_nearest_rival():
    assert rivals("3 5 7 11") == [("well-known", "likely", 15)]
    assert 0 < seqfit.fit("3 5 7 11").lead < 8


def test_a_polynomial_is_strong_by_its_spare_terms_alone():
    assert verdict("3 4 11 24 43") == ("polynomial", "strong", 2)


def test_a_guess_is_no_rival_to_a_likely_rule():
    assert seqfit.fit("8 9 7 8").lead < 8
    assert (verdict("8 9 7 8"), rivals("8 9 7 8")) == (("periodic", "likely", 1), [])


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("6 7 8 10 11 12", "has two spare terms fewer"),
        ("6 2 12 4 24 6", "is more than 8 bits behind"),
        ("2 4 8", "gives the same next term"),
    ],
)
def test_a_rival_is_not_shown_if_it(text, why):
    assert rivals(text) == [], why


def test_rivals_are_one_of_a_kind():
    assert rivals("3 6 12") == [("digit-rule", "likely", 15)]


def test_a_polynomial_with_a_spare_term_is_shown_however_far_behind():
    assert seqfit.fit("3 3 6 3 3 6 3 3").lead > 8
    assert rivals("3 3 6 3 3 6 3 3") == [("polynomial", "likely", 87)]


def test_a_rival_that_parts_ways_later_weakens_the_verdict_but_not_the_lead():
    assert verdict("3 5 7 11 13") == ("well-known", "likely", 4)
    assert seqfit.fit("3 5 7 11 13").lead >= 8
