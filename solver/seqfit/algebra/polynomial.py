"""Polynomials with exact rational coefficients."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property
from typing import Self

from flint import fmpq, fmpq_poly

from seqfit.algebra.expression import Expr, N, add, div, mul, power
from seqfit.algebra.rationals import Value, size
from seqfit.errors import InputError
from seqfit.limits import MAX_VALUE_DIGITS, bits_for

# Factoring is for tidy classroom answers; past these sizes it costs time and helps nobody.
_MAX_FACTORED_DEGREE = 12
_MAX_FACTORED_BITS = 200


def to_flint(value: Value) -> fmpq:
    return fmpq(value) if type(value) is int else fmpq(value.numerator, value.denominator)


def from_flint(value: fmpq) -> Fraction:
    top, bottom = int(value.p), int(value.q)
    return Fraction(top) if bottom == 1 else Fraction(top, bottom)


class Polynomial:
    """An immutable polynomial, built from its coefficients from the constant up.

    >>> Polynomial([1, -2, 3])(4)
    Fraction(41, 1)
    """

    def __init__(self, coefficients: Iterable[Value] | fmpq_poly = ()) -> None:
        if not isinstance(coefficients, fmpq_poly):
            coefficients = fmpq_poly([to_flint(value) for value in coefficients])
        self.flint = coefficients

    @cached_property
    def coefficients(self) -> tuple[Fraction, ...]:
        """From the constant up. Zero has the one coefficient 0."""
        denominator = int(self.flint.denom())
        numerators = self.flint.numer().coeffs()
        if denominator == 1:
            return tuple(map(Fraction, map(int, numerators))) or (Fraction(0),)
        return tuple(Fraction(int(top), denominator) for top in numerators)

    @property
    def degree(self) -> int:
        """Zero counts as a constant."""
        return max(self.flint.degree(), 0)

    @property
    def bits(self) -> int:
        """A bound on the size of any one coefficient."""
        return int(self.flint.numer().height_bits() + self.flint.denom().bit_length())

    def __call__(self, index: Value) -> Fraction:
        return from_flint(self.flint(to_flint(index)))

    def __add__(self, other: "Polynomial") -> "Polynomial":
        return Polynomial(self.flint + other.flint)

    def __sub__(self, other: "Polynomial") -> "Polynomial":
        return Polynomial(self.flint - other.flint)

    def __mul__(self, other: "Polynomial | Value") -> "Polynomial":
        factor = other.flint if isinstance(other, Polynomial) else to_flint(other)
        return Polynomial(self.flint * factor)

    def __bool__(self) -> bool:
        return self.flint.degree() >= 0

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.flint == other.flint

    def __hash__(self) -> int:
        return hash(self.coefficients)

    def __reduce__(self) -> tuple[type[Self], tuple[tuple[Fraction, ...]]]:
        return type(self), (self.coefficients,)

    def __repr__(self) -> str:
        return f"Polynomial({self.flint})"

    def value_at(self, index: Fraction) -> Fraction:
        """The value at an index that the asker chose, which may make it too long to write."""
        if self.degree * size(index) > bits_for(MAX_VALUE_DIGITS):
            raise InputError(
                f"That term is too long to write: the limit is {MAX_VALUE_DIGITS:,} digits. "
                "Ask for an earlier one."
            )
        return self(index)

    def substituted(self, offset: Value, scale: Value = 1) -> "Polynomial":
        """The polynomial p(scale·x + offset)."""
        return Polynomial(self.flint(fmpq_poly([to_flint(offset), to_flint(scale)])))

    def expanded(self, variable: Expr = N) -> Expr:
        """The sum of its terms, highest power first."""
        powers = enumerate(self.coefficients)
        terms = [mul(value, power(variable, at)) for at, value in powers if value]
        return add(*reversed(terms))

    def factored(self, variable: Expr = N) -> Expr:
        """A product of whole-number factors over one denominator, such as n(n + 1)/2."""
        if not 0 < self.degree <= _MAX_FACTORED_DEGREE or self.bits > _MAX_FACTORED_BITS:
            return self.expanded(variable)
        content, factors = self.flint.numer().factor()
        scale = Fraction(int(content), int(self.flint.denom()))
        parts = [(Polynomial(fmpq_poly(factor)), times) for factor, times in factors]
        parts.sort(key=lambda part: part[0]._reading_order())
        powers = [power(part.expanded(variable), times) for part, times in parts]
        return div(mul(scale.numerator, *powers), scale.denominator)

    def _reading_order(self) -> tuple[int, Fraction, Fraction, Fraction]:
        constant = self.coefficients[0]
        return self.degree, self.coefficients[-1], abs(constant), constant
