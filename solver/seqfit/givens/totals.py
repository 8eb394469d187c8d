"""The sums of a sequence's first terms, which are a sequence too."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import islice

from seqfit.algebra.expression import ONE, Expr, N, add, div, mul, power
from seqfit.algebra.interpolation import through_terms
from seqfit.algebra.polynomial import Polynomial
from seqfit.errors import InputError
from seqfit.givens.formulas import BySumFormula, formula_at
from seqfit.givens.progressions import Geometric, Progression, as_progression, minus, scaled
from seqfit.givens.sequence import Sequence
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import charged, divided, expr_of, holds, same, substituted, value_of

# Up to here, adding is as quick as any formula.
_FEW = 30
# Past here, a formula is worth SymPy's time.
_MANY = 3_000


@dataclass
class Totals(Sequence):
    """Term `start` is the first term of `of`, the next is the sum of two, and so on."""

    of: Sequence
    start: int = 1

    @cached_property
    def progression(self) -> Progression | None:
        return as_progression(self.of)

    def terms(self) -> Iterator[Exact]:
        total: Exact = Fraction(0)
        for term in self.of.terms():
            total = charged(total + term)
            yield total

    def term(self, index: int) -> Exact:
        count = index - self.start + 1
        if count < 0:
            raise UndefinedError("the sum ends before it starts")
        if isinstance(self.of, BySumFormula | Progression):
            return self.of.total(count)
        if count > _FEW and (quick := self._without_adding(index, count)) is not None:
            return quick
        added = (total for at, total in enumerate(self.terms(), 1) if at == count)
        return next(added) if count else Fraction(0)

    def _without_adding(self, index: int, count: int) -> Exact | None:
        if self.progression is not None:
            return self.progression.total(count)
        if self.polynomial is None and (far := self.far_term(index)) is not None:
            return far
        formula = self.formula or (self.formula_by_sympy if count > _MANY else None)
        return None if formula is None else formula_at(formula, index)

    @property
    def order(self) -> int | None:
        return None if self.of.order is None else self.of.order + 1

    @cached_property
    def formula(self) -> Expr | None:
        count = add(N, 1 - self.start)
        if isinstance(self.of, BySumFormula):
            return substituted(self.of.given, {N: count})
        if (polynomial := self._summed_polynomial()) is not None:
            return polynomial.factored()
        if isinstance(self.progression, Geometric):
            return _geometric_sum(self.progression, count)
        if self.progression is not None:
            first, difference = self.progression.first, self.progression.constant
            ends = first * 2 + difference * (value_of(count) - 1)
            return div(mul(count, expr_of(ends)), 2)
        return self.linear_formula

    @cached_property
    def formula_by_sympy(self) -> Expr | None:
        """For sums that telescope."""
        if self.of.formula is None or self.of.formula_from is not None:
            return None
        from seqfit.symbolic.summation import partial_sum

        try:
            found = partial_sum(self.of.formula, self.of.start, self.of.start - self.start)
        except InputError:
            return None
        self.of.check_every_term_exists()
        return found if agrees(found, self) else None

    def _summed_polynomial(self) -> Polynomial | None:
        if (polynomial := self.of.polynomial) is None:
            return None
        totals = self.opening(polynomial.degree + 2)
        return through_terms([total for total in totals if isinstance(total, Fraction)], self.start)


def agrees(formula: Expr, sequence: Sequence, terms: int = 8) -> bool:
    """Whether the formula gives the first terms exactly."""
    try:
        opening = enumerate(islice(sequence.terms(), terms), sequence.start)
        return all(same(formula_at(formula, index), term) for index, term in opening)
    except UndefinedError:
        return False


def _geometric_sum(sequence: Geometric, count: Expr) -> Expr:
    """a(rⁿ − 1)/(r − 1), with the numbers in front worked out."""
    ratio = sequence.constant
    grown = power(expr_of(ratio), count)
    if holds(ratio, "<", Fraction(1)):
        factor, bracket = divided(sequence.first, 1 - ratio), minus(ONE, grown)
    else:
        factor, bracket = divided(sequence.first, ratio - 1), minus(grown, ONE)
    if isinstance(factor, Fraction) and isinstance(ratio, Fraction) and ratio.denominator == 1:
        return div(mul(factor.numerator, bracket), factor.denominator)
    return scaled(factor, bracket)
