"""The digits and continued fractions of real constants, each one proved by interval arithmetic."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import takewhile
from math import floor, prod
from typing import Any, TypeAlias

import flint

from seqfit.algebra.expression import Call, Expr, Number, Power, Product, Quotient, Sum, Symbol
from seqfit.algebra.polynomial import to_flint
from seqfit.algebra.rationals import NoTermError

Ball: TypeAlias = Any  # FLINT's arb, a midpoint and a radius, whose methods have no annotations

_PRECISIONS = (128, 512, 2_048, 8_192)
_NAMED: dict[str, Callable[[], Ball]] = {
    "pi": flint.arb.pi,
    "e": flint.arb.const_e,
    "γ": flint.arb.const_euler,
    "φ": lambda: (1 + flint.arb(5).sqrt()) / 2,
}
# Other functions have the same name in FLINT.
_METHODS = {"ln": "log", "ζ": "zeta", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}


def bounds(constant: Expr, bits: int = _PRECISIONS[0]) -> tuple[Fraction, Fraction]:
    """Two fractions with the constant between them."""
    with flint.ctx.workprec(bits):
        ball = _ball(constant)
        if not ball.is_finite():
            raise NoTermError("it would not be a real number")
        return _fraction(ball.lower()), _fraction(ball.upper())


def proved(constant: Expr, expansion: Callable[[Fraction], Iterator[int]]) -> Iterator[int]:
    """The terms of the constant's expansion on which both of its bounds agree.

    >>> from itertools import islice
    >>> list(islice(proved(Symbol("pi"), continued_fraction), 5))
    [3, 7, 15, 1, 292]
    """
    done = 0
    for bits in _PRECISIONS:
        pairs = zip(*map(expansion, bounds(constant, bits)), strict=False)
        agreed = takewhile(lambda pair: pair[0] == pair[1], pairs)
        for at, (term, _) in zip(range(bits // 4), agreed, strict=False):
            if at == done:
                done += 1
                yield term
    raise NoTermError(f"the limit for this constant is its first {done:,} terms")


def proved_floor(constant: Expr) -> int:
    if isinstance(constant, Number):
        return floor(constant.value)
    for bits in _PRECISIONS:
        low, high = map(floor, bounds(constant, bits))
        if low == high:
            return low
    raise NoTermError("its value is too close to a whole number to tell which way it rounds")


def continued_fraction(value: Fraction) -> Iterator[int]:
    top, bottom = value.as_integer_ratio()
    while bottom:
        quotient, remainder = divmod(top, bottom)
        yield quotient
        top, bottom = bottom, remainder


def digits_after_point(value: Fraction, base: int) -> Iterator[int]:
    top, bottom = (value - floor(value)).as_integer_ratio()
    while True:
        digit, top = divmod(top * base, bottom)
        yield digit


def _fraction(exact: Ball) -> Fraction:
    mantissa, exponent = map(int, exact.man_exp())
    return mantissa * Fraction(2) ** exponent


def _ball(expr: Expr) -> Ball:
    match expr:
        case Number(value):
            return flint.arb(to_flint(value))
        case Symbol(name):
            return _NAMED[name]()
        case Sum(terms):
            return sum(map(_ball, terms))
        case Product(factors):
            return prod(map(_ball, factors))
        case Quotient(top, bottom):
            return _ball(top) / _ball(bottom)
        case Power(base, exponent):
            return _ball(base) ** _ball(exponent)
        case Call(name, arguments):
            return getattr(_ball(arguments[0]), _METHODS.get(name, name))()
