from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from seqfit import InputError
from seqfit.algebra.interpolation import through_points, through_terms

numbers = st.fractions(-1000, 1000, max_denominator=12)
X = sympy.Symbol("x")


def sympy_coefficients(points):
    exact = [(sympy.Rational(x), sympy.Rational(y)) for x, y in points]
    polynomial = sympy.Poly(sympy.interpolate(exact, X), X)
    return tuple(Fraction(value.p, value.q) for value in reversed(polynomial.all_coeffs()))


@given(st.lists(numbers, min_size=1, max_size=6), numbers, numbers.filter(bool))
def test_even_terms_agree_with_sympy(terms, start, step):
    points = [(start + step * at, term) for at, term in enumerate(terms)]
    assert through_terms(terms, start, step).coefficients == sympy_coefficients(points)


@given(st.dictionaries(numbers, numbers, min_size=1, max_size=6))
def test_uneven_points_agree_with_sympy(points):
    assert through_points(list(points.items())).coefficients == sympy_coefficients(points.items())


@pytest.mark.parametrize(
    ("terms", "start", "coefficients"),
    [
        ([5, 4, 5, 14, 37], 0, [5, 0, -2, 1]),
        ([2, 9, 22, 41, 66], 1, [1, -2, 3]),
        ([5, 10, 25], 1, [10, -10, 5]),
        ([5, 10, 25, 56], 1, [4, 1, -1, 1]),
        ([9, 49, 169, 441, 961, 1849], 1, [1, 2, 3, 2, 1]),
        ([1, 6, 17, 40, 441], 1, [356, -743, 522, -149, 15]),
        ([1, 3, 7, 37, 165, 751], 1, [-215, 491, -403, 154, -28, 2]),
        ([-4, 1, 6, 17, 40, 441], 0, [-4, 79, -153, 106, -30, 3]),
        ([40, 441, 1946, 5641, 12972], 0, [40, 121, 174, 91, 15]),
        ([40, 441, 1946, 5641, 12972], 4, [356, -743, 522, -149, 15]),
        ([0, 0, 0], 1, [0]),
        ([7], 1, [7]),
    ],
)
def test_published_examples(terms, start, coefficients):
    assert list(through_terms(terms, start).coefficients) == coefficients


def test_published_uneven_example():
    points = [(-4, -12), (-2, -3), (1, 8), (5, 21), (8, 67)]
    expected = ["323/63", "275/84", "-215/504", "1/84", "1/72"]
    assert list(map(str, through_points(points).coefficients)) == expected


def test_points_that_fit_early_still_bind_a_later_degree():
    points = [(0, 0), (1, 1), (2, 2), (4, 4), (7, 637)]
    assert through_points(points).coefficients == sympy_coefficients(points)


def test_an_answer_too_long_to_write_is_refused():
    with pytest.raises(InputError, match="20,000,000 digits"):
        through_terms([Fraction(1, 10**900 + at) for at in range(1000)])
    with pytest.raises(InputError, match="20,000,000 digits"):
        through_terms([at % 7 for at in range(1000)], start=10**900)


@pytest.mark.parametrize("count", [32, 33, 65, 150])
def test_a_long_list_which_is_worked_in_halves(count):
    terms = [Fraction(7**at % 101 - 50, 1 + at % 3) for at in range(count)]
    polynomial = through_terms(terms, start=-4, step=2)
    assert polynomial.degree == count - 1
    assert [polynomial(2 * at - 4) for at in range(count)] == terms
