"""Recurrences with more unknown numbers than there are terms to fix them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from math import perm

from flint import fmpq_poly

from seqfit.algebra.lattice import Relation, reduction_work, shortest_relation
from seqfit.algebra.linear_relations import times_powers
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.power_series import outgrows_powers
from seqfit.algebra.rationals import Value, ratio
from seqfit.families.composite.late_start import LateStart
from seqfit.families.costly.evidence import stays_whole, terms_worth
from seqfit.families.recurrent.holonomic import Holonomic, begun
from seqfit.families.recurrent.linear import LinearPattern
from seqfit.patterns.costs import BIT, each_cost, patternless_cost
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

# Few recurrences that divide give whole numbers for ever, so one that does is quicker to name.
_WHOLE_COST_PERCENT = 70
_UNKNOWN_COST = 6 * BIT  # about the least, with its share of the first terms

# The order and the degree, for the terms as they are and for the terms over n!.
_SHAPES = ((4, 1), (6, 1), (4, 2), (2, 5), (4, 3))
_EXPONENTIAL_SHAPES = ((2, 3), (5, 1))
_MOST_TERMS = 24
_FEWEST_EQUATIONS = 5
_SMALLEST_BITS = 8
_LATEST_START = 3
_CHECKED_AHEAD = 8
# With no division to come out whole, the only evidence is how much shorter it is than the next.
_CLEAR_LEAD = 400


@dataclass(frozen=True)
class ShortHolonomic(Holonomic):
    """Its numbers are fixed by being small, so their length says how many terms it needs."""

    fixed_by: int
    divides_evenly: bool

    @property
    def needs(self) -> int:
        return self.fixed_by

    def compute_cost(self) -> int:
        return super().compute_cost() * (_WHOLE_COST_PERCENT if self.divides_evenly else 100) // 100


@dataclass(frozen=True)
class ShortLinear(LinearPattern):
    """Likewise, with constant weights."""

    fixed_by: int = 0

    @property
    def needs(self) -> int:
        return self.fixed_by


def find(clues: Clues) -> Iterator[Pattern]:
    terms = clues.scaled[:_MOST_TERMS]
    if not terms or max(map(abs, terms)).bit_length() < _SMALLEST_BITS:
        return
    longest = 3 * len(terms) // 5
    shapes = [(longest - 1, 0, False), (longest, 0, False)]
    if outgrows_powers(terms):
        shapes += [(order, degree, True) for order, degree in _EXPONENTIAL_SHAPES]
    for order, degree, exponential in (*shapes, *((*shape, False) for shape in _SHAPES)):
        positions = range(order, len(terms))
        unknowns = (order + 1) * (degree + 1)
        suits = _FEWEST_EQUATIONS <= len(positions) < 2 * unknowns
        if not suits or unknowns * _UNKNOWN_COST > clues.ceiling:
            continue
        columns = [
            [terms[at - back] * (perm(at, back) if exponential else 1) for at in positions]
            for back in (*range(1, order + 1), 0)
        ]
        every = times_powers(columns, positions, degree)
        relation = clues.search.afford(reduction_work(every)) and shortest_relation(every)
        if relation and (pattern := _believed(clues, relation, order, exponential)):
            yield pattern
            if pattern.cost < clues.ceiling:
                return


def _believed(clues: Clues, relation: Relation, order: int, exponential: bool) -> Pattern | None:
    values = clues.values[:_MOST_TERMS]
    divisor, *weights = _polynomials(relation.weights, order, exponential)
    if not divisor or not weights:
        return None
    divides = bool(clues.integers and divisor.degree)
    is_short = 4 * each_cost(relation.weights) < patternless_cost(values)
    if not (divides or is_short or relation.lead > _CLEAR_LEAD):
        return None
    if (late := _late_start(values, divisor, weights)) > _LATEST_START:
        return None
    divisor, *weights = (part.substituted(late) for part in (divisor, *weights))
    found = begun(values[late:], divisor, weights, Polynomial())
    if not isinstance(found, Holonomic):
        return None
    if clues.integers and not stays_whole(found, len(values) + _CHECKED_AHEAD):
        return None
    pattern = _shortened(found, values[late:], divides)
    return LateStart(tuple(values[:late]), pattern) if late else pattern


def _polynomials(relation: list[int], order: int, exponential: bool) -> list[Polynomial]:
    """The multipliers of a term and of those before it, with no common factor."""
    *weights, divisor = (fmpq_poly(relation[at :: order + 1]) for at in range(order + 1))
    falling = fmpq_poly([1])
    for back in range(order if exponential else 0):
        falling *= fmpq_poly([-back, 1])
        weights[back] *= falling
    while weights and not weights[-1]:
        weights.pop()
    common = reduce(fmpq_poly.gcd, weights, divisor).numer()
    return [Polynomial(part // common) for part in (divisor, *weights)]


def _late_start(values: Sequence[Value], divisor: Polynomial, weights: list[Polynomial]) -> int:
    """How many first terms the recurrence does not reach."""
    for at in reversed(range(len(weights), len(values))):
        pairs = zip(weights, reversed(values[:at]), strict=False)
        rest = (weight(at) * term for weight, term in pairs)
        if not divisor(at) or sum(rest, divisor(at) * values[at]):
            return at + 1 - len(weights)
    return 0


def _shortened(found: Holonomic, values: Sequence[Value], divides: bool) -> Pattern:
    pattern: ShortHolonomic | ShortLinear
    if any(part.degree for part in (found.divisor, *found.weights)):
        pattern = ShortHolonomic(found.seeds, found.divisor, found.weights, found.extra, 0, divides)
    else:
        weights = tuple(ratio(weight(0), found.divisor(0)) for weight in found.weights)
        pattern = ShortLinear(found.seeds, weights)
    return replace(pattern, fixed_by=terms_worth(pattern.cost, values))
