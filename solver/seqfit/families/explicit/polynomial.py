"""Polynomials, as parts of other rules and as the rule to beat."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, repeat

from flint import fmpq

from seqfit.algebra.differences import divided_rows, is_of_lower_degree, left_edge
from seqfit.algebra.expression import Expr
from seqfit.algebra.interpolation import from_left_edge
from seqfit.algebra.polynomial import Polynomial, from_flint, to_flint
from seqfit.algebra.rationals import MAX_VALUE_BITS, Value, exact, magnitude, ratio, too_long
from seqfit.display.diagram import Cell, Row
from seqfit.display.prose import ordinal
from seqfit.display.school_forms import list_name
from seqfit.patterns.costs import BIT, each_cost, polynomial_cost
from seqfit.patterns.diagram_rows import differenced, with_step
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern, Pointwise
from seqfit.patterns.search import Clues

_COEFFICIENT_COST = BIT

_MAX_DEGREE = 12
_MAX_DEGREE_WITH_GAPS = 5
_MOST_TESTED = _MAX_DEGREE + 2


@dataclass(frozen=True)
class PolynomialPattern(Pointwise):
    edge: tuple[Value, ...]  # the first term, the first of the differences, and so on

    kind = "polynomial"
    title = "Polynomial"
    hint = "Take differences until they are constant."

    @cached_property
    def polynomial(self) -> Polynomial:
        """In the position."""
        return from_left_edge(self.edge)

    @property
    def degree(self) -> int:
        return len(self.edge) - 1

    @property
    def needs(self) -> int:
        return len(self.edge)

    @property
    def order(self) -> int:
        return len(self.edge)

    def terms(self) -> Iterator[Value]:
        row: Iterator[Value] = repeat(self.edge[-1])
        for first in reversed(self.edge[:-1]):
            row = accumulate(row, initial=first)
        return row

    def term(self, position: int) -> Value:
        if self.degree * position.bit_length() > MAX_VALUE_BITS:
            raise too_long()
        return exact(self.polynomial(position))

    def compute_cost(self) -> int:
        plain = each_cost(self.edge)
        if self.degree == 1 and self.edge[0] == self.edge[1]:
            plain = each_cost([self.edge[1], 0])
        elif self.degree > 1:
            from_one = self.polynomial.substituted(-1)
            plain = min(plain, polynomial_cost(self.polynomial), polynomial_cost(from_one))
        return len(self.edge) * _COEFFICIENT_COST + plain

    def earlier(self) -> "PolynomialPattern":
        edge = accumulate(reversed(self.edge), lambda below, entry: entry - below)
        return PolynomialPattern(tuple(edge)[::-1])

    def formula(self, frame: Frame) -> Expr:
        return frame.written(self.polynomial)

    def describe(self, frame: Frame) -> str:
        last = self.edge[-1]
        if not self.degree:
            return f"{frame.subject} are all `{frame.number(last)}`"
        opening = f"{frame.subject} {frame.opening(self.terms(), 3 if self.degree == 1 else 4)}"
        if self.degree == 1:
            return (
                f"{opening} go {'up' if last > 0 else 'down'} by `{frame.number(magnitude(last))}`"
            )
        if name := list_name(self.polynomial):
            return f"{opening} are {name.lower()}"
        if name := list_name(self.polynomial.substituted(len(self.edge) - 1, -1)):
            return f"{opening} are {name.lower()}, going down"
        return (
            f"{opening} have a constant {ordinal(self.degree)} difference of `{frame.number(last)}`"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return differenced(cells, min(self.degree, len(cells) - 1))

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        """A part goes on from its last term, as 25 − 5: the reader has not seen its formula."""
        if frame.is_outermost or not position or not self.degree:
            return super().work(position, terms, frame)
        before = self.term(position - 1)
        return with_step(frame.number(before), "+", self.term(position) - before, frame)


NOTHING = PolynomialPattern((0,))


def is_constant(pattern: Pattern) -> bool:
    return isinstance(pattern, PolynomialPattern) and not pattern.degree


def through(
    positions: Sequence[int], values: Sequence[Value], most: int
) -> PolynomialPattern | None:
    """The polynomial through the points, if its degree is at most `most`."""
    gaps = positions[0] or positions[-1] >= len(positions)
    most = min(most, _MAX_DEGREE_WITH_GAPS) if gaps else most
    longest = max(most, 0) + 1
    # Nearly every list fails this test, which is one sum and not a table.
    tested = slice(longest + 1)
    if longest < min(len(values), _MOST_TESTED) and not is_of_lower_degree(
        positions[tested], values[tested]
    ):
        return None
    if gaps:
        return _through_gaps(positions, values, most)
    edge = left_edge(values, longest + 1)
    return PolynomialPattern(tuple(edge)) if len(edge) <= longest else None


def _through_gaps(
    positions: Sequence[int], values: Sequence[Value], most: int
) -> PolynomialPattern | None:
    """By divided differences."""
    newton: list[fmpq] = []
    for row in divided_rows(list(zip(positions, map(to_flint, values), strict=True))):
        if newton and not any(row):
            break
        if len(newton) > most:
            return None
        newton.append(row[0])
    opening = []
    for position in range(len(newton)):
        value = newton[-1]
        for weight, node in reversed(list(zip(newton[:-1], positions, strict=False))):
            value = value * (position - node) + weight
        opening.append(exact(from_flint(value)))
    return through(range(len(opening)), opening, most)


def find(clues: Clues) -> Iterator[PolynomialPattern]:
    # Beyond a straight line, a part has to show its degree by a spare term.
    most = min(max(len(clues.values) - 2, 1), _MAX_DEGREE)
    if clues.scaled and (pattern := through(clues.positions, clues.scaled, most)):
        yield PolynomialPattern(tuple([ratio(entry, clues.denominator) for entry in pattern.edge]))
