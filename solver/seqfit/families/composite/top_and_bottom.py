"""Fractions whose numerators follow one rule and whose denominators follow another."""

from collections.abc import Iterator
from dataclasses import dataclass

from seqfit.algebra.expression import Expr, Quotient, div, mul
from seqfit.algebra.rationals import ratio
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.composed import Termwise
from seqfit.patterns.costs import BIT
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 2 * BIT


@dataclass(frozen=True)
class TopAndBottom(Termwise):
    tops: Pattern
    bottoms: Pattern

    kind = "fractions"
    title = "Fractions"
    hint = "Look at the tops and the bottoms of the fractions apart."
    labels = ("top", "bottom")
    own_cost = _COST
    combine = staticmethod(ratio)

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


def find(clues: Clues) -> Iterator[TopAndBottom]:
    if clues.integers:
        return
    for bottoms in clues.explain(clues.spread(v.denominator for v in clues.values), _COST):
        numerators = clues.spread(value.numerator for value in clues.values)
        for tops in clues.explain(numerators, _COST + bottoms.cost):
            yield TopAndBottom(tops, bottoms)
