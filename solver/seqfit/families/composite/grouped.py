"""Terms that come in groups: runs of equal terms, and rows that grow."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, groupby, islice, repeat

from seqfit.algebra.expression import Expr
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.floor_form import runs_form
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 4 * BIT
_SAME_LENGTHS_COST = 2 * BIT  # each run is as long as its value
_FIRST_ROW_COST = {1: 3 * BIT, 2: 4 * BIT}  # by its length

_LONGEST_RUN = 1_000_000
# The places, in the underlying list, that the row of each length takes.
_ROWS: dict[str, Callable[[int], Sequence[int]]] = {
    "starts again and goes one further": lambda length: range(length),
    "starts one further on and runs back": lambda length: range(length)[::-1],
    "goes one further and comes back": lambda length: [*range(length), *range(length - 1)[::-1]],
}


class Grouped(Composed):
    kind = "grouped"
    title = "In groups"
    hint = "Split the terms into groups, and compare each group with the one before."

    @abstractmethod
    def groups(self) -> Iterator[Sequence[Value]]:
        """Each group in order."""

    def terms(self) -> Iterator[Value]:
        return chain.from_iterable(self.groups())

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        numbers, groups = list[Value](), enumerate(self.groups(), 1)
        while len(numbers) < len(cells):
            number, group = next(groups)
            numbers += repeat(number, min(len(group), len(cells)))
        return labelled("group", under(cells, numbers))

    def _shown(self, frame: Frame) -> str:
        groups = (", ".join(map(frame.number, group)) for group in islice(self.groups(), 3))
        return f"`{' | '.join(groups)} | …`"


@dataclass(frozen=True)
class Runs(Grouped):
    values: Pattern
    lengths: Pattern

    def groups(self) -> Iterator[Sequence[Value]]:
        for value, length in zip(self.values.terms(), self.lengths.terms(), strict=False):
            if length.denominator != 1 or not 0 < length <= _LONGEST_RUN:
                raise NoTermError("the runs give out before then")
            yield [value] * length.numerator

    def compute_cost(self) -> int:
        lengths = _SAME_LENGTHS_COST if self.lengths == self.values else self.lengths.cost
        return _COST + self.values.cost + lengths

    def formula(self, frame: Frame) -> Expr | None:
        values, lengths = self.values, self.lengths
        if isinstance(values, PolynomialPattern) and isinstance(lengths, PolynomialPattern):
            return runs_form(values.edge, lengths.edge, frame)
        return None

    def describe(self, frame: Frame) -> str:
        values = self.values.describe(frame.named("their values"))
        lengths = self.lengths.describe(frame.named("their lengths"))
        return f"{frame.subject} come in runs: {values}, and {lengths}"


@dataclass(frozen=True)
class GrowingRows(Grouped):
    entries: Pattern
    manner: str
    shortest: int

    own_needs = 1

    def groups(self) -> Iterator[Sequence[Value]]:
        source, entries = self.entries.terms(), list[Value]()
        for length in count(self.shortest):
            entries += islice(source, length - len(entries))
            yield [entries[place] for place in _ROWS[self.manner](length)]

    def compute_cost(self) -> int:
        return _COST + _FIRST_ROW_COST[self.shortest] + self.entries.cost

    def describe(self, frame: Frame) -> str:
        entries = self.entries.describe(frame.named("the numbers used"))
        return f"each group in {self._shown(frame)} {self.manner}, and {entries}"


def find(clues: Clues) -> Iterator[Grouped]:
    if clues.complete:
        yield from _runs(clues)
    if len(set(clues.values)) < len(clues.values) - 1:
        yield from _growing_rows(clues)


def _runs(clues: Clues) -> Iterator[Runs]:
    runs = [(value, len(list(run))) for value, run in groupby(clues.values)]
    if not 3 <= len(runs) <= len(clues.values) - 3:
        return
    values, lengths = zip(*runs, strict=True)
    for pattern in clues.explain(values, _COST, deeper=2):
        # The last run may be unfinished.
        for counts in clues.explain(lengths[:-1], _COST, deeper=2):
            yield Runs(pattern, counts)


def _growing_rows(clues: Clues) -> Iterator[GrowingRows]:
    for manner, row in _ROWS.items():
        for shortest in _FIRST_ROW_COST:
            entries: dict[int, Value] = {}
            places = chain.from_iterable(map(row, count(shortest)))
            pairs = zip(places, clues.terms, strict=False)
            if all(term is None or entries.setdefault(at, term) == term for at, term in pairs):
                listed = map(entries.get, range(max(entries) + 1))
                for found in clues.explain(listed, _COST, deeper=2):
                    yield GrowingRows(found, manner, shortest)
