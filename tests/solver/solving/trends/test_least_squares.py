"""The curve that comes close to measurements, and none for noise."""

import json
import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import seqfit

LAB = "2.1 3.9 6.2 7.8 10.1"


def test_the_trend_is_added_and_the_other_keys_keep_their_meaning():
    answer = seqfit.fit(LAB, count=2).to_dict()
    assert json.loads(json.dumps(answer))["trend"] == {
        "formula": "199*n/100 + 1/20",
        "next": ["1199/100", "699/50"],
        "max_error": "21/100",
    }
    assert (answer["next"], answer["best"]["verdict"]) == (answer["best"]["next"], "guess")
    assert answer["next"][0] != answer["trend"]["next"][0]
    assert answer["polynomial"]["degree"] == 4


CLOSE = [
    ("2.1 3.9 6.2 7.8", "Straight line", 9.85),
    ("103 198 304 397 506 599 701", "Straight line", 801),
    ("6.1e23 12.0e23 18.2e23 23.9e23 30.2e23", "Straight line", 3.61e24),
    ("12 19 31 42 48 61 70", "Straight line", 79.7),
    ("(1990, 5.3) (2000, 6.1) (2010, 6.9) (2020, 7.8) (2023, 8.05)", "Straight line", 8.12),
    ("4.9 19.7 44.0 78.5 122.4", "Quadratic", 176.2),
    ("(0.5, 1.2) (1.3, 5.1) (2.2, 23.9) (3.1, 46.8) (4.7, 108.6) (5, 122.1)", "Quadratic", 177),
    ("0 300 900 2700 6500 14000 23000 34000 48000 64000 85000", "Cubic", 108_130),
    ("98.2 60.9 36.5 22.6 13.4 8.3 5.1", "Exponential", 3.15),
    ("-1.1 -2.3 -4.4 -9.1 -17.9 -36.2", "Exponential", -72.6),
    ("(2000, 102) (2003, 151) (2007, 262) (2010, 395) (2015, 790)", "Exponential", 906),
    ("(0.001, 2.1) (0.002, 3.9) (0.003, 8.2) (0.004, 15.8) (0.005, 32.3)", "Exponential", 65),
]


@pytest.mark.parametrize(("text", "title", "following"), CLOSE)
def test_the_simplest_curve_that_comes_close_is_chosen(text, title, following):
    trend = seqfit.fit(text).trend
    assert (trend.title, float(trend.next[0])) == (title, pytest.approx(following, rel=0.01))


@pytest.mark.parametrize("text", [text for text, _, _ in CLOSE])
def test_the_error_and_the_next_values_are_those_of_the_formula_shown(text):
    fit = seqfit.fit(text)
    formula = sympy.lambdify("n", fit.to_dict()["trend"]["formula"], "math")
    error = max(abs(formula(float(at)) - term) for at, term in fit.question.points)
    assert error * (1 - 1e-9) <= fit.trend.max_error <= 1.01 * error
    ahead = [formula(float(at)) for at in fit.question.next_indices]
    assert list(map(float, fit.trend.next)) == pytest.approx(ahead, abs=max(error / 10, 0.5))
    assert fit.trend.curve[-1][0] == fit.question.next_indices[-1]


def test_an_exponential_has_the_least_squared_error_of_its_neighbours():
    terms = [98.2, 60.9, 36.5, 22.6, 13.4, 8.3, 4.1]
    formula = sympy.lambdify("n", seqfit.fit(terms).to_dict()["trend"]["formula"], "math")

    def squared(scale, base):
        return sum((formula(n) * scale * base**n - t) ** 2 for n, t in enumerate(terms, 1))

    nudges = (0.997, 1, 1.003)
    assert min(squared(scale, base) for scale in nudges for base in nudges) == squared(1, 1)


@given(st.lists(st.integers(-999, 999), min_size=5, max_size=9), st.integers(0, 3))
def test_a_degree_that_is_asked_for_agrees_with_numpy(tenths, degree):
    terms = [value / 10 for value in tenths]
    trend = seqfit.poly(f"{', '.join(map(str, terms))} degree={degree}").trend
    peer = np.polynomial.Polynomial.fit(range(1, len(terms) + 1), terms, degree)
    slack = 0.06 + float(trend.max_error) / 4
    assert float(trend.next[0]) == pytest.approx(peer(len(terms) + 1), abs=slack)


def test_a_degree_is_granted_beside_a_strong_rule_which_keeps_its_verdict():
    fit = seqfit.fit("1 2 4 8 16 degree=1")
    assert (fit.best.verdict, fit.trend.to_dict()["formula"]) == ("strong", "18*n/5 - 23/5")


def test_a_degree_that_meets_every_term_is_exact():
    trend = seqfit.fit("1/3 4/3 3 16/3 degree=2").trend
    assert (trend.to_dict()["formula"], trend.next[0], trend.max_error) == (
        "n**2/3",
        Fraction(25, 3),
        0,
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2 degree=2", "at least 3 terms"),
        (f"1/{3**40} 1/{7**30} 1/2 degree=1", "common denominator"),
        ("1 5 1e60 degree=1", "38 digits"),
        ("2.1 3.9 8.2 15.8 32.3 63.7 at=100000", "too large to estimate"),
    ],
)
def test_what_cannot_be_done_is_refused(text, cause):
    with pytest.raises(seqfit.InputError, match=cause):
        seqfit.fit(text)


def test_a_far_term_needs_no_value_from_the_exact_guess():
    assert seqfit.fit(f"{LAB} at=100").trend.values == ((100, Fraction("199.05")),)


def test_gaps_and_far_terms_are_estimated():
    trend = seqfit.fit("2.1 3.9 ? 7.8 10.1 12.2 at=100").trend
    assert (trend.missing, trend.values) == ((Fraction("6.01"),), ((100, Fraction("202.53")),))
    assert pickle.loads(pickle.dumps(trend)) == trend


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("3.2 9.1 0.4 7.7 5.0 2.3", "noise"),
        ("1.2 3.9 4.1 8.8 8.3 12.9", "rises, but not close to any curve"),
        ("22 36 40 56 68", "whole numbers have to come closer"),
        ("2 5 9 19 37", "a likely rule is shorter than the exponential"),
        ("300 449 670 999 1472", "a cubic of whole numbers has a spare term"),
        ("1 3 14 66 331 1713 9089", "an exponential is far off the first terms"),
        ("12 19 31 40", "four whole numbers are a puzzle"),
        ("2 3 5 7 11 13 17 19 23", "an exact rule convinces"),
        ("3 90 4 70 9 2000 41000 800000 16000001", "only the huge terms come close"),
    ],
)
def test_no_trend(text, why):
    assert seqfit.fit(text).trend is None, why


def test_a_slip_stands_unless_errors_of_measurement_explain_it():
    for text in ("2.5 5 7.5 10 12.6 15", "10 20 31 40 50", "2.1 4.1 8.6 8.1 10.1"):
        fit = seqfit.fit(text)
        assert (fit.suspect is None, fit.trend) == (False, None), text
    fit = seqfit.fit("2.3 4.6 6.7 9.2 11.5")
    assert (fit.suspect, fit.trend.title) == (None, "Straight line")


@given(
    st.lists(st.decimals(-(10**30), 10**30, places=2), min_size=3, max_size=7),
    st.sampled_from(["", "start=-2", "start=1e20", "step=0.000001", "step=1e15"]),
)
def test_any_rising_decimals_get_an_answer(terms, option):
    fit = seqfit.fit(f"{', '.join(f'{term:f}' for term in sorted(terms))} {option}")
    assert json.dumps(fit.to_dict())
