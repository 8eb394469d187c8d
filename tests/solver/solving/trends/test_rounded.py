"""A simple rule whose values round to the terms."""

from fractions import Fraction

import pytest
import sympy

import seqfit


@pytest.mark.parametrize(
    ("text", "formula", "following"),
    [
        ("0.333 0.667 1 1.333 1.667", "n/3", "2"),
        ("0.333 0.667 1", "n/3", "1.333"),
        ("0.333 0.666 1 1.333 1.666", "n/3", "2"),
        ("-0.333 -0.666 -1 -1.333 -1.666", "-n/3", "-2"),
        ("1.333 1.667 2 2.333 2.667", "n/3 + 1", "3"),
        ("1 0.5 0.333 0.25 0.2 0.167", "1/n", "0.143"),
        ("0.5 0.667 0.75 0.8 0.833", "n/(n + 1)", "0.857"),
        ("0.5 0.667 ? 0.8 0.833 0.857", "n/(n + 1)", "0.875"),
        ("1 1.414 1.732 2 2.236", "sqrt(n)", "2.449"),
        ("3.14 12.57 28.27 50.27", "pi*n**2", "78.54"),
        ("0.667 0.444 0.296 0.198 0.132", "(2/3)**n", "0.088"),
        ("1000 1050 1102.5 1157.63 1215.51", "1000*(21/20)**(n - 1)", "1276.28"),
        ("100 115 132 152 175 201", "100*(23/20)**(n - 1)", "231"),
        ("100 283 520 800 1118 1470", "100*n*sqrt(n)", "1852"),
        ("(1, 0.143) (5, 0.714) (80, 11.429) (200, 28.571)", "n/7", "28.714"),
        # To three figures, not to a number of places.
        ("3.33 6.67 10 13.3 16.7", "10*n/3", "20"),
    ],
)
def test_the_rule_is_found(text, formula, following):
    fit = seqfit.fit(text)
    trend = fit.to_dict()["trend"]
    assert sympy.simplify(f"{trend['formula']} - ({formula})") == 0
    assert (fit.trend.kind, Fraction(trend["next"][0])) == ("rounded", Fraction(following))
    assert (fit.best.verdict, fit.suspect) == ("guess", None)


def test_every_term_of_a_long_list_has_to_round():
    terms = [round(n / 7, 3) for n in range(1, 61)]
    assert seqfit.fit(terms).trend.kind == "rounded"
    terms[50] += 0.25
    terms[55] += 0.25
    trend = seqfit.fit([round(term, 3) for term in terms]).trend
    assert trend is None or trend.kind != "rounded"


@pytest.mark.parametrize(
    "text", ["0.11 0.22 0.33 0.44", "0.11 0.22 0.33", "1.5 2.25 3.375", "0.5 1.5 2 3.5 5.5 9"]
)
def test_an_exact_rule_that_convinces_is_not_taken_for_rounding(text):
    fit = seqfit.fit(text)
    assert fit.trend is None
    assert fit.best.verdict != "guess"


def test_values_that_were_cut_off_are_said_to_be_and_go_on_so():
    trend = seqfit.fit("0.333 0.666 1 1.333").trend
    assert ("rounded down" in trend.description, trend.next[0]) == (True, Fraction("1.666"))
    assert "down" not in seqfit.fit("0.333 0.667 1 1.333").trend.description


def test_fractions_are_meant_exactly():
    assert seqfit.fit("333/1000 667/1000 1 1333/1000 1667/1000").trend is None


def test_a_place_where_the_rule_has_no_value_is_refused():
    with pytest.raises(seqfit.InputError, match="trend has no value at `n = 0`"):
        seqfit.fit("1 0.5 0.333 0.25 0.2 0.167 at=0")


@pytest.mark.parametrize(
    ("term", "formula"),
    [(lambda n: n / 3, "n/3"), (lambda n: 0.1 * n, "n/10"), (lambda n: n**0.5, "sqrt(n)")],
)
def test_the_last_digits_of_a_program_s_floats_are_noise(term, formula):
    assert seqfit.fit(list(map(term, range(1, 8)))).to_dict()["trend"]["formula"] == formula
