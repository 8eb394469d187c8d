"""One wrong term is pointed out, and only when the others make a convincing rule."""

import pytest

import seqfit


@pytest.mark.parametrize(
    ("text", "index", "expected"),
    [
        ("1 4 9 15 25 36 49", 4, 16),
        ("3 6 12 24 49 96 192 384", 5, 48),
        ("2 3 5 7 11 13 15 19 23", 7, 17),
        ("1 1 2 3 5 8 13 22 34 55 89", 8, 21),
        ("5 8 11 14 17 21", 6, 20),
        ("8 27 64 126 216 343 512", 4, 125),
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


def slip(terms):
    suspect = seqfit.fit(terms).to_dict()["suspect"]
    return suspect and (int(suspect["index"]), int(suspect["expected"]))


@pytest.mark.parametrize(("degree", "fewest"), [(1, 5), (2, 6), (3, 7), (4, 8), (5, 9)])
def test_the_terms_that_it_takes_to_spot_one_in_a_polynomial(degree, fewest):
    terms = [7 * n**degree + 13 * n + 4 for n in range(1, fewest + 1)]
    expected = terms[2]
    terms[2] += 5
    assert slip(terms) == (3, expected)
    assert slip(terms[:-1]) is None


def test_any_other_rule_takes_three_spare_terms():
    assert slip("1 2 4 8 26") is None
    assert slip("1 2 4 8 26 32") == (5, 16)


@pytest.mark.parametrize("index", [1, 2, 7, 8, 14, 15])
def test_it_is_found_anywhere_in_a_long_list(index):
    terms = [n * n + 3 + (n == index) for n in range(1, 16)]
    assert slip(terms) == (index, index * index + 3)


def test_two_wrong_terms_are_not_one_slip():
    assert slip([n * n + (n in (11, 14)) for n in range(1, 17)]) is None


def test_the_likeliest_of_several_is_named():
    assert slip("2 3 5 6 11") == (4, 7)


def test_a_whole_number_is_not_taken_for_a_mistyped_fraction():
    assert slip("64 32 16 8 4 2 1 5") is None
    assert slip("128 64 32 16 8 4 2 5") == (8, 1)


def test_a_rule_that_the_slip_leads_astray_is_dropped():
    fit = seqfit.fit("3 5 7 11 23")
    assert (fit.suspect.expected, fit.suspect.rule.next[0]) == (13, 17)
    assert (fit.best.kind, fit.best.verdict, fit.alternatives) == ("polynomial", "guess", ())


def test_a_rule_that_goes_on_as_the_corrected_one_does_stays_but_has_no_lead():
    fit = seqfit.fit("302 4 8 16 32 64")
    assert (fit.suspect.expected, fit.best.next[0]) == (2, 128)
    assert (fit.best.kind, fit.best.verdict, fit.lead) == ("late-start", "likely", 0)


def test_a_rule_too_weak_to_convince_accuses_no_term():
    assert slip("3 5 6 7 12") is None


@pytest.mark.parametrize("text", ["1 4 2 6 4 8", "1 8 2 8 1 8"])
def test_no_term_is_accused_if_a_rule_for_all_of_them_is_shorter(text):
    assert slip(text) is None
    assert seqfit.fit(text).best.kind == "interleaved"


def test_a_polynomial_with_one_spare_term_may_still_hide_a_slip():
    assert seqfit.poly("3 6 12 24 48 93").best.spare == 1
    assert slip("3 6 12 24 48 93") == (6, 96)


def test_four_terms_are_too_few_to_accuse_one():
    assert slip("500 500 500 17") is None
    assert slip("500 500 500 500 17") == (5, 500)


@pytest.mark.parametrize(("count", "searched"), [(5, True), (6, False)])
def test_a_strong_polynomial_hides_no_slip_and_is_not_searched(count, searched, monkeypatch):
    trials = []
    monkeypatch.setattr("seqfit.solving.slips._trials", lambda terms: trials.append(terms) or [])
    seqfit.fit([17 * n**3 + 250 * n + 91 for n in range(count)])
    assert bool(trials) == searched


def test_the_regions_of_a_circle_are_no_slip():
    fit = seqfit.fit("1 2 4 8 16 31")
    assert (fit.suspect, fit.best.oeis, fit.best.next[0]) == (None, "A000127", 57)


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        ("20 17 14 12 8 5", "would fit `a(n) = 23 − 3n`, which gives `2` next."),
        ("3 7 ? 15 20 23 27", "which gives `11` for the gap."),
        ("2 3 5 7 11 13 15 19 23", "the terms are the prime numbers. That gives `29` next."),
    ],
)
def test_the_note_says_what_the_corrected_terms_give(text, ending):
    assert seqfit.fit(text).suspect.note.endswith(ending)


def test_the_rule_is_weighed_against_the_corrected_terms():
    assert slip("7 13 13 19 20 25 25") == (5, 19)


def test_a_constant_with_a_slip_is_not_pascals_triangle():
    fit = seqfit.fit("2 9 28 65 127 217 344")
    assert (fit.suspect.expected, "Pascal" in fit.best.description) == (126, False)
