"""How sure the leading rule is said to be, and which rivals are shown."""

import pytest

import seqfit


def verdict(text):
    best = seqfit.fit(text).best
    return best.kind, best.verdict, best.spare


def rivals(text):
    return [(rule.kind, rule.verdict, rule.answer[0]) for rule in seqfit.fit(text).alternatives]


def test_more_terms_raise_the_verdict():
    verdicts = [seqfit.fit([3 * 2**n for n in range(count)]).best.verdict for count in (2, 3, 4)]
    assert verdicts == ["guess", "likely", "strong"]


@pytest.mark.parametrize(
    "text", ["3 6 12 24", "1 2 4 8 16", "5 10 20 40", "2 3 5 7 11", "5 8 11 14"]
)
def test_a_plain_school_list_is_strong(text):
    assert (verdict(text)[1], rivals(text)) == ("strong", [])


@pytest.mark.parametrize("text", ["8 4 2", "9 3 1", "4 6 9", "1 -2 4"])
def test_a_constant_ratio_is_likely_from_one_spare_term(text):
    assert verdict(text) == ("geometric", "likely", 1)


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


def test_a_polynomial_is_strong_by_its_spare_terms_alone():
    assert verdict("3 4 11 24 43") == ("polynomial", "strong", 2)


@pytest.mark.parametrize(("text", "following"), [("1 11 111", 1111), ("9 99 999", 9999)])
def test_one_more_digit_convinces_from_three_terms(text, following):
    best = seqfit.fit(text).best
    assert (best.next[0], best.verdict != "guess") == (following, True)


def test_a_thin_rule_leads_as_a_guess():
    fit = seqfit.fit("23 28 9 4 20 23")
    assert (fit.best.kind, fit.best.verdict, fit.found_no_rule) == ("periodic", "guess", False)
    assert {rule.verdict for rule in fit.alternatives} == {"guess"}


def test_a_long_list_has_to_save_more_of_its_rule():
    block = [4, 9, 2, 7, 1, 8, 3, 6, 5, 0]
    assert verdict(block[:3] * 2) == ("periodic", "likely", 3)
    assert verdict(block + block[:5]) == ("periodic", "guess", 5)
    assert verdict(block * 2) == ("periodic", "likely", 10)
    assert verdict(block * 4) == ("periodic", "strong", 30)


def test_one_spare_term_makes_a_low_polynomial_likely_but_not_every_high_one():
    assert verdict("7 9 22 26 1") == ("polynomial", "likely", 1)
    assert verdict([n**5 + 2 * n for n in range(1, 8)]) == ("polynomial", "likely", 1)
    assert seqfit.poly("3 3 6 3 3 6 3 3").best.verdict == "likely"
    assert rivals("3 3 6 3 3 6 3 3") == []


@pytest.mark.parametrize("text", ["1 3 6", "1 4 9", "1 8 27 64", "1 4 10 20", "2 5 10", "3 7"])
def test_a_short_polynomial_with_no_spare_term_is_a_guess_but_a_rule(text):
    assert verdict(text) == ("polynomial", "guess", 0)
    assert not seqfit.fit(text).found_no_rule


@pytest.mark.parametrize("text", ["31 95 4", "412 77 903 15 650 288"])
def test_the_polynomial_that_any_numbers_have_is_no_rule(text):
    assert seqfit.fit(text).found_no_rule


def test_a_guess_is_no_rival_to_a_likely_rule():
    assert seqfit.fit("3 6 12").lead < 4
    assert (verdict("3 6 12"), rivals("3 6 12")) == (("geometric", "likely", 1), [])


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
