"""The shortest constant-coefficient recurrence of a pattern, and far terms by its powers."""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpq_poly

from seqfit.algebra.linear_relations import first_relation
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import (
    MAX_VALUE_BITS,
    NoTermError,
    Value,
    ratio,
    scaled_to_whole,
    too_long,
)
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Search

_MAX_ORDER = 64


@dataclass(frozen=True)
class LinearRecurrence:
    characteristic: Polynomial  # monic
    seeds: tuple[Value, ...]  # as many as its degree

    def term(self, position: int) -> Value:
        """By x^position modulo the characteristic polynomial, in repeated squaring."""
        if position < 0:
            return self._reversed().term(len(self.seeds) - 1 - position)
        modulus, power = self.characteristic.flint, fmpq_poly([1])
        for shift in reversed(range(position.bit_length())):
            power = (power * power).left_shift(position >> shift & 1) % modulus
            if max(power.numer().height_bits(), power.denom().bit_length()) > MAX_VALUE_BITS + 64:
                raise too_long()
        weights = Polynomial(power.numer() * fmpq_poly([1])).coefficients
        total = sum(weight * seed for weight, seed in zip(weights, self.seeds, strict=False))
        return ratio(total, int(power.denom()))

    def _reversed(self) -> "LinearRecurrence":
        coefficients = self.characteristic.coefficients
        if not coefficients[0]:
            raise NoTermError("the rule does not run backwards")
        mirrored = Polynomial(reversed(coefficients)) * (1 / coefficients[0])
        return LinearRecurrence(mirrored, self.seeds[::-1])


def linear_form(pattern: Pattern) -> LinearRecurrence | None:
    order = pattern.order
    if order is None or order > _MAX_ORDER:
        return None
    return linear_form_of(first_terms(pattern, 2 * order), order)


def linear_form_of(terms: Sequence[Value], order: int) -> LinearRecurrence | None:
    """Exact, not guessed: twice a bound on the order is enough terms to fix the recurrence."""
    scaled, _ = scaled_to_whole(terms)
    if not scaled or len(terms) < 2 * order:
        return None
    columns = [scaled[at : at + order] for at in range(order + 1)]
    weights = first_relation(columns, Search(()).afford)
    if weights is None:
        return None
    monic = Polynomial([ratio(weight, weights[-1]) for weight in weights])
    return LinearRecurrence(monic, tuple(terms[: monic.degree]))
