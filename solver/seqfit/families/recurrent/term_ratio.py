"""Terms whose ratio is a rational function of n: factorials, binomials, Catalan numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from operator import mul as times

from seqfit.algebra.expression import Expr, div, mul
from seqfit.algebra.rationals import Value, exact, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.rational_function import (
    RationalFunction,
    quotient_cost,
    solve_quotient,
    whole_sides,
)
from seqfit.patterns.closed_form import factorial_form
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.diagram_rows import between, ratio_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 4 * BIT


@dataclass(frozen=True)
class TermRatio(Pattern):
    first: Value
    ratios: RationalFunction  # from each position to the next

    kind = "term-ratio"
    title = "Pattern in the ratios"
    hint = "Divide each term by the one before it, and look at the fractions without cancelling."

    @property
    def needs(self) -> int:
        return 1 + self.ratios.needs

    def terms(self) -> Iterator[Value]:
        return map(exact, accumulate(self.ratios.terms(), times, initial=self.first))

    def compute_cost(self) -> int:
        return _COST + number_cost(self.first) + quotient_cost(self.ratios.top, self.ratios.bottom)

    def earlier(self) -> "TermRatio":
        return TermRatio(ratio(self.first, self.ratios.term(-1)), self.ratios.earlier())

    def formula(self, frame: Frame) -> Expr | None:
        return factorial_form(self.first, self.ratios.top, self.ratios.bottom, frame)

    def recurrence(self, frame: Frame) -> Expr:
        later = frame.moved(1)
        top, bottom = map(later.written, whole_sides(self.ratios.top, self.ratios.bottom, later))
        return div(mul(top, frame.earlier(1)), bottom)

    def describe(self, frame: Frame) -> str:
        return frame.following(self.recurrence(frame), recursive=True)

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        own = between(cells, map(self.ratios.term, range(len(cells) - 1)))
        return ratio_rows(own, frame, self.ratios.rows(own, frame.moved(1)))


def find(clues: Clues) -> Iterator[TermRatio]:
    if not all(clues.values):
        return
    positions, tops, bottoms = [], [], []
    for position, (term, following) in enumerate(pairwise(clues.terms)):
        if term is not None and following is not None:
            positions.append(position)
            tops.append(following.numerator * term.denominator)
            bottoms.append(term.numerator * following.denominator)
    sides = solve_quotient(positions, tops, bottoms, clues) if len(positions) > 2 else None
    if sides is not None and sides[1].degree:
        yield TermRatio(clues.values[0], RationalFunction(*sides))
