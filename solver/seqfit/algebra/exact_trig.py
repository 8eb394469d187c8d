"""Exact sums of the sines and cosines of fractions of π."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypeAlias

from flint import fmpq_poly, fmpz_poly

from seqfit.algebra.expression import ONE, PI, Expr, Operand, call, div, mul
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value

# Rational multiples of 1, of square roots, and of sines and cosines that have no short surd.
Exact: TypeAlias = dict[Expr, Fraction]

_HALF, _QUARTER = Fraction(1, 2), Fraction(1, 4)
_ROOT = {number: call("sqrt", number) for number in (2, 3, 5, 6)}
# By the angle, as a fraction of π.
_COSINES: dict[Fraction, Exact] = {
    Fraction(0): {ONE: Fraction(1)},
    Fraction(1, 12): {_ROOT[6]: _QUARTER, _ROOT[2]: _QUARTER},
    Fraction(1, 6): {_ROOT[3]: _HALF},
    Fraction(1, 5): {ONE: _QUARTER, _ROOT[5]: _QUARTER},
    Fraction(1, 4): {_ROOT[2]: _HALF},
    Fraction(1, 3): {ONE: _HALF},
    Fraction(2, 5): {_ROOT[5]: _QUARTER, ONE: -_QUARTER},
    Fraction(5, 12): {_ROOT[6]: _QUARTER, _ROOT[2]: -_QUARTER},
    Fraction(1, 2): {},
}


def times_pi(angle: Fraction, factor: Operand = 1) -> Expr:
    return div(mul(angle.numerator, PI, factor), angle.denominator)


def rational(value: Value) -> Exact:
    return {ONE: Fraction(value)}


def cosine(angle: Fraction) -> Exact:
    """Of angle·π, for an angle from 0 to 1."""
    if angle > _HALF:
        return combined([(Fraction(-1), cosine(1 - angle))])
    return _COSINES.get(angle, {call("cos", times_pi(angle)): Fraction(1)})


def sine(angle: Fraction) -> Exact:
    """Of angle·π, for an angle from 0 to 1."""
    acute = min(angle, 1 - angle)
    return _COSINES.get(_HALF - acute, {call("sin", times_pi(acute)): Fraction(1)})


def combined(multiples: Iterable[tuple[Fraction, Exact]]) -> Exact:
    total: Exact = defaultdict(Fraction)
    for multiple, value in multiples:
        for unit, amount in value.items():
            total[unit] += multiple * amount
    return {unit: amount for unit, amount in total.items() if amount}


def harmonic(values: Sequence[Fraction], turn: Fraction) -> tuple[Exact, Exact]:
    """The sums of values[m]·cos(2π·turn·m) and of values[m]·sin(2π·turn·m), for 0 < turn < ½.

    They are the two parts of a polynomial in a root of unity. Reducing it by that root's own
    polynomial leaves independent sines and cosines, so a sum that is 0 comes out empty.
    """
    period = turn.denominator
    minimal = fmpq_poly(fmpz_poly.cyclotomic(period))
    half = minimal.degree() // 2
    # Entry t stands for the power t − half, so that the angles stay small and pair up.
    raised = [Fraction(0)] * period
    for m, value in enumerate(values):
        raised[(turn.numerator * m + half) % period] += value
    reduced = Polynomial(raised).flint % minimal
    # The two outermost powers share a cosine, which the minimal polynomial can remove.
    balanced = reduced - minimal * reduced[0] / 2
    real = enumerate(Polynomial(balanced).coefficients, start=-half)
    imaginary = enumerate(Polynomial(reduced).coefficients, start=-half)
    return (
        combined((value, cosine(Fraction(2 * abs(t), period))) for t, value in real),
        combined(
            (value if t > 0 else -value, sine(Fraction(2 * abs(t), period)))
            for t, value in imaginary
        ),
    )
