"""Recurrences whose coefficients are polynomials in n, as for derangements."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from seqfit.algebra.expression import Expr, add, div, mul
from seqfit.algebra.linear_relations import first_relation, times_powers
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, exact, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.composite.late_start import LateStart
from seqfit.families.explicit.rational_function import quotient_cost
from seqfit.patterns.costs import BIT, list_cost
from seqfit.patterns.diagram_rows import under, worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 7 * BIT

# The order, and whether a polynomial is added.
_SHAPES = ((2, False), (1, True), (3, False), (2, True), (4, False))
_MAX_DEGREE = 4


@dataclass(frozen=True)
class Holonomic(Pattern):
    """divisor(k)·a(k) = weights[0](k)·a(k − 1) + weights[1](k)·a(k − 2) + … + extra(k)."""

    seeds: tuple[Value, ...]
    divisor: Polynomial
    weights: tuple[Polynomial, ...]
    extra: Polynomial

    kind = "polynomial-recurrence"
    title = "Recurrence"
    hint = "Compare each term with those just before it, using multipliers that change with `n`."

    @property
    def _polynomials(self) -> tuple[Polynomial, ...]:
        return (self.divisor, *self.weights, self.extra)

    @property
    def needs(self) -> int:
        return len(self.seeds) + sum(part.degree + 1 for part in self._polynomials if part) - 1

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        recent = deque(reversed(self.seeds), len(self.seeds))
        for position in count(len(self.seeds)):
            divisor, *weights, extra = (exact(part(position)) for part in self._polynomials)
            total = sum(
                (weight * term for weight, term in zip(weights, recent, strict=True)), extra
            )
            recent.appendleft(ratio(total, divisor))
            yield recent[0]

    def compute_cost(self) -> int:
        return _COST + list_cost(self.seeds) + quotient_cost(*self._polynomials)

    def earlier(self) -> "Holonomic":
        *kept, last = self.seeds
        divisor, *weights, extra = (part(len(kept)) for part in self._polynomials)
        rest = sum(weight * term for weight, term in zip(weights, reversed(kept), strict=False))
        first = ratio(divisor * last - rest - extra, weights[-1])
        below, *above, added = (part.substituted(-1) for part in self._polynomials)
        return Holonomic((first, *kept), below, tuple(above), added)

    def recurrence(self, frame: Frame) -> Expr:
        parts = [
            mul(frame.written(weight), frame.earlier(back))
            for back, weight in enumerate(self.weights, 1)
        ]
        return div(add(*parts, frame.written(self.extra)), frame.written(self.divisor))

    def describe(self, frame: Frame) -> str:
        return frame.following(self.recurrence(frame), recursive=True)

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return worked_rows(self, cells, frame) or self._multipliers(cells)

    def _multipliers(self, cells: Sequence[Cell]) -> list[Row]:
        order = len(self.weights)
        labels = ["÷", *(f"{back} back ×" for back in range(1, order + 1)), "plus"]
        divisor, *others = (
            Row(label, tuple(under(cells[order:], map(part, count(order)))), highlighted=True)
            for label, part in zip(labels, self._polynomials, strict=True)
            if part
        )
        return others if self.divisor == Polynomial([1]) else [*others, divisor]


def find(clues: Clues) -> Iterator[Pattern]:
    scaled = clues.scaled
    for order, added in _SHAPES[: 2 if clues.depth else None] if scaled else ():
        positions = range(order, len(scaled))
        width = order + 1 + added
        if len(positions) < width + 2:
            continue
        columns = [scaled[order - back : len(scaled) - back] for back in range(order + 1)]
        columns += [[clues.denominator] * len(positions)] * added
        every = times_powers([*columns[1:], columns[0]], positions, _MAX_DEGREE)
        relation = first_relation(every[: len(positions)], clues.search.afford)
        if relation is None or len(relation) <= width:
            continue
        *weights, divisor = (Polynomial(relation[at::width]) for at in range(width))
        extra = weights.pop() if added else Polynomial()
        if divisor and weights[-1]:
            yield begun(clues.values, divisor, weights, extra)
            return


def begun(
    values: Sequence[Value], divisor: Polynomial, weights: list[Polynomial], extra: Polynomial
) -> Pattern:
    """The recurrence from the relation's polynomials, begun after the divisor's last zero."""
    order = len(weights)
    late = max((at + 1 - order for at in range(order, len(values)) if not divisor(at)), default=0)
    sign = 1 if divisor.coefficients[-1] > 0 else -1
    *above, added = (part.substituted(late) * -sign for part in (*weights, extra))
    seeds = tuple(values[late : late + order])
    pattern = Holonomic(seeds, divisor.substituted(late) * sign, tuple(above), added)
    return LateStart(tuple(values[:late]), pattern) if late else pattern
