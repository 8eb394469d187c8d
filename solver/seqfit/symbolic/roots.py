"""The real roots of a polynomial in one unknown."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from math import gcd, log
from typing import Any

from seqfit.algebra.polynomial import Polynomial
from seqfit.errors import InputError
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import approximate, divided, holds, raised, same
from seqfit.symbolic.work import spend


class UnsolvedError(InputError):
    """The equations may have solutions, but not by a method that we have."""

    def __init__(self, message: str = "Those facts lead to equations that I can't solve.") -> None:
        super().__init__(message)


@dataclass(frozen=True)
class Roots:
    exact: tuple[Exact, ...] = ()
    rough: tuple[float, ...] = ()  # real too, but with no form that a school would write


def real_roots(coefficients: Sequence[Exact], whole_only: bool = False) -> Roots:
    """Coefficients run from the constant up, and the last is not zero.

    >>> real_roots([Fraction(-16), *[Fraction(0)] * 3, Fraction(1)]).exact
    (Fraction(-2, 1), Fraction(2, 1))
    """
    rational = [value for value in coefficients if isinstance(value, Fraction)]
    if len(coefficients) <= 2 or len(rational) < len(coefficients):
        if (found := _by_formula(coefficients)) is None:
            raise UnsolvedError
        return Roots(tuple(found))
    polynomial = Polynomial(rational)
    spend(polynomial.degree**2 * (4 + polynomial.bits // 16))
    exact: list[Exact] = []
    rough: list[float] = []
    for flint_factor, _ in polynomial.flint.factor()[1]:
        factor = Polynomial(flint_factor)
        if factor.degree > 1 and whole_only:
            continue
        if (found := _by_formula(factor.coefficients)) is not None:
            exact += found
        else:
            spend(factor.degree**2 * (20 + factor.bits))
            located: list[Any] = flint_factor.complex_roots()
            rough += [float(z.real) for z, _ in located if z.imag.is_zero()]
    return Roots(tuple(sorted(exact, key=ascending)), tuple(rough))


def ascending(value: Exact) -> Fraction:
    """A key to sort by. A value with letters counts as 0."""
    return approximate(value) or Fraction(0)


def sign_changes(polynomial: Polynomial, start: int) -> list[int]:
    """Whole numbers from `start` on, between which the polynomial keeps its sign.

    It is monotonic between the sign changes of its differences, so halving finds each root.

    >>> sign_changes(Polynomial([-50, 0, 1]), 1)
    [1, 8]
    """
    if not polynomial.degree:
        return [start]
    turns = sign_changes(polynomial.substituted(1) - polynomial, start)
    rising = polynomial.coefficients[-1] > 0

    def positive(at: int) -> bool:
        spend(5 + polynomial.degree * (at.bit_length() + polynomial.bits) // 256)
        return polynomial(at) > 0

    reach = 1
    while positive(turns[-1] + reach) != rising:
        reach *= 2
    changes = set(turns)
    for low, high in pairwise([*turns, turns[-1] + reach]):
        if (before := positive(low)) != positive(high):
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if positive(middle) == before else (low, middle)
            changes.add(high)
    return sorted(changes)


def rough_logarithm(value: Exact, base: Exact) -> int | None:
    """About the power of |base| that is |value|. None if no one power is."""
    top, bottom = approximate(value), approximate(base)
    if top is None or bottom is None:
        raise UnsolvedError
    if not top or abs(bottom) in (0, 1):
        return None
    return round(_logarithm(abs(top)) / _logarithm(abs(bottom)))


def _logarithm(value: Fraction) -> Fraction:
    # Near 1 the difference of two logarithms would lose every figure.
    if abs(value - 1) < Fraction(1, 10**4):
        return (gap := value - 1) - gap**2 / 2 + gap**3 / 3
    return Fraction(log(value.numerator) - log(value.denominator))


def _by_formula(coefficients: Sequence[Exact]) -> list[Exact] | None:
    """For an equation that is linear or quadratic in a power of the unknown."""
    powers = [at for at, value in enumerate(coefficients) if not same(value, 0)]
    if powers[0]:
        others = _by_formula(coefficients[powers[0] :])
        return None if others is None else [*others, Fraction(0)]
    stride = gcd(*powers)
    match coefficients[:: stride or 1]:
        case [_]:
            return []
        case [constant, slope]:
            inner = [divided(-constant, slope)]
        case [c, b, a]:
            inner = [divided(part - b, a * 2) for part in _roots_of(b * b - a * c * 4, 2)]
        case _:
            return None
    return [found for value in inner for found in _roots_of(value, stride)]


def _roots_of(value: Exact, degree: int) -> list[Exact]:
    if degree == 1 or same(value, 0):
        return [value]
    if degree % 2 == 0 and holds(value, "<", Fraction(0)):
        return []
    found = raised(value, Fraction(1, degree))
    return [found] if degree % 2 else [found, -found]
