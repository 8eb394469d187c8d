from fractions import Fraction

import pytest
import sympy

from seqfit.algebra.generating_function import GeneratingFunction
from seqfit.display.formula_text import as_sympy, as_text


@pytest.mark.parametrize(
    ("terms", "first", "written"),
    [
        ("0 1 2 5 12 29", 0, "x/(1 − 2x − x²)"),
        ("1 4 9 16 25 36", 1, "x(1 + x)/(1 − x)³"),
        ("81 27", 0, "243/(3 − x)"),
        ("9 2 4 8", -1, "(9 − 16x)/(x(1 − 2x))"),
        ("-1/2 0 -1/2 0", 2, "−x²/(2(1 − x²))"),
        ("0 0", 1, "0"),
    ],
)
def test_its_coefficients_are_the_terms(terms, first, written):
    opening = tuple(map(Fraction, terms.split()))
    formula = GeneratingFunction(opening, first).formula()
    assert as_text(formula) == written
    x = sympy.Symbol("x")
    series = sympy.series(sympy.sympify(as_sympy(formula)), x, 0, first + len(opening)).removeO()
    assert tuple(series.coeff(x, first + at) for at in range(len(opening))) == opening


@pytest.mark.parametrize(("first", "step"), [(1, 2), (Fraction(1, 2), 1), (1, None)])
def test_it_needs_consecutive_whole_indices(first, step):
    assert GeneratingFunction.of(lambda at: at, 2, Fraction(first), step) is None
