from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seqfit.algebra.expression import Symbol, add, as_expr, call, div, mul, power, sub
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.formula_text import as_text
from seqfit.symbolic.equations import Solver
from seqfit.symbolic.exact import expr_of
from seqfit.symbolic.roots import UnsolvedError, sign_changes

X, Y = Symbol("x"), Symbol("y")


def solved(*equations, **options):
    pairs = [(as_expr(left), as_expr(right)) for left, right in equations]
    return {
        ", ".join(
            f"{name} = {as_text(expr_of(values[name]))}"
            for name in sorted(values)
            if name.isalpha()
        )
        for values in Solver(**options).solutions(pairs)
    }


def test_every_real_solution_is_found():
    assert solved((add(X, Y), 7), (mul(X, Y), 12)) == {"x = 3, y = 4", "x = 4, y = 3"}
    assert solved((power(X, 4), 4)) == {"x = √2", "x = −√2"}
    assert solved((power(X, 3), -2)) == {"x = −2^(1/3)"}
    assert solved((power(X, 2), add(X, 1))) == {"x = (1 + √5)/2", "x = (1 − √5)/2"}


def test_no_solution_is_invented():
    assert solved((power(X, 2), -4)) == set()
    assert solved((add(X, Y), 1), (add(X, Y), 2)) == set()
    assert solved((power(2, X), 9)) == set()
    assert solved((div(power(X, 2), sub(X, 1)), div(1, sub(X, 1)))) == {"x = −1"}


def test_a_surd_may_be_a_coefficient():
    root = call("sqrt", 3)
    assert solved((mul(X, Y), 3), (mul(X, Y, Y), mul(3, root))) == {"x = √3, y = √3"}


def test_an_unknown_may_be_an_exponent_and_a_base_at_once():
    assert solved((power(X, Y), 243), (power(X, add(Y, 1)), 729)) == {"x = 3, y = 5"}


def test_a_free_unknown_stays_a_letter():
    assert solved((add(X, mul(2, Y)), 5), first=["x"]) == {"x = 5 − 2y"}
    assert solved((mul(X, Y), mul(3, X)), nonzero=[X]) == {"y = 3"}


def test_a_root_with_no_exact_form_is_reported():
    solver = Solver()
    assert list(solver.solutions([(add(power(X, 3), X), as_expr(1))])) == []
    assert solver.rough == [("x", pytest.approx(0.6823278))]


def test_an_equation_of_another_kind_is_declined():
    with pytest.raises(UnsolvedError):
        solved((power(2, X), add(X, 5)))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.fractions(-5, 40, max_denominator=3), min_size=1, max_size=5))
def test_a_polynomial_changes_sign_only_at_the_marks(roots):
    polynomial = Polynomial([1])
    for root in roots:
        polynomial *= Polynomial([-root, Fraction(1)])
    changes = {at for at in range(2, 50) if (polynomial(at) > 0) != (polynomial(at - 1) > 0)}
    assert changes <= set(sign_changes(polynomial, 1))
