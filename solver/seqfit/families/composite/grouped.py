"""Terms that come in groups: runs of equal terms, rows that grow, and threes."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, groupby, islice, repeat
from operator import add, mul, sub

from seqfit.algebra.rationals import NoTermError, Value, present
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 4 * BIT
_SAME_LENGTHS_COST = 2 * BIT  # each run is as long as its value
_FIRST_ROW_COST = {1: 3 * BIT, 2: 4 * BIT}  # by its length
_THREES_COST = 8 * BIT

_LONGEST_RUN = 1_000_000
# The places, in the underlying list, that the row of each length takes.
_ROWS: dict[str, Callable[[int], Sequence[int]]] = {
    "starts again and goes one further": lambda length: range(length),
    "starts one further on and runs back": lambda length: range(length)[::-1],
    "goes one further and comes back": lambda length: [*range(length), *range(length - 1)[::-1]],
}
_THIRDS: dict[str, tuple[str, Callable[[Value, Value], Value]]] = {
    "+": ("the sum of the first two", add),
    "×": ("the product of the first two", mul),
    "−": ("the first minus the second", sub),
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

    def _shown(self, frame: Frame, count: int = 3) -> str:
        groups = (", ".join(map(frame.number, group)) for group in islice(self.groups(), count))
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


@dataclass(frozen=True)
class Threes(Grouped):
    firsts: Pattern
    seconds: Pattern
    sign: str

    own_cost = _THREES_COST

    def groups(self) -> Iterator[Sequence[Value]]:
        pairs = zip(self.firsts.terms(), self.seconds.terms(), strict=False)
        return ((first, second, _THIRDS[self.sign][1](first, second)) for first, second in pairs)

    def describe(self, frame: Frame) -> str:
        firsts = self.firsts.describe(frame.named("the firsts"))
        seconds = self.seconds.describe(frame.named("the seconds"))
        third = f"the third in each of {self._shown(frame, 2)} is {_THIRDS[self.sign][0]}"
        return f"{third}; {firsts}, and {seconds}"

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if position % 3 < 2:
            return None
        return f" {self.sign} ".join(map(frame.operand, terms[position - 2 : position]))


def find(clues: Clues) -> Iterator[Grouped]:
    if clues.complete:
        yield from _runs(clues)
    if len(set(clues.values)) < len(clues.values) - 1:
        yield from _growing_rows(clues)
    if not clues.depth:
        yield from _threes(clues)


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


def _threes(clues: Clues) -> Iterator[Threes]:
    terms = clues.terms
    groups = [present(terms[at : at + 3]) for at in range(0, len(terms), 3)]
    whole = [group for group in groups if len(group) == 3]
    for sign, (_, combine) in _THIRDS.items() if len(whole) > 1 else ():
        if all(combine(first, second) == third for first, second, third in whole):
            for firsts in clues.explain(terms[::3], _THREES_COST, deeper=2):
                for seconds in clues.explain(terms[1::3], _THREES_COST + firsts.cost, deeper=2):
                    yield Threes(firsts, seconds, sign)
