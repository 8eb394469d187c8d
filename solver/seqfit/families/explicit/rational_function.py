"""One polynomial divided by another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from math import gcd, lcm

from seqfit.algebra.expression import Expr, div
from seqfit.algebra.linear_relations import first_relation, times_powers
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.costs import BIT, polynomial_cost
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pointwise
from seqfit.patterns.search import Clues

_COST = 4 * BIT
_DEGREE_COST = BIT

_MAX_DEGREE = 6


@dataclass(frozen=True)
class RationalFunction(Pointwise):
    top: Polynomial
    bottom: Polynomial

    kind = "rational"
    title = "Fractions"
    hint = "Undo any cancelling, then look at the tops and the bottoms of the fractions apart."

    @property
    def needs(self) -> int:
        return self.top.degree + self.bottom.degree + 1

    def term(self, position: Value) -> Value:
        return ratio(self.top(position), self.bottom(position))

    def compute_cost(self) -> int:
        return _COST + quotient_cost(self.top, self.bottom)

    def earlier(self) -> "RationalFunction":
        return RationalFunction(self.top.substituted(-1), self.bottom.substituted(-1))

    def formula(self, frame: Frame) -> Expr:
        return div(*map(frame.written, whole_sides(self.top, self.bottom, frame)))

    def describe(self, frame: Frame) -> str:
        return f"{frame.following(self.formula(frame))}, before any cancelling"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        sides = whole_sides(self.top, self.bottom, frame)
        tops, bottoms = (under(cells, map(side, count())) for side in sides)
        return labelled("top", tops) + labelled("bottom", bottoms)


def quotient_cost(*polynomials: Polynomial) -> int:
    """The cost of polynomials in the position, counted from 0 or from 1."""
    costs = (sum(polynomial_cost(p.substituted(shift)) for p in polynomials) for shift in (0, -1))
    return min(costs) + sum(part.degree for part in polynomials) * _DEGREE_COST


def whole_sides(top: Polynomial, bottom: Polynomial, frame: Frame) -> tuple[Polynomial, Polynomial]:
    """Both scaled so that, in the index, their coefficients are whole and in lowest terms."""
    values = [*frame.in_index(top).coefficients, *frame.in_index(bottom).coefficients]
    scale = ratio(
        lcm(*(value.denominator for value in values)), gcd(*(value.numerator for value in values))
    )
    scale = -scale if values[-1] < 0 else scale
    return top * scale, bottom * scale


def solve_quotient(
    positions: Sequence[int], tops: Sequence[int], bottoms: Sequence[int], clues: Clues
) -> tuple[Polynomial, Polynomial] | None:
    """The lowest p and q with p/q = top/bottom at each position, and a position to spare."""
    columns = times_powers([bottoms, tops], positions, min(len(positions) // 2, _MAX_DEGREE))
    swapped = times_powers([tops, bottoms], positions, min(len(positions) // 2, _MAX_DEGREE))
    for attempt in (columns, swapped):
        weights = first_relation(attempt[: len(positions)], clues.search.afford)
        if weights is not None:
            top, bottom = (weights[::2], weights[1::2])[:: 1 if attempt is columns else -1]
            if any(top) and any(bottom):
                return Polynomial(top) * -1, Polynomial(bottom)
        if len(positions) % 2 == 0 or len(positions) >= len(columns):
            break
    return None


def find(clues: Clues) -> Iterator[RationalFunction]:
    if clues.integers and len(clues.values) > 8:
        return  # so many whole values in a row are a polynomial's
    tops = [value.numerator for value in clues.values]
    bottoms = [value.denominator for value in clues.values]
    sides = solve_quotient(clues.positions, tops, bottoms, clues)
    if sides is not None and sides[1].degree:
        yield RationalFunction(*sides)
