from fractions import Fraction

import pytest

import seqfit
from seqfit.display.formula_text import as_text
from seqfit.display.school_forms import polynomial_title


@pytest.mark.parametrize(
    ("terms", "title"),
    [
        ("9 5 1", "Arithmetic"),
        ("(1,2) (2,4) (7,14)", "Linear"),
        ("25 36 49", "Square numbers"),
        ("0 1 3 6 start=7 step=3", "Triangular numbers"),
        ("8 27 64 125", "Cube numbers"),
        ("1 5 14 30", "Sums of squares"),
        ("2 5 10", "Quadratic"),
        ("1 9 25", "Quadratic"),
        ("4 1 0 1", "Quadratic"),
    ],
)
def test_a_polynomial_has_the_schools_name(terms, title):
    fit = seqfit.poly(terms)
    assert polynomial_title(fit.polynomial, fit.question.indices[0], fit.question.step) == title


@pytest.mark.parametrize(
    ("terms", "first", "ratio"),
    [("81 27 9 3", "81", "(1/3)"), ("4 8 16 32", "4", "2"), ("3/4 3/8 3/16", "(3/4)", "(1/2)")],
)
def test_a_geometric_formula_shows_its_first_term_and_ratio(terms, first, ratio):
    assert as_text(seqfit.fit(terms).best.formula).replace("·", "") == f"{first}{ratio}^(n−1)"


def test_powers_need_no_first_term():
    assert as_text(seqfit.fit([Fraction(1, 2**n) for n in (1, 2, 3, 4)]).best.formula) == "(1/2)^n"


@pytest.mark.parametrize(
    ("terms", "work"),
    [("40 3 35 6 30 12 25 24", "25 − 5 = 20"), ("80 1 40 2 20 3 10 4", "10 ÷ 2 = 5")],
)
def test_a_strand_goes_on_from_its_last_term(terms, work):
    assert seqfit.fit(terms).best.working[-1] == f"Go on: `a(9) = {work}`."
