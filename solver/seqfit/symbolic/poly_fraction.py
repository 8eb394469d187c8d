"""One polynomial in letters over another, in lowest terms. FLINT does the arithmetic."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property
from math import comb, lcm

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from seqfit.algebra.expression import Expr, Sum, Symbol, add, div, mul, power, split_sign
from seqfit.algebra.polynomial import Polynomial, from_flint, to_flint
from seqfit.symbolic.base import Exact, Operation, Symbolic
from seqfit.symbolic.work import TooLargeError, spend

MAX_DEGREE = 200
_MAX_MONOMIALS = 2_000


class PolyFraction(Symbolic):
    """
    >>> x = PolyFraction.letter("x")
    >>> (x * x - 1) / (x - 1) - x
    Fraction(1, 1)
    """

    def __init__(self, top: fmpq_mpoly, bottom: fmpq_mpoly) -> None:
        self.top, self.bottom = top, bottom

    @classmethod
    def letter(cls, name: str) -> "PolyFraction":
        ring = ring_of([name])
        return cls(ring.gen(0), ring.constant(1))

    @cached_property
    def letters(self) -> frozenset[str]:
        return letters_in(self.top) | letters_in(self.bottom)

    @cached_property
    def expr(self) -> Expr:
        if self.bottom.is_one():
            return written(self.top)
        scale = lcm(*(int(value.q) for value in (*self.top.coeffs(), *self.bottom.coeffs())))
        return div(written(self.top * scale), written(self.bottom * scale))

    def in_one_letter(self) -> tuple[Polynomial, Polynomial]:
        """Its top and bottom, if it has only one letter."""
        return _in_one_letter(self.top), _in_one_letter(self.bottom)

    def combine(self, operation: Operation, left: Exact, right: Exact) -> Exact:
        for side in (left, right):
            if not isinstance(side, Fraction | PolyFraction):
                return side.combine(operation, left, right)
        ring = ring_of(
            name for side in (left, right) if isinstance(side, Symbolic) for name in side.letters
        )
        (a, b), (c, d) = _parts(left, ring), _parts(right, ring)
        spend(40 + (weight(a) + weight(b)) * (weight(c) + weight(d)) // 4)
        if operation is operator.mul:
            return reduced(a * c, b * d)
        if operation is operator.truediv:
            return reduced(a * d, b * c)
        return reduced(operation(a * d, c * b), b * d)

    def to_the(self, exponent: int) -> Exact:
        times = abs(exponent)
        for part in (self.top, self.bottom):
            if int(part.total_degree()) * times > MAX_DEGREE:
                raise _too_long()
            letters, degree = len(letters_in(part)), int(part.total_degree()) * times
            monomials = min(comb(len(part) + times - 1, times), comb(letters + degree, letters))
            spend(monomials * times * weight(part) // len(part))
        top, bottom = self.top**times, self.bottom**times
        return reduced(top, bottom) if exponent >= 0 else reduced(bottom, top)


def ring_of(names: Iterable[str]) -> fmpq_mpoly_ctx:
    return fmpq_mpoly_ctx.get(tuple(sorted(set(names))), "deglex")


def letters_in(polynomial: fmpq_mpoly) -> frozenset[str]:
    pairs = zip(polynomial.context().names(), polynomial.degrees(), strict=True)
    return frozenset(name for name, degree in pairs if degree > 0)


def weight(polynomial: fmpq_mpoly) -> int:
    """Its monomials, with a long coefficient counted as several."""
    return sum(1 + value.height_bits() // 256 for value in polynomial.coeffs())


def reduced(top: fmpq_mpoly, bottom: fmpq_mpoly) -> Exact:
    if max(top.total_degree(), bottom.total_degree()) > MAX_DEGREE:
        raise _too_long()
    if len(top) + len(bottom) > _MAX_MONOMIALS:
        raise _too_long()
    common = top.gcd(bottom) * bottom.leading_coefficient()
    top, bottom = top / common, bottom / common
    if top.is_constant() and bottom.is_constant():
        return Fraction(0) if top.is_zero() else from_flint(top.coeffs()[0] / bottom.coeffs()[0])
    return PolyFraction(top, bottom)


def written(polynomial: fmpq_mpoly) -> Expr:
    """Highest powers first, but 5 − 2x rather than −2x + 5."""
    letters = [Symbol(name) for name in polynomial.context().names()]
    total = add(
        *(
            mul(from_flint(value), *map(power, letters, map(int, powers)))
            for powers, value in polynomial.terms()
        )
    )
    match total:
        case Sum((first, second)) if split_sign(first)[0] and not split_sign(second)[0]:
            return Sum((second, first))
    return total


def _parts(value: Exact, ring: fmpq_mpoly_ctx) -> tuple[fmpq_mpoly, fmpq_mpoly]:
    if isinstance(value, Fraction):
        return ring.constant(to_flint(value)), ring.constant(1)
    assert isinstance(value, PolyFraction)
    return value.top.project_to_context(ring), value.bottom.project_to_context(ring)


def _in_one_letter(polynomial: fmpq_mpoly) -> Polynomial:
    by_power = {int(sum(powers)): from_flint(value) for powers, value in polynomial.terms()}
    return Polynomial(by_power.get(at, 0) for at in range(max(by_power) + 1))


def _too_long() -> TooLargeError:
    return TooLargeError(
        f"The algebra grows too long: the limit is powers up to {MAX_DEGREE} of an unknown, "
        f"and {_MAX_MONOMIALS:,} terms."
    )
