"""Terms whose generating function is a product of a few factors 1 − x^d, or of Euler's E(x^d)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, repeat

from seqfit.algebra.differences import differences
from seqfit.algebra.expression import ONE, Expr, Sum, call, div, mul, power
from seqfit.algebra.generating_function import X
from seqfit.algebra.rationals import Value
from seqfit.display.diagram import Cell, Row
from seqfit.families.composite.euler_transform import coin_kinds, ways_to_pay
from seqfit.patterns.costs import BIT, integer_cost
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 9 * BIT
_FACTOR_COST = 2 * BIT

_MOST_FACTORS = 6
_HIGHEST_ORDER = 60
_FEWEST_SPARE = 5
# Any list that is flat or straight but for a jump is such a product.
_FEWEST_STEPS = 4


@dataclass(frozen=True)
class SparseProduct(Pattern):
    zeros: int
    scale: int
    powers: tuple[tuple[int, int], ...]  # each d, and how often its factor divides
    endless: bool  # each factor stands for those of d, 2d, 3d, and so on

    kind = "generating-function"
    title = "Product for the series"
    hint = "Make the terms the coefficients of a power series, and split that into factors."

    @property
    def needs(self) -> int:
        return self.zeros + 1 + self.powers[-1][0]

    @property
    def order(self) -> int | None:
        order = self.zeros + 1 + sum(step * abs(times) for step, times in self.powers)
        return None if self.endless or order > _HIGHEST_ORDER else order

    def terms(self) -> Iterator[Value]:
        ways = ways_to_pay(map(self._kinds, count(1)))
        return chain(repeat(0, self.zeros), (self.scale * each for each in ways))

    def _kinds(self, coin: int) -> int:
        return sum(t for d, t in self.powers if d == coin or (self.endless and coin % d == 0))

    def compute_cost(self) -> int:
        factors = sum(_FACTOR_COST + integer_cost(times) for _, times in self.powers)
        return _COST + integer_cost(self.zeros) + integer_cost(self.scale - 1) + factors

    def describe(self, frame: Frame) -> str:
        def factor(step: int) -> Expr:
            return (
                call("E", power(X, step)) if self.endless else Sum((ONE, mul(-1, power(X, step))))
            )

        top, bottom = (
            mul(*(power(factor(d), sign * times) for d, times in self.powers if sign * times > 0))
            for sign in (-1, 1)
        )
        series = frame.span(div(mul(self.scale, power(X, self.zeros), top), bottom))
        where = ", where `E(x) = (1 − x)(1 − x²)(1 − x³)…`" if self.endless else ""
        return f"{frame.subject} are the coefficients of {series}{where}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return labelled("power of x", under(cells, count()))


def find(clues: Clues) -> Iterator[SparseProduct]:
    zeros = next((at for at, term in enumerate(clues.integers) if term), None)
    if zeros is None or any(term % clues.integers[zeros] for term in clues.integers):
        return
    if len(set(differences(clues.integers))) < _FEWEST_STEPS:
        return
    scale = clues.integers[zeros]
    kinds = [0, *coin_kinds([term // scale for term in clues.integers[zeros:]])]
    for endless in (False, True):
        for step in range(1, len(kinds)) if endless else ():
            for multiple in range(2 * step, len(kinds), step):
                kinds[multiple] -= kinds[step]
        powers = tuple((step, times) for step, times in enumerate(kinds) if times)
        if 0 < len(powers) <= _MOST_FACTORS and powers[-1][0] + _FEWEST_SPARE <= len(kinds):
            yield SparseProduct(zeros, scale, powers, endless)
