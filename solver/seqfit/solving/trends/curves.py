"""The shapes that a trend may have. Each has a value between the terms too."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import isqrt

from seqfit.algebra.expression import PI, Expr, N, add, call, div, mul, power
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import NoTermError, size
from seqfit.patterns.costs import BIT, each_cost, number_cost
from seqfit.solving.trends.decimals import FLOAT_FIGURES, is_decimal, last_unit, to_figures

_PI = Fraction("3.141592653589793238462643383279502884197")
_ROOT_SCALE = 10**40
_MAX_EXACT_BITS = 4_000
_DIGIT_COST = 10 * BIT // 3


class Curve(ABC):
    @abstractmethod
    def __call__(self, index: Fraction) -> Fraction:
        """The value, to far more figures than the terms have. Raises NoTermError."""

    @property
    @abstractmethod
    def formula(self) -> Expr: ...

    @property
    @abstractmethod
    def numbers(self) -> Sequence[Fraction]:
        """Those that were chosen to suit the terms."""

    @property
    def cost(self) -> int:
        return sum(BIT + written_cost(number) for number in self.numbers)


def written_cost(value: Fraction) -> int:
    """As a fraction, or as digits and a decimal point, whichever is shorter."""
    if value.denominator == 1 or not is_decimal(value):
        return number_cost(value)
    return min(number_cost(value), each_cost([value / last_unit(value)]) + _DIGIT_COST)


@dataclass(frozen=True)
class PolynomialCurve(Curve):
    polynomial: Polynomial

    def __call__(self, index: Fraction) -> Fraction:
        return self.polynomial.value_at(index)

    @property
    def formula(self) -> Expr:
        return self.polynomial.expanded()

    @property
    def numbers(self) -> Sequence[Fraction]:
        return self.polynomial.coefficients


@dataclass(frozen=True)
class Exponential(Curve):
    scale: Fraction  # the value at `origin`
    base: Fraction  # positive
    origin: Fraction
    step: Fraction = Fraction(1)

    def __call__(self, index: Fraction) -> Fraction:
        steps = (index - self.origin) / self.step
        if steps.denominator == 1 and size(self.base) * abs(steps) <= _MAX_EXACT_BITS:
            return self.scale * self.base**steps.numerator
        try:
            growth = Fraction(float(self.base) ** float(steps))
        except OverflowError:
            raise NoTermError("it is too large to estimate") from None
        return to_figures(self.scale * growth, FLOAT_FIGURES)

    @property
    def formula(self) -> Expr:
        return mul(self.scale, power(self.base, div(add(N, -self.origin), self.step)))

    @property
    def numbers(self) -> Sequence[Fraction]:
        return self.scale, self.base


@dataclass(frozen=True)
class Shape:
    """A function of n, such as √n."""

    bits: int  # to name it
    value: Callable[[Fraction], Fraction]
    times: Callable[[Fraction], Expr]  # the formula of a multiple


def _root(index: Fraction) -> Fraction:
    if index < 0:
        raise NoTermError("it would take the root of a negative number")
    return Fraction(isqrt(int(index * _ROOT_SCALE**2)), _ROOT_SCALE)


def _inverse(value: Fraction) -> Fraction:
    if not value:
        raise NoTermError("it would divide by zero")
    return 1 / value


def _over(bottom: Expr) -> Callable[[Fraction], Expr]:
    def written(top: Fraction) -> Expr:
        if is_decimal(top) and abs(top) > 1:
            return div(top, bottom)
        return div(top.numerator, mul(top.denominator, bottom))

    return written


_SQUARE, _SQUARE_ROOT = power(N, 2), call("sqrt", N)
SHAPES = (
    Shape(1, lambda n: n, lambda c: mul(c, N)),
    Shape(3, lambda n: n * n, lambda c: mul(c, _SQUARE)),
    Shape(5, lambda n: n**3, lambda c: mul(c, power(N, 3))),
    Shape(3, _inverse, _over(N)),
    Shape(5, lambda n: _inverse(n * n), _over(_SQUARE)),
    Shape(4, _root, lambda c: mul(c, _SQUARE_ROOT)),
    Shape(6, lambda n: _inverse(_root(n)), _over(_SQUARE_ROOT)),
    Shape(6, lambda n: n * _root(n), lambda c: mul(c, N, _SQUARE_ROOT)),
    Shape(5, lambda n: _PI * n, lambda c: mul(c, PI, N)),
    Shape(6, lambda n: _PI * n * n, lambda c: mul(c, PI, _SQUARE)),
)


@dataclass(frozen=True)
class Multiple(Curve):
    factor: Fraction
    shape: Shape

    def __call__(self, index: Fraction) -> Fraction:
        return self.factor * self.shape.value(index)

    @property
    def formula(self) -> Expr:
        return self.shape.times(self.factor)

    @property
    def numbers(self) -> Sequence[Fraction]:
        return (self.factor,)

    @property
    def cost(self) -> int:
        return self.shape.bits * BIT + written_cost(self.factor)
