"""Fractions whose numerators follow one rule and whose denominators follow another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from seqfit.diagram import Cell, Row
from seqfit.expression import Expr, Quotient, div, mul
from seqfit.rules.bits import BIT
from seqfit.rules.closed_form import formula_of
from seqfit.rules.frame import Frame
from seqfit.rules.pattern import Pattern
from seqfit.rules.rows import part_rows
from seqfit.rules.search import Clues
from seqfit.rules.values import Value, ratio

_BITS = 2 * BIT


@dataclass(frozen=True)
class TopAndBottom(Pattern):
    tops: Pattern
    bottoms: Pattern

    kind = "fractions"
    title = "Fractions"
    hint = "Look at the tops and the bottoms of the fractions apart."

    @property
    def parts(self) -> tuple[Pattern, ...]:
        return (self.tops, self.bottoms)

    @property
    def needs(self) -> int:
        return max(self.tops.needs, self.bottoms.needs)

    def terms(self) -> Iterator[Value]:
        return map(ratio, self.tops.terms(), self.bottoms.terms())

    def term(self, position: int) -> Value | None:
        top, bottom = self.tops.term(position), self.bottoms.term(position)
        return None if top is None or bottom is None else ratio(top, bottom)

    def compute_cost(self) -> int:
        return _BITS + self.tops.cost + self.bottoms.cost

    def earlier(self) -> "TopAndBottom | None":
        tops, bottoms = self.tops.earlier(), self.bottoms.earlier()
        return None if tops is None or bottoms is None else TopAndBottom(tops, bottoms)

    def formula(self, frame: Frame) -> Expr | None:
        top, bottom = formula_of(self.tops, frame), formula_of(self.bottoms, frame)
        if top is None or bottom is None:
            return None
        if isinstance(bottom, Quotient):
            top, bottom = mul(top, bottom.denominator), bottom.numerator
        return div(top, bottom)

    def describe(self, frame: Frame) -> str:
        tops = self.tops.describe(frame.part("the tops"))
        return f"{tops}, and {self.bottoms.describe(frame.part('the bottoms'))}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return [
            *part_rows("top", self.tops, cells, frame),
            *part_rows("bottom", self.bottoms, cells, frame),
        ]


def find(clues: Clues) -> Iterator[TopAndBottom]:
    if clues.integers:
        return
    for bottoms in clues.explain(clues.spread(v.denominator for v in clues.values), _BITS):
        numerators = clues.spread(value.numerator for value in clues.values)
        for tops in clues.explain(numerators, _BITS + bottoms.cost):
            yield TopAndBottom(tops, bottoms)
