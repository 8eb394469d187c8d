"""A triangle read row by row, whose entries come from the rows above or from their place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby, islice

from seqfit.algebra.expression import ONE, Expr, Symbol, add, call, div, mul, power
from seqfit.algebra.lattice import reduction_work, shortest_relation
from seqfit.algebra.rationals import Value, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.costs import BIT, integer_cost
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import walk
from seqfit.patterns.search import Clues

Entries = dict[tuple[int, int], Value]  # by row and place in it, both from 0

_COST = 9 * BIT
_SOURCE_COST = 2 * BIT

_FEWEST_SPARE = 5
_MOST_TERMS = 28
_R, _K = Symbol("r"), Symbol("k")


@dataclass(frozen=True)
class _Source:
    """r^of_row · k^of_place, times the entry so far up and to the left if there is an `offset`."""

    offset: tuple[int, int] | None
    of_row: int = 0
    of_place: int = 0

    def value(self, entries: Entries, row: int, place: int) -> Value:
        entry = entries.get((row - self.offset[0], place - self.offset[1]), 0) if self.offset else 1
        weight: int = row**self.of_row * place**self.of_place
        return weight * entry

    @property
    def factor(self) -> Expr:
        return mul(power(_R, self.of_row), power(_K, self.of_place))


def _entry(offset: tuple[int, int] | None) -> Expr:
    return call("T", add(_R, -offset[0]), add(_K, -offset[1])) if offset else ONE


_ABOVE = ((1, 0), (1, 1))
_SHAPES = (
    [_Source(None, i, j) for i in range(4) for j in range(4 - i)],
    [*map(_Source, (*_ABOVE, (1, -1), (0, 1), (2, 0), (2, 1), (2, 2), None))],
    [_Source(offset, *powers) for offset in _ABOVE for powers in ((0, 0), (1, 0), (0, 1))],
)


@dataclass(frozen=True)
class Triangle(Pattern):
    top: int
    sources: tuple[tuple[int, _Source], ...]
    divisor: int
    edge: Pattern | None  # the first entries of the rows, if the rule does not give them

    kind = "triangle"
    title = "Triangle, row by row"
    hint = "Write the terms in rows of 1, 2, 3, …, and compare each with those above it."

    @property
    def needs(self) -> int:
        return len(self.sources) + (self.edge.needs + 1 if self.edge else 1)

    def terms(self) -> Iterator[Value]:
        entries: Entries = {}
        edge = walk(self.edge) if self.edge else iter([self.top])
        for row, place in _places():
            if not place and (self.edge or not row):
                entries[row, place] = next(edge)
            else:
                total = sum(w * source.value(entries, row, place) for w, source in self.sources)
                entries[row, place] = ratio(total, self.divisor)
            yield entries[row, place]

    def compute_cost(self) -> int:
        weights = sum(_SOURCE_COST + integer_cost(weight) for weight, _ in self.sources)
        start = self.edge.cost if self.edge else integer_cost(self.top)
        return _COST + weights + integer_cost(self.divisor - 1) + start

    def describe(self, frame: Frame) -> str:
        groups = groupby(self.sources, lambda pair: pair[1].offset)
        parts = [
            mul(add(*[mul(w, source.factor) for w, source in group][::-1]), _entry(offset))
            for offset, group in groups
        ]
        law = div(add(*parts), self.divisor)
        outside = ", with 0 outside" if any(source.offset for _, source in self.sources) else ""
        edge = f"; {self.edge.describe(frame.named('the first entries'))}" if self.edge else ""
        return (
            f"{frame.subject} are a triangle with rows of 1, 2, 3, …, where entry `k` of row `r`, "
            f"both counted from 0, is `T(r, k) = {frame.span(law)[1:]}{outside}{edge}"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        rows, places = zip(*islice(_places(), len(cells)), strict=True)
        return [*labelled("row r", under(cells, rows)), Row("entry k", tuple(under(cells, places)))]


def _places() -> Iterator[tuple[int, int]]:
    return ((row, place) for row in count() for place in range(row + 1))


def find(clues: Clues) -> Iterator[Triangle]:
    terms = clues.integers[:_MOST_TERMS]
    if not terms or terms == sorted(terms):
        return
    entries: Entries = dict(zip(_places(), terms, strict=False))
    for has_edge in (False, True):
        fitted = [(row, place) for row, place in entries if (place if has_edge else row)]
        for sources in _SHAPES[has_edge:]:
            columns = [[int(source.value(entries, *at)) for at in fitted] for source in sources]
            columns.append([-int(entries[at]) for at in fitted])
            relation = clues.search.afford(reduction_work(columns)) and shortest_relation(columns)
            if not relation or not (divisor := relation.weights[-1]):
                continue
            sign = 1 if divisor > 0 else -1
            pairs = zip(relation.weights, sources, strict=False)
            used = tuple((sign * weight, source) for weight, source in pairs if weight)
            if not used or len(used) + _FEWEST_SPARE > len(fitted):
                continue
            firsts = [term for (_, place), term in entries.items() if not place]
            for edge in clues.explain(firsts, _COST) if has_edge else [None]:
                yield Triangle(terms[0], used, abs(divisor), edge)
