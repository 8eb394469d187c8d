"""The generating function of terms that obey a constant-coefficient recurrence.

It is P(x)/Q(x), where Q holds the recurrence's coefficients and P is Q times the opening terms,
cut off at the recurrence's order (Stanley, Enumerative Combinatorics 1, theorem 4.1.1).
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Self

from flint import fmpq_poly

from seqfit.algebra.expression import Expr, Number, Sum, Symbol, div, mul, power
from seqfit.algebra.linear_relations import first_relation
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, scaled_to_whole, size

X = Symbol("x")

_MAX_ORDER = 24
_MAX_BITS = 600


@dataclass(frozen=True)
class GeneratingFunction:
    """The sum of a(n)·xⁿ. Few replies show it, so it is worked out only when it is written."""

    opening: tuple[Value, ...]  # twice a bound on the order, which is enough to fix the recurrence
    first_index: int

    @classmethod
    def of(
        cls, term: Callable[[int], Value], order: int | None, first: Fraction, step: Fraction | None
    ) -> Self | None:
        """Only for consecutive whole indices. `term` is asked for positions 0, 1, 2, … in turn."""
        if order is None or order > _MAX_ORDER or step != 1 or first.denominator != 1:
            return None
        return cls(tuple(map(term, range(2 * order))), first.numerator)

    def formula(self) -> Expr | None:
        """None if its numbers are too long to read.

        >>> from seqfit.display.formula_text import as_text
        >>> as_text(GeneratingFunction((1, 1, 2, 3), 1).formula())
        'x/(1 − x − x²)'
        """
        if max(map(size, self.opening)) > _MAX_BITS:
            return None
        order, (whole, _) = len(self.opening) // 2, scaled_to_whole(self.opening)
        weights = first_relation(
            [whole[at : at + order] for at in range(order + 1)] if whole else []
        )
        if weights is None:
            return None
        bottom = Polynomial(reversed(weights))
        top = Polynomial((bottom * Polynomial(self.opening)).coefficients[: len(weights) - 1])
        if not top:
            return Number(Fraction(0))
        zeros = next(at for at, value in enumerate(top.coefficients) if value)
        above, above_factors = _factored(Polynomial(top.coefficients[zeros:]))
        below, below_factors = _factored(bottom)
        scale, shift = above / below, self.first_index + zeros
        return div(
            mul(scale.numerator, power(X, max(shift, 0)), *above_factors),
            mul(scale.denominator, power(X, max(-shift, 0)), *below_factors),
        )


def _factored(polynomial: Polynomial) -> tuple[Fraction, list[Expr]]:
    """A number and brackets such as (1 − x)². Only a repeated factor is worth taking out."""
    parts = [
        (Polynomial(fmpq_poly(part)), times)
        for part, times in polynomial.flint.numer().factor_squarefree()[1]
    ]
    scale, factors = polynomial.coefficients[0], []
    for part, times in parts:
        upright = part * (1 if part.coefficients[0] > 0 else -1)
        scale /= upright.coefficients[0] ** times
        terms = (mul(value, power(X, at)) for at, value in enumerate(upright.coefficients) if value)
        factors.append(power(Sum(tuple(terms)), times))
    return scale, factors
